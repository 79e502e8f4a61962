#include "values.h"

#include "lab/grammars/grammars.h"
#include "limits.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <errno.h>

static size_t place(const Reading *reading, const char *at) {
    return script_offset(reading->script, at);
}

Notation reading_notation(const Reading *reading) {
    return (Notation){.constants = reading->system->constants,
                      .constant_count = reading->system->constant_count,
                      .random_calls = reading->random_calls};
}

bool report_notation(Reading *reading, const Notation *notation) {
    return report_error(reading->problems, place(reading, notation->error_at), "%s",
                        notation->error);
}

void accept_decimal_commas(Script *script, Span text) {
    for (const char *comma; (comma = span_find(text, ',')) < text.end; text.at = comma + 1)
        if (comma > text.at && isdigit((unsigned char)comma[-1]) &&
            isdigit((unsigned char)comma[1]))
            script->clean.text.bytes[comma - script->clean.text.bytes] = '.';
}

/* A plain number does without `evaluate`, which a student may not have written yet. */
static bool read_number(Reading *reading, Span text, double *number) {
    text = span_trimmed(text);
    accept_decimal_commas(reading->script, text);
    char *end = NULL;
    *number = text.at < text.end && strchr("+-.0123456789", *text.at) ? strtod(text.at, &end) : 0;
    Span unit = span_trimmed((Span){end && end <= text.end ? end : text.at, text.end});
    if (!end || end == text.at || end > text.end ||
        (unit.at < unit.end && word_index("deg degree degrees", unit) == SIZE_MAX)) {
        Notation notation = reading_notation(reading);
        Expression expression;
        bool parsed = parse_expression(&notation, text, &expression);
        *number = parsed ? evaluate(expression, (double[MAX_VARIABLES]){0}) : 0;
        free(expression.code);
        if (notation.random_calls > reading->random_calls)
            parsed = notation_error(&notation, text.at,
                                    "a random number can stand only in a rule or in the axiom");
        if (!parsed)
            return report_notation(reading, &notation);
    }
    return isfinite(*number) ||
           report_error(reading->problems, place(reading, text.at),
                        "this is not a finite number; look for a division by zero");
}

bool read_typed_number(Reading *reading, const char *word, size_t offset, double *number) {
    Text text = {0};
    text_add(&text, word);
    Script script = {.clean = clean_text(&text)};
    for (size_t i = 0; i < script.clean.text.length; i++)
        script.clean.offsets[i] = offset;
    Reading inner = *reading;
    inner.script = &script;
    const char *start = script.clean.text.bytes;
    bool read = read_number(&inner, (Span){start, start + script.clean.text.length - 1}, number);
    script_free(&script);
    text_free(&text);
    return read;
}

static bool read_ranged(Reading *reading, const Statement *statement, double *number) {
    const KeyInfo *info = key_info(statement->key);
    size_t offset = place(reading, statement->right.at);
    if (!read_number(reading, statement->right, number))
        return false;
    if (info->kind == VALUE_WHOLE && *number != floor(*number))
        return report_error(reading->problems, offset, "`%s` takes a whole number",
                            key_name(statement->key).text);
    return (*number >= info->least && *number <= info->most) ||
           report_error(reading->problems, offset, "`%s` must be from %g to %g",
                        key_name(statement->key).text, info->least, info->most);
}

/* Splits at each `separator` outside parentheses. Returns how many parts are not blank. */
static size_t split(Span text, char separator, Span parts[4]) {
    size_t count = 0;
    while (text.at < text.end && count < 4) {
        const char *end = span_find(text, separator);
        Span part = span_trimmed((Span){text.at, end});
        part.end -= part.at < part.end && part.end[-1] == ',';
        if (part.at < part.end)
            parts[count++] = part;
        text.at = end + 1;
    }
    return count;
}

static bool has_operator(const Span *parts, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (strchr("+-*/^", parts[i].end[-1]) || strchr("*/^", *parts[i].at) ||
            word_index("deg degree degrees", parts[i]) != SIZE_MAX)
            return true;
    return false;
}

static bool read_vector(Reading *reading, const Statement *statement, Setting *setting) {
    const KeyInfo *info = key_info(statement->key);
    Span text = statement->right, parts[4];
    bool wrapped =
        text.end - text.at >= 2 &&
        ((*text.at == '[' && text.end[-1] == ']') ||
         (*text.at == '(' && span_find((Span){text.at + 1, text.end}, ')') == text.end - 1));
    text = (Span){text.at + wrapped, text.end - wrapped};
    size_t count = split(text, ';', parts);
    if (count < 2 && ((count = split(text, ' ', parts)) < 2 || has_operator(parts, count))) {
        count = split(text, ',', parts);
        if (count == 2 && !wrapped && info->least == 1 && parts[0].end + 1 == parts[1].at &&
            isdigit((unsigned char)*parts[1].at))
            return report_error(reading->problems, place(reading, parts[0].end),
                                "this comma could be a decimal comma or part two numbers; write a "
                                "point, or a space");
    }
    if ((double)count < info->least || (double)count > info->most)
        return report_error(reading->problems, place(reading, statement->right.at),
                            "`%s` takes %s numbers, with spaces between them",
                            key_name(statement->key).text,
                            info->least == 3   ? "three"
                            : info->least == 2 ? "two or three"
                                               : "one, two or three");
    for (setting->count = 0; setting->count < count; setting->count++)
        if (!read_number(reading, parts[setting->count], &setting->numbers[setting->count]))
            return false;
    double size = fabs(setting->numbers[0]) + fabs(setting->numbers[1]) + fabs(setting->numbers[2]);
    if (size > 1e9 || (statement->key == KEY_HEADING && count > 1 && size < 1e-100))
        return report_error(reading->problems, setting->offset,
                            size > 1 ? "these numbers are too large"
                                     : "a direction cannot be all zeros");
    return true;
}

static bool read_symbols(Reading *reading, const Statement *statement) {
    System *system = reading->system;
    bool *set = statement->key == KEY_DRAW   ? system->draws
                : statement->key == KEY_LEAF ? system->is_leaf
                                             : system->grammar.ignored;
    memset(set, 0, 256);
    for (const char *at = statement->right.at; at < statement->right.end; at++) {
        unsigned char first = (unsigned char)*at, last = first;
        unsigned char after =
            at + 2 < statement->right.end && at[1] == '-' ? (unsigned char)at[2] : 0;
        if (first < after &&
            ((isupper(first) && isupper(after)) || (islower(first) && islower(after)) ||
             (isdigit(first) && isdigit(after))))
            last = after, at += 2;
        if (first > '~' || (set != system->grammar.ignored && strchr("[]{}", first)))
            return report_error(reading->problems, place(reading, at),
                                "`%s` cannot take this symbol", key_name(statement->key).text);
        for (unsigned symbol = first; symbol <= last; symbol++)
            set[symbol] = !strchr(" ,[]", (int)symbol);
    }
    for (size_t symbol = 0; statement->key == KEY_CONSIDER && symbol < 256; symbol++)
        set[symbol] = !set[symbol] && symbol != '[' && symbol != ']';
    return true;
}

static bool read_stump(Reading *reading, const Statement *statement) {
    Span symbol = statement->right;
    reading->system->stump = (unsigned char)*symbol.at;
    return (symbol.end - symbol.at == 1 && isalnum((unsigned char)*symbol.at)) ||
           report_error(reading->problems, place(reading, symbol.at),
                        "a stump is one letter, as in `stump: X`");
}

static bool read_seed(Reading *reading, const Statement *statement) {
    char *end;
    errno = 0;
    reading->system->seed = strtoull(statement->right.at, &end, 10);
    return (isdigit((unsigned char)*statement->right.at) && end == statement->right.end &&
            errno == 0) ||
           report_error(reading->problems, place(reading, statement->right.at),
                        "a seed is a whole number from 0 to 18446744073709551615");
}

char *typed_value(const Reading *reading, const Statement *statement) {
    const Text *source = &reading->system->source->text;
    const char *start =
        source->bytes +
        (statement->typed_value < source->length ? statement->typed_value : source->length);
    while (((unsigned char)*start & 0xc0) == 0x80)
        start++;
    char *line = copy_bytes(start, strcspn(start, "\n")), *comment = strstr(line, " # ");
    if (comment)
        *comment = '\0';
    char *value = trim(line);
    size_t length = strlen(value);
    bool quoted = length >= 2 && strchr("\"'", *value) && value[length - 1] == *value;
    char *copy = copy_bytes(value + quoted, length - (quoted ? 2 : 0));
    free(line);
    return copy;
}

static bool read_colours(Reading *reading, const Statement *statement, Setting *setting) {
    char *value = typed_value(reading, statement);
    List words = {0};
    list_add_split(&words, value, " \t,;");
    double most = key_info(statement->key)->most;
    setting->offset = statement->typed_value;
    setting->colours = allocate(words.count, sizeof(Rgb));
    bool valid = words.count > 0 && (double)words.count <= most;
    for (setting->count = 0; valid && setting->count < words.count; setting->count++)
        valid = colour_parse(words.items[setting->count], &setting->colours[setting->count]);
    list_free(&words);
    free(value);
    return valid ||
           report_error(reading->problems, setting->offset,
                        "`%s` takes %s such as #4c8c2b or green", key_name(statement->key).text,
                        most == 1 ? "a colour" : "up to 256 colours");
}

bool read_setting(Reading *reading, const Statement *statement) {
    const KeyInfo *info = key_info(statement->key);
    Setting *setting = &reading->system->settings[statement->key];
    bool replaces_title = statement->key == KEY_NAME && reading->script->statements[0].left.at ==
                                                            reading->script->statements[0].left.end;
    if (setting->given && !replaces_title)
        return report_error(reading->problems, place(reading, statement->left.at),
                            "`%s` is already set in line %u; remove one of the two",
                            key_name(statement->key).text,
                            source_line(reading->system->source, setting->offset));
    setting->given = true;
    setting->offset = place(reading, statement->right.at);
    switch (info->kind) {
    case VALUE_NUMBER:
    case VALUE_WHOLE: return read_ranged(reading, statement, setting->numbers);
    case VALUE_VECTOR: return read_vector(reading, statement, setting);
    case VALUE_SYMBOLS: return read_symbols(reading, statement);
    case VALUE_COLOURS: return read_colours(reading, statement, setting);
    case VALUE_TEXT:
        free(setting->text);
        setting->text = typed_value(reading, statement);
        return true;
    case VALUE_CHOICE:
        if (word_index(info->choices, statement->right) == SIZE_MAX)
            return report_error(reading->problems, setting->offset, "`%s` is one of: %s",
                                key_name(statement->key).text, info->choices);
        setting->numbers[0] = (double)word_index(info->choices, statement->right);
        return true;
    default:
        if (statement->key == KEY_STUMP)
            return read_stump(reading, statement);
        return statement->key != KEY_SEED || read_seed(reading, statement);
    }
}

bool read_define(Reading *reading, const Statement *statement) {
    System *system = reading->system;
    Span name, expression;
    split_define(statement->right, &name, &expression);
    size_t offset = place(reading, name.at);
    if (name.at == name.end)
        return report_error(reading->problems, offset,
                            "expected a name here, as in `define: ratio = 0.9`");
    if (system->constant_count == MAX_DEFINES)
        return report_error(reading->problems, offset, "a system can define at most %d names",
                            MAX_DEFINES);
    for (size_t i = 0; i < system->constant_count; i++)
        if (span_is(name, system->constants[i].name))
            return report_error(reading->problems, offset,
                                "`%s` is already defined; remove one of the two",
                                system->constants[i].name);
    double value;
    if (!read_number(reading, expression, &value))
        return false;
    system->constants = make_room(system->constants, system->constant_count, sizeof(Constant));
    system->constants[system->constant_count++] =
        (Constant){copy_bytes(name.at, (size_t)(name.end - name.at)), value};
    return true;
}
