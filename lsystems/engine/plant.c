#include "plant.h"

#include "forest.h"
#include "lab/trees/trees.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/machine.h"
#include "turtles.h"
#include "words.h"

/* Unless the file says otherwise, as shares of the plant's size. */
static const double THICKEST_LINE = 0.028, THICKEST_LIMB = 0.048, LEAF_LENGTH = 0.05;

typedef struct {
    LineSink sink;
    Extent *extent;
} Measurer;

static bool measure_line(LineSink *sink, const Line3d *line) {
    extent_add(((Measurer *)sink)->extent, line->from);
    extent_add(((Measurer *)sink)->extent, line->to);
    return true;
}

/* The summaries' ball is loose. A coarse look at the whole plant gives a box that fits. */
static bool measure_tuned(Plant *plant) {
    enum { BUDGET = 150000 };
    Ball ball = plant->tuned->whole.bounds;
    Sight sight = {{ball.centre,
                    {1, 0, 0},
                    {0, 1, 0},
                    {0, 0, -1},
                    400 / fmax(ball.radius, 1e-150),
                    true,
                    -1e9,
                    1e9,
                    -1e9,
                    1e9},
                   1,
                   0};
    Measurer measurer = {{measure_line}, &plant->extent};
    for (int attempt = 0; plant->tuned->whole.known && attempt < 4; attempt++, sight.detail *= 3) {
        plant->extent = extent_empty();
        sight.budget = BUDGET;
        if (tuned_visit(plant->tuned, &sight, &measurer.sink) != STATUS_OK)
            continue;
        extent_close_box(&plant->extent);
        sight.budget = BUDGET;
        return extent_is_flat(&plant->extent) ||
               tuned_visit(plant->tuned, &sight, &measurer.sink) == STATUS_OK;
    }
    return false;
}

void plant_measure(Plant *plant) {
    const Drawing *drawing = &plant->drawing;
    Extent *extent = &plant->extent;
    *extent = extent_empty();
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < drawing->segment_count; i++) {
            extent_add(extent, drawing->segments[i].from);
            extent_add(extent, drawing->segments[i].to);
        }
        for (size_t i = 0; i < drawing->corners.count; i++)
            extent_add(extent, drawing->corners.items[i]);
        for (size_t i = 0; i < drawing->leaf_count; i++) {
            const Leaf *leaf = &drawing->leaves[i];
            extent_add(extent, leaf->position);
            extent_add(extent, plus(leaf->position, times(leaf->size * plant->leaf_length,
                                                          normalised(leaf->heading))));
        }
        extent_close_box(extent);
    }
}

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
    long polygons;
    if (!apply_interpretation(system, word, problems) ||
        !check_word_brackets(system, word, "[]", &plant->figures.stack_depth, problems))
        return false;
    if (system->fractint)
        return translate_fractint(system, word) || report_status("", STATUS_NO_MEMORY, problems);
    if (system_choice(system, KEY_TURTLE) == TURTLE_FREE &&
        !check_word_brackets(system, word, "{}", &polygons, problems))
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

static void set_thickness(Plant *plant, Thickness thickness) {
    const System *system = plant->system;
    double width = system_number(system, KEY_WIDTH),
           narrowing = system_number(system, KEY_NARROWING);
    switch (thickness) {
    case THICKNESS_DEPTH: thickness_by_depth(&plant->drawing, width, narrowing); break;
    case THICKNESS_AGE: thickness_by_age(&plant->drawing, width, narrowing); break;
    case THICKNESS_POSITION:
        thickness_by_position(&plant->drawing, width, system_number(system, KEY_TAPER));
        break;
    case THICKNESS_PIPE:
        pipe_model(&plant->drawing, width, system_number(system, KEY_PIPE_EXPONENT));
        break;
    case THICKNESS_TURTLE: break;
    }
}

static bool has_real_widths(const System *system) {
    return system_has(system, KEY_WIDTH_SCALE) ||
           system_choice(system, KEY_THICKNESS) != THICKNESS_TURTLE ||
           (system->uses['!'] && !system->fractint);
}

static bool grow_full(Plant *plant, Growth growth, Problems *problems) {
    const System *system = plant->system;
    double start = seconds_now();
    bool grown = derive_modules(system, &plant->word, problems);
    plant->derive_seconds = seconds_now() - start;
    plant->figures.symbols = plant->word.count;
    if (!grown)
        return false;
    TurtleSettings settings = turtle_settings(system);
    grown = prepare_word(plant, &settings, problems) &&
            walk_full(system, &settings, &plant->word, &plant->drawing, problems);
    if (growth != GROW_STEPS)
        word_free(&plant->word);
    if (grown && system_has(system, KEY_REVOLVE) &&
        !revolve(&plant->drawing, system_number(system, KEY_REVOLVE),
                 system_number(system, KEY_SECTOR)))
        return report_error(problems, system->settings[KEY_REVOLVE].offset,
                            "these copies pass the limit of %s lines; use a larger angle",
                            count_text(MAX_SEGMENTS).text);
    if (grown && system_has(system, KEY_JITTER_LEAF))
        jitter_leaves(&plant->drawing, system_number(system, KEY_JITTER_LEAF),
                      &(Random){system->seed + 3});
    if (grown)
        set_thickness(plant, growth == GROW_BRANCHES && !has_real_widths(system)
                                 ? THICKNESS_PIPE
                                 : (Thickness)system_choice(system, KEY_THICKNESS));
    return grown;
}

/* Books give widths in pixels as often as in steps, so they are scaled down until the thickest
 * looks right. */
static void choose_scales(Plant *plant, Growth growth) {
    const System *system = plant->system;
    const Drawing *drawing = &plant->drawing;
    double widest = 0, length = 0;
    for (size_t i = 0; i < drawing->segment_count; i++) {
        widest = fmax(widest, fabs(drawing->segments[i].width));
        length += norm(minus(drawing->segments[i].to, drawing->segments[i].from)) /
                  (double)drawing->segment_count;
    }
    plant_measure(plant);
    double size = extent_size(&plant->extent);
    double thickest = size * (growth == GROW_BRANCHES ? THICKEST_LIMB : THICKEST_LINE);
    if (plant->figures.max_depth == 0) /* a curve must not touch itself */
        thickest = fmin(thickest, 0.35 * length);
    if (system_has(system, KEY_WIDTH_SCALE))
        plant->width_scale = system_number(system, KEY_WIDTH_SCALE);
    else if (has_real_widths(system) || growth == GROW_BRANCHES)
        plant->width_scale =
            system_choice(system, KEY_THICKNESS) == THICKNESS_TURTLE && has_real_widths(system)
                ? fmin(1, thickest / widest)
                : thickest / fmax(widest, 1e-100);
    plant->leaf_length = system_has(system, KEY_LEAF_SIZE) ? system_number(system, KEY_LEAF_SIZE)
                                                           : LEAF_LENGTH * size;
    if (drawing->leaf_count)
        plant_measure(plant);
    plant->extent.not_finite |= !isfinite(widest);
}

static bool grow_stored(Plant *plant, Growth growth, Problems *problems) {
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

bool plant_grow(Plant *plant, const System *system, Growth growth, Problems *problems) {
    *plant = (Plant){.system = system};
    if (system_has(system, KEY_FOREST))
        return forest_draw(plant, problems);
    double start = seconds_now();
    if (growth == GROW_PICTURE && can_summarise(system)) {
        if (!count_figures(system, &plant->figures, problems))
            return false;
        plant->derive_seconds = seconds_now() - start;
        plant->tuned = tuned_new(system);
        /* It may not shrink to a picture: its brackets may span rules, or its lines all coincide.
         */
        if (!plant->tuned || !measure_tuned(plant)) {
            tuned_free(plant->tuned);
            *plant = (Plant){.system = system};
        }
    }
    if (!plant->tuned && !grow_stored(plant, growth, problems))
        return false;
    plant->interpret_seconds = seconds_now() - start - plant->derive_seconds;
    if (plant->extent.not_finite)
        return report_error(problems, NOWHERE,
                            "the drawing has a position or a width that is not finite; look for "
                            "lengths that grow without end");
    if (!plant->figures.lines && !plant->drawing.leaf_count && !plant->drawing.polygon_count)
        report_warning(problems, system->axiom.offset,
                       "nothing is drawn in generation %u; `draw:` says which symbols draw lines, "
                       "and usually F and G do",
                       system->generations);
    return true;
}

void plant_free(Plant *plant) {
    tuned_free(plant->tuned);
    drawing_free(&plant->drawing);
    word_free(&plant->word);
    *plant = (Plant){0};
}
