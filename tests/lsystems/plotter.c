/* What a pen does with an SVG file. */
#include "systems.h"

#include "lsystems/export/plot/page.h"

static const char PENROSE[] = "iterations: 3\nangle: 36\naxiom: [N]++[N]++[N]++[N]++[N]\n"
                              "M -> OF++PF----NF[-OF----MF]++\nN -> +OF--PF[---MF--NF]+\n"
                              "O -> -MF++NF[+++OF++PF]-\nP -> --OF++++MF[+PF++++NF]--NF\nF ->\n";

/* In steps of the turtle. */
typedef struct {
    double drawn, lifted;
    size_t paths;
} Travel;

static Travel travel_of(const char *text) {
    Scene *scene = scene_of(text, GROW_LINES);
    Shot shot = {800, 800, {.zoom = 1}, .look.scale = 1};
    Camera camera = scene_camera(scene, &shot);
    Paths paths = {0};
    cr_assert(plot_page(&scene->plant, &camera, shot.look, &paths));
    Travel travel = {.paths = paths.count};
    for (const Path *path = paths.items; path < paths.items + paths.count; path++) {
        if (path > paths.items)
            travel.lifted +=
                norm(minus(path_point(path, 0), path_end(path - 1))) / camera.lens.zoom;
        for (size_t i = 1; i < path->points.count; i++)
            travel.drawn +=
                norm(minus(path_point(path, i), path_point(path, i - 1))) / camera.lens.zoom;
    }
    paths_free(&paths);
    return travel;
}

Test(plotter, no_stretch_is_drawn_twice) {
    cr_expect_float_eq(travel_of("axiom: F|F|F+F").drawn, 2, 1e-6);
    cr_expect_float_eq(travel_of("heading: 17\naxiom: F(3)|F(1)f(0.5)F(4)").drawn, 5.5, 1e-6,
                       "in part");
    cr_expect_float_eq(travel_of("axiom: [f(1)!(3)F(1)]!(1)F(3)").drawn, 3, 1e-6, "in two widths");
    cr_expect_float_eq(travel_of("axiom: F+f(0.01)+F").drawn, 2, 1e-6, "side by side is not twice");
}

Test(plotter, a_tiling_has_each_edge_once_and_little_travel) {
    const Drawing *drawing = &scene_of(PENROSE, GROW_LINES)->plant.drawing;
    size_t distinct = 0;
    for (size_t i = 0; i < drawing->segment_count; i++) {
        Point3 middle = plus(drawing->segments[i].from, drawing->segments[i].to);
        size_t first = 0;
        while (norm(minus(plus(drawing->segments[first].from, drawing->segments[first].to),
                          middle)) > 1e-6)
            first++;
        distinct += first == i;
    }
    Travel travel = travel_of(keep(format("%scolours: black", PENROSE)));
    cr_assert_lt(distinct, drawing->segment_count * 2 / 3);
    cr_expect_float_eq(travel.drawn, (double)distinct, 1e-6);
    cr_expect_lt(travel.lifted, 0.4 * travel.drawn);
}

Test(plotter, paths_are_reversed_and_joined) {
    Travel comb = travel_of("colours: black\naxiom: [F(9)][-f+F(9)][-f(3)+F(9)][-f(2)+F(9)]");
    cr_expect_float_eq(comb.lifted, 3, 1e-6);
    cr_expect_eq(travel_of("colours: black\naxiom: [+F][-(30)F]").paths, 1);
}
