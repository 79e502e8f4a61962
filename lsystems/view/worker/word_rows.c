#include "word_rows.h"

#include "lab/practical/practical.h"
#include "lsystems/answers/exercises.h"
#include "lsystems/support/memory.h"

#include <stdio.h>

/* No word is derived from a longer one, so that even a slow answer is done at once. */
enum { LONGEST_DERIVED = 12000 };

static uint8_t origin_of(const Rules *rules, unsigned char symbol) {
    size_t number = 0;
    for (size_t other = 0; other < symbol; other++)
        number += rules->successor[other] != NULL;
    return rules->successor[symbol] ? (uint8_t)(number % SHOWN_RULES) : ORIGIN_KEPT;
}

static void start_row(WordRow *row, const char *word, uint8_t origin) {
    row->length = strlen(word);
    row->shown = row->length < SHOWN_SYMBOLS ? row->length : SHOWN_SYMBOLS;
    for (size_t i = 0; i < row->shown; i++) {
        row->symbols[i] = (char)(word[i] >= ' ' && word[i] <= '~' ? word[i] : '?');
        row->origins[i] = origin;
        row->starts_successor[i] = false;
    }
}

/* Lays the successors of `parent` along `word`. Returns where they part, or SIZE_MAX. */
static size_t trace_row(WordRow *row, const char *word, const char *parent, const Rules *rules) {
    size_t at = 0;
    start_row(row, word, ORIGIN_WRONG);
    for (; *parent; parent++) {
        const char alone[] = {*parent, '\0'}, *rule = rules->successor[(unsigned char)*parent],
                   *piece = rule ? rule : alone;
        for (size_t i = 0; piece[i]; i++, at++) {
            if (word[at] != piece[i])
                return at;
            if (at < row->shown) {
                row->origins[at] = origin_of(rules, (unsigned char)*parent);
                row->starts_successor[at] = i == 0;
            }
        }
    }
    return word[at] ? at : SIZE_MAX;
}

void words_begin(Words *words, const System *system) {
    if (!system->simple || system->extended_rules || system->fractint ||
        system_has(system, KEY_FOREST) ||
        system_choice(system, KEY_REWRITING) != REWRITING_PARALLEL)
        return;
    for (size_t symbol = 0; symbol < 256 && words->rule_count < SHOWN_RULES; symbol++) {
        const char *successor = system->rules.successor[symbol];
        if (successor)
            snprintf(words->rules[words->rule_count++], sizeof *words->rules, "%c → %.36s%s",
                     (char)symbol, successor, strlen(successor) > 36 ? "…" : "");
    }
    start_row(&words->rows[0], system->axiom_text, ORIGIN_KEPT);
    words->row_count = 1;
    words->wanted_rows = system->generations < MOST_ROWS ? system->generations + 1 : MOST_ROWS;
}

/* False if there is to be no row after it. */
static bool add_row(Words *words, size_t index, const char *word, const char *parent,
                    const Rules *rules, Text *fault) {
    if (!word) {
        text_printf(fault, "returns NULL for generation %zu", index);
        return false;
    }
    size_t wrong = trace_row(&words->rows[index], word, parent, rules);
    words->row_count = index + 1;
    if (wrong != SIZE_MAX && word[wrong])
        text_printf(fault, "gives a wrong word: generation %zu goes astray at symbol %zu", index,
                    wrong + 1);
    else if (wrong != SIZE_MAX)
        text_printf(fault, "gives a wrong word: generation %zu ends too soon", index);
    else if (strlen(word) > LONGEST_DERIVED)
        words->wanted_rows = words->row_count;
    return !fault->length && words->row_count < words->wanted_rows;
}

/* A student's word is not freed. It may be no block at all, which the tests explain better than a
 * crash here would, and the process is about to end. */
static char *copy_of(char *answer) {
    char *copy = answer ? copy_string(answer) : NULL;
    if (!runs_students_code())
        free(answer);
    return copy;
}

void words_from_derivation(Words *words, const System *system, Text *fault) {
    char *parent = copy_string(system->axiom_text);
    bool more = words->wanted_rows > 1;
    for (size_t index = 1; more; index++) {
        char *word = copy_of(derivation(parent, &system->rules));
        more = add_row(words, index, word, parent, &system->rules, fault);
        free(parent);
        parent = word;
    }
    free(parent);
    /* All are tried here, so that W2 is not blamed for them, but the later ones are W2's to show.
     */
    if (!fault->length && words->row_count > ROWS_FROM_DERIVATION)
        words->row_count = ROWS_FROM_DERIVATION;
}

void words_from_generation(Words *words, const System *system, Text *fault) {
    char *parent = copy_of(generation(system->axiom_text, &system->rules, 0));
    if (!parent || !equal(parent, system->axiom_text))
        text_add(fault, "does not give the axiom as generation 0");
    bool more = !fault->length && words->wanted_rows > 1;
    for (unsigned index = 1; more; index++) {
        char *word = copy_of(generation(system->axiom_text, &system->rules, index));
        more = add_row(words, index, word, parent, &system->rules, fault);
        free(parent);
        parent = word;
    }
    free(parent);
}
