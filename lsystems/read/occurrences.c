#include "occurrences.h"

#include "lab/given/commands.h"

/* Returns whether the rule brings a new module. */
static bool note_successor(Occurrences *occurrences, const Rule *rule,
                           const TurtleSettings *vocabulary) {
    Word word = successor_outline(rule);
    bool news = false;
    for (size_t i = 0, next = 0; i < word.count; i++) {
        Module module = word.modules[i];
        occurrences->occurs[module.symbol][module.count] = true;
        if (i < next)
            continue;
        next = i + command_at(&word, i, vocabulary).length;
        if (occurrences->starts[module.symbol][module.count])
            continue;
        occurrences->starts[module.symbol][module.count] = news = true;
        occurrences->first_seen[module.symbol][module.count] = rule->offset;
    }
    word_free(&word);
    return news;
}

void find_occurrences(const System *system, Occurrences *occurrences) {
    TurtleSettings vocabulary = system_vocabulary(system);
    bool interprets_again = system_number(system, KEY_INTERPRETATION_DEPTH) > 1;
    *occurrences = (Occurrences){0};
    occurrences->occurs[system->stump][0] = occurrences->starts[system->stump][0] =
        system->stump != 0;
    note_successor(occurrences, &system->axiom, &vocabulary);
    /* Each round notes the rules of the modules that the round before has found. */
    bool noted[256][MAX_PARAMETERS + 1] = {{false}}, due[256][MAX_PARAMETERS + 1];
    for (bool news = true; news;) {
        news = false;
        for (size_t symbol = 0; symbol < 256; symbol++) {
            for (size_t count = 0; count <= MAX_PARAMETERS; count++) {
                due[symbol][count] = occurrences->starts[symbol][count] && !noted[symbol][count];
                noted[symbol][count] = occurrences->starts[symbol][count];
            }
        }
        for (RuleCursor at = {.system = system}; next_rule(&at);)
            if (due[at.rule->predecessor.symbol][at.rule->predecessor.count] &&
                (at.grammar != &system->interpretation || interprets_again))
                news |= note_successor(occurrences, at.rule, &vocabulary);
    }
}
