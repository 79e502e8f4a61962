/* Reads Fractint's .l files into the same rules that a .lsys file gives. A command with a number,
 * such as @0.5, becomes a module with a parameter. engine/fractint_turtle.c gives them a meaning.
 */
#include "fractint.h"

#include "cpfg/cpfg.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { USUAL_ORDER = 3 };

typedef struct {
    Span name, body;
} Entry;

/* The line at `at`, without its comment. */
static Span line_at(const char *at) {
    return (Span){at, at + strcspn(at, ";\n\x1a")};
}

static const char *next_line(const char *at) {
    at += strcspn(at, "\n");
    return at + (*at == '\n');
}

static Span first_word(Span text, const char *enders) {
    while (text.at < text.end && strchr(" \t", *text.at))
        text.at++;
    const char *end = text.at;
    while (end < text.end && !strchr(enders, *end))
        end++;
    return (Span){text.at, end};
}

static bool is_word(Span word, const char *wanted) {
    return (size_t)(word.end - word.at) == strlen(wanted) &&
           strncasecmp(word.at, wanted, strlen(wanted)) == 0;
}

/* The { of a line that reads "Name {", or NULL. */
static const char *opening_brace(const char *at, Span *name) {
    Span line = line_at(at);
    *name = first_word(line, " \t{");
    Span rest = first_word((Span){name->end, line.end}, "");
    return rest.at < rest.end && *rest.at == '{' ? rest.at : NULL;
}

/* Finds the next entry from `*at` on. One that lacks its } ends where the next begins. */
static bool next_entry(const char **at, Entry *entry) {
    while (**at) {
        const char *brace = opening_brace(*at, &entry->name);
        *at = next_line(*at);
        if (!brace)
            continue;
        bool skipped = entry->name.at == entry->name.end || is_word(entry->name, "comment");
        Span other, rest = line_at(brace);
        while (**at && !memchr(rest.at, '}', (size_t)(rest.end - rest.at)) &&
               (skipped || !opening_brace(*at, &other))) {
            rest = line_at(*at);
            *at = next_line(*at);
        }
        entry->body = (Span){brace + 1, *at};
        if (!skipped)
            return true;
    }
    return false;
}

bool is_fractint(const Source *source) {
    if (is_cpfg(source))
        return false;
    if (source->path && (ends_with(source->path, ".l") || ends_with(source->path, ".L")))
        return true;
    Entry entry;
    const char *at = text_string(&source->text);
    if (!next_entry(&at, &entry) ||
        strcspn(entry.name.at, ":=#>") < (size_t)(entry.name.end - entry.name.at))
        return false;
    for (at = entry.body.at; at < entry.body.end; at = next_line(at)) {
        Span word = first_word(line_at(at), " \t=");
        if (is_word(word, "axiom") && *first_word((Span){word.end, entry.body.end}, "").at != ':')
            return true;
    }
    return false;
}

List fractint_entries(const Source *source) {
    List names = {0};
    Entry entry;
    for (const char *at = text_string(&source->text); next_entry(&at, &entry);)
        list_take(&names, copy_bytes(entry.name.at, (size_t)(entry.name.end - entry.name.at)));
    return names;
}

static double read_argument(const char **at, bool is_scale) {
    bool inverse = false, root = false;
    for (; is_scale && ((**at == 'i' && !inverse) || (**at == 'q' && !root)); ++*at) {
        inverse |= **at == 'i';
        root |= **at == 'q';
    }
    size_t length = strspn(*at, "0123456789.");
    char *digits = copy_bytes(*at, length);
    double number = strtod(digits, NULL);
    free(digits);
    *at += length;
    number = root ? sqrt(number) : number;
    return inverse ? 1 / number : number;
}

static void add_module(Rule *rule, char symbol, const double *argument) {
    /* % would cut here. Upper case is free, since Fractint has none. */
    Template module = {(unsigned char)(symbol == '%' ? 'P' : symbol), argument != NULL, NULL};
    if (argument) {
        module.parameters = allocate(1, sizeof(Expression));
        *module.parameters = (Expression){allocate(1, sizeof(Instruction)), 1};
        *module.parameters->code = (Instruction){OP_NUMBER, .number = *argument};
    }
    rule->successor = make_room(rule->successor, rule->successor_count, sizeof module);
    rule->successor[rule->successor_count++] = module;
}

/* As in Fractint, brackets pair up within one rule: a stray ] ends it, and so ends an open [. */
static Rule compile(char predecessor, const char *text, size_t offset) {
    Rule rule = {.predecessor = {(unsigned char)(predecessor == '%' ? 'P' : predecessor), 0, 1},
                 .offset = offset};
    size_t open = 0;
    while (*text && (*text != ']' || open > 0)) {
        char symbol = *text++;
        open = open + (symbol == '[') - (symbol == ']');
        bool takes_number = strchr("\\/@c<>", symbol) != NULL;
        double argument = takes_number ? read_argument(&text, symbol == '@') : 0;
        add_module(&rule, symbol, takes_number ? &argument : NULL);
    }
    for (; open > 0; open--)
        add_module(&rule, ']', NULL);
    return rule;
}

static void add_symbols(Text *out, Span text) {
    for (; text.at < text.end && *text.at != '}'; text.at++)
        if ((unsigned char)*text.at > ' ' && (unsigned char)*text.at < 0x7f && *text.at != '=')
            text_add_char(out, (char)tolower(*text.at));
}

/* texts[0] is the axiom, and any other the successor of its symbol. */
static bool read_statement(System *system, Span line, Text texts[128], size_t offsets[128],
                           Problems *problems) {
    Span word = first_word(line, " \t=}"), rest = {word.end, line.end};
    size_t offset = (size_t)(word.at - system->source->text.bytes);
    unsigned char symbol = (unsigned char)tolower((unsigned char)*word.at);
    if (is_word(word, "angle")) {
        double parts = floor(strtod(rest.at + strspn(rest.at, " \t="), NULL));
        system->settings[KEY_ANGLE] =
            (Setting){.given = true, .offset = offset, .numbers = {360 / parts, parts}};
        return (parts >= 1 && parts <= 1e6) ||
               report_error(
                   problems, offset,
                   "Angle takes the number of turns in a circle, such as 6 for 60 degrees");
    }
    if (is_word(word, "axiom")) {
        symbol = 0;
        text_clear(&texts[0]);
    } else if (word.at == word.end) {
        return true;
    } else if (word.end - word.at > 1 || symbol >= 128) {
        return report_error(
            problems, offset,
            "expected `Angle n`, `Axiom s` or a rule for one symbol, such as `x=fx`");
    }
    offsets[symbol] = offset;
    text_add(&texts[symbol], "");
    add_symbols(&texts[symbol], rest);
    return true;
}

static bool read_entry(System *system, Entry entry, Problems *problems) {
    Text texts[128] = {{0}};
    size_t offsets[128] = {0}, start = (size_t)(entry.name.at - system->source->text.bytes);
    bool read = true;
    for (const char *at = entry.body.at; read && at < entry.body.end; at = next_line(at))
        read = read_statement(system, line_at(at), texts, offsets, problems);
    read = read && (texts[0].length || report_error(problems, start, "this entry has no Axiom"));
    read = read && (system_has(system, KEY_ANGLE) ||
                    report_error(problems, start, "this entry has no Angle"));
    for (int symbol = 0; symbol < 128; symbol++) {
        if (read && symbol == 0)
            system->axiom = compile(0, text_string(&texts[0]), offsets[0]);
        else if (read && texts[symbol].bytes && !strchr("+-/\\@|!c<>[]", symbol))
            read = grammar_add(&system->grammar,
                               compile((char)symbol, texts[symbol].bytes, offsets[symbol]));
        text_free(&texts[symbol]);
    }
    system->fractint = true;
    system->settings[KEY_NAME].text =
        copy_bytes(entry.name.at, (size_t)(entry.name.end - entry.name.at));
    system->settings[KEY_ITERATIONS].numbers[0] = USUAL_ORDER;
    system->settings[KEY_HEADING].numbers[0] = 0;
    return read;
}

bool fractint_read(System *system, const char *name, Problems *problems) {
    Entry entry;
    for (const char *at = text_string(&system->source->text); next_entry(&at, &entry);)
        if (!name || is_word(entry.name, name))
            return read_entry(system, entry, problems);
    List names = fractint_entries(system->source);
    const char *nearest = name ? list_nearest(&names, name) : NULL;
    if (names.count == 0)
        report_error(problems, NOWHERE,
                     "this Fractint file has no entry of the form `Name { ... }`");
    else if (nearest)
        report_error(problems, NOWHERE, "there is no entry `%s`; did you mean `%s`?", name,
                     nearest);
    else
        report_error(problems, NOWHERE, "there is no entry `%s`; `lsystems list FILE` shows them",
                     name);
    list_free(&names);
    return false;
}
