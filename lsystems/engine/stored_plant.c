#include "stored_plant.h"

#include "brackets.h"
#include "cpfg_turtle.h"
#include "forecast.h"
#include "fractint_turtle.h"
#include "lab/trees/trees.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/machine.h"
#include "organs.h"
#include "scales.h"
#include "turtles.h"
#include "words.h"

static bool grow_plain(Plant *plant, Problems *problems) {
    double start = seconds_now();
    char *word = derive_text(plant->system, problems);
    plant->derive_seconds = seconds_now() - start;
    plant->figures.symbols = word ? strlen(word) : 0;
    bool grown = word &&
                 check_text_brackets(plant->system, word, &plant->figures.stack_depth, problems) &&
                 walk_plain(plant->system, word, &plant->drawing, problems);
    free(word);
    return grown;
}

static bool prepare_word(Plant *plant, const TurtleSettings *settings, Problems *problems) {
    const System *system = plant->system;
    Word *word = &plant->word;
    if (!check_word_brackets(system, word, "[]", &plant->figures.stack_depth, problems))
        return false;
    if (system->fractint)
        return translate_fractint(system, word) || report_status("", STATUS_NO_MEMORY, problems);
    if (system->cpfg && !translate_cpfg(system, word))
        return report_status("", STATUS_NO_MEMORY, problems);
    if (system_choice(system, KEY_TURTLE) == TURTLE_FREE && !check_polygons(system, word, problems))
        return false;
    double randomness = is_plain(system) ? 0 : system_number(system, KEY_RANDOMNESS);
    double lengths = fmax(system_number(system, KEY_JITTER_LENGTH), randomness),
           degrees = fmax(system_number(system, KEY_JITTER_ANGLE), 30 * randomness);
    if (lengths == 0 && degrees == 0)
        return true;
    Word jittered = {0};
    bool done =
        jitter_word(word, settings, lengths, degrees, &(Random){system->seed + 2}, &jittered);
    word_free(word);
    *word = jittered;
    return done || report_status("jitter_word", STATUS_NO_MEMORY, problems);
}

/* T10 knows nothing of organs. */
static bool revolve_all(Drawing *drawing, double angle, double sector) {
    size_t count = drawing->organ_count;
    bool copied = revolve(drawing, angle, sector);
    for (int k = 1; count && k * angle < sector; k++) {
        for (size_t i = 0; copied && i < count; i++) {
            Organ organ = drawing->organs[i];
            copied = drawing_add_organ(drawing, organ_turned(organ, k * angle));
        }
    }
    return copied;
}

static bool grow_full(Plant *plant, Growth growth, Problems *problems) {
    const System *system = plant->system;
    double start = seconds_now();
    bool grown = derive_for_turtle(system, &plant->word, &plant->figures.symbols, problems);
    plant->derive_seconds = seconds_now() - start;
    if (!grown)
        return false;
    TurtleSettings settings = turtle_settings(system);
    grown = prepare_word(plant, &settings, problems) &&
            walk_full(system, &settings, &plant->word, &plant->drawing, problems);
    if (growth != GROW_STEPS)
        word_free(&plant->word);
    if (grown && system_has(system, KEY_REVOLVE) &&
        !revolve_all(&plant->drawing, system_number(system, KEY_REVOLVE),
                     system_number(system, KEY_SECTOR)))
        return report_error(problems, system->settings[KEY_REVOLVE].offset,
                            "these copies pass the limit of %s lines; use a larger angle",
                            count_text(MAX_SEGMENTS).text);
    if (grown && system_has(system, KEY_JITTER_LEAF))
        jitter_leaves(&plant->drawing, system_number(system, KEY_JITTER_LEAF),
                      &(Random){system->seed + 3});
    if (grown)
        set_thickness(plant, growth);
    return grown;
}

bool grow_stored(Plant *plant, Growth growth, Problems *problems) {
    const System *system = plant->system;
    bool plain = is_plain(system) && growth != GROW_BRANCHES;
    double most_lines = growth == GROW_BRANCHES
                            ? floor(MAX_SOLID_LINES / system_number(system, KEY_SUBDIVIDE))
                            : MAX_SEGMENTS;
    if (!forecast_drawing(
            system, plain && growth != GROW_STEPS ? MAX_STORED_SYMBOLS : MAX_MODULES, most_lines,
            growth == GROW_BRANCHES ? "for a solid" : "for a drawing in memory", problems))
        return false;
    if (!(plain ? grow_plain(plant, problems) : grow_full(plant, growth, problems)) ||
        (plain && growth == GROW_STEPS && !derive_modules(system, &plant->word, problems)))
        return false;
    plant->figures.lines = plant->drawing.segment_count;
    plant->figures.leaves = plant->drawing.leaf_count;
    for (size_t i = 0; i < plant->drawing.segment_count; i++) {
        long depth = plant->drawing.segments[i].depth;
        plant->figures.max_depth =
            depth > plant->figures.max_depth ? depth : plant->figures.max_depth;
        plant->least_depth = i == 0 || depth < plant->least_depth ? depth : plant->least_depth;
    }
    choose_scales(plant, growth);
    return true;
}
