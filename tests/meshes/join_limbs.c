#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(join_limbs, .init = guard_begin, .fini = guard_end);

static const Point3 POINTS[] = {{0, 0, 0}, {0, 1, 0},   {1, 1, 0},
                                {0, 2, 0}, {0.1, 0, 0}, {-1, 1, 0}};

static void expect_limbs(const Edge *edges, size_t count, const char *expected) {
    Skeleton *skeleton = skeleton_of(POINTS, 6, edges, count);
    calling("join_limbs(%s)\nwith the points %s", show_edges(skeleton, true).text,
            show_points(&skeleton->points).text);
    expect_bool(join_limbs(skeleton), true);
    expect_text(NULL, show_edges(skeleton, true).text, expected);
}

Test(join_limbs, leaves_no_step) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 3, 2, 2, NONE}}, 2,
                 "0>1 r4..2 next 1; 1>3 r2..1");
    expect_limbs((Edge[]){{0, 1, 6, 6, NONE}, {1, 2, 5, 5, NONE}}, 2,
                 "0>1 r6..5 next 1; 1>2 r5..2.5");
}

Test(join_limbs, follows_the_thickest_then_the_straightest) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 2, 3, 3, NONE}, {1, 3, 2, 2, NONE}}, 3,
                 "0>1 r4..3 next 1; 1>2 r3..1.5; 1>3 r2..1");
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 2, 2, 2, NONE}, {1, 3, 2, 2, NONE}}, 3,
                 "0>1 r4..2 next 2; 1>2 r2..1; 1>3 r2..1");
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 3, 2, 2, NONE}, {1, 5, 3, 3, NONE}}, 3,
                 "0>1 r4..3 next 2; 1>3 r2..1; 1>5 r3..1.5");
    expect_limbs(
        (Edge[]){{0, 1, 4, 4, NONE}, {1, 5, 1, 1, NONE}, {1, 2, 1, 1, NONE}, {1, 3, 1, 1, NONE}}, 4,
        "0>1 r4..1 next 3; 1>5 r1..0.5; 1>2 r1..0.5; 1>3 r1..0.5");
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 3, 2, 2, NONE}, {1, 2, 2, 2, NONE}}, 3,
                 "0>1 r4..2 next 1; 1>3 r2..1; 1>2 r2..1");
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 3, 3, 3, NONE}, {1, 5, 1, 1, NONE}}, 3,
                 "0>1 r4..3 next 1; 1>3 r3..1.5; 1>5 r1..0.5");
}

Test(join_limbs, takes_the_first_of_equals) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 2, 2, 2, NONE}, {1, 5, 2, 2, NONE}}, 3,
                 "0>1 r4..2 next 1; 1>2 r2..1; 1>5 r2..1");
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 5, 3, 3, NONE}, {1, 2, 3, 3, NONE}}, 3,
                 "0>1 r4..3 next 1; 1>5 r3..1.5; 1>2 r3..1.5");
}

Test(join_limbs, neither_doubles_back_nor_loops) {
    expect_limbs((Edge[]){{0, 1, 4, 4, NONE}, {1, 4, 2, 2, NONE}}, 2, "0>1 r4..2; 1>4 r2..1");
    expect_limbs(
        (Edge[]){{1, 2, 2, 2, NONE}, {0, 1, 2, 2, NONE}, {4, 1, 2, 2, NONE}, {1, 3, 2, 2, NONE}}, 4,
        "1>2 r2..1; 0>1 r2..2 next 3; 4>1 r2..1; 1>3 r2..1");
    expect_limbs((Edge[]){{1, 0, 4, 4, NONE}, {0, 1, 2, 2, NONE}}, 2, "1>0 r4..2; 0>1 r2..1");
    expect_limbs((Edge[]){{1, 0, 4, 4, NONE}, {0, 4, 2, 2, NONE}}, 2,
                 "1>0 r4..2 next 1; 0>4 r2..1");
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

static size_t attempt(void) {
    Skeleton *skeleton =
        skeleton_of(POINTS, 6, (Edge[]){{0, 1, 4, 4, NONE}, {1, 3, 2, 2, NONE}}, 2);
    refuse_memory_soon();
    bool had_memory = join_limbs(skeleton);
    allow_memory();
    size_t made = had_memory ? skeleton->edges[0].next == 1 : OUT_OF_MEMORY;

    return made;
}

Test(join_limbs, copes_when_memory_runs_out) {
    expect_coping_without_memory("join_limbs(a trunk of 2 edges)", attempt, 1);
}
