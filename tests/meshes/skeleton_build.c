#include "support/solid.h"

TestSuite(skeleton_build, .init = guard_begin, .fini = guard_end);

static const Skeleton *built(const Segment *segments, size_t count) {
    const Drawing *drawing = drawing_of(segments, count);
    Skeleton *out = skeleton_of(NULL, 0, NULL, 0);
    calling("skeleton_build(%s, 0.001, out)", show_segments(drawing).text);
    expect_bool(skeleton_build(drawing, 0.001, out), true);
    return out;
}

/* F[+F]F */
static const Segment FORK[] = {{{0, 0, 0}, {0, 1, 0}, .width = 4},
                               {{0, 1, 0}, {-1, 1, 0}, .width = 1},
                               {{0, 1.0001, 0}, {0, 2, 0}, .width = 2}};

Test(skeleton_build, shares_points_between_edges) {
    const Skeleton *skeleton = built(FORK, 3);
    expect_text("The points:", show_points(&skeleton->points).text,
                "(0, 0, 0) (0, 1, 0) (-1, 1, 0) (0, 2, 0)");
    suspect(skeleton->edge_count == 3 && skeleton->edges[2].from == 2,
            "The edge after ] starts at the branch's tip. It starts at the restored point: its own "
            "`from`.");
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 1>2 1>3");
    suspect(skeleton->edges[0].from_radius == 4, "A width for a radius. The radius is half of it.");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>1 r2..2; 1>2 r0.5..0.5; 1>3 r1..1");
}

Test(skeleton_build, lists_branch_points_and_tips) {
    const Skeleton *skeleton = built(FORK, 3);
    expect_text("The branch points:", show_indices(&skeleton->branch_points).text, "1");
    suspect(skeleton->tips.count == 3,
            "The root is taken for a tip. At a tip an edge ends, and none starts.");
    expect_text("The tips:", show_indices(&skeleton->tips).text, "2 3");
    expect_count("The tips of an empty drawing:", built(FORK, 0)->tips.count, 0);
}

Test(skeleton_build, leaves_out_what_adds_nothing) {
    const Segment segments[] = {FORK[0],
                                {{0, 1, 0}, {0, 1, 0.0001}, .width = 1},
                                FORK[0],
                                FORK[1],
                                {{-1, 1, 0}, {0, 0, 0}, .width = 1}};
    const Skeleton *skeleton = built(segments, 5);
    suspect(skeleton->edge_count > 3,
            "An edge too many. One of no length, or one that is drawn again, adds nothing.");
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 1>2 2>0");
    expect_count("Branch points and tips:", skeleton->branch_points.count + skeleton->tips.count,
                 0);

    const Segment merging[] = {
        FORK[0], {{1, 0, 0}, {0, 1, 0}, .width = 1}, FORK[0], {{5, 5, 5}, {5, 5, 5}, .width = 1}};
    skeleton = built(merging, 4);
    suspect(skeleton->edge_count == 3, "The wrong edge is remembered. Compare with the first edge "
                                       "that ends at a point, not the latest.");
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 2>1");
    suspect(true, "A point with no edge is taken for a tip. An edge has to end there.");
    expect_text("The tips:", show_indices(&skeleton->tips).text, "1");
}
