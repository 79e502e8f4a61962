#include "values.h"

#include "lsystems/answers/exercises.h"

#include <stdio.h>

/* A turn with no parameter takes its own angle, or else the common one. */
static void note_rule(const System *system, const Rule *rule, Values *values) {
    static const char turns[] = "+-&^></\\";
    for (size_t i = 0; i < rule->successor_count; i++) {
        const Template *module = &rule->successor[i];
        const char *turn = module->count ? NULL : memchr(turns, module->symbol, sizeof turns - 1);
        if (turn) {
            ptrdiff_t index = turn - turns;
            Key own = (Key)(KEY_LEFT_ANGLE + (index < 6 ? index : index - 2));
            values->matters[system_has(system, own) ? own : KEY_ANGLE] |=
                system_choice(system, KEY_TURTLE) == TURTLE_FREE;
        }
    }
    values->matters[KEY_SEED] |= rule->weight.length > 0;
}

static void note_grammar(const System *system, const Grammar *grammar, Values *values) {
    for (size_t symbol = 0; symbol < 256; symbol++)
        for (size_t i = 0; i < grammar->of[symbol].count; i++)
            note_rule(system, &grammar->of[symbol].rules[i], values);
}

static void note_plant(const System *system, bool solid, Values *values) {
    bool *matters = values->matters, free_turtle = system_choice(system, KEY_TURTLE) == TURTLE_FREE;
    matters[KEY_ITERATIONS] = system->grammar.count > 0 || system->extended_rules;
    if (values->foreign)
        return;
    note_rule(system, &system->axiom, values);
    note_grammar(system, &system->grammar, values);
    note_grammar(system, &system->interpretation, values);
    note_grammar(system, &system->decomposition, values);
    matters[KEY_SEED] |=
        (solid && system_number(system, KEY_ROUGHNESS) > 0) ||
        system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL ||
        system_number(system, KEY_RANDOMNESS) + system_number(system, KEY_JITTER_LENGTH) +
                system_number(system, KEY_JITTER_ANGLE) + system_number(system, KEY_JITTER_LEAF) >
            0;
    const char *text = text_string(&system->source->text);
    /* Where it cannot be told, the slider stays, and says so if it changes nothing. */
    matters[KEY_SEED] |= system->extended_rules || strstr(text, "ran(") ||
                         strstr(text, "random(") || strstr(text, "normal(");
    matters[KEY_DEFINE] = true;
    matters[KEY_RANDOMNESS] = system_has(system, KEY_RANDOMNESS);
    matters[system_has(system, KEY_EULER) ? KEY_EULER : KEY_HEADING] = free_turtle;
    matters[KEY_SUSCEPTIBILITY] = matters[KEY_TROPISM] =
        free_turtle && function_exists("turtle_walk") && function_exists("bend");
}

static void note_forest(const System *system, Values *values) {
    values->matters[KEY_TREES] = values->matters[KEY_SPACING] = values->matters[KEY_SEED] = true;
    values->matters[KEY_RADIUS] = system_has(system, KEY_RADIUS);
}

Values values_of(const System *system, bool solid) {
    Values values = {true, system->fractint || system->cpfg,
                     .heading_count = system->settings[KEY_HEADING].count};
    for (Key key = 0; key < KEY_COUNT; key++) {
        values.given[key] = system_has(system, key);
        memcpy(values.numbers[key], system->settings[key].numbers, sizeof values.numbers[key]);
    }
    values.numbers[KEY_SEED][0] = (double)system->seed;
    for (size_t i = 0; i < system->constant_count && i < MOST_DEFINES_SHOWN;
         i++, values.define_count++) {
        snprintf(values.defines[i].name, sizeof values.defines[i].name, "%s",
                 system->constants[i].name);
        values.defines[i].value = system->constants[i].value;
    }
    snprintf(values.title, sizeof values.title, "%s",
             system->settings[KEY_NAME].text ? system->settings[KEY_NAME].text : "");
    if (system_has(system, KEY_FOREST))
        note_forest(system, &values);
    else
        note_plant(system, solid, &values);
    return values;
}
