#include "turtle.h"

#include "tests/harness/check_limits.h"
#include "tests/harness/trace.h"

/* The case that was announced last, for the harness to run again on other words. */
static struct {
    TurtleCase test;
    Dimensions dimensions;
} latest;

LSystem3d turtle_system(const TurtleCase *test) {
    return (LSystem3d){.axiom = "X",
                       .left_angle = test->left,
                       .right_angle = test->right,
                       .down_angle = test->down,
                       .up_angle = test->up,
                       .roll_right_angle = test->roll_right,
                       .roll_left_angle = test->roll_left,
                       .init_angle = test->init,
                       .distance = test->distance != 0 ? test->distance : 1};
}

static void announce(const TurtleCase *test, const LSystem3d *system, Dimensions dimensions) {
    const struct {
        const char *name;
        double value;
    } angles[] = {
        {"left", test->left}, {"right", test->right},           {"down", test->down},
        {"up", test->up},     {"roll_right", test->roll_right}, {"roll_left", test->roll_left}};
    Shown settings = show("init_angle %g, distance %g", system->init_angle, system->distance);
    for (size_t i = 0; i < (dimensions == FLAT ? 2U : 6U); i++)
        if (angles[i].value != 0)
            show_more(&settings, "%s%s_angle %g", i == 3 ? ",\n" : ", ", angles[i].name,
                      angles[i].value);
    Shown start = dimensions == FLAT ? show("(%g, %g)", test->start.x, test->start.y)
                                     : show_point(test->start);
    calling("axiom_to_line%dd(%s, %s, system, out)\nwith %s", dimensions == FLAT ? 2 : 3,
            show_word(test->word).text, start.text, settings.text);
}

Status run_flat_turtle(FlatTurtle *turtle, const TurtleCase *test, Lines3d *out) {
    LSystem3d system = turtle_system(test);
    LSystem2d flat = {.axiom = system.axiom,
                      .left_angle = test->left,
                      .right_angle = test->right,
                      .init_angle = test->init,
                      .distance = system.distance};
    Lines2d lines = {.limit = out->limit};
    for (size_t i = 0; i < out->count; i++) {
        Line3d line = out->items[i];
        lines2d_push(&lines, (Line2d){{line.from.x, line.from.y}, {line.to.x, line.to.y}});
    }
    out->count = 0;
    Status status = turtle(test->word, (Point2){test->start.x, test->start.y}, &flat, &lines);
    allow_memory();
    trace_stop();
    for (size_t i = 0; i < lines.count; i++) {
        Line2d line = lines.items[i];
        lines3d_push(out, (Line3d){{line.from.x, line.from.y, 0}, {line.to.x, line.to.y, 0}, 0});
    }
    lines2d_free(&lines);
    return status;
}

static Status run_latest(const char *word, Lines3d *out) {
    TurtleCase test = latest.test;
    test.word = word;
    LSystem3d system = turtle_system(&test);
    if (latest.dimensions == IN_SPACE)
        return axiom_to_line3d(word, test.start, &system, out);
    return run_flat_turtle(axiom_to_line2d, &test, out);
}

static void rerun(const char *word) {
    Lines3d lines = {0};
    run_latest(word, &lines);
    lines3d_free(&lines);
}

static const char *function_for(Dimensions dimensions) {
    return dimensions == FLAT ? "axiom_to_line2d" : "axiom_to_line3d";
}

Status run_turtle(const TurtleCase *test, Dimensions dimensions, Lines3d *out) {
    LSystem3d system = turtle_system(test);
    announce(test, &system, dimensions);
    latest.test = *test;
    latest.dimensions = dimensions;
    if (!out->limit)
        trace_offer(function_for(dimensions), test->word, rerun);
    return run_latest(test->word, out);
}

static void expect_drawn(const TurtleCase *test, Dimensions dimensions, const Lines3d *expected) {
    Lines3d actual = {0};
    Status status = run_turtle(test, dimensions, &actual);
    expect_status(status, STATUS_OK);
    if (status == STATUS_OK)
        expect_lines(&actual, expected, (LineSource){test->word, dimensions == FLAT});
    lines3d_free(&actual);
}

void expect_turtle(const TurtleCase *test, Dimensions dimensions) {
    TurtleCase copy = *test;
    expect_drawn(test, dimensions, &(Lines3d){.items = copy.lines, .count = copy.count});
}

static void expect_all(const TurtleCase *cases, Dimensions dimensions) {
    for (; cases->word; cases++)
        expect_turtle(cases, dimensions);
}

static void expect_appending(Dimensions dimensions) {
    const Line3d earlier = {{7, 7, 0}, {8, 8, 0}, 0};
    Lines3d lines = {0};
    lines3d_push(&lines, earlier);
    run_turtle(&(TurtleCase){.word = "F"}, dimensions, &lines);
    if (lines.count != 2 || !near_point(lines.items[0].from, earlier.from))
        mismatch("Here `out` holds a line before the call. The function appends, so it must stay.",
                 "2 lines: that one, and then the new one",
                 show("%zu line%s", lines.count, lines.count == 1 ? "" : "s").text);
    lines3d_free(&lines);
}

/* Each list goes from short words to long ones, so that the shortest failing word is shown. */

void expect_straight_lines(Dimensions dimensions) {
    const TurtleCase cases[] = {
        {"F", .count = 1, .lines = {{{0, 0, 0}, {1, 0, 0}, 0}}},
        {"G", .count = 1, .lines = {{{0, 0, 0}, {1, 0, 0}, 0}}},
        {"F", .distance = 3, .count = 1, .lines = {{{0, 0, 0}, {3, 0, 0}, 0}}},
        {"F", .start = {3, -2, 0}, .count = 1, .lines = {{{3, -2, 0}, {4, -2, 0}, 0}}},
        {"F", .init = 90, .count = 1, .lines = {{{0, 0, 0}, {0, 1, 0}, 0}}},
        {"F", .init = -30, .count = 1, .lines = {{{0, 0, 0}, {0.86602540378, -0.5, 0}, 0}}},
        {"F", .init = 25.7, .count = 1,
         .lines = {{{0, 0, 0}, {0.90107702132, 0.43365908459, 0}, 0}}},
        {"F", .start = {0.3, 0.7, 0}, .distance = 1.1, .count = 1,
         .lines = {{{0.3, 0.7, 0}, {1.4, 0.7, 0}, 0}}},
        {"", .count = 0},
        {"FF", .distance = 2.5, .count = 2,
         .lines = {{{0, 0, 0}, {2.5, 0, 0}, 0}, {{2.5, 0, 0}, {5, 0, 0}, 0}}},
        {"GF", .start = {1, 2, 0}, .count = 2,
         .lines = {{{1, 2, 0}, {2, 2, 0}, 0}, {{2, 2, 0}, {3, 2, 0}, 0}}},
        {0}};
    expect_all(cases, dimensions);
    if (!has_failed())
        expect_appending(dimensions);
}

void expect_left_and_right(Dimensions dimensions) {
    const TurtleCase cases[] = {
        {"+F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {0, 1, 0}, 0}}},
        {"-F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {0, -1, 0}, 0}}},
        {"++F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {-1, 0, 0}, 0}}},
        {"+-F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {1, 0, 0}, 0}}},
        {"+F+F", .left = 90, .right = 90, .count = 2,
         .lines = {{{0, 0, 0}, {0, 1, 0}, 0}, {{0, 1, 0}, {-1, 1, 0}, 0}}},
        {0}};
    expect_all(cases, dimensions);
}

void expect_brackets(Dimensions dimensions) {
    const TurtleCase cases[] = {
        {"[F]F", .count = 2, .lines = {{{0, 0, 0}, {1, 0, 0}, 1}, {{0, 0, 0}, {1, 0, 0}, 0}}},
        {"[+]F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {1, 0, 0}, 0}}},
        {"+[F]F", .left = 90, .right = 90, .count = 2,
         .lines = {{{0, 0, 0}, {0, 1, 0}, 1}, {{0, 0, 0}, {0, 1, 0}, 0}}},
        {"F[+F]F", .left = 90, .right = 90, .count = 3,
         .lines = {{{0, 0, 0}, {1, 0, 0}, 0},
                   {{1, 0, 0}, {1, 1, 0}, 1},
                   {{1, 0, 0}, {2, 0, 0}, 0}}},
        {"+F[]F", .left = 22.5, .right = 90, .count = 2,
         .lines = {{{0, 0, 0}, {0.92387953251, 0.38268343237, 0}, 0},
                   {{0.92387953251, 0.38268343237, 0}, {1.84775906502, 0.76536686473, 0}, 0}}},
        {0}};
    expect_all(cases, dimensions);
}

void expect_nested_brackets(Dimensions dimensions) {
    const TurtleCase cases[] = {{"[F[F]]F", .count = 3,
                                 .lines = {{{0, 0, 0}, {1, 0, 0}, 1},
                                           {{1, 0, 0}, {2, 0, 0}, 2},
                                           {{0, 0, 0}, {1, 0, 0}, 0}}},
                                {"[+F[-F]F][]F", .left = 90, .right = 90, .count = 4,
                                 .lines = {{{0, 0, 0}, {0, 1, 0}, 1},
                                           {{0, 1, 0}, {1, 1, 0}, 2},
                                           {{0, 1, 0}, {0, 2, 0}, 1},
                                           {{0, 0, 0}, {1, 0, 0}, 0}}},
                                {0}};
    expect_all(cases, dimensions);
}

void expect_ignored(const char *word, Dimensions dimensions) {
    const char *const words[] = {"FXF", "AFFB", "FfF", word};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        expect_turtle(
            &(TurtleCase){words[i], .left = 90, .right = 90, .down = 90, .up = 90, .count = 2,
                          .lines = {{{0, 0, 0}, {1, 0, 0}, 0}, {{1, 0, 0}, {2, 0, 0}, 0}}},
            dimensions);
}

void expect_unbalanced(Dimensions dimensions) {
    const char *const words[] = {"[F]",  "F]",   "[F",   "[F]",  "F][F", "][",
                                 "[F]]", "[[F]", "[F][", "[[[[", "[]"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        Lines3d lines = {0};
        bool balanced = strcmp(words[i], "[F]") == 0 || strcmp(words[i], "[]") == 0;
        expect_status(run_turtle(&(TurtleCase){.word = words[i]}, dimensions, &lines),
                      balanced ? STATUS_OK : STATUS_UNBALANCED);
        lines3d_free(&lines);
    }
}

static Walked walk_measured(const char *word) {
    Lines3d lines = {0};
    heap_start_measuring();
    Walked walked = {.status = run_latest(word, &lines)};
    walked.count = lines.count;
    for (size_t i = 0; i < lines.count && i < 4; i++)
        walked.starts[i] = lines.items[i].from.x;
    lines3d_free(&lines);
    return walked;
}

/* [F[F[F ... ]F]F]F: out along the x axis, then each line again from one step further back. */
void expect_deep_and_long_words(Dimensions dimensions) {
    enum { LEVELS = 1000 };
    guard_allow_long_run();
    char word[4 * LEVELS + 1] = "";
    Lines3d expected = {0};
    for (size_t i = 0; i < 2 * (size_t)LEVELS; i++) {
        word[2 * i] = i < LEVELS ? '[' : ']';
        word[2 * i + 1] = 'F';
        int x = i < LEVELS ? (int)i : 2 * LEVELS - 1 - (int)i;
        lines3d_push(&expected, (Line3d){{x, 0, 0}, {x + 1, 0, 0}, i < LEVELS ? x + 1 : x});
    }
    expect_drawn(&(TurtleCase){.word = word}, dimensions, &expected);
    lines3d_free(&expected);
    expect_no_limits(function_for(dimensions), walk_measured);
}

static const char TWENTY_DEEP[] = "[[[[[[[[[[[[[[[[[[[[F]]]]]]]]]]]]]]]]]]]]F";

static size_t walk_starved(void) {
    Lines3d lines = {0};
    refuse_memory_soon();
    Status status = run_latest(TWENTY_DEEP, &lines);
    allow_memory();
    size_t count = lines.count;
    lines3d_free(&lines);
    return status == STATUS_NO_MEMORY ? OUT_OF_MEMORY : status == STATUS_OK ? count : 0;
}

void expect_memory_to_run_out(Dimensions dimensions) {
    const char *const words[] = {"F[F]", "FFF", "F[FF]", "[F]FFF"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        Lines3d lines = {.limit = 2};
        Status status = run_turtle(&(TurtleCase){.word = words[i]}, dimensions, &lines),
               expected = i ? STATUS_NO_MEMORY : STATUS_OK;
        if (status != expected)
            mismatch("Here the push returns false for any line after the second.",
                     status_name(expected), status_name(status));
        lines3d_free(&lines);
    }
    expect_coping_without_memory(
        show("%s(\"%s\", ...)", function_for(dimensions), TWENTY_DEEP).text, walk_starved, 2);
}
