#include "support/cases.h"

TestSuite(command_act, .init = guard_begin, .fini = guard_end);

static Walk act_on(const char *text, Drawing *out, bool expected) {
    Walk walk = tilted_walk();
    calling("command_act(walk, %s, out)\nat (1, 2, 3) with H = x, L = z, U = -y, the width 8, the "
            "colour 5 and the scale 2",
            text);
    expect_bool(command_act(&walk, command_at(modules(text), 0, upright()), out), expected);
    return walk;
}

static Shown show_walk(Walk walk) {
    const Turtle *turtle = &walk.turtle;
    return show("at %s, H %s, L %s, U %s, width %g, colour %d, scale %g",
                show_rounded(turtle->position).text,
                show_rounded(frame_axis(turtle->frame, HEADING)).text,
                show_rounded(frame_axis(turtle->frame, LEFT)).text,
                show_rounded(frame_axis(turtle->frame, UP)).text, turtle->width, turtle->colour,
                walk.scale);
}

static void expect_walk(const char *text, Walk expected) {
    Drawing *out = drawing_of(NULL, 0);
    expect_text(NULL, show_walk(act_on(text, out, true)).text, show_walk(expected).text);
    expect_count("The number of organs:", out->organ_count, 0);
}

static void expect_style(const char *text, double width, int colour, double scale) {
    Walk expected = tilted_walk();
    expected.turtle.width = width;
    expected.turtle.colour = colour;
    expected.scale = scale;
    expect_walk(text, expected);
}

static void expect_pose(const char *text, Point3 position, Point3 heading, Point3 left) {
    Walk expected = tilted_walk();
    expected.turtle.position = position;
    expected.turtle.frame = frame_of(heading, left, cross(heading, left));
    expect_walk(text, expected);
}

static const Point3 HERE = {1, 2, 3}, X = {1, 0, 0}, Z = {0, 0, 1};

Test(command_act, sets_widths_and_colours) {
    expect_style("#(3)", 6, 5, 2);
    expect_style("#", 8, 5, 2);
    expect_style(";", 8, 6, 2);
    expect_style(",", 8, 4, 2);
    expect_style(";(2.9)", 8, 2, 2);
    expect_style(",(9)", 8, 9, 2);
    expect_style(",(-1)", 8, 0, 2);
    expect_style("?P(0,0)", 8, 5, 2);
}

Test(command_act, sets_the_scale) {
    expect_style("@D(5)", 8, 5, 5);
    expect_style("@Di(5)", 8, 5, 10);
    expect_style("@Dd(5)", 8, 5, 0.4);
    expect_style("@D", 8, 5, 1);
    expect_style("@Di", 8, 5, 2);
}

Test(command_act, levels_and_aims) {
    expect_pose("@v", HERE, X, (Point3){0, 0, -1});
    expect_pose("@R(0,5,0)", HERE, (Point3){0, 1, 0}, Z);
    expect_pose("@R(3,0,4)", HERE, (Point3){0.6, 0, 0.8}, (Point3){-0.8, 0, 0.6});
    expect_pose("@R(-3,0,4)", HERE, (Point3){-0.6, 0, 0.8}, (Point3){-0.8, 0, -0.6});
    expect_pose("@R(2)", HERE, X, Z);
    expect_pose("@R(-2,0,0)", HERE, (Point3){-1, 0, 0}, (Point3){0, 0, -1});
    expect_pose("@R(0,0,0)", HERE, X, Z);
}

Test(command_act, moves) {
    expect_pose("@M(7,8)", (Point3){7, 8, 0}, X, Z);
    expect_pose("@m(10,100,1000)", (Point3){201, -1998, -17}, X, Z);
    expect_pose("@P(9,5,10)", (Point3){1, 2, 33}, X, (Point3){0, -1, 0});
    expect_pose("@Y(3,5,7,30)", (Point3){43, 2, 13}, X, (Point3){0, -1, 0});
    expect_pose("@P", HERE, X, Z);
    double c = cos(GOLDEN_ANGLE * M_PI / 180), s = sin(GOLDEN_ANGLE * M_PI / 180);
    expect_pose("@P(1)", (Point3){1, 2 + 2 * c, 3 + 2 * s}, X, (Point3){0, -s, c});
    expect_pose("@Y(1)", (Point3){3, 2 + 2 * c, 3 + 2 * s}, X, (Point3){0, -s, c});
}

Test(command_act, places_organs) {
    Drawing *out = drawing_of(NULL, 0);
    out->limit = 1;
    Walk walk = act_on("~K(3)", out, true);
    expect_text(NULL, show_walk(walk).text, show_walk(tilted_walk()).text);
    expect_count("The number of organs:", out->organ_count, 1);
    expect_point("Its size:", out->organs[0].size, (Point3){6, 6, 6});
    act_on("@O", out, false);
}
