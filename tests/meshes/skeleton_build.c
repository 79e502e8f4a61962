#include "support/solid.h"

#include "tests/harness/check_limits.h"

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
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 1>2 1>3");
    expect_text("The edges:", show_edges(skeleton, true).text,
                "0>1 r2..2; 1>2 r0.5..0.5; 1>3 r1..1");
    skeleton = built((Segment[]){FORK[0], {{3, 0, 0}, {3, 1, 0}, .width = 6}}, 2);
    expect_text("The edges:", show_edges(skeleton, true).text, "0>1 r2..2; 2>3 r3..3");
    skeleton = built((Segment[]){{{7, 8, 9}, {3, 1, 0}, .width = 6}}, 1);
    expect_text("The points:", show_points(&skeleton->points).text, "(7, 8, 9) (3, 1, 0)");
}

Test(skeleton_build, lists_branch_points_and_tips) {
    const Skeleton *skeleton = built(FORK, 3);
    expect_text("The branch points:", show_indices(&skeleton->branch_points).text, "1");
    expect_text("The tips:", show_indices(&skeleton->tips).text, "2 3");
    expect_count("The tips of an empty drawing:", built(FORK, 0)->tips.count, 0);
    skeleton = built((Segment[]){FORK[0], {{0, 0, 0}, {1, 0, 0}, .width = 1}}, 2);
    expect_text("The branch points:", show_indices(&skeleton->branch_points).text, "0");
    expect_text("The tips:", show_indices(&skeleton->tips).text, "1 2");
}

Test(skeleton_build, leaves_out_what_adds_nothing) {
    const Segment segments[] = {FORK[0],
                                {{0, 1, 0}, {0, 1, 0.0001}, .width = 1},
                                FORK[0],
                                FORK[1],
                                {{-1, 1, 0}, {0, 0, 0}, .width = 1}};
    const Skeleton *skeleton = built(segments, 5);
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 1>2 2>0");
    expect_count("Branch points and tips:", skeleton->branch_points.count + skeleton->tips.count,
                 0);

    const Segment merging[] = {
        FORK[0], {{1, 0, 0}, {0, 1, 0}, .width = 1}, FORK[0], {{5, 5, 5}, {5, 5, 5}, .width = 1}};
    skeleton = built(merging, 4);
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 2>1");
    expect_text("The tips:", show_indices(&skeleton->tips).text, "1");
    skeleton = built((Segment[]){FORK[0], FORK[1], merging[1], FORK[1], FORK[0], merging[1]}, 6);
    expect_text("The edges:", show_edges(skeleton, false).text, "0>1 1>2 3>1 3>1");
}

static size_t attempt(void) {
    Skeleton out = {0};
    Drawing drawing = {0};
    for (size_t i = 0; i < 3; i++)
        drawing_add_segment(&drawing, FORK[i]);
    refuse_memory_soon();
    bool had_memory = skeleton_build(&drawing, 0.001, &out);
    allow_memory();
    size_t made =
        had_memory ? out.edge_count + out.branch_points.count + out.tips.count : OUT_OF_MEMORY;
    skeleton_free(&out);
    drawing_free(&drawing);
    return made;
}

Test(skeleton_build, copes_when_memory_runs_out) {
    expect_coping_without_memory("skeleton_build(a fork of 3 segments, 0.001, out)", attempt, 6);
}
