#include "support/solid.h"

TestSuite(join_limbs, .init = guard_begin, .fini = guard_end);

static const Point3 POINTS[] = {{0, 0, 0}, {0, 1, 0},   {1, 1, 0},
                                {0, 2, 0}, {0.1, 0, 0}, {-1, 1, 0}};

static void expect_limbs(const Edge *edges, size_t count, const char *expected,
                         const char *mistake) {
    Skeleton *skeleton = skeleton_of(POINTS, 6, edges, count);
    calling("join_limbs(%s)\nwith the points %s", show_edges(skeleton, true).text,
            show_points(&skeleton->points).text);
    expect_bool(join_limbs(skeleton), true);
    suspect(true, mistake);
    expect_text(NULL, show_edges(skeleton, true).text, expected);
}

Test(join_limbs, leaves_no_step) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 3, 2, 2, NONE}}, 2, "0>1 r4..2 next 1; 1>3 r2..1",
                 NULL);
}

Test(join_limbs, follows_the_thickest_then_the_straightest) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 2, 3, 3, NONE}, {1, 3, 2, 2, NONE}}, 3,
                 "0>1 r4..3 next 1; 1>2 r3..1.5; 1>3 r2..1",
                 "Not the thickest. Straightness only decides between equally thick edges.");
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 2, 2, 2, NONE}, {1, 3, 2, 2, NONE}}, 3,
                 "0>1 r4..2 next 2; 1>2 r2..1; 1>3 r2..1",
                 "Not the straightest. Compare the dot products of the directions.");
}

Test(join_limbs, takes_the_first_of_equals) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 2, 2, 2, NONE}, {1, 5, 2, 2, NONE}}, 3,
                 "0>1 r4..2 next 1; 1>2 r2..1; 1>5 r2..1",
                 "A tie goes to the last. Replace the best so far only by one that is better.");
}

Test(join_limbs, neither_doubles_back_nor_loops) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 4, 2, 2, NONE}}, 2, "0>1 r4..2; 1>4 r2..1",
                 "A limb doubles back. A tube cannot take so sharp a bend: start a new one.");
    expect_limbs(
        (Edge[]){{1, 2, 2, 2, NONE}, {0, 1, 2, 2, NONE}, {4, 1, 2, 2, NONE}, {1, 3, 2, 2, NONE}}, 4,
        "1>2 r2..1; 0>1 r2..2 next 3; 4>1 r2..1; 1>3 r2..1",
        "Two limbs merge, or one loops. Only the first edge to end at a point goes on, and only to "
        "a later edge.");
}

Test(join_limbs, takes_linear_time) {
    enum { COUNT = 100000 };
    guard_allow_long_run();
    Skeleton *skeleton = skeleton_of(POINTS, 1, NULL, 0);
    for (size_t i = 0; i < COUNT; i++) {
        points_push(&skeleton->points, (Point3){0, (double)i + 1, 0});
        skeleton_add_edge(skeleton, (Edge){i, i + 1, 1, 1, NONE});
    }
    calling("join_limbs(a trunk of 100,000 edges)");
    expect_bool(join_limbs(skeleton), true);
    expect_count("The `next` of the last edge but one:", skeleton->edges[COUNT - 2].next,
                 COUNT - 1);
}
