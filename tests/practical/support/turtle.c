#include "turtle.h"

#include "words.h"

const char *const ONE_ANGLE = "One angle for both directions. Each turning symbol has its own "
                              "field in the system, and they may all differ.";

static const char RADIANS[] = "Degrees passed to cos. The system's angles are degrees, and cos and "
                              "sin take radians. The rotation functions convert for you.";
static const char MIRRORED[] = "Left and right exchanged. + turns left, which is anticlockwise and "
                               "a positive angle. - turns by minus right_angle.";
static const char POSITION_ONLY[] = "] restores only the position. It must bring back the "
                                    "orientation that the turtle had at the [ as well.";
static const char ORIENTATION_ONLY[] = "] restores only the orientation. It must also put the "
                                       "turtle back where it stood at the [.";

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
            show_more(&settings, ", %s_angle %g", angles[i].name, angles[i].value);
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
    Status status = turtle(test->word, (Point2){test->start.x, test->start.y}, &flat, &lines);
    for (size_t i = 0; i < lines.count; i++) {
        Line2d line = lines.items[i];
        lines3d_push(out, (Line3d){{line.from.x, line.from.y, 0}, {line.to.x, line.to.y, 0}, 0});
    }
    lines2d_free(&lines);
    return status;
}

Status run_turtle(const TurtleCase *test, Dimensions dimensions, Lines3d *out) {
    LSystem3d system = turtle_system(test);
    announce(test, &system, dimensions);
    if (dimensions == IN_SPACE)
        return axiom_to_line3d(test->word, test->start, &system, out);
    return run_flat_turtle(axiom_to_line2d, test, out);
}

static void expect_drawn(const TurtleCase *test, Dimensions dimensions, const Lines3d *expected) {
    Lines3d actual = {0};
    expect_status(run_turtle(test, dimensions, &actual), STATUS_OK);
    suspect(actual.count != expected->count, test->otherwise);
    for (size_t i = 0; actual.count && i < sizeof test->wrong / sizeof *test->wrong; i++)
        suspect(near_point(actual.items[actual.count - 1].to, test->wrong[i].end),
                test->wrong[i].mistake);
    expect_lines(&actual, expected, (LineSource){test->word, dimensions == FLAT});
    lines3d_free(&actual);
}

void expect_turtle(const TurtleCase *test, Dimensions dimensions) {
    TurtleCase copy = *test;
    expect_drawn(test, dimensions, &(Lines3d){.items = copy.lines, .count = copy.count});
}

void expect_straight_lines(Dimensions dimensions) {
    static const char no_distance[] = "distance is not used. Each line is system->distance long.";
    static const char no_start[] = "start is not used. The turtle begins there, not at the origin.";
    static const char no_init[] = "init_angle is not used. The turtle begins turned by it.";
    static const char no_g[] = "G does not draw. F and G both draw a line.";
    const TurtleCase cases[] = {
        {"F", .count = 1, .lines = {{{0, 0, 0}, {1, 0, 0}, 0}}},
        {"FF", .distance = 2.5, .count = 2,
         .lines = {{{0, 0, 0}, {2.5, 0, 0}, 0}, {{2.5, 0, 0}, {5, 0, 0}, 0}},
         .wrong = {{no_distance, {2, 0, 0}}}},
        {"G", .count = 1, .lines = {{{0, 0, 0}, {1, 0, 0}, 0}}, .otherwise = no_g},
        {"F", .start = {3, -2, 0}, .count = 1, .lines = {{{3, -2, 0}, {4, -2, 0}, 0}},
         .wrong = {{no_start, {1, 0, 0}}}},
        {"F", .init = 90, .count = 1, .lines = {{{0, 0, 0}, {0, 1, 0}, 0}},
         .wrong = {{no_init, {1, 0, 0}}, {RADIANS, {-0.44807361613, 0.89399666360, 0}}}},
        {"", .count = 0},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_turtle(&cases[i], dimensions);
}

void expect_left_and_right(Dimensions dimensions) {
    static const char replaced[] = "A turn replaces the orientation. Turns add up: multiply the "
                                   "orientation that the turtle has by the new rotation.";
    const TurtleCase cases[] = {
        {"+F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {0, 1, 0}, 0}},
         .wrong = {{MIRRORED, {0, -1, 0}}, {RADIANS, {-0.44807361613, 0.89399666360, 0}}}},
        {"-F", .left = 90, .right = 90, .count = 1, .lines = {{{0, 0, 0}, {0, -1, 0}, 0}},
         .wrong = {{MIRRORED, {0, 1, 0}}}},
        {"+F+F", .left = 90, .right = 90, .count = 2,
         .lines = {{{0, 0, 0}, {0, 1, 0}, 0}, {{0, 1, 0}, {-1, 1, 0}, 0}},
         .wrong = {{replaced, {0, 2, 0}}}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_turtle(&cases[i], dimensions);
}

void expect_brackets(Dimensions dimensions) {
    static const char ignored[] = "Brackets do nothing. [ saves the turtle and ] brings it back.";
    expect_turtle(&(TurtleCase){"F[+F]F", .left = 90, .right = 90, .count = 3,
                                .lines = {{{0, 0, 0}, {1, 0, 0}, 0},
                                          {{1, 0, 0}, {1, 1, 0}, 1},
                                          {{1, 0, 0}, {2, 0, 0}, 0}},
                                .wrong = {{POSITION_ONLY, {1, 1, 0}},
                                          {ORIENTATION_ONLY, {2, 1, 0}},
                                          {ignored, {1, 2, 0}}}},
                  dimensions);
}

void expect_nested_brackets(Dimensions dimensions) {
    static const char one_slot[] = "Only one turtle is saved. Brackets nest, so the saved turtles "
                                   "form a stack: ] brings back the latest that is still on it.";
    expect_turtle(&(TurtleCase){"[+F[-F]F][]F", .left = 90, .right = 90, .count = 4,
                                .lines = {{{0, 0, 0}, {0, 1, 0}, 1},
                                          {{0, 1, 0}, {1, 1, 0}, 2},
                                          {{0, 1, 0}, {0, 2, 0}, 1},
                                          {{0, 0, 0}, {1, 0, 0}, 0}},
                                .wrong = {{one_slot, {0, 2, 0}}, {POSITION_ONLY, {1, 0, 0}}}},
                  dimensions);
}

void expect_ignored(const char *word, Dimensions dimensions) {
    expect_turtle(&(TurtleCase){word, .left = 90, .right = 90, .down = 90, .up = 90, .count = 2,
                                .lines = {{{0, 0, 0}, {1, 0, 0}, 0}, {{1, 0, 0}, {2, 0, 0}, 0}},
                                .otherwise =
                                    "Other symbols are not ignored. Only F and G draw, and "
                                    "the turtle walks on past any symbol that it does not know."},
                  dimensions);
}

void expect_unbalanced(Dimensions dimensions) {
    static const char stray[] = "A stray ] goes unnoticed. Check that the stack is not empty "
                                "before you take from it.";
    static const char unclosed[] = "An unclosed [ goes unnoticed. At the end of the word the stack "
                                   "must be empty.";
    const struct {
        const char *word, *mistake;
    } cases[] = {{"[F]", NULL},   {"F]", stray},   {"[F", unclosed},
                 {"F][F", stray}, {"[F]]", stray}, {"[[F]", unclosed}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Lines3d lines = {0};
        Status status = run_turtle(&(TurtleCase){.word = cases[i].word}, dimensions, &lines);
        suspect(status == STATUS_OK, cases[i].mistake);
        expect_status(status, cases[i].mistake ? STATUS_UNBALANCED : STATUS_OK);
        lines3d_free(&lines);
    }
}

/* [F[F[F ... ]F]F]F: out along the x axis, then each line again from one step further back. */
void expect_deep_nesting(Dimensions dimensions) {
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
    expect_drawn(&(TurtleCase){word, .otherwise = "A stack of fixed size. Nesting has no limit."},
                 dimensions, &expected);
    lines3d_free(&expected);
}

void expect_full_list(Dimensions dimensions) {
    Lines3d lines = {.limit = 2};
    expect_status(run_turtle(&(TurtleCase){.word = "F[F]"}, dimensions, &lines), STATUS_OK);
    lines3d_free(&lines);
    lines.limit = 2;
    Status status = run_turtle(&(TurtleCase){.word = "F[FF]"}, dimensions, &lines);
    suspect(status == STATUS_OK, "A failed push goes unnoticed. When the push returns false, free "
                                 "what you allocated and return STATUS_NO_MEMORY.");
    if (status != STATUS_NO_MEMORY)
        fail_comparison("Here memory runs out at the third line.", "STATUS_NO_MEMORY",
                        status_name(status));
    lines3d_free(&lines);
}
