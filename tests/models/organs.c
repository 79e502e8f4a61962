#include "support/cases.h"

TestSuite(organs, .init = guard_begin, .fini = guard_end);

static Organ expect_organ(const char *text, Point3 size, bool sized_by_width) {
    Walk walk = tilted_walk();
    calling("organ_at(walk, %s)\nat (1, 2, 3) with H = x, L = z, the width 8, the colour 5 and the "
            "scale 2",
            text);
    Organ organ = organ_at(&walk, command_at(modules(text), 0, upright()));
    expect_point("Its size:", organ.size, size);
    expect_count("sized_by_width:", organ.sized_by_width, sized_by_width);
    return organ;
}

Test(organs, an_organ_is_where_the_turtle_is) {
    Organ organ = expect_organ("~K", (Point3){2, 2, 2}, false);
    expect_point("Its position:", organ.position, (Point3){1, 2, 3});
    expect_point("Its heading:", organ.heading, (Point3){1, 0, 0});
    expect_point("Its left:", organ.left, (Point3){0, 0, 1});
    expect_count("Its name:", organ.name, 'K');
    expect_count("Its colour:", (uint64_t)organ.colour, 5);
}

Test(organs, parameters_give_the_size) {
    expect_organ("~K(3)", (Point3){6, 6, 6}, false);
    expect_organ("~K(3,4)", (Point3){6, 6, 6}, false);
    expect_organ("~K(3,4,5)", (Point3){6, 8, 10}, false);
    expect_organ("~K(3,4,5,6)", (Point3){6, 8, 10}, false);
    expect_organ("@O(3)", (Point3){6, 6, 6}, false);
    expect_organ("@O", (Point3){8, 8, 8}, true);
    expect_organ("@c", (Point3){8, 8, 8}, true);
}

static Organ tilted_organ(Point3 size) {
    return (Organ){.position = {1, 2, 3}, .heading = {1, 0, 0}, .left = {0, 0, 1}, .size = size};
}

Test(organs, a_shapes_point_goes_into_the_world) {
    Organ organ = tilted_organ((Point3){2, 3, 5});
    calling("organ_point(organ, (10, 100, 1000))\nat (1, 2, 3) with the heading x, the left z and "
            "the size (2, 3, 5)");
    expect_point(NULL, organ_point(&organ, (Point3){10, 100, 1000}), (Point3){301, -4998, -17});
}

static Mesh *place_slope(Point3 size, size_t limit, bool expected) {
    Point3 normal = normalised((Point3){1, 1, 1});
    Vertex corners[] = {
        {{1, 0, 0}, normal, 0, 0.25}, {{0, 1, 0}, normal, 0.5, 0}, {{0, 0, 1}, normal, 1, 1}};
    Mesh shape = {.vertices = corners,
                  .vertex_count = 3,
                  .triangles = &(Triangle){{0, 1, 2}},
                  .triangle_count = 1},
         *mesh = used_mesh();
    Organ organ = tilted_organ(size);
    mesh->limit = limit;
    calling("add_organ(mesh, shape, organ)\nThe shape is the triangle (1, 0, 0) (0, 1, 0) (0, 0, "
            "1). The organ is at (1, 2, 3) with the heading x, the left z and the size %s.",
            show_point(size).text);
    expect_bool(add_organ(mesh, &shape, &organ), expected);
    return mesh;
}

Test(organs, normals_stay_at_right_angles) {
    Mesh *mesh = place_slope((Point3){2, 3, 5}, 0, true);
    Point3 normal = normalised((Point3){10, -6, -15});
    expect_surface(mesh, 3, 1);
    expect_vertex(mesh, 0, (Vertex){{1, 2, 1}, normal, 0, 0.25});
    expect_vertex(mesh, 1, (Vertex){{4, 2, 3}, normal, 0.5, 0});
    expect_vertex(mesh, 2, (Vertex){{1, -3, 3}, normal, 1, 1});
    expect_vertex(place_slope((Point3){2, 3, 0}, 0, true), 2,
                  (Vertex){{1, 2, 3}, {0, -1, 0}, 1, 1});
}

Test(organs, every_triangle_is_copied) {
    Vertex corners[4] = {0};
    Mesh shape = {.vertices = corners,
                  .vertex_count = 4,
                  .triangles = (Triangle[]){{{0, 1, 2}}, {{3, 2, 1}}},
                  .triangle_count = 2},
         *mesh = used_mesh();
    Organ organ = tilted_organ((Point3){1, 1, 1});
    calling("add_organ(mesh, shape, organ)\nThe shape has the triangles 0 1 2 and 3 2 1, and the "
            "mesh has %d vertices already.",
            USED);
    expect_bool(add_organ(mesh, &shape, &organ), true);
    expect_count("The number of new triangles:", mesh->triangle_count - 1, 2);
    const uint32_t *last = mesh->triangles[mesh->triangle_count - 1].corner;
    expect_text("The last triangle:", show("%u %u %u", last[0], last[1], last[2]).text,
                show("%d %d %d", USED + 3, USED + 2, USED + 1).text);
}

Test(organs, reports_a_full_mesh) {
    place_slope((Point3){1, 1, 1}, USED + 2, false);
}
