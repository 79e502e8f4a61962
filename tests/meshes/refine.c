#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(refine, .init = guard_begin, .fini = guard_end);

static Skeleton *zigzag(size_t edges, const char *call) {
    Skeleton *skeleton =
        skeleton_of((Point3[]){{0, 0, 0}, {0, 4, 0}, {4, 4, 0}, {4, 8, 0}}, edges + 1,
                    (Edge[]){{0, 1, 12, 4, 1}, {1, 2, 4, 4, 2}, {2, 3, 4, 0, NONE}}, edges);
    skeleton->edges[edges - 1].next = NONE;
    calling("%s on %s\nwith the points %s", call, show_edges(skeleton, true).text,
            show_points(&skeleton->points).text);
    return skeleton;
}

Test(refine, splits_an_edge) {
    Skeleton *skeleton = zigzag(1, "subdivide into 4");
    expect_bool(subdivide(skeleton, 4), true);
    expect_text("The points:", show_points(&skeleton->points).text,
                "(0, 0, 0) (0, 4, 0) (0, 1, 0) (0, 2, 0) (0, 3, 0)");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>2 r12..10 next 1; 2>3 r10..8 next 2; 3>4 r8..6 next 3; 4>1 r6..4");
}

Test(refine, keeps_limbs_together) {
    Skeleton *skeleton = zigzag(2, "subdivide into 2");
    expect_bool(subdivide(skeleton, 2), true);
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>3 r12..8 next 1; 3>1 r8..4 next 2; 1>4 r4..4 next 3; 4>2 r4..4");
    expect_text("The points:", show_points(&skeleton->points).text,
                "(0, 0, 0) (0, 4, 0) (4, 4, 0) (0, 2, 0) (2, 4, 0)");
    skeleton = zigzag(2, "subdivide into 1");
    expect_bool(subdivide(skeleton, 1), true);
    expect_text("The edges:", show_edges(skeleton, true).text, "0>1 r12..4 next 1; 1>2 r4..4");
    skeleton = zigzag(3, "subdivide into 50");
    expect_bool(subdivide(skeleton, 50), true);
    expect_count("The number of points:", skeleton->points.count, 151);
    expect_count("The `next` of edge 99:", skeleton->edges[99].next, 100);
    expect_text("The `to_radius` of edge 124:", show_number(skeleton->edges[124].to_radius).text,
                "2");
}

Test(refine, smooths_joints_in_parallel) {
    Skeleton *skeleton = zigzag(3, "smooth");
    expect_bool(smooth(skeleton), true);
    expect_text("The points:", show_points(&skeleton->points).text,
                "(0, 0, 0) (1, 3, 0) (3, 5, 0) (4, 8, 0)");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>1 r12..6 next 1; 1>2 r6..3 next 2; 2>3 r3..0");
    calling("smooth, a second time on that");
    expect_bool(smooth(skeleton), true);
    expect_text("The points:", show_points(&skeleton->points).text,
                "(0, 0, 0) (1.25, 2.75, 0) (2.75, 5.25, 0) (4, 8, 0)");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>1 r12..6.75 next 1; 1>2 r6.75..3 next 2; 2>3 r3..0");
    calling("smooth on a skeleton with no edges");
    expect_bool(smooth(skeleton_of(NULL, 0, NULL, 0)), true);
}

static size_t attempt(void) {
    Skeleton *skeleton = skeleton_of((Point3[]){{0, 0, 0}, {0, 4, 0}, {4, 4, 0}}, 3,
                                     (Edge[]){{0, 1, 4, 4, 1}, {1, 2, 4, 4, NONE}}, 2);
    refuse_memory_soon();
    bool had_memory = subdivide(skeleton, 9) && smooth(skeleton);
    allow_memory();
    size_t made = had_memory ? skeleton->edge_count + skeleton->points.count +
                                   (skeleton->points.items[1].x > 0)
                             : OUT_OF_MEMORY;

    return made;
}

Test(refine, copes_when_memory_runs_out) {
    expect_coping_without_memory("subdivide into 9, then smooth, on a limb of 2 edges", attempt,
                                 18 + 19 + 1);
}
