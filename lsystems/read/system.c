#include "system.h"

#include "cpfg/cpfg.h"
#include "features.h"
#include "limits.h"
#include "lsys.h"
#include "organs.h"
#include "review.h"

#include <stdlib.h>
#include <string.h>

bool system_read(System *system, const Source *source, Overrides overrides, Problems *problems) {
    *system = (System){.source = source, .draws = {['F'] = true, ['G'] = true}};
    for (Key key = 0; key < KEY_COUNT; key++)
        system->settings[key] =
            (Setting){.offset = NOWHERE, .numbers = {key_info(key)->usual}, .count = 1};
    for (size_t name = 0; name < ORGAN_NAMES; name++)
        system->organs[name] = usual_shape(name == ORGAN_DISC ? SHAPE_DISC : SHAPE_SPHERE);
    bool read;
    if (is_fractint(source)) {
        read = fractint_read(system, overrides.entry, problems);
    } else if (overrides.entry) {
        read = report_error(problems, NOWHERE,
                            "--entry picks an entry of a Fractint file, and this is none");
    } else if (is_cpfg(source)) {
        read = cpfg_read(system, problems);
    } else {
        read = lsys_read(system, problems);
    }
    if (!read)
        return false;
    if (overrides.has_generations && overrides.generations > MAX_GENERATIONS)
        return report_error(problems, NOWHERE, "the number of generations must be from 0 to %d",
                            MAX_GENERATIONS);
    system->generations = overrides.has_generations
                              ? overrides.generations
                              : (unsigned)system_number(system, KEY_ITERATIONS);
    system->seed = overrides.has_seed ? overrides.seed : system->seed;
    if (overrides.has_generations)
        system->settings[KEY_ITERATIONS].offset = NOWHERE;
    find_features(system);
    return system_review(system, problems);
}

void system_free(System *system) {
    for (Key key = 0; key < KEY_COUNT; key++) {
        free(system->settings[key].text);
        free(system->settings[key].colours);
    }
    for (size_t i = 0; i < system->constant_count; i++)
        free(system->constants[i].name);
    for (size_t symbol = 0; symbol < 256; symbol++)
        free((char *)system->rules.successor[symbol]);
    for (size_t name = 0; name < ORGAN_NAMES; name++) {
        free(system->organs[name].image);
        free(system->organs[name].points.items);
    }
    free(system->regions);
    assignments_free(&system->extras.start);
    assignments_free(&system->extras.start_each);
    assignments_free(&system->extras.end_each);
    assignments_free(&system->extras.end);
    free(system->constants);
    free(system->axiom_text);
    rule_free(&system->axiom);
    grammar_free(&system->grammar);
    grammar_free(&system->decomposition);
    grammar_free(&system->interpretation);
    *system = (System){0};
}
