#include "mutate.h"

#include "grader/core/source/sources.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { CONTEXT = 24 };

/* An operator with a space before it here has white space on both sides. */
static const char *const SWAPS[][2] = {
    {" <", "<="},  {" <=", "<"},  {" >", ">="},  {" >=", ">"}, {" ==", "!="}, {" !=", "=="},
    {" &&", "||"}, {" ||", "&&"}, {" +", "-"},   {" -", "+"},  {" *", "/"},   {" /", "*"},
    {" %", "/"},   {" +=", "="},  {" -=", "+="}, {" |=", "="}, {"++", "--"},  {"--", "++"}};

typedef struct {
    const char *source, *code;
    Mutants mutants;
} Mutating;

static void add_mutant(Mutating *file, size_t at, size_t length, const char *replacement) {
    const char *source = file->source, *rest = source + at + length;
    size_t from = at, after = strcspn(rest, "\n");
    while (from > 0 && at - from < CONTEXT && source[from - 1] != '\n')
        from--;
    from += strspn(source + from, " ");
    size_t first_line = strcspn(source + at, "\n");
    char *change = format("%.*s«%.*s→%s»%.*s", (int)(at - from), source + from,
                          (int)(length < first_line ? length : first_line), source + at,
                          replacement, (int)(after < CONTEXT ? after : CONTEXT), rest);
    Mutants *mutants = &file->mutants;
    mutants->items = make_room(mutants->items, mutants->count, sizeof(Mutant));
    mutants->items[mutants->count++] =
        (Mutant){format("%.*s%s%s", (int)at, source, replacement, rest), source_line_at(source, at),
                 copy_string(trim(change))};
    free(change);
}

static void mutate_operator(Mutating *file, size_t at) {
    const char *code = file->code + at;
    for (size_t i = 0; i < sizeof SWAPS / sizeof *SWAPS; i++) {
        bool spaced = SWAPS[i][0][0] == ' ';
        const char *old = SWAPS[i][0] + spaced;
        if (starts_with(code, old) &&
            (!spaced || (code[-1] == ' ' && isspace((unsigned char)code[strlen(old)]))))
            add_mutant(file, at, strlen(old), SWAPS[i][1]);
    }
    bool prefix = strchr(" ({", code[-1]) && (is_name_letter(code[1]) || strchr("(*", code[1]));
    if ((*code == '-' || *code == '!') && prefix)
        add_mutant(file, at, 1, "");
}

static void mutate_word(Mutating *file, size_t at) {
    const char *code = file->code + at;
    size_t length = 0;
    while (is_name_letter(code[length]))
        length++;
    char *word = copy_bytes(code, length);
    if (code[-1] == '[' && code[length] == ']' && islower((unsigned char)*word)) {
        add_mutant(file, at, length, "0");
    } else if (code[-1] == '.' && length == 1 && strchr("xyz", *word)) {
        add_mutant(file, at, length, *word == 'x' ? "y" : "x");
    } else if (equal(word, "true") || equal(word, "false")) {
        add_mutant(file, at, length, *word == 't' ? "false" : "true");
    } else if (strspn(word, "0123456789") == length && code[length] != '.' && code[-1] != '.' &&
               !(code[-1] == '-' && code[-2] == 'e')) {
        long number = strtol(word, NULL, 10);
        char *other = format("%ld", number ? number - 1 : 1);
        add_mutant(file, at, length, other);
        free(other);
    }
    free(word);
}

/* Drops a call, an assignment or a jump. Dropping a declaration does not compile. */
static void drop_statement(Mutating *file, size_t at) {
    const char *code = file->code + at;
    size_t name = 0, length = strcspn(code, ";");
    while (is_name_letter(code[name]))
        name++;
    bool followed_by_name =
        code[name] == ' ' && (is_name_letter(code[name + 1]) || strchr("*({", code[name + 1]));
    bool is_statement = name ? !followed_by_name && code[name] != ':' && !starts_with(code, "else")
                             : *code == '*' || *code == '+';
    if (is_statement && !starts_with(code, "return") && code[length])
        add_mutant(file, at, length, "");
}

Mutants mutants_of(const char *source) {
    char *code = source_code_only(source);
    Mutating file = {source, code, {0}};
    bool in_function = false, statement_ended = true;
    for (size_t at = 3, round = 0; at < strlen(code); at++) {
        if (isspace((unsigned char)code[at]))
            continue;
        size_t indent = 0;
        while (indent < at && code[at - indent - 1] == ' ')
            indent++;
        bool starts_line = indent < at && code[at - indent - 1] == '\n';
        in_function =
            (in_function && !(starts_line && indent == 0)) || starts_with(code + at - 2, ") {");
        if (in_function && starts_line && statement_ended && round == 0)
            drop_statement(&file, at);
        if (in_function && !is_name_letter(code[at]))
            mutate_operator(&file, at);
        else if (in_function && !is_name_letter(code[at - 1]))
            mutate_word(&file, at);
        round += (size_t)((code[at] == '(') - (code[at] == ')'));
        statement_ended = strchr(";{}):", code[at]) || starts_with(code + at - 3, "else");
    }
    free(code);
    return file.mutants;
}

void mutants_free(Mutants *mutants) {
    for (size_t i = 0; i < mutants->count; i++) {
        free(mutants->items[i].source);
        free(mutants->items[i].change);
    }
    free(mutants->items);
}
