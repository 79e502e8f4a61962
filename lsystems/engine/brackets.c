#include "brackets.h"

#include "lsystems/read/limits.h"

#include <string.h>

typedef struct {
    long open, deepest;
    bool stray;
} Balance;

static void count_bracket(Balance *balance, unsigned char symbol, const char *pair) {
    balance->open += (symbol == (unsigned char)pair[0]) - (symbol == (unsigned char)pair[1]);
    balance->stray |= balance->open < 0;
    if (balance->open > balance->deepest)
        balance->deepest = balance->open;
}

/* The index in the successor of the first bracket with no partner there, or SIZE_MAX. */
static size_t find_single(const Rule *rule, const char *pair) {
    Balance balance = {0};
    size_t outermost = SIZE_MAX;
    for (size_t i = 0; i < rule->successor_count; i++) {
        outermost = balance.open == 0 ? i : outermost;
        count_bracket(&balance, rule->successor[i].symbol, pair);
        if (balance.stray)
            return i;
    }
    return balance.open ? outermost : SIZE_MAX;
}

/* Finds that bracket in the source by counting its like, those of a right context first. */
static size_t offset_of(const System *system, const Rule *rule, size_t index) {
    unsigned char bracket = rule->successor[index].symbol;
    size_t before = 0;
    for (size_t i = 0; i < rule->right_count; i++)
        before += rule->right[i].symbol == bracket;
    for (size_t i = 0; i < index; i++)
        before += rule->successor[i].symbol == bracket;
    const char *text = system->source->text.bytes, *at = strchr(text + rule->offset, bracket);
    for (; at && before > 0; before--)
        at = strchr(at + 1, bracket);
    return at ? (size_t)(at - text) : rule->offset;
}

bool report_unbalanced(const System *system, const char *pair, Problems *problems) {
    const Rule *culprit = &system->axiom;
    bool found = find_single(culprit, pair) != SIZE_MAX;
    for (RuleCursor at = {.system = system}; next_rule(&at);) {
        if (find_single(at.rule, pair) != SIZE_MAX &&
            (!found || at.rule->offset < culprit->offset)) {
            culprit = at.rule;
            found = true;
        }
    }
    if (!found)
        return report_error(problems, system->axiom.offset,
                            "%c and %c do not balance in the word; look for a rule that rewrites "
                            "one of them, or a %% that cuts one off",
                            pair[0], pair[1]);
    size_t index = find_single(culprit, pair);
    bool opens = culprit->successor[index].symbol == (unsigned char)pair[0];
    return report_error(problems, offset_of(system, culprit, index),
                        opens ? "this `%c` is never closed; add a `%c`"
                              : "this `%c` closes nothing; add a `%c` before it, or remove it",
                        pair[!opens], pair[opens]);
}

bool check_nesting(double deepest, Problems *problems) {
    return deepest <= MAX_NESTING ||
           report_error(problems, NOWHERE,
                        "branches nest %s deep, and the limit is %s; try fewer generations",
                        count_text(deepest).text, count_text(MAX_NESTING).text);
}

static bool check_balance(const System *system, Balance balance, const char *pair, long *deepest,
                          Problems *problems) {
    *deepest = balance.deepest;
    return balance.stray || balance.open ? report_unbalanced(system, pair, problems)
                                         : check_nesting((double)balance.deepest, problems);
}

bool check_text_brackets(const System *system, const char *word, long *deepest,
                         Problems *problems) {
    Balance balance = {0};
    for (; *word; word++)
        count_bracket(&balance, (unsigned char)*word, "[]");
    return check_balance(system, balance, "[]", deepest, problems);
}

bool check_word_brackets(const System *system, const Word *word, const char *pair, long *deepest,
                         Problems *problems) {
    Balance balance = {0};
    for (size_t i = 0; i < word->count; i++)
        count_bracket(&balance, word->modules[i].symbol, pair);
    return check_balance(system, balance, pair, deepest, problems);
}

bool check_polygons(const System *system, const Word *word, Problems *problems) {
    long deepest;
    return check_word_brackets(system, word, "{}", &deepest, problems) &&
           (!system->extended_turtle || deepest <= MAX_POLYGON_NESTING ||
            report_error(problems, NOWHERE,
                         "polygons nest %ld deep, and the limit is %d; try fewer generations",
                         deepest, MAX_POLYGON_NESTING));
}
