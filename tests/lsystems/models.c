/* What the set `models` adds to a system file, from text to word, drawing and solid. */
#include "systems.h"

static const Drawing *drawing_of(const char *text) {
    return &scene_of(text, GROW_LINES)->plant.drawing;
}

static void expect_near(Point3 actual, Point3 expected) {
    cr_expect_lt(norm(minus(actual, expected)), 1e-9, "(%g, %g, %g) is not (%g, %g, %g)", actual.x,
                 actual.y, actual.z, expected.x, expected.y, expected.z);
}

Test(models, dots_mark_corners) {
    const Drawing *drawing = drawing_of("axiom: {.G+G.+G.}");
    cr_assert(drawing->polygon_count == 1 && drawing->polygons[0].count == 3);
    expect_near(drawing->corners.items[1], (Point3){-1, 1, 0});
    assert_contains(
        complaints(keep(format("axiom: %s.%s", times_over("{", 101), times_over("}", 101)))),
        "polygons nest 101 deep");
}

Test(models, commands_set_width_colour_and_scale) {
    cr_expect_str_eq(lines_of("axiom: #(3)F@D(2)#(3)F@Di(0.25)F"),
                     "0 0 0>0 1 0 w3;0 1 0>0 3 0 w6;0 3 0>0 3.5 0 w6;");
    cr_expect_str_eq(lines_of("heading: 0\naxiom: @v+F"), "0 0 0>0 0 -1 w1;");
    const Segment *lines = drawing_of("axiom: ;;F,F,(7)F")->segments;
    cr_expect(lines[0].colour == 2 && lines[1].colour == 1 && lines[2].colour == 7);
    cr_expect_str_eq(word_of("axiom: #(1);(1)F\n#(w) -> #(2 * w)\n;(c) -> ;(c + 1)"), "#(2);(2)F");
    cr_expect_str_eq(word_of("axiom: @D(2)D(2)\nD(x) -> F(x)"), "@D(2)F(2)");
}

Test(models, predecessors_of_several_modules) {
    cr_expect_str_eq(word_of("axiom: ABAAB\nA -> X\nAB -> Y"), "YXY");
    cr_expect_str_eq(word_of("axiom: LA(1)B(2)RA(1)B(2)\nL < A(x)B(y) > R -> C(x + y)"),
                     "LC(3)RA(1)B(2)");
    cr_expect_str_eq(word_of("n=2\nFl\nFl→Fl+Fr\nFr→Fl-Fr"), "Fl+Fr+Fl-Fr");
    cr_expect_str_eq(
        word_of("axiom: A(6)\nA(x) : {h = x / 2; q = h / 2} q > 1 {x = 0} -> B(x, h, q)"),
        "B(0,3,1.5)");
}

Test(models, consider_names_what_a_context_sees) {
    cr_expect_str_eq(word_of("consider: A B\naxiom: A+x[B]FB\nA < B -> C"), "A+x[C]FC");
    assert_contains(complaints("consider: A\nignore: B\naxiom: F"), "`ignore` and `consider` both");
}

Test(models, decomposition_takes_no_time) {
    cr_expect_str_eq(word_of("iterations: 2\naxiom: A\nA -> S(generation)A\ndecomposition:\nS(n) : "
                             "n > 0 -> FS(n - 1)\nS(n) -> +"),
                     "F+FF+A");
    cr_expect_str_eq(word_of("iterations: 0\naxiom: A\ndecomposition\nmaximum depth: 3\nA -> FA"),
                     "FFFA");
    assert_contains(complaints("axiom: A\ndecomposition:\nA -> A"),
                    "t:3:1: decomposition goes on until no rule fits");
}

Test(models, interpretation_goes_to_a_depth) {
    const char *text = "axiom: A\ninterpretation_depth: 2\ninterpretation:\nA -> FA";
    cr_expect_str_eq(word_of(text), "A");
    cr_expect_eq(drawing_of(text)->segment_count, 2);
    cr_expect_eq(drawing_of("axiom: A\nhomomorphism\nmaximum depth: 5\nA -> FA")->segment_count, 5);
}

Test(models, queries_see_the_plant_as_it_is_drawn) {
    cr_expect_str_eq(word_of("iterations: 9\naxiom: A?P(0,0)\nA > ?P(x,y) : y < 3 -> "
                             "IA\ninterpretation:\nI -> F(2)"),
                     "IIA?P(0,4)");
    cr_expect_str_eq(word_of("heading: 0\naxiom: ?H(0,0)\n?H(x,y) -> F(x)"), "F(1)");
    assert_contains(complaints("axiom: FA?H(0,0)\ninterpretation:\nA -> ?P(0,0)"),
                    "makes or removes a query");
}

Test(models, pruning_keeps_a_plant_within_its_shape) {
    cr_expect_str_eq(
        word_of("iterations: 9\nheading: 0\nprune: box size 5\nstump: X\naxiom: A\nA -> F?P(0)A"),
        "F?P(1)F?P(2)FX");
    const Drawing *drawing = drawing_of("iterations: 9\nangle: 30\nprune: ball at 0 3 0 size 6 6 "
                                        "1\naxiom: A\nA -> F?P(0,0)[+A][-A]");
    cr_expect_gt(drawing->segment_count, 50);
    for (size_t i = 0; i < drawing->segment_count; i++)
        cr_assert_leq(norm(minus(drawing->segments[i].from, (Point3){0, 3, 0})), 3);
    assert_contains(complaints("prune: ball size 2\naxiom: F"), "put `?P(0,0,0)`");
}

#define FACADE                                                                                     \
    "axiom: B(9,7,1)\nB(w,h,d) -> split y {3: G | ~1: U}\nU(w,h,d) -> repeat y {2: S}\nS(w,h,d) "  \
    "-> repeat x {3: W}\n"

Test(models, a_facade_ends_the_same_in_parallel_and_in_sequence) {
    const char *parallel = word_of("iterations: 3\n" FACADE);
    assert_contains(parallel, "[@m(0,2,0)[@m(-3,0,0)W(3,2,1)]");
    cr_expect_str_neq(word_of("rewriting: sequential\niterations: 3\n" FACADE), parallel);
    cr_expect_str_eq(word_of("rewriting: sequential\niterations: 4\n" FACADE), parallel);
    cr_expect_str_eq(word_of("rewriting: sequential\niterations: 2\naxiom: [AF]\nA -> %"), "[]");
}

Test(models, random_functions_follow_the_seed) {
    const char *rules = "iterations: 2000\naxiom: A\nA -> F(random(2, 4))G(normal(10, "
                        "2))F(ran(2))G(random())A\nseed: ";
    const Drawing *drawing = drawing_of(keep(format("%s1", rules)));
    const double means[] = {3, 10, 1, 0.5}, variances[] = {1.0 / 3, 4, 1.0 / 3, 1.0 / 12};
    for (size_t k = 0; k < 4; k++) {
        double sum = 0, squares = 0;
        for (size_t i = k; i < drawing->segment_count; i += 4) {
            double off = drawing->segments[i].to.y - drawing->segments[i].from.y - means[k];
            sum += off / 2000, squares += off * off / 2000;
        }
        cr_expect(fabs(sum) < 0.1 * sqrt(variances[k]) && fabs(squares / variances[k] - 1) < 0.12,
                  "call %zu is off by %g, with the variance %g", k, sum, squares);
    }
    cr_expect_str_eq(word_of("axiom: A(random(), random())"), "A(0.395671,0.332769)");
    cr_expect_str_neq(word_of("seed: 1\naxiom: A(random())"), word_of("axiom: A(random())"));
    assert_contains(complaints("angle: random(9)\naxiom: F"), "only in a rule or in the axiom");
}

Test(models, each_organ_has_its_own_material) {
    const Model *model =
        &scene_of("organ: K sphere red size 2\norgan: P petal colour=#fff, base=#ff0\norgan: L "
                  "leaf maple-leaf.jpg\norgan: B box blue\naxiom: f(5)~K(1.5)~P~L~B",
                  GROW_BRANCHES)
             ->model;
    cr_assert_eq(model->count, 4);
    for (size_t i = 0; i < model->count; i++) {
        const Material *material = material_of(model, &model->parts[i]);
        if (material->surface == SURFACE_BLADE)
            cr_expect(material->image.width == 420 && material->image.pixels[0] < OPAQUE);
        else if (material->surface == SURFACE_PETAL)
            cr_expect(material->colour == 0xffffff && material->base == 0xffff00);
        else
            cr_expect(material->surface == SURFACE_BODY &&
                      (material->colour == 0xc0392b || material->colour == 0x2f6fb5));
    }
    expect_near(model->extent.low, (Point3){-1.5, 3.5, -1.5});
}

Test(models, a_patch_takes_its_points_from_the_file) {
    const Model *model = &scene_of("define: w = 3\norgan: P patch\npoints: 0 0 0, 1 0 0, 2 0 0, w "
                                   "0 0\npoints: 0 1 4, 1 1 4, 2 1 4, w 1 4\n"
                                   "points: 0 2 4, 1 2 4, 2 2 4, w 2 4\npoints: 0 3 0, 1 3 0, 2 3 "
                                   "0, w 3 −0,0\naxiom: ~P(2)",
                                   GROW_BRANCHES)
                              ->model;
    expect_near(model->extent.high, (Point3){6, 6, 6});
}

Test(models, organs_reach_every_kind_of_picture) {
    write_text(scratch("t"), "organ: K disc #123456\naxiom: F~K\n");
    assert_contains(shell("lsystems export t -o t.svg && cat t.svg").out, "<g fill=\"#");
    assert_contains(shell("lsystems export t -o t.dxf && cat t.dxf").out, "3DFACE");
    cr_expect_eq(drawing_of("revolve: 90\naxiom: +F@O(1)")->organ_count, 4);
    cr_expect_gt(drawing_of("forest: rose\ntrees: 1")->polygon_count, 30);
    cr_expect(extent_is_flat(&scene_of("axiom: F@O(1)F@c", GROW_LINES)->plant.extent));
}

Test(models, errors_say_how_to_mend) {
    const char *const cases[][2] = {
        {"organ: Leaf sphere", "one letter for a name"},
        {"organ: L blob", "the shapes are"},
        {"organ: L leaf wide 2", "no `wide`"},
        {"organ: L leaf width", "a number is missing"},
        {"organ: L box curl 2", "only a leaf or a petal has `curl`"},
        {"organ: L leaf colour 12", "takes a colour"},
        {"organ: L leaf\norgan: L box", "already declared in line 2"},
        {"organ: L patch\npoints: 1 2 3", "16 points, but 1 follow"},
        {"points: 1 2 3", "belongs after"},
        {"style: solid\norgan: L leaf gone.png", "t:3:8: cannot read the image gone.png"},
        {"prune: ball", "its size"},
        {"prune: ball size 0", "`size` must be from"},
        {"stump: XY", "one letter"},
        {"A(w) -> split x {1: B}", "three sizes"},
        {"A(w,h,d) -> split w {1: B}", "x, y or z"},
        {"A(w,h,d) -> split x {1 B}", "a size and one letter"},
        {"A(w,h,d) -> repeat x {1: B | 2: C}", "a repeat has one"},
        {"A(w,h,d) -> split x {1: B", "ends with `}`"},
        {"A(x) : {x} -> B", "expected an assignment"},
        {"F -> FÂ", "joined a ^"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_contains(complaints(keep(format("axiom: F~L\n%s", cases[i][0]))), cases[i][1]);
}
