/* Seeded random systems: the plain, the full and the fast paths must agree. */
#include "systems.h"

#include "lab/trees/trees.h"
#include "lsystems/engine/turtles.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/bundle.h"

enum { SYSTEMS = 150 };

static size_t pick(Random *random, size_t count) {
    return random_bits(random) % count;
}

/* Where the symbols include ?, some brackets are O and C, whose rules balance only in the whole
 * word. */
static void add_piece(Text *text, Random *random, const char *symbols, size_t length, int depth) {
    for (size_t i = 0; i < length; i++) {
        size_t kind = depth < 2 ? pick(random, 9) : 9;
        if (kind < 2) {
            bool split = kind == 1 && strchr(symbols, '?');
            text_add(text, split ? "O" : "[");
            add_piece(text, random, symbols, pick(random, 4), depth + 1);
            text_add(text, split ? "C" : "]");
        } else {
            text_add_char(text, symbols[pick(random, strlen(symbols))]);
        }
    }
}

static const char *random_system(uint64_t seed, bool plain) {
    static const char *const alphabets[] = {"FFGXY+-", "FFGXY+-&^<>", "FGXY+-&<?", "FFXYf+-|/\\^"};
    Random random = {seed};
    const char *symbols = alphabets[seed % (plain ? 3 : 4)];
    Text text = {0};
    text_printf(&text, "iterations: %zu\nheading: %zu\nstep: 0.%zu\n", 1 + pick(&random, 4),
                pick(&random, 360), 1 + pick(&random, 9));
    for (Key key = KEY_LEFT_ANGLE; key <= KEY_ROLL_LEFT_ANGLE; key++)
        text_printf(&text, "%s: %zu.%zu\n", key_name(key).text, pick(&random, 120),
                    pick(&random, 10));
    text_add(&text, "axiom: FX");
    add_piece(&text, &random, symbols, 3, 0);
    for (const char *symbol = "FXY"; *symbol; symbol++) {
        text_printf(&text, "\n%c -> ", *symbol);
        add_piece(&text, &random, symbols, pick(&random, *symbol == 'Y' ? 2 : 8), 0); /* 0 erases */
    }
    text_add(&text, "\nO -> [+\nC -> ]\n");
    return keep(text_take(&text));
}

static void expect_same_lines(const Drawing *a, const Drawing *b, const char *text) {
    cr_assert_eq(a->segment_count, b->segment_count, "%s", text);
    for (size_t i = 0; i < a->segment_count; i++)
        if (norm(minus(a->segments[i].from, b->segments[i].from)) +
                    norm(minus(a->segments[i].to, b->segments[i].to)) >
                1e-8 ||
            a->segments[i].depth != b->segments[i].depth)
            cr_assert_fail("line %zu differs in\n%s", i, text);
}

Test(agreement, the_full_turtle_and_w11) {
    size_t lines = 0;
    for (uint64_t seed = 0; seed < SYSTEMS; seed++) {
        const char *text = random_system(seed, true);
        const Plant *plain = &scene_of(text, GROW_STEPS)->plant;
        cr_assert(is_plain(plain->system), "%s", text);
        TurtleSettings settings = turtle_settings(plain->system);
        Drawing full = {0};
        cr_assert_eq(turtle_walk(&plain->word, &settings, &full), STATUS_OK);
        expect_same_lines(&plain->drawing, &full, text);
        lines += full.segment_count;
        drawing_free(&full);
    }
    cr_assert_gt(lines, 2000);
}

Test(agreement, fast_and_plain_words) {
    for (uint64_t seed = 0; seed < SYSTEMS; seed++) {
        const char *text = random_system(seed, false);
        const System *system = system_of(text);
        const char *axiom = system->axiom_text,
                   *word = keep(generation(axiom, &system->rules, system->generations));
        cr_assert_str_eq(keep(generation_by_copying(axiom, &system->rules, system->generations)),
                         word);
        cr_assert_str_eq(word_of(keep(format("%sthickness: age", text))), word,
                         "the rewriter of modules differs");
        Lengths levels[8];
        Stream stream;
        measure_levels(&system->rules, system->generations, levels);
        cr_assert(stream_open(&stream, axiom, &system->rules, system->generations));
        for (size_t i = 0; i == 0 || word[i - 1]; i++)
            if (stream_next(&stream) != word[i] ||
                symbol_at(axiom, &system->rules, system->generations, levels, i) != word[i])
                cr_assert_fail("symbol %zu differs in\n%s", i, text);
        free(stream.cursors);
    }
}

typedef struct {
    LineSink sink;
    Drawing drawing;
} Collector;

static bool collect(LineSink *sink, const Line3d *line) {
    return drawing_add_segment(&((Collector *)sink)->drawing,
                               (Segment){line->from, line->to, .depth = line->depth});
}

Test(agreement, fast_and_plain_figures_and_lines) {
    size_t with_split_brackets = 0;
    for (uint64_t seed = 0; seed < SYSTEMS; seed++) {
        const char *text = random_system(seed, false);
        const Plant *stored = &scene_of(text, GROW_LINES)->plant;
        Figures figures;
        Collector collector = {{collect}, {0}};
        cr_assert(can_summarise(stored->system) &&
                  count_figures(stored->system, &figures, &(Problems){0}));
        cr_assert_arr_eq(&figures, &stored->figures, sizeof figures, "%s", text);
        cr_assert(stream_all_lines(stored->system, &collector.sink));
        expect_same_lines(&stored->drawing, &collector.drawing, text);
        with_split_brackets += stored->system->uses['O'];
        drawing_free(&collector.drawing);
    }
    cr_assert_gt(with_split_brackets, 10);
}

static int darkness(Pixel pixel) {
    return 255 - (int)(pixel & 0xff);
}

static bool has_ink_near(const Canvas *canvas, int x, int y) {
    bool found = false;
    for (int i = 0; i < 9; i++)
        found |= darkness(canvas->pixels[(y + i / 3 - 1) * canvas->width + x + i % 3 - 1]) > 40;
    return found;
}

/* Of the pixels that are clearly inked in either picture, the share with no ink beside them in the
 * other. */
static double difference(const char *text, double zoom) {
    Scene *scenes[] = {scene_of(text, GROW_LINES), scene_of(text, GROW_PICTURE)};
    Canvas pictures[2] = {{0}};
    scenes[1]->plant.extent = scenes[0]->plant.extent;
    Shot shot = {120,
                 120,
                 scene_usual_view(scenes[0]),
                 {OPAQUE | 0xffffff, .scale = 1},
                 .own_background = true};
    shot.view.zoom = zoom;
    double inked = 1, stray = 0;
    for (int i = 0; i < 2; i++)
        cr_assert(scene_draw(scenes[i], &shot, &pictures[i], &(Problems){0}));
    for (int i = 0; i < 2 * 118 * 118; i++) {
        int x = 1 + i / 2 % 118, y = 1 + i / 2 / 118;
        bool ink = darkness(pictures[i % 2].pixels[y * 120 + x]) > 130;
        inked += ink;
        stray += ink && !has_ink_near(&pictures[1 - i % 2], x, y);
    }
    for (int i = 0; i < 2; i++) {
        canvas_free(&pictures[i]);
        scene_free(scenes[i]);
    }
    return stray / inked;
}

Test(agreement, fast_and_plain_pixels) {
    for (uint64_t seed = 0; seed < SYSTEMS / 3; seed++)
        cr_expect_lt(difference(random_system(seed, false), seed % 2 ? 1 : 5), 0.02, "%s",
                     random_system(seed, false));
    const char *const fine[] = {"abop-1.24e", "abop-1.24f", "dragon", "abop-1.9a",
                                "abop-1.8",   "seaweed3d",  "bush3d"};
    for (size_t i = 0; i < sizeof fine / sizeof *fine; i++) {
        cr_assert_not_null(scene_of(bundle_find(fine[i], ".lsys"), GROW_PICTURE)->plant.summarised,
                           "%s", fine[i]);
        cr_expect_lt(difference(bundle_find(fine[i], ".lsys"), 1), 0.02, "%s", fine[i]);
    }
}

Test(agreement, a_huge_curve_still_closes) {
    const Summarised *summarised =
        scene_of("iterations: 28\nangle: 60\naxiom: F++F++F\nF -> F-F++F-F", GROW_PICTURE)
            ->plant.summarised;
    cr_assert_not_null(summarised);
    cr_assert_lt(norm(summarised->whole.motion.position), 1e-13 * summarised->whole.bounds.radius);
}
