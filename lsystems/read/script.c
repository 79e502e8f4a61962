#include "script.h"

#include "arrow.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_KEY = 40, MOST_COMMAS_TRIED = 300, MOST_UNKNOWN_LINES = 50 };

typedef struct {
    Script *script;
    Problems *problems;
    long last_indent; /* of the line that the last statement began on */
    bool last_arrow_is_spaced, has_rules_heading;
    size_t unknown_lines;
    const char *equals_rule, *tight_rule; /* the first rule of each kind */
    Span bare;                            /* a line that is just a word, which may be the axiom */
} Reader;

size_t script_offset(const Script *script, const char *at) {
    return clean_offset(&script->clean, at);
}

/* Also drops a final , or ; and single quotes that are clearly quotes. */
static Span tidied(Span text, bool unquote) {
    text = span_trimmed(text);
    if (text.at < text.end && (text.end[-1] == ',' || text.end[-1] == ';'))
        text = span_trimmed((Span){text.at, text.end - 1});
    if (unquote && text.end - text.at >= 2 && *text.at == '\'' && text.end[-1] == '\'')
        text = (Span){text.at + 1, text.end - 1};
    return text;
}

static void add(Reader *reader, Key key, Span left, Span right, const char *separator) {
    Script *script = reader->script;
    script->statements = make_room(script->statements, script->count, sizeof(Statement));
    script->statements[script->count++] = (Statement){
        key, left, right,
        separator ? script_offset(script, separator) + 1 : script_offset(script, right.at)};
}

static const char *find_separator(Span line) {
    const char *at = line.at;
    while (at < line.end && at - line.at < LONGEST_KEY && *at != ':' && *at != '=')
        at++;
    return at < line.end && (*at == ':' || *at == '=') ? at : NULL;
}

static bool is_heading(Key key) {
    return key == KEY_RULES || key == KEY_DECOMPOSITION || key == KEY_INTERPRETATION;
}

/* As in `Axiom (ω)`. */
static Span without_letter(Span name) {
    const char *open = span_find(name, ' ');
    while (open < name.end && open[1] != '(')
        open = span_find((Span){open + 1, name.end}, ' ');
    bool has_letter =
        open - name.at > 2 && open < name.end && name.end - open <= 5 && name.end[-1] == ')';
    return (Span){name.at, has_letter ? open : name.end};
}

/* The sets of a formal definition:  V = {F, +, -}  and  P = {F -> F+F}. */
static Key formal_key(char name, Span value) {
    Span inside = {value.at + 1, value.end - 1}, arrow;
    if (value.end - value.at < 4 || *value.at != '{' || value.end[-1] != '}')
        return KEY_COUNT;
    if (name == 'P' && find_arrow(inside, &arrow) == ARROW_PLAIN && arrow.at[-1] == ' ')
        return KEY_RULES;
    return name == 'V' && starts_with(inside.at + 1, ", ") ? KEY_VARIABLES : KEY_COUNT;
}

/* The key that `line` starts with, if any, and the sign or space after it. */
static Key leading_key(Span line, const char **separator) {
    line = span_trimmed(line);
    *separator = find_separator(line);
    Span name = span_trimmed((Span){line.at, *separator ? *separator : line.at}), arrow;
    Key key = key_find(without_letter(name));
    /* One letter may just as well be a symbol: n = 4 is a key, but n = FF and n : x > 1 -> F are
     * rules. */
    if (name.end - name.at == 1) {
        Span value = span_trimmed((Span){*separator + 1, line.end});
        bool has_arrow = **separator == '=' || find_arrow(line, &arrow) != ARROW_NONE;
        if (*name.at == 'w' && !has_arrow)
            return KEY_AXIOM;
        if (formal_key(*name.at, value) != KEY_COUNT)
            return formal_key(*name.at, value);
        return key != KEY_COUNT && value.at < value.end && isdigit((unsigned char)*value.at) &&
                       strchr(" ,;.\n", value.at[strspn(value.at, "0123456789")])
                   ? key
                   : KEY_COUNT;
    }
    if (key != KEY_COUNT)
        return key;
    if (is_heading(key_find(line))) {
        *separator = line.end;
        return key_find(line);
    }
    /* "angle 30", as in Fractint, but not a title such as "Leaf pattern" or "Start here". */
    Span word = span_name(line), value = span_trimmed((Span){word.end, line.end});
    *separator = word.end;
    key = word.end - word.at > 1 && (word.end == line.end || *word.end == ' ') ? key_find(word)
                                                                               : KEY_COUNT;
    bool plainly_key =
        word_index("axiom premise define ignore consider rules interpretation", word) != SIZE_MAX ||
        (value.at < value.end && strchr("+-.(0123456789", *value.at) && key != KEY_COUNT &&
         key_info(key)->kind <= VALUE_VECTOR);
    return plainly_key || (key == KEY_SEED && isdigit((unsigned char)*value.at)) ? key : KEY_COUNT;
}

/* Where a second rule starts that has no comma before it:  (A -> AB) (B -> A)  or  A -> AB B -> A.
 * The second arrow must be typed just as the first. Returns text.end if there is none. */
static const char *find_next_rule(Span text) {
    Span arrow, other;
    if (*text.at == '(') {
        const char *close = span_find((Span){text.at + 1, text.end}, ')');
        Span next = span_trimmed((Span){close + (close < text.end), text.end});
        bool follows = next.at < next.end && *next.at == '(' &&
                       find_arrow((Span){next.at + 1, next.end}, &other) != ARROW_NONE;
        return follows ? next.at : text.end;
    }
    if (find_arrow(text, &arrow) == ARROW_NONE || arrow.at == text.at)
        return text.end;
    size_t length = (size_t)(arrow.end - arrow.at);
    for (const char *blank = span_trimmed((Span){arrow.end, text.end}).at;
         (blank = span_find((Span){blank, text.end}, ' ')) + 2 < text.end; blank++) {
        const char *end = blank + 2;
        if (!isalnum((unsigned char)blank[1]))
            continue;
        if (*end == '(')
            end = span_find((Span){end + 1, text.end}, ')') + 1;
        other = span_trimmed((Span){end < text.end ? end : text.end, text.end});
        if ((size_t)(other.end - other.at) > length && memcmp(other.at, arrow.at, length) == 0 &&
            (other.at[-1] == ' ') == (arrow.at[-1] == ' ') &&
            (other.at[length] == ' ') == (*arrow.end == ' ') &&
            !memchr(arrow.end, ':', (size_t)(blank - arrow.end)))
            return blank;
    }
    return text.end;
}

/* Where the search for a break starts: past a rule's assignments, and past a predecessor such as
 * ;(i). */
static const char *past_head(Span rule) {
    Span arrow;
    const char *brace = span_find((Span){span_find(rule, ':'), rule.end}, '{');
    bool assigns = brace < rule.end && find_arrow(rule, &arrow) == ARROW_PLAIN && brace < arrow.at;
    return assigns ? arrow.at : rule.at + (rule.at[1] == '(' && strchr(";,", *rule.at));
}

/* The first , or ; that a further statement follows, or text.end. */
static const char *find_break(Span text, bool of_rules) {
    long depth = 0, tried = 0;
    for (const char *at = text.at; at < text.end && tried < MOST_COMMAS_TRIED; at++) {
        depth += (*at == '(') - (*at == ')' && depth > 0);
        if (depth > 0 || (*at != ',' && *at != ';'))
            continue;
        tried++;
        Span next = {at + 1, text.end - at > 200 ? at + 200 : text.end}, arrow;
        const char *separator;
        if (leading_key(next, &separator) != KEY_COUNT)
            return at;
        bool decimal = at > text.at && isdigit((unsigned char)at[-1]) &&
                       isdigit((unsigned char)at[1]) && isdigit((unsigned char)at[2]);
        next = span_trimmed(next);
        next.at += next.at < next.end && *next.at == '(';
        Span name = tidied((Span){next.at, span_find(next, ':')}, true); /* as in {F: FG, G: F} */
        bool is_entry = *at == ',' && span_find(next, ':') < next.end && name.end - name.at == 1 &&
                        span_find(text, ':') < at;
        if (of_rules && !decimal && (is_entry || find_arrow(next, &arrow) != ARROW_NONE))
            return at;
    }
    return text.end;
}

/* Cuts off what joins a rule to the next on its line:  A -> AB and B -> A. */
static Span without_conjunction(Span rule) {
    static const char *const conjunctions[] = {"and", "|", "/"};
    Span last = {rule.end, rule.end}, arrow;
    while (last.at > rule.at && last.at[-1] != ' ')
        last.at--;
    if (last.at == rule.at || find_arrow((Span){rule.at, last.at}, &arrow) == ARROW_NONE)
        return rule;
    Span successor = span_trimmed((Span){arrow.end, last.at});
    bool is_one_word = successor.at < successor.end && span_find(successor, ' ') == successor.end;
    for (size_t i = 0; is_one_word && i < sizeof conjunctions / sizeof *conjunctions; i++)
        if (span_is(last, conjunctions[i]))
            return (Span){rule.at, successor.end};
    return rule;
}

static bool read_rule(Reader *reader, Span rule) {
    rule = tidied(rule, false);
    bool is_quoted = rule.end - rule.at > 4 && *rule.at == '\'' &&
                     isalpha((unsigned char)rule.at[1]) && rule.at[2] != '\'';
    rule = tidied(rule, is_quoted);
    if (rule.at < rule.end && *rule.at == '(' &&
        span_find((Span){rule.at + 1, rule.end}, ')') == rule.end - 1)
        rule = span_trimmed((Span){rule.at + 1, rule.end - 1});
    Span arrow;
    ArrowKind kind = find_arrow(rule, &arrow);
    if (kind == ARROW_NONE) { /* F: FF */
        const char *colon = span_find(rule, ':');
        Span name = tidied((Span){rule.at, colon}, true);
        if (colon == rule.end || name.end - name.at != 1)
            return false;
        arrow = (Span){colon, colon + 1};
    }
    if (kind == ARROW_EQUALS && !reader->equals_rule)
        reader->equals_rule = arrow.at;
    if (kind == ARROW_TIGHT_DOUBLE && !reader->tight_rule)
        reader->tight_rule = arrow.at;
    reader->last_arrow_is_spaced = arrow.at > rule.at && arrow.at[-1] == ' ';
    Span head = span_trimmed((Span){rule.at, arrow.at});
    bool quoted = head.end - head.at == 3 && head.at[0] == '\'' && head.at[2] == '\'';
    Span body = tidied((Span){arrow.end, rule.end}, quoted);
    if (span_is(body, "ε") || span_is(body, "λ"))
        body.at = body.end;
    add(reader, KEY_RULES, quoted ? tidied(head, true) : head, body, NULL);
    return true;
}

/* Cuts off a label such as "p1 :", "Rule 1:" or "1. ". */
static Span without_label(Span line) {
    const char *number =
        line.at + (strncasecmp(line.at, "rule", 4) == 0 ? 4 + (line.at[4] == ' ')
                                                        : strchr("pPrR", *line.at) != NULL);
    const char *after = number + strspn(number, "0123456789");
    Span rest = span_trimmed((Span){after < line.end ? after : line.end, line.end});
    bool is_spelt =
        number - line.at > 1 && *after == ' ' && isalpha((unsigned char)*rest.at); /* Rule 1 A=B */
    bool labelled = after > number && rest.end - rest.at > 2 &&
                    (number > line.at ? *rest.at == ':' || is_spelt
                                      : starts_with(after, ". ") || starts_with(after, ") "));
    return labelled && !starts_with(rest.at, ". ->")
               ? span_trimmed((Span){rest.at + !is_spelt, line.end})
               : line;
}

/* Cuts off the - or * of a list, before a key or among the rules under a heading. */
static Span without_bullet(const Reader *reader, Span line) {
    if (line.end - line.at < 4 || !strchr("-*", *line.at) || line.at[1] != ' ')
        return line;
    Span rest = span_trimmed((Span){line.at + 1, line.end}), arrow;
    const char *separator;
    bool is_item = isalpha((unsigned char)*rest.at) &&
                   (leading_key(rest, &separator) != KEY_COUNT ||
                    (reader->has_rules_heading && find_arrow(rest, &arrow) != ARROW_NONE));
    return is_item ? rest : line;
}

/* What stands before the : or = of a line that looks like a key and a value. Empty if it does not.
 */
static Span unknown_key(Span line) {
    const char *separator = find_separator(line);
    Span name = span_trimmed((Span){line.at, separator ? separator : line.at});
    bool wordy = name.end - name.at > 1 &&
                 (islower((unsigned char)name.at[1]) || isdigit((unsigned char)name.at[1]) ||
                  isupper((unsigned char)name.at[1]));
    for (const char *at = name.at; at < name.end; at++)
        wordy &= isalnum((unsigned char)*at) || strchr("_ .", *at) || (unsigned char)*at >= 0x80;
    /* FF = F is more likely meant as a rule, and ANGEL = 30 as a key. */
    wordy = wordy && (!isupper((unsigned char)name.at[1]) || key_suggest(name) != KEY_COUNT);
    return (Span){name.at, wordy ? name.end : name.at};
}

static void report_unknown_key(Problems *problems, size_t offset, Span name) {
    char *typed = copy_bytes(name.at, (size_t)(name.end - name.at)), *constant = copy_string(typed);
    for (char *letter = constant; *letter; letter++)
        if (strchr(" .", *letter) || (letter == constant && isdigit((unsigned char)*letter)))
            *letter = '_';
    if (word_index(
            "length_factor lengthfactor length_scale_factor line_length_scale_factor scale_factor",
            name) != SIZE_MAX)
        report_error(problems, offset,
                     "there is no key `%s`: here > and < roll, and do not scale the step; in their "
                     "place write `@Di(1.4)` and `@Dd(1.4)`, with your factor",
                     typed);
    else
        report_error(problems, offset,
                     "there is no key `%s`; a constant is written `define: %s = ...`, and a remark "
                     "starts with #",
                     typed, constant);
    free(typed);
    free(constant);
}

static void read_unknown_line(Reader *reader, Span line) {
    Span name = unknown_key(line);
    Key nearest = key_suggest(name);
    reader->unknown_lines++;
    size_t offset = script_offset(reader->script, line.at);
    int length = (int)(name.end - name.at);
    if (nearest != KEY_COUNT)
        report_error(reader->problems, offset, "there is no key `%.*s`; did you mean `%s`?", length,
                     name.at, key_name(nearest).text);
    else if (reader->script->count == 0 && span_find(line, '=') == line.end)
        add(reader, KEY_NAME, (Span){line.at, line.at}, line, NULL);
    else if (length > 0)
        report_unknown_key(reader->problems, offset, name);
    else if (!reader->bare.at)
        reader->bare = line;
    else
        report_error(
            reader->problems, offset,
            "this is neither `key: value` nor a rule such as `F -> FF`; a remark starts with #");
}

static void read_statements(Reader *reader, Span line) {
    while (!span_is_blank(line)) {
        line = without_label(without_bullet(reader, span_trimmed(line)));
        const char *separator, *end;
        Key key = leading_key(line, &separator);
        Span name = {line.at, separator};
        if (is_heading(key)) {
            reader->has_rules_heading = true;
            add(reader, key == KEY_RULES ? KEY_VARIABLES : key, name, (Span){separator, separator},
                separator);
            Span set = span_trimmed((Span){separator + (separator < line.end), line.end});
            bool is_set = set.end - set.at > 2 && *set.at == '{' &&
                          set.end[-1] == '}'; /* {A -> AB, B -> A} */
            end = is_set ? set.at : separator;
            line.end = is_set ? set.end - 1 : line.end;
        } else if (key != KEY_COUNT) {
            const char *value = separator + (separator < line.end);
            separator += value < line.end && *separator == ':' && *value == '=';
            value = separator + (separator < line.end);
            end = key_info(key)->kind == VALUE_TEXT ? line.end
                                                    : find_break((Span){value, line.end}, false);
            add(reader, key, name, tidied((Span){value, end}, true), separator);
        } else {
            end = find_break((Span){past_head(line), line.end}, true);
            const char *next = end > line.at ? find_next_rule((Span){line.at, end}) : end;
            Span rule = {line.at, next};
            rule = next < end ? without_conjunction(span_trimmed(rule)) : rule;
            end = next;
            if (!span_is_blank(unknown_key(line)) || !read_rule(reader, rule)) {
                read_unknown_line(reader, line);
                end = line.end;
            }
        }
        line.at = end + (end < line.end && *end != '(');
    }
}

/* An indented line goes on with the rule or axiom above it, unless it is plainly a statement. */
static bool continues(const Reader *reader, Span line, long indent) {
    const Script *script = reader->script;
    Key last = script->count ? script->statements[script->count - 1].key : KEY_COUNT;
    const char *separator;
    Span arrow, inner = {line.at + (*line.at == '('), line.end};
    if (indent == 0 || (last != KEY_RULES && last != KEY_AXIOM) ||
        leading_key(line, &separator) != KEY_COUNT || !span_is_blank(unknown_key(line)))
        return false;
    if (find_arrow(inner, &arrow) == ARROW_NONE)
        return indent > reader->last_indent || span_find(line, ':') == line.end;
    /* The turn - and the roll > side by side look like an arrow. */
    return last == KEY_RULES && indent > reader->last_indent && reader->last_arrow_is_spaced &&
           *arrow.at == '-' && arrow.at[-1] != ' ';
}

static void resolve_ambiguities(Reader *reader) {
    Script *script = reader->script;
    bool has_axiom = false;
    for (size_t i = 0; i < script->count; i++)
        has_axiom |= script->statements[i].key == KEY_AXIOM;
    if (reader->bare.at && has_axiom)
        report_error(reader->problems, script_offset(script, reader->bare.at),
                     "this is neither `key: value` nor a rule such as `F -> FF`; indent it to go "
                     "on with the line above, or start a remark with #");
    else if (reader->bare.at) /* under its figures, the book gives the axiom with no key */
        add(reader, KEY_AXIOM, (Span){reader->bare.at, reader->bare.at}, reader->bare, NULL);
    if (reader->equals_rule && reader->tight_rule)
        report_error(reader->problems, script_offset(script, reader->tight_rule),
                     "`=>` could be an arrow, or the `=` of the other rules and then a roll; write "
                     "`-> ` or `-> >`");
}

bool script_read(Script *script, const Text *source, Problems *problems) {
    *script = (Script){.clean = clean_text(source)};
    Reader reader = {.script = script, .problems = problems};
    for (char *start = script->clean.text.bytes, *end;
         reader.unknown_lines < MOST_UNKNOWN_LINES && (end = strchr(start, '\n'));
         start = end + 1) {
        Span line = span_trimmed((Span){start, end});
        if (span_is_blank(line))
            continue;
        if (continues(&reader, line, line.at - start)) {
            Span *body = &script->statements[script->count - 1].right;
            size_t gap = (size_t)(body->end - script->clean.text.bytes);
            memset(script->clean.text.bytes + gap, ' ', (size_t)(line.at - body->end));
            body->end = tidied(line, false).end;
        } else {
            reader.last_indent = line.at - start;
            read_statements(&reader, line);
        }
    }
    resolve_ambiguities(&reader);
    return !first_error(problems);
}

void split_define(Span value, Span *name, Span *expression) {
    *name = span_name(value);
    *expression = span_trimmed((Span){name->end, value.end});
    if (expression->at < expression->end && (*expression->at == '=' || *expression->at == ':'))
        *expression = span_trimmed((Span){expression->at + 1, value.end});
}

void script_free(Script *script) {
    clean_free(&script->clean);
    free(script->statements);
    *script = (Script){0};
}
