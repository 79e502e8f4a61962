#include "array.h"
#include "notation.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A module as it is written: its symbol, and what stands between its parentheses. */
typedef struct {
    const char *symbol;
    Span inside;
} Written;

static bool is_empty(Span text) {
    text = span_trimmed(text);
    return text.at == text.end;
}

/* module = symbol ["(" ... ")"] */
static bool take_module(Notation *notation, Span *rest, Written *module) {
    *rest = span_trimmed(*rest);
    *module = (Written){rest->at, {rest->end, rest->end}};
    unsigned char symbol = (unsigned char)*rest->at;
    if (symbol == '(' || symbol == ')')
        return notation_error(
            notation, rest->at,
            "parentheses hold the parameters of the symbol before them; for a branch, use [ and ]");
    if (symbol == ',' || symbol == ':' || symbol == '=')
        return notation_error(notation, rest->at,
                              "`%c` cannot be a symbol; put each rule on a line of its own",
                              symbol);
    if (symbol < ' ' || symbol > '~')
        return notation_error(
            notation, rest->at,
            "this character cannot be a symbol; use an ASCII letter, digit or sign");
    *rest = span_trimmed((Span){rest->at + 1, rest->end});
    if (rest->at == rest->end || *rest->at != '(')
        return true;
    const char *close = span_find((Span){rest->at + 1, rest->end}, ')');
    if (close == rest->end)
        return notation_error(notation, rest->at, "this `(` is never closed");
    if (symbol == '[' || symbol == ']')
        return notation_error(notation, rest->at, "a bracket takes no parameters");
    module->inside = span_trimmed((Span){rest->at + 1, close});
    rest->at = close + 1;
    return true;
}

/* Splits a module's parentheses at their commas. Returns how many parts, or SIZE_MAX. */
static size_t split_parameters(Notation *notation, Span inside, Span parts[MAX_PARAMETERS]) {
    size_t count = 0;
    for (bool more = !is_empty(inside); more; count++) {
        if (count == MAX_PARAMETERS) {
            notation_error(notation, inside.at, "a module can have at most %d parameters",
                           MAX_PARAMETERS);
            return SIZE_MAX;
        }
        const char *comma = span_find(inside, ',');
        parts[count] = span_trimmed((Span){inside.at, comma});
        more = comma < inside.end;
        inside.at = comma + more;
    }
    return count;
}

bool parse_modules(Notation *notation, Span text, Rule *rule) {
    for (size_t capacity = 0; !is_empty(text);) {
        Written module;
        Span parts[MAX_PARAMETERS];
        size_t count = take_module(notation, &text, &module)
                           ? split_parameters(notation, module.inside, parts)
                           : SIZE_MAX;
        if (count == SIZE_MAX)
            return false;
        Template *templates =
            array_reserve(rule->successor, &capacity, rule->successor_count + 1, sizeof *templates);
        if (templates)
            rule->successor = templates;
        Expression *parameters = templates && count ? calloc(count, sizeof *parameters) : NULL;
        if (!templates || (count && !parameters))
            return notation_error(notation, module.symbol, "out of memory");
        templates[rule->successor_count++] =
            (Template){(unsigned char)*module.symbol, count, parameters};
        for (size_t i = 0; i < count; i++)
            if (!parse_expression(notation, parts[i], &parameters[i]))
                return false;
    }
    return true;
}

static bool declare(Notation *notation, Span name) {
    size_t length = (size_t)(name.end - name.at);
    if (length == 0 || span_name(name).end != name.end)
        return notation_error(notation, name.at,
                              "on the left of the arrow a parameter is just a name; to test its "
                              "value, add a condition such as `: x == 1`");
    for (size_t i = 1; i < notation->variable_count; i++) {
        Span other = notation->variables[i];
        if ((size_t)(other.end - other.at) == length && memcmp(other.at, name.at, length) == 0)
            return notation_error(notation, name.at,
                                  "this rule has two parameters of this name; rename one");
    }
    if (notation->variable_count == MAX_VARIABLES)
        return notation_error(notation, name.at, "a rule can name at most %d parameters",
                              MAX_VARIABLES - 1);
    notation->variables[notation->variable_count++] = name;
    return true;
}

static bool parse_pattern(Notation *notation, Written module, Pattern *pattern) {
    Span names[MAX_PARAMETERS];
    size_t count = split_parameters(notation, module.inside, names);
    *pattern = (Pattern){(unsigned char)*module.symbol, count, notation->variable_count};
    for (size_t i = 0; count != SIZE_MAX && i < count; i++)
        if (!declare(notation, names[i]))
            return false;
    return count != SIZE_MAX;
}

/* A lone * is the book's way to write "any context". */
static bool parse_context(Notation *notation, const Written *modules, size_t count, bool branches,
                          Pattern **patterns, size_t *pattern_count) {
    if (count == 0 || (count == 1 && *modules[0].symbol == '*'))
        return true;
    *patterns = calloc(count, sizeof **patterns);
    if (!*patterns)
        return notation_error(notation, modules[0].symbol, "out of memory");
    long open = 0;
    for (size_t i = 0; i < count; i++) {
        open += (*modules[i].symbol == '[') - (*modules[i].symbol == ']');
        if (!branches && open != 0)
            return notation_error(
                notation, modules[i].symbol,
                "a left context has no brackets: it follows the path to the root");
        if (open < 0 || (open > 0 && i + 1 == count))
            return notation_error(notation, modules[i].symbol,
                                  "the brackets of this context do not balance");
        if (!parse_pattern(notation, modules[i], &(*patterns)[(*pattern_count)++]))
            return false;
    }
    return true;
}

/* < and > are symbols too, so the predecessor is the first module that leaves a valid shape. */
static size_t find_predecessor(const Written *modules, size_t count) {
    for (size_t i = 0; i < count; i++) {
        bool left_fits = i == 0 || (i >= 2 && *modules[i - 1].symbol == '<');
        bool right_fits = i + 1 == count || (i + 2 < count && *modules[i + 1].symbol == '>');
        if (left_fits && right_fits)
            return i;
    }
    return SIZE_MAX;
}

/* head = [modules "<"] module [">" modules] */
static bool parse_head(Notation *notation, Span text, Rule *rule) {
    enum { LONGEST_HEAD = 128 };
    Written modules[LONGEST_HEAD];
    size_t count = 0;
    for (; !is_empty(text); count++) {
        if (count == LONGEST_HEAD)
            return notation_error(notation, text.at,
                                  "a rule can have at most %d modules before its arrow",
                                  LONGEST_HEAD);
        if (!take_module(notation, &text, &modules[count]))
            return false;
    }
    if (count == 0)
        return notation_error(notation, text.at,
                              "the symbol that this rule rewrites is missing before the arrow");
    size_t at = find_predecessor(modules, count);
    if (at == SIZE_MAX && count > 2)
        return notation_error(notation, modules[0].symbol,
                              "before the arrow stands one symbol, or `left < symbol > right`");
    if (at == SIZE_MAX)
        return notation_error(notation, modules[0].symbol,
                              "a rule rewrites one symbol, but here are %zu; for a neighbour, "
                              "write a context: `%c < %c -> ...`",
                              count, *modules[0].symbol, *modules[count - 1].symbol);
    size_t right = at + 1 < count ? at + 2 : count;
    return parse_context(notation, modules, at ? at - 1 : 0, false, &rule->left,
                         &rule->left_count) &&
           parse_pattern(notation, modules[at], &rule->predecessor) &&
           parse_context(notation, modules + right, count - right, true, &rule->right,
                         &rule->right_count);
}

/* Some authors put the probability first:  F (0.33) -> ...  Cuts it off `head`. */
static Span take_leading_weight(Span *head) {
    Span text = span_trimmed(*head);
    const char *open = text.end;
    if (open > text.at && open[-1] == ')')
        for (open--; open > text.at && (isdigit((unsigned char)open[-1]) || open[-1] == '.');)
            open--;
    if (text.end - open < 3 || open - text.at < 2 || open[-1] != '(' ||
        !memchr(open, '.', (size_t)(text.end - open)))
        return (Span){text.end, text.end};
    head->end = open - 1;
    return (Span){open, text.end - 1};
}

/* rule = head [":" condition] arrow modules [":" weight] */
bool parse_rule(Notation *notation, Span head, Span body, Rule *rule) {
    *rule = (Rule){0};
    notation->variable_count = 1;
    const char *before_condition = span_find(head, ':'), *before_weight = span_find(body, ':');
    Span condition =
        span_trimmed((Span){before_condition + (before_condition < head.end), head.end});
    Span patterns = {head.at, before_condition};
    bool weighted = before_weight < body.end;
    Span weight = weighted ? (Span){before_weight + 1, body.end} : take_leading_weight(&patterns);
    bool parsed =
        parse_head(notation, patterns, rule) &&
        (is_empty(condition) || span_is(condition, "*") ||
         parse_expression(notation, condition, &rule->condition)) &&
        parse_modules(notation, (Span){body.at, before_weight}, rule) &&
        ((!weighted && is_empty(weight)) || parse_expression(notation, weight, &rule->weight));
    notation->variable_count = 0;
    return parsed;
}
