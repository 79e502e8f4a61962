#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(forest, .init = guard_begin, .fini = guard_end);

enum { MOST = 600 };

static size_t plan(size_t count, double spacing, Planting *trees) {
    size_t planted = 777;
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
    plan(300, 1, trees);
}

static void expect_even(size_t count) {
    static Planting trees[MOST];
    size_t planted = plan(count, 0.01, trees), inner = 0, quadrants[4] = {0};
    for (size_t i = 0; i < planted; i++) {
        inner += norm(trees[i].position) < 5;
        quadrants[2 * (trees[i].position.x > 0) + (trees[i].position.z > 0)]++;
    }
    size_t least = count / 6, most = count / 3;
    suspect(inner > most, "Crowded in the middle. Half the radius holds a quarter of the area, so "
                          "take the root of the random number.");
    if (inner < least || inner > most)
        mismatch("The trees within half the radius:", show("about %zu", count / 4).text,
                 show("%zu", inner).text);
    for (size_t i = 0; i < 4; i++)
        if (quadrants[i] < least || quadrants[i] > most)
            mismatch("The trees in one quadrant:", show("about %zu", count / 4).text,
                     show("%zu", quadrants[i]).text);
}

Test(forest, is_even) {
    expect_even(MOST);
    expect_even(MOST - 60);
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
    expect_count("The first corner of the second triangle:", forest->triangles[1].corner[0], 3);
    calling("place_mesh(forest, that triangle, (0, 0, 0), 1, 0), a third time");
    expect_bool(place_mesh(forest, tree, (Point3){0, 0, 0}, 1, 0), true);
    const uint32_t *corner = forest->triangles[2].corner;
    expect_text("The corners of the third triangle:",
                show("%u %u %u", corner[0], corner[1], corner[2]).text, "6 7 8");
    mesh_add_triangle(tree, 2, 0, 1);
    calling("place_mesh(forest, a mesh with the triangles 0 1 2 and 2 0 1, ...), after those");
    expect_bool(place_mesh(forest, tree, (Point3){0, 0, 0}, 1, 0), true);
    expect_mesh_size(forest, 12, 5);
    corner = forest->triangles[4].corner;
    expect_text("The corners of the last triangle:",
                show("%u %u %u", corner[0], corner[1], corner[2]).text, "11 9 10");
}

static size_t attempt(void) {
    Mesh *tree = new_mesh(), forest = {0};
    for (size_t i = 0; i < 3; i++)
        mesh_add_vertex(tree, (Vertex){{1, (double)i, 0}, {1, 0, 0}, 0, 0});
    mesh_add_triangle(tree, 0, 1, 2);
    mesh_add_triangle(tree, 2, 1, 0);
    Planting trees[5];
    size_t planted = 0;
    refuse_memory_soon();
    bool had_memory = plan_forest(5, 1, 10, 1, &(Random){4}, trees, &planted);
    for (size_t i = 0; had_memory && i < planted; i++)
        had_memory = place_mesh(&forest, tree, trees[i].position, 1, 0);
    allow_memory();
    size_t made = had_memory ? forest.vertex_count + forest.triangle_count : OUT_OF_MEMORY;
    mesh_free(&forest);
    return made;
}

Test(forest, copes_when_memory_runs_out) {
    expect_coping_without_memory("plan_forest for 5 trees, then place_mesh for each", attempt,
                                 15 + 10);
}
