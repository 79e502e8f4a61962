#include "support/cases.h"

TestSuite(polygons, .init = guard_begin, .fini = guard_end);

static void expect_dots(const char *word, size_t index, bool expected) {
    calling("polygon_has_dots(%s, %zu)", show_word(word).text, index);
    expect_bool(polygon_has_dots(modules(word), index), expected);
}

Test(polygons, finds_a_polygons_own_dots) {
    expect_dots("{.}", 0, true);
    expect_dots("{ff}", 0, false);
    expect_dots(".{f}.", 1, false);
    expect_dots("{f{.}f}", 0, false);
    expect_dots("{f{f}.}", 0, true);
    expect_dots("{{.}f}", 1, true);
    expect_dots("{f}{.}", 0, false);
    expect_dots("{ff", 0, false);
    expect_dots("{f.", 0, true);
}

/* A digit puts the turtle at (digit, digit², 0), and ' raises its colour. */
static Drawing *trace(const char *text, size_t limit, Status expected) {
    Word *word = modules(text);
    Walk walk = walk_start(upright());
    Drawing *out = drawing_of(NULL, 0);
    Status status = STATUS_OK;
    out->limit = limit;
    calling("polygon_act on each module of %s\nF and G draw; a digit d stands for a turtle at (d, "
            "d*d, 0)",
            show_word(text).text);
    for (size_t i = 0; i < word->count && status == STATUS_OK; i++) {
        double digit = word->modules[i].symbol - '0';
        if (digit >= 0 && digit <= 9)
            walk.turtle.position = (Point3){digit, digit * digit, 0};
        walk.turtle.colour += word->modules[i].symbol == '\'';
        status = polygon_act(&walk, word, i, upright(), out);
    }
    size_t dotted = walk.dotted.count;
    walk_free(&walk);
    expect_status(status, expected);
    expect_count("walk->dotted.count, which is the number of open polygons:", dotted,
                 out->open.count);
    return out;
}

Test(polygons, without_dots_every_move_is_a_corner) {
    const Drawing *drawing = trace("9f{1f2F3G4+''}5f", 0, STATUS_OK);
    expect_polygons(drawing, "(9, 81, 0) (1, 1, 0) (2, 4, 0) (3, 9, 0)");
    expect_count("Its colour:", (uint64_t)drawing->polygons[0].colour, 2);
}

Test(polygons, with_dots_only_dots_and_f_and_F_are) {
    expect_polygons(trace(".{1.2G3.4G5.}", 0, STATUS_OK), "(1, 1, 0) (3, 9, 0) (5, 25, 0)");
    expect_polygons(trace("{1f2F3.}", 0, STATUS_OK), "(1, 1, 0) (2, 4, 0) (3, 9, 0)");
    upright()->draws['F'] = false;
    expect_polygons(trace("{1f2F3.4.}", 0, STATUS_OK), "(1, 1, 0) (3, 9, 0) (4, 16, 0)");
}

Test(polygons, a_corner_is_not_repeated) {
    expect_polygons(trace("{.1f..2f.1.}", 0, STATUS_OK), "(0, 0, 0) (1, 1, 0) (2, 4, 0) (1, 1, 0)");
}

Test(polygons, polygons_nest) {
    expect_polygons(trace("{1.{2G3G}4G5.6.}", 0, STATUS_OK),
                    "(1, 1, 0) (2, 4, 0) (3, 9, 0); (1, 1, 0) (5, 25, 0) (6, 36, 0)");
    expect_polygons(trace("{{1.2.3.}4G5G}", 0, STATUS_OK),
                    "(1, 1, 0) (2, 4, 0) (3, 9, 0); (0, 0, 0) (4, 16, 0) (5, 25, 0)");
}

Test(polygons, a_dot_may_be_an_ordinary_symbol) {
    upright()->is_ordinary['.'] = true;
    expect_polygons(trace("{1.2G3G}", 0, STATUS_OK), "(0, 0, 0) (2, 4, 0) (3, 9, 0)");
}

Test(polygons, reports_trouble) {
    trace("}", 0, STATUS_UNBALANCED);
    trace("{}}", 0, STATUS_UNBALANCED);
    trace("{1f2f3f", 2, STATUS_NO_MEMORY);
}
