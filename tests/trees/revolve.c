#include "support/frame.h"

#include "tests/harness/check_limits.h"

TestSuite(revolve, .init = guard_begin, .fini = guard_end);

static const Segment TREE[] = {{{0, 0, 0}, {1e-16, 1, 0}, .parent = NONE, .width = 3},
                               {{0, 1, 0}, {1, 1, 0}, .parent = 0, .width = 2},
                               {{1, 1, 0}, {2, 2, 0}, .parent = 1, .width = 1}};

static Drawing *revolved(Drawing *drawing, double angle, double sector) {
    calling("revolve(%s, %g, %g)", show_segments(drawing).text, angle, sector);
    drawing->limit = 5000;
    expect_bool(revolve(drawing, angle, sector), true);
    return drawing;
}

Test(revolve, copies_all_but_the_trunk) {
    Drawing *drawing = revolved(drawing_of(TREE, 2), 90, 100);
    expect_text(NULL, show_segments(drawing).text,
                "(0, 0, 0) to (0, 1, 0); (0, 1, 0) to (1, 1, 0); (0, 1, 0) to (0, 1, -1)");
    expect_field(drawing, "width", "3 2 2");
    drawing = revolved(drawing_of(&(Segment){{0, 1, 0}, {0, 1, 1}, .parent = NONE}, 1), 90, 100);
    expect_text(NULL, show_segments(drawing).text,
                "(0, 1, 0) to (0, 1, 1); (0, 1, 0) to (1, 1, 0)");
    drawing = revolved(drawing_of(&(Segment){{0, 1, 2}, {0, 2, 0}, .parent = NONE}, 1), 180, 360);
    expect_text(NULL, show_segments(drawing).text,
                "(0, 1, 2) to (0, 2, 0); (0, 1, -2) to (0, 2, 0)");
    expect_field(drawing, "parent", "NONE NONE");
    drawing = revolved(drawing_of((Segment[]){{{2, 0, 0}, {0, 1, 0}, .parent = NONE},
                                              {{0, 1, 0}, {0, 2, 0}, .parent = 0}},
                                  2),
                       180, 360);
    expect_text(NULL, show_segments(drawing).text,
                "(2, 0, 0) to (0, 1, 0); (0, 1, 0) to (0, 2, 0); (-2, 0, 0) to (0, 1, 0)");
}

Test(revolve, fills_the_sector) {
    Drawing *drawing = revolved(drawing_of(TREE, 2), 90, 360);
    expect_count("The number of segments:", drawing->segment_count, 5);
    expect_point("The last tip:", drawing->segments[4].to, (Point3){0, 1, 1});
    expect_count("The number of segments:", revolved(drawing_of(TREE, 3), 1, 360)->segment_count,
                 721);
}

Test(revolve, keeps_each_copy_connected) {
    Drawing *drawing = revolved(drawing_of(TREE, 3), 120, 360);
    expect_field(drawing, "parent", "NONE 0 1 0 3 0 5");
    expect_field(revolved(drawing_of(TREE, 3), 90, 100), "parent", "NONE 0 1 0 3");
    drawing = drawing_of(TREE, 3);
    drawing->limit = 4;
    calling("revolve(3 segments, 120, 360), when memory runs out at the fifth");
    expect_bool(revolve(drawing, 120, 360), false);
}

Test(revolve, copies_leaves_and_polygons) {
    Drawing *drawing = drawing_of(TREE, 1);
    drawing_add_leaf(drawing, (Leaf){{1, 1, 0}, X, Z, 2, 0});
    drawing_open_polygon(drawing);
    for (size_t i = 0; i < 3; i++)
        drawing_add_corner(drawing, TREE[i].to);
    drawing_close_polygon(drawing, 4);
    revolved(drawing, 90, 180);
    expect_count("The number of leaves:", drawing->leaf_count, 2);
    expect_point("The new leaf's position:", drawing->leaves[1].position, (Point3){0, 1, -1});
    expect_point("The new leaf's heading:", drawing->leaves[1].heading, MINUS_Z);
    expect_point("The new leaf's left:", drawing->leaves[1].left, X);
    expect_count("The number of polygons:", drawing->polygon_count, 2);
    expect_count("The new polygon's colour:", (uint64_t)drawing->polygons[1].colour, 4);
    expect_count("The number of corners:", drawing->corners.count, 6);
    expect_point("The last corner:", drawing->corners.items[5], (Point3){0, 2, -2});
    expect_point("The first new corner:", drawing->corners.items[3], Y);
    revolved(drawing, 180, 360);
    expect_count("The number of leaves:", drawing->leaf_count, 4);
    expect_count("The number of polygons:", drawing->polygon_count, 4);
    expect_point("The last leaf's position:", drawing->leaves[3].position, (Point3){0, 1, 1});
    expect_point("The last corner:", drawing->corners.items[11], (Point3){0, 2, 2});
}

static size_t attempt(void) {
    Drawing drawing = {0};
    for (size_t i = 0; i < 3; i++) {
        drawing_add_segment(&drawing, TREE[i]);
        drawing_add_leaf(&drawing, (Leaf){X, X, Z, 2, 0});
        drawing_open_polygon(&drawing);
        for (size_t k = 0; k < 3; k++)
            drawing_add_corner(&drawing, TREE[k].to);
        drawing_close_polygon(&drawing, 0);
    }
    refuse_memory_soon();
    bool had_memory = revolve(&drawing, 40, 360);
    allow_memory();
    size_t made = had_memory ? drawing.segment_count + drawing.leaf_count + drawing.corners.count
                             : OUT_OF_MEMORY;
    drawing_free(&drawing);
    return made;
}

Test(revolve, copes_when_memory_runs_out) {
    expect_coping_without_memory("revolve(3 segments, 3 leaves and 3 triangles, 40, 360)", attempt,
                                 19 + 27 + 81);
}
