#include "array.h"
#include "notation.h"
#include "parse_split.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A module as it is written: its symbol, and what stands between its parentheses. */
typedef struct {
    const char *symbol;
    Span inside;
} Written;

static bool has_circumflex(const char *letter) {
    return letter[0] == '\xc3' && letter[1] && strchr("ÂÊÎÔÛâêîôû", letter[1]);
}

/* module = symbol ["(" ... ")"] */
static bool take_module(Notation *notation, Span *rest, bool after_semicolon, Written *module) {
    *rest = span_trimmed(*rest);
    *module = (Written){rest->at, {rest->end, rest->end}};
    unsigned char symbol = (unsigned char)*rest->at;
    if (symbol == '(' || symbol == ')')
        return notation_error(
            notation, rest->at,
            "parentheses hold the parameters of the symbol before them; for a branch, use [ and ]");
    /* A comma is cpfg's colour command where it has a number, or its opposite ; comes before it. */
    bool is_colour = symbol == ',' && (after_semicolon || rest->at[1] == '(');
    if ((symbol == ',' && !is_colour) || symbol == ':' || symbol == '=')
        return notation_error(notation, rest->at,
                              "`%c` cannot be a symbol; put each rule on a line of its own",
                              symbol);
    if (has_circumflex(rest->at))
        return notation_error(
            notation, rest->at,
            "your keyboard has joined a ^ to the next letter; type ^, a space and then the letter");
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
    for (bool more = !span_is_blank(inside); more; count++) {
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
    const char *semicolon = span_find(text, ';');
    for (size_t capacity = 0; !span_is_blank(text);) {
        Written module;
        Span parts[MAX_PARAMETERS];
        size_t count = take_module(notation, &text, semicolon < text.at, &module)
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
    if (name.at == name.end || span_name(name).end != name.end)
        return notation_error(notation, name.at,
                              "on the left of the arrow a parameter is just a name; to test its "
                              "value, add a condition such as `: x == 1`");
    if (notation_variable(notation, name))
        return notation_error(notation, name.at,
                              "this rule has two parameters of this name; rename one");
    if (notation->variable_count > MAX_NAMED)
        return notation_error(notation, name.at, "a rule can name at most %d parameters",
                              MAX_NAMED);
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

static bool parse_patterns(Notation *notation, const Written *modules, size_t count,
                           Pattern **patterns, size_t *pattern_count) {
    *patterns = count ? calloc(count, sizeof **patterns) : NULL;
    if (count && !*patterns)
        return notation_error(notation, modules[0].symbol, "out of memory");
    for (size_t i = 0; i < count; i++)
        if (!parse_pattern(notation, modules[i], &(*patterns)[(*pattern_count)++]))
            return false;
    return true;
}

/* A lone * is the book's way to write "any context". */
static bool parse_context(Notation *notation, const Written *modules, size_t count, bool branches,
                          Pattern **patterns, size_t *pattern_count) {
    if (count == 0 || (count == 1 && *modules[0].symbol == '*'))
        return true;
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
    }
    return parse_patterns(notation, modules, count, patterns, pattern_count);
}

static size_t count_until_sign(const Written *modules, size_t count) {
    size_t length = 0;
    while (length < count && !strchr("<>", *modules[length].symbol))
        length++;
    return length;
}

/* < and > are symbols too, so the predecessor is the first module that leaves a valid shape.
 * Failing that, it is the first such run of modules that has neither. Returns where it is, or
 * SIZE_MAX. */
static size_t find_predecessor(const Written *modules, size_t count, size_t *length) {
    for (int several = 0; several < 2; several++) {
        for (size_t i = 0; i < count; i++) {
            *length = several ? count_until_sign(modules + i, count - i) : 1;
            size_t end = i + *length;
            bool left_fits = i == 0 || (i >= 2 && *modules[i - 1].symbol == '<');
            bool right_fits = end == count || (end + 1 < count && *modules[end].symbol == '>');
            if (*length > 0 && left_fits && right_fits)
                return i;
        }
    }
    return SIZE_MAX;
}

/* head = [modules "<"] modules [">" modules] */
static bool parse_head(Notation *notation, Span text, Rule *rule) {
    enum { LONGEST_HEAD = 128 };
    Written modules[LONGEST_HEAD];
    size_t count = 0;
    for (; !span_is_blank(text); count++) {
        if (count == LONGEST_HEAD)
            return notation_error(notation, text.at,
                                  "a rule can have at most %d modules before its arrow",
                                  LONGEST_HEAD);
        if (!take_module(notation, &text, false, &modules[count]))
            return false;
    }
    if (count == 0)
        return notation_error(notation, text.at,
                              "the symbol that this rule rewrites is missing before the arrow");
    size_t length, at = find_predecessor(modules, count, &length);
    if (at == SIZE_MAX)
        return notation_error(
            notation, modules[0].symbol,
            "before the arrow stand the symbols to rewrite, or `left < symbols > right`");
    size_t right = at + length < count ? at + length + 1 : count;
    return parse_context(notation, modules, at ? at - 1 : 0, false, &rule->left,
                         &rule->left_count) &&
           parse_pattern(notation, modules[at], &rule->predecessor) &&
           parse_patterns(notation, modules + at + 1, length - 1, &rule->more, &rule->more_count) &&
           parse_context(notation, modules + right, count - right, true, &rule->right,
                         &rule->right_count);
}

/* Some authors put the probability first:  F (0.33) -> ...  or  F -0.33-> ...  Cuts it off `head`.
 */
static Span take_leading_weight(Span *head) {
    Span text = span_trimmed(*head);
    bool is_enclosed = text.at < text.end && text.end[-1] == ')';
    Span number = {text.end - is_enclosed, text.end - is_enclosed};
    while (number.at > text.at && strchr("0123456789./", number.at[-1]))
        number.at--;
    size_t length = (size_t)(number.end - number.at);
    bool is_fraction = length > 1 && isdigit((unsigned char)number.end[-1]) && *number.at != '/' &&
                       (memchr(number.at, '.', length) || memchr(number.at, '/', length));
    if (!is_fraction || number.at - text.at < 2 || !strchr(is_enclosed ? "(" : " -", number.at[-1]))
        return (Span){text.end, text.end};
    Span rest = span_trimmed((Span){text.at, number.at - is_enclosed}), undashed = rest;
    while (undashed.end - undashed.at > 1 && undashed.end[-1] == '-')
        undashed.end--;
    undashed = span_trimmed(undashed);
    head->end = strchr("<>", undashed.end[-1]) ? rest.end : undashed.end;
    return number;
}

/* 0.33, .33 or 33%, which no turtle would take for symbols. */
static bool is_probability(Span text) {
    size_t length = (size_t)(text.end - text.at), digits = 0;
    for (const char *at = text.at; at < text.end; at++)
        digits += isdigit((unsigned char)*at) != 0;
    bool has_point = length > 1 && (*text.at == '.' || (*text.at == '0' && text.at[1] == '.'));
    return digits > 0 && digits + (has_point || text.end[-1] == '%') == length && digits < length &&
           text.end[-1] != '.';
}

static Span without_brackets(Span text) {
    bool enclosed = text.end - text.at > 2 && *text.at == '[' && text.end[-1] == ']';
    return (Span){text.at + enclosed, text.end - enclosed};
}

/* Others put it after the arrow, as in  F -> (0.33) ...  or  F -> 0.33 ..., or at the end with no
 * colon. Cuts it off `body`. */
static Span take_inner_weight(Span *body) {
    Span text = span_trimmed(*body);
    bool opens = text.at < text.end && *text.at == '(';
    const char *close = opens ? span_find((Span){text.at + 1, text.end}, ')') : text.end;
    if (close < text.end && (isdigit((unsigned char)text.at[1]) || text.at[1] == '.')) {
        body->at = close + 1;
        return (Span){text.at + 1, close};
    }
    Span first = {text.at, span_find(text, ' ')}, last = {text.end, text.end};
    if (first.end == text.end)
        return last;
    while (last.at[-1] != ' ')
        last.at--;
    if (is_probability(without_brackets(first))) {
        body->at = first.end;
        return without_brackets(first);
    }
    if (!is_probability(without_brackets(last)))
        return (Span){text.end, text.end};
    body->end = last.at;
    return without_brackets(last);
}

/* weight = expression | number "%" */
static bool parse_weight(Notation *notation, Span text, Expression *weight) {
    text = span_trimmed(text);
    bool in_percent = text.end - text.at > 1 && text.end[-1] == '%';
    if (!parse_expression(notation, (Span){text.at, text.end - in_percent}, weight))
        return false;
    if (in_percent && (weight->length > 1 || weight->code->operation != OP_NUMBER))
        return notation_error(notation, text.end - 1, "only a plain number can be in percent");
    if (in_percent)
        weight->code->number /= 100;
    return true;
}

/* assignments = "{" {name "=" expression ";"} "}"   Cuts them off the start of `text`, if they are
 * there. */
static bool take_assignments(Notation *notation, Span *text, Assignments *out) {
    *text = span_trimmed(*text);
    if (text->at == text->end || *text->at != '{')
        return true;
    Span rest = {text->at + 1, span_find(*text, '}')};
    if (rest.end == text->end)
        return notation_error(notation, text->at, "this `{` is never closed");
    text->at = rest.end + 1;
    for (const char *end; !span_is_blank(rest); rest.at = end + (end < rest.end)) {
        end = span_find(rest, ';');
        const char *equals = span_find((Span){rest.at, end}, '=');
        Span name = span_trimmed((Span){rest.at, equals});
        if (equals == end || name.at == name.end || span_name(name).end != name.end)
            return notation_error(notation, name.at,
                                  "expected an assignment here, as in `{half = x / 2}`");
        Expression value;
        if (!parse_expression(notation, (Span){equals + 1, end}, &value) ||
            !(notation_variable(notation, name) || declare(notation, name))) {
            free(value.code);
            return false;
        }
        if (!assignments_add(out, notation_variable(notation, name), value))
            return notation_error(notation, name.at, "out of memory");
    }
    return true;
}

/* condition = [assignments] [expression | "*"] [assignments] */
static bool parse_condition(Notation *notation, Span text, Rule *rule) {
    if (!take_assignments(notation, &text, &rule->before))
        return false;
    Span after = {span_find(text, '{'), text.end}, test = span_trimmed((Span){text.at, after.at});
    return (span_is_blank(test) || span_is(test, "*") ||
            parse_expression(notation, test, &rule->condition)) &&
           take_assignments(notation, &after, &rule->after) &&
           (span_is_blank(after) || notation_error(notation, after.at, "expected the arrow here"));
}

/* rule = head [":" condition] arrow (split | modules) [":" weight] */
bool parse_rule(Notation *notation, Span head, Span body, Rule *rule) {
    *rule = (Rule){0};
    notation->variable_count = 1;
    size_t random_calls = notation->random_calls;
    const char *split_end = end_of_split(body);
    const char *before_condition = span_find(head, ':'),
               *before_weight = span_find((Span){split_end ? split_end : body.at, body.end}, ':');
    Span condition = {before_condition + (before_condition < head.end), head.end};
    Span patterns = {head.at, before_condition}, successor = {body.at, before_weight};
    bool weighted = before_weight < body.end;
    Span weight = weighted ? (Span){before_weight + 1, body.end} : take_leading_weight(&patterns);
    if (!weighted && !split_end && span_is_blank(weight))
        weight = take_inner_weight(&successor);
    bool parsed =
        parse_head(notation, patterns, rule) && parse_condition(notation, condition, rule) &&
        (split_end ? parse_split : parse_modules)(notation, successor, rule) &&
        ((!weighted && span_is_blank(weight)) || parse_weight(notation, weight, &rule->weight));
    rule->is_random = notation->random_calls > random_calls;
    notation->variable_count = 0;
    return parsed;
}
