/* A lower bound on the length of each generation, for any kind of system. It is exact wherever the
 * rule that applies does not depend on values, neighbours or chance. */
#include "forecast.h"

#include "lsystems/answers/exercises.h"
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

/* The first generation up to the system's own in which more than `limit` of the `counted` symbols
 * are sure, or 0 if there is none. Unless it is to stop early, a later generation that fits makes
 * up for it. `counted` may be NULL for all. */
static unsigned first_too_long(const System *system, const bool *counted, double limit,
                               double *count, bool stop_early) {
    enum { MOST_WORK = 100000000 };
    Least *least = allocate(2, sizeof *least);
    for (size_t symbol = 0; symbol < 256; symbol++)
        for (size_t k = 0; k <= MAX_PARAMETERS; k++)
            least[0].of[symbol][k] = least[1].of[symbol][k] = !counted || counted[symbol];
    unsigned first = 0, generation = 0;
    for (size_t work = 0;
         generation < system->generations && !(first && stop_early) && work < MOST_WORK;
         generation++) {
        const Least *before = &least[generation % 2];
        Least *after = &least[1 - generation % 2];
        for (size_t symbol = 0; symbol < 256; symbol++)
            if (system->grammar.of[symbol].count)
                work += step_symbol(&system->grammar.of[symbol], before, before->of[symbol],
                                    after->of[symbol]);
        double length = successor_length(&system->axiom, after);
        *count = first ? *count : length;
        first = length <= limit ? 0 : first ? first : generation + 1;
        work += system->axiom.successor_count;
    }
    free(least);
    return stop_early || generation == system->generations ? first : 0;
}

bool forecast_drawing(const System *system, double most_symbols, double most_lines,
                      const char *purpose, Problems *problems) {
    if (system->uses['%'] || system->extended_rules ||
        system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL)
        return true;
    /* Every generation has to be held, but only the last is drawn. */
    double symbols = 0, lines = 0;
    unsigned too_long = first_too_long(system, NULL, most_symbols, &symbols, true);
    bool knows_lines = isfinite(most_lines) && !system->interpretation.count && !system->fractint;
    unsigned too_many =
        knows_lines ? first_too_long(system, system->draws, most_lines, &lines, too_long > 0) : 0;
    bool by_lines = too_many && (!too_long || too_many < too_long);
    if (!too_long && !too_many)
        return true;
    unsigned generation = by_lines ? too_many : too_long;
    bool could_go_further =
        system->simple &&
        !exercises_written(
            "count_symbols symbol_at stream_open stream_lines nesting_of summarise visible_lines");
    return report_error(
        problems, system->settings[KEY_ITERATIONS].offset,
        "generation %u is too long: the limit %s is %s %s, and generation %u has %s%s. The highest "
        "generation that %s is %u%s",
        system->generations, purpose, count_text(by_lines ? most_lines : most_symbols).text,
        by_lines ? "lines" : "symbols", generation, system->simple ? "" : "at least ",
        count_text(by_lines ? lines : symbols).text, system->simple ? "fits" : "may fit",
        generation - 1, could_go_further ? ". The exercises of the set `speed` go further" : "");
}

bool forecast_fits(const System *system, double limit, const char *purpose, Problems *problems) {
    return forecast_drawing(system, limit, INFINITY, purpose, problems);
}
