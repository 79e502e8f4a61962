/* Each format is opened by someone else's reader. */
#include "systems.h"

#include "lsystems/draw/image.h"
#include "lsystems/draw/palette.h"
#include "lsystems/export/formats.h"
#include "lsystems/read/bundle.h"

static const char LEAFY[] = "name: <Tom> & \"Jerry\"\nleaf: L\nleaf_size: 0.5\nthickness: "
                            "pipe\naxiom: F[+(40)FL][&(40)F{f+f+f}]F";

static Canvas load(const char *name) {
    Canvas canvas = {0};
    Text error = {0};
    cr_assert(image_load(scratch("%s", name), &canvas, &error), "%s", error.bytes);
    return canvas;
}

static Pixel pixel_of(const char *name, int x, int y) {
    Canvas canvas = load(name);
    Pixel pixel = canvas.pixels[y * canvas.width + x];
    canvas_free(&canvas);
    return pixel;
}

Test(exports, png_options) {
    assert_status(
        shell(
            "echo 'axiom: F' > t && lsystems export t -o a.png --size 41x20 && lsystems export t "
            "-o b.PNG --size 41x20 --background none && "
            "lsystems export t -o c.png --size 41x20 --background '#102030' --camera 0,0,1,0.5,0"),
        0);
    cr_expect_eq(pixel_of("a.png", 0, 0), OPAQUE | PAPER);
    cr_expect_lt(pixel_of("a.png", 20, 10) & 0xff, 130, "the line is in the middle");
    cr_expect_eq(pixel_of("b.PNG", 0, 0) >> 24, 0);
    cr_expect_eq(pixel_of("c.png", 20, 10), 0xff102030);
    cr_expect_neq(pixel_of("c.png", 10, 10), 0xff102030);
}

Test(exports, a_photograph_is_the_background) {
    assert_status(
        shell("echo 'axiom: f' | lsystems export - -o photo.png --size 30x90 --background "
              "'#2040c0' && "
              "echo 'axiom: F[+F]F' > t && for f in a.png b.svg; do lsystems export t -o $f --size "
              "60x40 "
              "--background photo.png; done && rsvg-convert b.svg -o b.png && "
              "lsystems export t -o c.png --size 60x40 --style solid --background photo.png"),
        0);
    const char *const names[] = {"a.png", "b.png", "c.png"};
    for (size_t i = 0; i < 3; i++) {
        cr_expect_eq(pixel_of(names[i], 1, 1), 0xff2040c0, "%s", names[i]);
        size_t drawn = 0;
        for (int x = 0; x < 60; x++)
            drawn += pixel_of(names[i], x, 30) != 0xff2040c0;
        cr_expect(drawn > 0 && drawn < 15, "%s", names[i]);
    }
    assert_contains(shell("lsystems export t -o a.png --background gone.jpg").err,
                    "cannot read the background gone.jpg: No such file");
    assert_status(shell("lsystems export t -o a.png --background whiet"), 2);
}

Test(exports, svg_is_joined_and_looks_like_the_png) {
    assert_status(shell("lsystems export hilbert -o h.svg && echo 'axiom: FFFF+FF' | lsystems "
                        "export - -o l.svg"),
                  0);
    cr_expect_str_eq(shell("grep -c '<path' h.svg").out, "1\n");
    cr_expect_str_eq(shell("grep '<path' l.svg | tr -cd L").out, "LL");
    write_text(scratch("t"), LEAFY);
    assert_status(shell("for f in t.svg t.png; do lsystems export t -o $f --size 300x300 "
                        "--background white; done && rsvg-convert t.svg -o theirs.png"),
                  0);
    assert_contains(read_text(scratch("t.svg")), "&lt;Tom&gt; &amp; &quot;Jerry&quot;");
    Canvas ours = load("t.png"), theirs = load("theirs.png");
    size_t both = 0, either = 0;
    for (size_t i = 0; i < (size_t)300 * 300; i++) {
        bool a = (ours.pixels[i] & 0xff) < 180, b = (theirs.pixels[i] & 0xff) < 180;
        both += a && b;
        either += a || b;
    }
    cr_expect(either > 1000 && both > either * 9 / 10, "%zu of %zu", both, either);
    canvas_free(&ours);
    canvas_free(&theirs);
}

Test(exports, obj_and_glb_open_in_assimp) {
    write_text(scratch("t"), LEAFY);
    const char *faces =
        keep(format("Faces: %zu\n", model_triangle_count(&scene_of(LEAFY, GROW_BRANCHES)->model)));
    Outcome obj = shell("lsystems export t -o 'my tree.obj' --detail full && assimp info 'my "
                        "tree.obj' | tr -s ' '");
    assert_contains(obj.out, faces);
    assert_contains(obj.out, "my_tree.leaves.png");
    cr_expect_eq(pixel_of("my_tree.leaves.png", 0, 0) >> 24, 0);
    cr_expect_eq(pixel_of("my_tree.bark.png", 0, 0) >> 24, 255);
    Outcome glb =
        shell("lsystems export t -o t.glb --detail full && assimp info t.glb | tr -s ' '");
    assert_contains(glb.out, faces);
    assert_contains(glb.out, "Textures (embed.): 2\n");
}

Test(exports, dxf_opens_in_ezdxf) {
    write_text(scratch("t"), LEAFY);
    write_text(scratch("read.py"),
               "import sys, ezdxf\nd = ezdxf.readfile(sys.argv[1])\nassert not "
               "d.audit().has_errors\nm = d.modelspace()\n"
               "print(len(m.query('LINE')), len(m.query('3DFACE')), sorted({e.dxf.layer for e in "
               "m}), m.query('LINE')[0].dxf.end.round(6))\n");
    cr_expect_str_eq(
        shell("lsystems export t -o t.dxf --detail full && /usr/bin/python3 read.py t.dxf").out,
        keep(format("4 %zu ['bark', 'depth0', 'depth1', 'leaves', 'polygons'] (0.0, 0.0, 1.0)\n",
                    model_triangle_count(&scene_of(LEAFY, GROW_BRANCHES)->model))));
    cr_expect_str_eq(
        shell("echo 'axiom: F' | lsystems export - -o f.dxf && /usr/bin/python3 read.py f.dxf").out,
        "1 0 ['depth0'] (0.0, 1.0, 0.0)\n");
}

Test(exports, a_concave_polygon_keeps_its_area) {
    const Mesh *mesh =
        &scene_of("axiom: {f(3)+f+ff-f-ff+f+f(3)}", GROW_BRANCHES)->model.parts[0].mesh;
    double area = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        area +=
            norm(cross(
                minus(mesh->vertices[corner[1]].position, mesh->vertices[corner[0]].position),
                minus(mesh->vertices[corner[2]].position, mesh->vertices[corner[0]].position))) /
            2;
    }
    cr_assert_float_eq(area, 7, 1e-9);
}

Test(exports, a_solid_has_sky_ground_shadow_and_cut_out_leaves) {
    Scene *scene =
        scene_of("leaf: L\nleaf_size: 1\nleaf_colour: #f00\nheading: 90\naxiom: L", GROW_BRANCHES);
    Canvas picture = {0};
    Shot shot = {100, 100, {.zoom = 1}, {.scale = 1}, .finest = true};
    cr_assert(scene_draw(scene, &shot, &picture, &(Problems){0}));
    Pixel middle = picture.pixels[55 * 100 + 56], corner_of_card = picture.pixels[9 * 100 + 28],
          ground = picture.pixels[98 * 100 + 2];
    cr_expect_gt(middle >> 16 & 0xff, 2 * (middle & 0xff), "the leaf is red");
    cr_expect_gt(corner_of_card & 0xff, corner_of_card >> 16 & 0xff, "the sky shows beside it");
    cr_expect_gt(ground >> 8 & 0xff, ground & 0xff, "the ground is green");

    shot.view = (View){.pitch = 89, .zoom = 0.6, .fit_pitch = 0};
    cr_assert(scene_draw(scene, &shot, &picture, &(Problems){0}));
    size_t shaded = 0;
    for (size_t i = 0; i < (size_t)100 * 100; i++)
        shaded += (picture.pixels[i] >> 8 & 0xff) < 115 &&
                  (picture.pixels[i] >> 8 & 0xff) > (picture.pixels[i] >> 16 & 0xff);
    cr_expect(shaded > 100 && shaded < 2000, "%zu pixels of shadow", shaded);
    canvas_free(&picture);
}

Test(exports, own_images) {
    assert_status(shell("mkdir in && echo 'axiom: {f+f+f}' | lsystems export - -o in/photo.png "
                        "--size 40x80 --background white --camera 0,0,0.6"),
                  0);
    write_text(scratch("in/t"),
               "leaf: L\nleaf_image: photo.png\nbark_image: \"photo.png\"\naxiom: FL");
    assert_status(shell("lsystems export in/t -o t.obj"), 0);
    cr_expect_eq(pixel_of("t.leaves.png", 39, 79) >> 24, 0, "the paper is cut away");
    cr_expect_eq(pixel_of("t.leaves.png", 20, 40) >> 24, 255);
    assert_contains(
        shell("head -c 90 in/photo.png > in/cut && mv in/cut in/photo.png; lsystems check in/t")
            .err,
        "in/t:2:13: cannot read the image in/photo.png");
    assert_contains(shell("rm in/photo.png; lsystems export in/t -o t.glb").err, "No such file");
}

Test(exports, a_forest_gives_each_tree_its_seed) {
    const char *text = "forest: stochastic\ntrees: 2\nspacing: 30";
    const Drawing *drawing = &scene_of(text, GROW_LINES)->plant.drawing;
    size_t second = 1;
    while (norm(minus(drawing->segments[second].from, drawing->segments[0].from)) < 15)
        second++;
    cr_expect_neq(2 * second, drawing->segment_count, "both trees have as many lines");
    cr_expect_geq(norm(minus(drawing->segments[second].from, drawing->segments[0].from)), 30);
    cr_expect_eq(scene_of(text, GROW_BRANCHES)->plant.figures.lines, drawing->segment_count);
    assert_contains(complaints("forest: fern\ntrees: 9\nradius: 1"), "room for only 1 trees");
}

Test(exports, a_killed_export_leaves_nothing) {
    const char *const signals[] = {"TERM", "KILL"};
    for (size_t i = 0; i < 2; i++) /* it waits at the pipe, with the OBJ file open */
        cr_expect_str_eq(shell("rm -f t.mtl; mkfifo t.mtl; lsystems export oak -n 6 -o t.obj & "
                               "exec 3< t.mtl; kill -%s $!; wait; ls -A",
                               signals[i])
                             .out,
                         "t.mtl\n");
}

Test(exports, a_failed_write_leaves_the_old_file) {
    List all = {0};
    list_add_split(&all, format_endings().text, "., ");
    cr_assert_geq(all.count, 8);
    char **endings = all.items;
    for (size_t i = 0; i < all.count; i++) {
        if (equal(endings[i], "or"))
            continue;
        Outcome outcome = shell(
            "echo old > t.%s; ulimit -f 2; lsystems export abop-2.8a -n 4 -o t.%s --size 200x200",
            endings[i], endings[i]);
        assert_status(outcome, 1);
        assert_contains(outcome.err, "cannot write");
        cr_expect_str_eq(shell("cat t.%s; rm t.%s; ls -A", endings[i], endings[i]).out, "old\n");
    }
    list_free(&all);
    assert_contains(shell("lsystems export fern -o nowhere/t.png").err,
                    "No such file or directory");
    assert_contains(shell("ln -s /dev/full full.png; lsystems export fern -o full.png").err,
                    "No space left");
}
