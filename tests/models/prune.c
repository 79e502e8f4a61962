#include "support/cases.h"

TestSuite(prune, .init = guard_begin, .fini = guard_end);

/* The point is given as an offset from the centre. */
static void expect_within(RegionKind kind, Point3 offset, bool expected) {
    static const char *const names[] = {"box", "ball", "cylinder", "cone"};
    Region region = {kind, {10, 20, 30}, {4, 8, 16}};
    Point3 point = plus(region.centre, offset);
    calling("region_contains(a %s at (10, 20, 30) of size (4, 8, 16), %s)", names[kind],
            show_point(point).text);
    expect_bool(region_contains(region, point), expected);
}

Test(prune, every_region_just_fills_its_box) {
    const Point3 reaches[] = {{2, 0, 0}, {-2, 0, 0}, {0, 4, 0}, {0, -4, 0}, {0, 0, 8}, {0, 0, -8}};
    for (RegionKind kind = REGION_BOX; kind <= REGION_CONE; kind++) {
        for (size_t i = 0; i < 6; i++) {
            Point3 reach = times(kind == REGION_CONE && reaches[i].y == 0 ? 0.5 : 1, reaches[i]);
            expect_within(kind, reach, true);
            expect_within(kind, times(1.01, reach), false);
        }
    }
}

Test(prune, regions_differ_at_the_corners) {
    expect_within(REGION_BOX, (Point3){2, 4, 8}, true);
    expect_within(REGION_CYLINDER, (Point3){1.4, 4, 5.6}, true);
    expect_within(REGION_CYLINDER, (Point3){1.5, 0, 6}, false);
    expect_within(REGION_BALL, (Point3){1.1, 2.2, 4.4}, true);
    expect_within(REGION_BALL, (Point3){1.2, 2.4, 4.8}, false);
    expect_within(REGION_CONE, (Point3){1.4, -4, 5.6}, true);
    expect_within(REGION_CONE, (Point3){1.5, -4, 6}, false);
    expect_within(REGION_CONE, (Point3){0.6, 2, 0}, false);
}

static const Word *pruned(const char *word, unsigned char stump, size_t limit) {
    const Region regions[] = {{REGION_BOX, {0, 0, 0}, {2, 2, 2}},
                              {REGION_BOX, {5, 0, 0}, {2, 2, 2}}};
    Word *out = modules("");
    out->limit = limit;
    calling("prune_word(%s, settings, regions, 2, %s, out)\nThe regions are cubes of side 2 at (0, "
            "0, 0) and (5, 0, 0).",
            word, stump ? "'X'" : "0");
    Region *watched = watched_copy(regions, sizeof regions);
    bool had_memory = prune_word(modules(word), upright(), watched, 2, stump, out);
    free(watched);
    expect_bool(had_memory, limit == 0);
    return out;
}

Test(prune, cuts_the_branch_of_a_query_outside) {
    expect_modules_as(pruned("F[F?P(3,0,0)A[B]C]D", 0, 0), "F[F]D");
    expect_modules_as(pruned("F@1?@2P(0,0,3)@3A@4", 'X', 0), "F@1X@2");
    expect_modules_as(pruned("[?P(0,2)A][?P(2,0)]B", 'X', 0), "[X][X]B");
}

Test(prune, leaves_the_rest) {
    expect_modules_as(pruned("?P(0,0,0)A?P(5,1)B?H(3,0,0)P(3,0,0)@P(3,0,0)", 'X', 0),
                      "?P(0,0,0)A?P(5,1)B?H(3,0,0)P(3,0,0)@P(3,0,0)");
    pruned("ABC", 'X', 2);
    pruned("AB?P(3,0,0)", 'X', 2);
}
