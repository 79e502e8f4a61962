/* A lower bound on the length of each generation, for any kind of system. It is exact wherever the
 * rule that applies does not depend on values, neighbours or chance. */
#include "words.h"

#include "lsystems/support/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The least that a module grows to, by symbol and number of parameters. */
typedef struct {
    double of[256][MAX_PARAMETERS + 1];
} Least;

static double successor_length(const Rule *rule, const Least *least) {
    double length = 0;
    for (size_t i = 0; i < rule->successor_count; i++)
        length += least->of[rule->successor[i].symbol][rule->successor[i].count];
    return length;
}

static bool is_sure_to_apply(const Rule *rule) {
    const Instruction *weight = rule->weight.code;
    return !rule_has_context(rule) && !rule->condition.length &&
           (!rule->weight.length ||
            (rule->weight.length == 1 && weight->operation == OP_NUMBER && weight->number > 0));
}

/* Returns how many modules of successors it has looked at. */
static size_t step_symbol(const RuleList *list, const Least *before, const double *stays,
                          double *after) {
    bool sure[MAX_PARAMETERS + 1] = {false};
    size_t work = 0;
    for (size_t count = 0; count <= MAX_PARAMETERS; count++)
        after[count] = INFINITY;
    for (size_t i = 0; i < list->count; i++) {
        const Rule *rule = &list->rules[i];
        size_t count = rule->predecessor.count;
        after[count] = fmin(after[count], successor_length(rule, before));
        sure[count] |= is_sure_to_apply(rule);
        work += rule->successor_count;
    }
    for (size_t count = 0; count <= MAX_PARAMETERS; count++)
        if (!sure[count])
            after[count] = fmin(after[count], stays[count]);
    return work;
}

bool forecast_fits(const System *system, double limit, const char *purpose, Problems *problems) {
    enum { MOST_WORK = 100000000 };
    if (system->uses['%'] || system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL)
        return true;
    Least *least = allocate(2, sizeof *least);
    for (size_t symbol = 0; symbol < 256; symbol++)
        for (size_t count = 0; count <= MAX_PARAMETERS; count++)
            least[0].of[symbol][count] = least[1].of[symbol][count] = 1;
    unsigned generation = 0;
    double length = 0;
    for (size_t work = 0; generation < system->generations && length <= limit && work < MOST_WORK;
         generation++) {
        const Least *before = &least[generation % 2];
        Least *after = &least[1 - generation % 2];
        for (size_t symbol = 0; symbol < 256; symbol++)
            if (system->grammar.of[symbol].count)
                work += step_symbol(&system->grammar.of[symbol], before, before->of[symbol],
                                    after->of[symbol]);
        length = successor_length(&system->axiom, after);
        work += system->axiom.successor_count;
    }
    free(least);
    if (length <= limit)
        return true;
    return report_error(problems, system->settings[KEY_ITERATIONS].offset,
                        "generation %u is too long: the limit %s is %s symbols, and generation %u "
                        "has %s%s. %s is %u",
                        system->generations, purpose, count_text(limit).text, generation,
                        system->simple ? "" : "at least ", count_text(length).text,
                        system->simple ? "The highest generation that fits"
                                       : "The highest generation that may fit",
                        generation - 1);
}
