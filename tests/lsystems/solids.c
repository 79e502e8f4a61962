/* The shapes of solids: tubes, feet, colours, the fused skin and forests. */
#include "systems.h"

#include "lab/meshes/meshes.h"
#include "lsystems/read/bundle.h"

/* It lives until the next call. */
static const Model *model_of(const char *text, ModelOptions options) {
    static Scene scene;
    Problems problems = {0};
    scene_free(&scene);
    cr_assert(scene_grow_solid(&scene, system_of(text), options, &problems), "%s",
              first_error(&problems)->message);
    problems_free(&problems);
    return &scene.model;
}

static const char *example(const char *name) {
    return bundle_find(name, ".lsys");
}

static double volume_of(const Mesh *mesh) {
    double volume = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        volume +=
            dot(mesh->vertices[corner[0]].position,
                cross(mesh->vertices[corner[1]].position, mesh->vertices[corner[2]].position));
    }
    return volume / 6;
}

/* The mitres give one side what they take from the other, so the volume is that of a straight tube.
 */
Test(solids, a_tube_keeps_its_width_round_corners) {
    const double section = 8 * sin(M_PI / 8) * 0.01; /* 16 sides at a radius of 0.1 */
    const Model *model = model_of("width_scale: 0.2\naxiom: F^>>F&F+>>F-F", (ModelOptions){0});
    cr_expect_float_eq(volume_of(&model->parts[0].mesh), 5 * section, 1e-9);
    model = model_of(keep(format("%swidth_scale: 0.2", example("hilbert3d"))),
                     (ModelOptions){.detail = 1});
    cr_expect_float_eq(volume_of(&model->parts[0].mesh), 511 * section, 1e-6);
    model = model_of("width_scale: 0.2\naxiom: F+(160)F", (ModelOptions){0});
    cr_expect_geq(volume_of(&model->parts[0].mesh), 2 * section);
    cr_expect_float_eq(model->extent.high.y, 1.1, 0.01, "a hairpin bend is round");
}

Test(solids, a_trunk_stands_flat) {
    const char *const trees[] = {"axiom: FF[+F]F", "heading: 60\naxiom: FF[+F]F",
                                 "axiom: [+(30)F][-(30)F]", "leaf: L\naxiom: F[+(170)F(1.2)L]FFF"};
    for (size_t i = 0; i < sizeof trees / sizeof *trees; i++) {
        const Model *model = model_of(trees[i], (ModelOptions){0});
        const Mesh *mesh = &model->parts[0].mesh;
        size_t soles = 0;
        for (size_t k = 0; k < mesh->vertex_count; k++)
            soles += mesh->vertices[k].position.y == 0 && mesh->vertices[k].normal.y == -1;
        cr_expect(model->extent.low.y == 0 && soles > 16, "%s", trees[i]);
    }
}

/* Nothing of a side limb's start may stick out of the trunk below the fork. */
Test(solids, a_fork_has_no_step) {
    const Mesh *mesh = &model_of("finish: plain\nwidth_scale: 1\ncolours: red green\n"
                                 "axiom: !(1)F(5)'!(0.6)[+(20)F(5)][-(20)F(5)]",
                                 (ModelOptions){0})
                            ->parts[1]
                            .mesh;
    double widest = 0;
    for (size_t i = 0; i < mesh->vertex_count; i++)
        if (mesh->vertices[i].position.y < 5.2)
            widest =
                fmax(widest, hypot(mesh->vertices[i].position.x, mesh->vertices[i].position.z));
    cr_expect_float_eq(widest, 1.35 * 0.3, 0.01, "the fork is wider than its limbs of radius 0.3");
}

static bool has_material(const Model *model, Surface surface, Rgb colour) {
    bool found = false;
    for (size_t i = 0; i < model->material_count; i++)
        found |= model->materials[i].surface == surface && model->materials[i].colour == colour;
    return found;
}

Test(solids, limbs_have_the_colours_of_their_lines) {
    const Model *model = model_of(example("abop-1.26"), (ModelOptions){0});
    cr_expect(has_material(model, SURFACE_STEM, 0x3f7030) &&
              has_material(model, SURFACE_STEM, 0xe98ab4));
    model = model_of("colours: #5b4330 #00f\naxiom: F'F[+F]",
                     (ModelOptions){.has_skin = true, .skin = SKIN_FUSED, .detail = 0.3});
    cr_expect(has_material(model, SURFACE_BARK, 0x5b4330) &&
              has_material(model, SURFACE_STEM, 0xff));
    model = model_of("colours: #00f\nbark_colour: #eee\naxiom: F[+F]", (ModelOptions){0});
    cr_expect(model->count == 1 && has_material(model, SURFACE_BARK, 0xeeeeee));
}

Test(solids, only_a_curve_is_plain_unless_told) {
    cr_expect_eq(model_of("axiom: F+F", (ModelOptions){0})->materials[0].surface, SURFACE_TUBE);
    cr_expect_eq(model_of("axiom: F[+F]", (ModelOptions){0})->finish, FINISH_NATURAL);
    cr_expect_eq(model_of("finish: natural\naxiom: F+F", (ModelOptions){0})->materials[0].surface,
                 SURFACE_BARK);
    cr_expect_eq(model_of("finish: plain\naxiom: F[+F]", (ModelOptions){0})->finish, FINISH_PLAIN);
}

static int by_value(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

/* Every side has one partner, and V - E + F is that of one surface with this many holes. */
static void expect_one_shell(const Mesh *mesh, size_t holes, const char *name) {
    size_t count = 3 * mesh->triangle_count, unpaired = 0;
    uint64_t *sides = calloc(count, sizeof *sides);
    for (size_t i = 0; i < count; i++)
        sides[i] = (uint64_t)mesh->triangles[i / 3].corner[i % 3] << 32 |
                   mesh->triangles[i / 3].corner[(i + 1) % 3];
    qsort(sides, count, sizeof *sides, by_value);
    for (size_t i = 0; i < count; i++)
        unpaired += (i && sides[i] == sides[i - 1]) ||
                    !bsearch(&(uint64_t){sides[i] << 32 | sides[i] >> 32}, sides, count,
                             sizeof *sides, by_value);
    free(sides);
    cr_expect_eq(unpaired, 0, "%s", name);
    cr_expect_eq(mesh->vertex_count + 2 * holes, 2 + mesh->triangle_count / 2, "%s", name);
    cr_expect_gt(volume_of(mesh), 0, "%s", name);
}

Test(solids, a_print_is_one_shell_on_the_bed) {
    static const struct {
        const char *text;
        size_t holes;
        double width;
    } cases[] = {{"axiom: F[+F][&F]F", 0, 50},
                 {"axiom: F+F+F+F", 1, 100},
                 {"axiom: Ff+Ff-F", 0, 68},
                 {"leaf: L\nleaf_size: 1\naxiom: F+L", 0, 75},
                 {"organ: B box\naxiom: ~Bf(2)~B", 0, 35}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const Model *model =
            model_of(cases[i].text, (ModelOptions){.printable = true, .detail = 0.4});
        cr_assert_eq(model->count, 1);
        expect_one_shell(&model->parts[0].mesh, cases[i].holes, cases[i].text);
        cr_expect_eq(model->extent.low.y, 0);
        cr_expect_float_eq(extent_size(&model->extent), 100, 1e-9);
        cr_expect_float_eq((model->extent.high.x - model->extent.low.x) / cases[i].width, 1, 0.25,
                           "all of %s is there: %g", cases[i].text,
                           model->extent.high.x - model->extent.low.x);
    }
}

Test(solids, a_twig_has_the_least_thickness) {
    const Model *model = model_of("width_scale: 0.001\naxiom: F[F]",
                                  (ModelOptions){.printable = true, .height = 50, .thickness = 2});
    const Mesh *mesh = &model->parts[0].mesh;
    double section = volume_of(mesh) / 50;
    cr_expect(section > M_PI && section < 1.35 * M_PI, "%g", section);
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        Point3 p = mesh->vertices[i].position;
        cr_assert(p.y < 2 || p.y > 48 || hypot(p.x, p.z) >= 1);
    }
}

Test(solids, height_scales_every_kind_of_model) {
    const char *const texts[] = {"axiom: F(300)[+F(90)]", "forest: fern\ntrees: 2"};
    for (size_t i = 0; i < 4; i++) {
        const Model *model =
            model_of(texts[i % 2], (ModelOptions){.height = 7, .shares_shapes = i > 1});
        cr_expect_float_eq(model->extent.high.y - model->extent.low.y, 7, 1e-9);
    }
    assert_contains(shell("echo 'axiom: F(300)[+F]' | lsystems export - -o t.glb").err,
                    "m tall; `--height 10`");
    cr_expect_str_eq(
        shell(
            "echo 'axiom: F(300)' | lsystems export - -o t.dxf --height 2 && grep -A1 -x 21 t.dxf")
            .out,
        "21\n2\n");
    assert_contains(shell("echo 'axiom: +F' | lsystems export - -o t.dxf --height 2").err,
                    "lies flat");
    assert_status(shell("lsystems export fern -o t.png --height 2"), 2);
    assert_status(shell("lsystems export fern -o t.stl --height 2cm"), 2);
    assert_contains(shell("lsystems export fern -o t.stl --thickness 0.001").err,
                    "a greater --thickness");
}

Test(solids, trees_that_are_alike_share_a_shape) {
    const char *const texts[] = {"forest: abop-1.24a\ntrees: 4", "forest: stochastic\ntrees: 4",
                                 "forest: stochastic\ntrees: 4\nvariants: 2"};
    const size_t shapes[] = {1, 4, 2};
    for (size_t i = 0; i < 3; i++) {
        Extent placed = model_of(texts[i], (ModelOptions){0})->extent;
        const Model *model = model_of(texts[i], (ModelOptions){.shares_shapes = true});
        cr_expect(model->tree_count == 4 && model->count == shapes[i], "%s", texts[i]);
        cr_expect_lt(norm(minus(model->extent.high, placed.high)) +
                         norm(minus(model->extent.low, placed.low)),
                     0.1);
    }
    write_text(scratch("t"), texts[2]);
    cr_expect_str_eq(shell("lsystems export t -o t.obj && grep '^o ' t.obj | xargs").out,
                     "o stochastic_1 o stochastic_2 o stochastic_3 o stochastic_4\n");
    assert_contains(shell("lsystems export t -o t.glb && assimp info t.glb -r | tr -s ' '").out,
                    "Nodes: 5\n");
}

Test(solids, files_are_light_and_an_stl_opens) {
    cr_expect_lt(strtol(shell("lsystems export oak -o t.glb && wc -c < t.glb").out, NULL, 10),
                 8000000);
    Outcome stl = shell(
        "lsystems export abop-2.8a -n 2 -o t.stl --height 80 && assimp info t.stl | tr -s ' '");
    assert_contains(stl.out, " 0.000000)\nMaximum point");
    assert_contains(stl.out, " 80.000000)\nCenter point");
}
