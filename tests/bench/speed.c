/* The fast path against the plain one, on figure 1.24e. */
#include "bench.h"

#include "lsystems/engine/words.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/process.h"

enum { SYMBOLS_15 = 86027903, LINES_15 = 28632278 };

static double fill_buffer(unsigned length) {
    void *(*volatile fill)(void *, int, size_t) = memset; /* or it is optimised away */
    double start = seconds_now();
    char *buffer = malloc(length);
    require(buffer && fill(buffer, 'F', length), "memory");
    double seconds = seconds_now() - start;
    free(buffer);
    return seconds;
}

static double time_word(char *(*generate)(const char *, const Rules *, unsigned), unsigned n) {
    const System *system = bench_system("abop-1.24e", n, "");
    double start = seconds_now();
    char *word = generate(system->axiom_text, &system->rules, n);
    double seconds = seconds_now() - start;
    require(word && strlen(word) == SYMBOLS_15, "the word's length");
    return seconds;
}

static double copy_word(unsigned n) {
    return time_word(generation_by_copying, n);
}

static double derive_word(unsigned n) {
    return time_word(generation, n);
}

static double store_lines(unsigned n) {
    const System *system = bench_system("abop-1.24e", n, "");
    double start = seconds_now();
    Lines2d lines = {0};
    char *word = generation(system->axiom_text, &system->rules, n);
    require(word &&
                axiom_to_line2d(
                    word, (Point2){0},
                    &(LSystem2d){
                        .left_angle = 25.7, .right_angle = 25.7, .init_angle = 90, .distance = 1},
                    &lines) == STATUS_OK &&
                lines.count == LINES_15,
            "W8's lines");
    return seconds_now() - start;
}

typedef struct {
    LineSink sink;
    uint64_t count;
    double highest;
} Visitor;

static bool visit(LineSink *sink, const Line3d *line) {
    Visitor *visitor = (Visitor *)sink;
    visitor->count++;
    visitor->highest = line->to.y > visitor->highest ? line->to.y : visitor->highest;
    return true;
}

static double visit_lines(unsigned n) {
    const System *system = bench_system("abop-1.24e", n, "");
    Visitor visitor = {{visit}, 0, 0};
    double start = seconds_now();
    require(stream_all_lines(system, &visitor.sink) && visitor.count == LINES_15 &&
                fabs(visitor.highest - 65534) < 1e-3,
            "the streamed lines");
    return seconds_now() - start;
}

static double make_png(unsigned n) {
    double start = seconds_now();
    Scene scene;
    Canvas canvas = {0};
    Problems problems = {0};
    Text png = {0};
    require(
        scene_grow(&scene, bench_system("abop-1.24e", n, ""), GROW_PICTURE, &problems) &&
            scene_draw(&scene,
                       &(Shot){1280, 800, scene_usual_view(&scene), {.scale = 1}, .finest = true},
                       &canvas, &problems) &&
            png_encode(&canvas, &png),
        "the PNG");
    return seconds_now() - start;
}

static double derive_parametric(unsigned n) {
    const System *system = bench_system("abop-2.8b", n, "");
    Word word = {0};
    Problems problems = {0};
    double start = seconds_now();
    require(derive_modules(system, &word, &problems), "figure 2.8b");
    return (seconds_now() - start) / (double)word.count;
}

static double seconds_a_frame(unsigned stored) {
    Scene scene;
    Problems problems = {0};
    require(scene_grow(&scene, bench_system("abop-1.24e", 12, ""),
                       stored ? GROW_LINES : GROW_PICTURE, &problems) &&
                scene.plant.figures.lines == 1054690,
            "a million lines");
    return 1 / orbit_rate(&scene, true);
}

static void compare_with_lindenmayer(double seconds) {
    if (!getenv("LINDENMAYER"))
        return;
    Command command = {0};
    list_add_split(&command.arguments, "sh tests/bench/lindenmayer.sh", " ");
    require(command_run(&command), "npm's lindenmayer");
    double theirs = strtod(text_string(&command.output), NULL);
    report("The same against npm's `lindenmayer`", "20× faster", theirs >= 20 * seconds,
           "%.0f× faster (%.1f s)", theirs / seconds, theirs);
    command_free(&command);
}

void bench_speed(void) {
    Cost fill = measure(fill_buffer, SYMBOLS_15, 7), copy = measure(copy_word, 15, 7);
    report("Building the word, n = 15", "within 1.5× of `memset`",
           copy.seconds <= 1.5 * fill.seconds, "%.2f× `memset` (%.0f ms)",
           copy.seconds / fill.seconds, 1e3 * copy.seconds);
    compare_with_lindenmayer(copy.seconds);

    Cost stored = measure(store_lines, 15, 3), visited = measure(visit_lines, 15, 5);
    report("Visiting every line, n = 15", "5× faster than W2 + W8, under 20 MB",
           stored.seconds >= 5 * visited.seconds && visited.megabytes < 20,
           "%.1f× faster (%.2f s), %.0f MB", stored.seconds / visited.seconds, visited.seconds,
           visited.megabytes);

    Cost small = measure(make_png, 10, 5), huge = measure(make_png, 30, 5);
    report("PNG of n = 30", "at most 3× n = 10, under 100 MB",
           huge.seconds <= 3 * small.seconds && huge.megabytes < 100,
           "%.2f× n = 10 (%.0f ms), %.0f MB", huge.seconds / small.seconds, 1e3 * huge.seconds,
           huge.megabytes);

    for (unsigned is_stored = 0; is_stored < 2; is_stored++) {
        double rate = 1 / measure(seconds_a_frame, is_stored, 3).seconds;
        report(is_stored ? "Orbiting a million stored lines" : "Orbiting a million lines, unstored",
               "30 frames/s", rate >= 30, "%.0f frames/s", rate);
    }

    double symbol = measure(derive_word, 15, 3).seconds / SYMBOLS_15,
           module = measure(derive_parametric, 12, 5).seconds;
    report("Parametric derivation, figure 2.8b, n = 12", "within 8× of W2 per symbol",
           module <= 8 * symbol, "%.1f× (%.0f ns a module, %.1f ns a symbol)", module / symbol,
           1e9 * module, 1e9 * symbol);
    bench_printing();
}
