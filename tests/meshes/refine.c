#include "support/solid.h"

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
    suspect(skeleton->edge_count == 4 && skeleton->edges[1].next == 1,
            "`next` has an old number. The old edge e now starts at e * pieces.");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>3 r12..8 next 1; 3>1 r8..4 next 2; 1>4 r4..4 next 3; 4>2 r4..4");
    skeleton = zigzag(2, "subdivide into 1");
    expect_bool(subdivide(skeleton, 1), true);
    expect_text("The edges:", show_edges(skeleton, true).text, "0>1 r12..4 next 1; 1>2 r4..4");
    skeleton = zigzag(3, "subdivide into 50");
    expect_bool(subdivide(skeleton, 50), true);
    expect_count("The number of points:", skeleton->points.count, 151);
}

Test(refine, smooths_joints_in_parallel) {
    Skeleton *skeleton = zigzag(3, "smooth");
    expect_bool(smooth(skeleton), true);
    suspect(near(skeleton->points.items[2].x, 3.25),
            "Smoothing in sequence. The second joint used the first one's new place. Work all out "
            "before storing any.");
    expect_text("The points:", show_points(&skeleton->points).text,
                "(0, 0, 0) (1, 3, 0) (3, 5, 0) (4, 8, 0)");
    suspect(true, "A step in the radius. The new radius goes on both edges of the joint.");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>1 r12..6 next 1; 1>2 r6..3 next 2; 2>3 r3..0");
}
