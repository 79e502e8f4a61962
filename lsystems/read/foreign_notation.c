#include "foreign_notation.h"

#include "lab/given/parse_split.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* It starts with three numbers, each on a line of its own. */
bool refuse_lparser(const Source *source, Problems *problems) {
    CleanText clean = clean_text(&source->text);
    const char *at = clean.text.bytes + strspn(clean.text.bytes, " \n");
    size_t offset = clean_offset(&clean, at), count = 0;
    double numbers[3];
    for (char *end; count < 3 && isdigit((unsigned char)*at); at = end + strspn(end, " \n")) {
        numbers[count] = strtod(at, &end);
        if (end[strspn(end, " ")] != '\n')
            break;
        count++;
    }
    clean_free(&clean);
    return count < 3 ||
           report_error(problems, offset,
                        "this is an Lparser file, whose turtle has other commands than ours; to "
                        "try it, write `iterations: %.0f` and `angle: %g` in place of its three "
                        "numbers, put `axiom:` before the first word, and remove the final @",
                        fmin(numbers[0], 100), fmin(numbers[1], 360));
}

static size_t place(const Reading *reading, const char *at) {
    return script_offset(reading->script, at);
}

/* Double quotes are dropped as a word is read, which is right only if they stand round it. */
static void check_quotes(const Reading *reading, Span word) {
    const char *source = reading->system->source->text.bytes,
               *start = source + place(reading, word.at),
               *last = source + place(reading, word.end - 1);
    const char *stray = NULL;
    for (const char *at = word.at; !stray && at + 1 < word.end; at++)
        stray = source[place(reading, at) + 1] == '"' ? source + place(reading, at) + 1 : NULL;
    bool opened = start > source && start[-1] == '"', closed = last[1] == '"';
    if (!stray && opened && !closed && !memchr(last, '"', strcspn(last, "\n")))
        stray = start - 1;
    if (stray)
        report_warning(reading->problems, (size_t)(stray - source),
                       "`\"` scales the step in Houdini and Lparser, but is skipped here; in its "
                       "place write `@Di(0.5)`, with your factor");
    if (word.end - word.at > 2 && *word.at == '\'' && word.end[-1] == '\'')
        report_warning(
            reading->problems, place(reading, word.at),
            "these look like quotes, but in a word `'` takes the next colour; remove them");
}

/* What directly follows the word is a remark, unless its author took the # for a command. */
static void check_hash(const Reading *reading, Span word) {
    const char *source = reading->system->source->text.bytes,
               *after = source + place(reading, word.end - 1) + 1,
               *hash = after + strspn(after, " \t");
    size_t length = *hash == '#' ? strcspn(hash, " \t\n") : 0;
    bool has_symbols = length > 1 && strcspn(hash, "F[]+(") < length &&
                       (hash == after || !islower((unsigned char)hash[2]));
    if (has_symbols)
        report_warning(reading->problems, (size_t)(hash - source),
                       "this # starts a remark, so the rest of the line is skipped; to set the "
                       "width write `#(2)` or `!(2)`, and for a remark put a space after the #");
}

static bool has_rule(const System *system, unsigned char symbol) {
    return system->grammar.of[symbol].count || system->decomposition.of[symbol].count ||
           system->interpretation.of[symbol].count;
}

/* Three or more letters that could be spoken, and that are not all symbols with a job. */
static bool is_prose(const System *system, Span name) {
    size_t idle = 0;
    bool has_vowel = false;
    for (const char *at = name.at; at < name.end; at++) {
        unsigned char letter = (unsigned char)*at;
        if (!(at == name.at ? isalpha(letter) : islower(letter)))
            return false;
        has_vowel |= strchr("aeiou", letter) != NULL;
        idle += !has_rule(system, letter) && !system->draws[letter] && !system->is_leaf[letter];
    }
    return name.end - name.at >= 3 && has_vowel && idle >= 2;
}

static void check_prose(const Reading *reading, Span word) {
    long depth = 0;
    for (const char *at = word.at + 1; at < word.end && (*at != ':' || depth > 0); at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0 && strchr(" {", at[-1]) &&
            is_prose(reading->system, span_name((Span){at, word.end}))) {
            report_warning(reading->problems, place(reading, at),
                           "each letter here is read as a symbol%s; a remark starts with #",
                           at[-1] == '{' ? ", and braces make a polygon" : "");
            return;
        }
        if (depth == 0 && starts_with(at, " | ") && span_find(word, ' ') == at &&
            at - word.at > 1) {
            report_warning(reading->problems, place(reading, at + 1),
                           "`|` turns round here; for a choice, write two rules and end each with "
                           "a weight such as `: 1`");
            return;
        }
        if (depth == 0 && starts_with(at, " -> ")) {
            report_warning(reading->problems, place(reading, at + 1),
                           "this is read as a turn and a roll; if it is an arrow, put its rule on "
                           "a line of its own");
            return;
        }
    }
}

/* A line between two rolls that undo each other looks as it would without them. */
static void check_scaling(const Reading *reading, Span word) {
    if (span_is(word, ">F<") || span_is(word, "<F>"))
        report_warning(reading->problems, place(reading, word.at),
                       "here > and < roll, and do not scale the step as in some programs; in "
                       "their place write `@Di(1.4)` and `@Dd(1.4)`, with your factor");
}

/* No colour has a number with a fraction. */
static void check_colours(const Reading *reading, Span word) {
    for (const char *at = word.at; at + 2 < word.end; at++) {
        char *end = NULL;
        double number = starts_with(at, "'(") ? strtod(at + 2, &end) : 0;
        if (end && *end == ')' && number != floor(number)) {
            report_warning(reading->problems, place(reading, at),
                           "`'` scales the step in Lparser, but sets the colour here; in its place "
                           "write `@Di(0.5)`, with your factor");
            return;
        }
    }
}

static bool has_no_sign(const Statement *statement) {
    return statement && statement->left.at < statement->left.end && *statement->left.end == ' ' &&
           span_is_blank((Span){statement->left.end, statement->right.at});
}

/* Fractint, Houdini and Lparser all write a rule with =. */
static bool has_only_equals_rules(const Script *script) {
    for (size_t i = 0; i < script->count; i++) {
        const Statement *each = &script->statements[i];
        if (each->key == KEY_RULES && each->left.end[strspn(each->left.end, " ")] != '=')
            return false;
    }
    return true;
}

static void check_fractint(const Reading *reading) {
    const Statement *angle = NULL, *axiom = NULL;
    for (size_t i = 0; i < reading->script->count; i++) {
        const Statement *each = &reading->script->statements[i];
        angle = each->key == KEY_ANGLE ? each : angle;
        axiom = each->key == KEY_AXIOM ? each : axiom;
    }
    char *end = NULL;
    long parts = angle ? strtol(angle->right.at, &end, 10) : 0;
    bool is_likely = (has_no_sign(angle) && has_no_sign(axiom)) ||
                     (parts >= 3 && parts <= 12 &&
                      span_find((Span){angle->left.at, angle->right.at}, ':') == angle->right.at);
    if (parts > 0 && is_likely && span_is_blank((Span){end, span_find(angle->right, ';')}) &&
        has_only_equals_rules(reading->script))
        report_warning(
            reading->problems, place(reading, angle->right.at),
            "this looks like Fractint text without its braces, where the angle would be 360 / %ld "
            "degrees; put a line such as Plant { before it and } after it, or write `angle: %g`",
            parts, 360.0 / (double)parts);
}

void warn_of_foreign_notation(const Reading *reading) {
    reading->system->has_equals_rules =
        reading->system->grammar.count && has_only_equals_rules(reading->script);
    check_fractint(reading);
    for (size_t i = 0; i < reading->script->count; i++) {
        const Statement *statement = &reading->script->statements[i];
        Span word = span_trimmed(statement->right);
        if ((statement->key != KEY_RULES && statement->key != KEY_AXIOM) || word.at == word.end ||
            end_of_split(word))
            continue;
        check_quotes(reading, word);
        check_hash(reading, word);
        check_prose(reading, word);
        check_scaling(reading, word);
        check_colours(reading, word);
    }
}
