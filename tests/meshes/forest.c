#include "support/solid.h"

TestSuite(forest, .init = guard_begin, .fini = guard_end);

enum { MOST = 600 };

static size_t plan(size_t count, double spacing, Planting *trees) {
    size_t planted = 0;
    calling("plan_forest(%zu, 3 kinds, radius 10, spacing %g, random, out, planted)", count,
            spacing);
    expect_bool(plan_forest(count, 3, 10, spacing, &(Random){4}, trees, &planted), true);
    if (planted == 0 || planted > count)
        fail("*planted is %zu.", planted);
    for (size_t i = 0; i < planted; i++) {
        if (norm(trees[i].position) > 10 || trees[i].position.y != 0)
            fail("Tree %zu stands at %s, which is not on the disc.", i,
                 show_rounded(trees[i].position).text);
        expect_count(show("The kind of tree %zu:", i).text, trees[i].kind, i % 3);
        for (size_t k = 0; k < i; k++) {
            if (norm(minus(trees[i].position, trees[k].position)) < spacing)
                fail("Trees %zu and %zu are only %g apart.", k, i,
                     norm(minus(trees[i].position, trees[k].position)));
            if (trees[i].seed == trees[k].seed)
                fail("Trees %zu and %zu have the same seed.", k, i);
        }
    }
    return planted;
}

Test(forest, keeps_its_spacing_and_repeats_itself) {
    Planting trees[30] = {0}, again[30] = {0};
    expect_count("*planted:", plan(30, 2, trees), 30);
    plan(30, 2, again);
    expect_point("The last tree of a second forest with the same seed:", again[29].position,
                 trees[29].position);
}

Test(forest, gives_up_when_the_disc_is_full) {
    static Planting trees[MOST];
    size_t planted = plan(100, 6, trees);
    if (planted < 5)
        fail("Only %zu trees were placed. There is room for about ten.", planted);
}

Test(forest, is_even) {
    static Planting trees[MOST];
    size_t planted = plan(MOST, 0.01, trees), inner = 0, east = 0;
    for (size_t i = 0; i < planted; i++) {
        inner += norm(trees[i].position) < 5;
        east += trees[i].position.x > 0 && trees[i].position.z > 0;
    }
    suspect(inner > 200, "Crowded in the middle. Half the radius holds a quarter of the area, so "
                         "take the root of the random number.");
    if (inner < 100 || inner > 200 || east < 100 || east > 200)
        fail("Of %zu trees, %zu stand within half the radius and %zu in one quadrant.\nExpected: "
             "about 150 each",
             planted, inner, east);
}

Test(forest, places_meshes) {
    Mesh *tree = new_mesh(), *forest = new_mesh();
    for (size_t i = 0; i < 3; i++)
        mesh_add_vertex(tree, (Vertex){{1, (double)i, 0}, {1, 0, 0}, 0.25, 0.5});
    mesh_add_triangle(tree, 0, 1, 2);
    calling("place_mesh(forest, a triangle with a vertex at (1, 1, 0) and normals along x, (10, 0, "
            "0), 2, 90), twice");
    expect_bool(place_mesh(forest, tree, (Point3){10, 0, 0}, 2, 90) &&
                    place_mesh(forest, tree, (Point3){10, 0, 0}, 2, 90),
                true);
    expect_mesh_size(forest, 6, 2);
    expect_point("That vertex:", forest->vertices[1].position, (Point3){10, 2, -2});
    expect_point("Its normal:", forest->vertices[1].normal, (Point3){0, 0, -1});
    expect_number(forest->vertices[1].u, 0.25);
    suspect(true,
            "Indices are not shifted. The copy's vertices start at the forest's old vertex_count.");
    expect_count("The first corner of the second triangle:", forest->triangles[1].corner[0], 3);
}
