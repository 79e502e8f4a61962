/* Meshing and rendering figure 2.8b. */
#include "bench.h"

#include "lsystems/support/machine.h"

static Scene grow_tree(unsigned n) {
    Scene scene;
    Problems problems = {0};
    require(scene_grow(&scene, bench_system("abop-2.8b", n, ""), GROW_BRANCHES, &problems),
            "figure 2.8b");
    return scene;
}

static double mesh(unsigned n) {
    double start = seconds_now();
    grow_tree(n);
    return seconds_now() - start;
}

static double mesh_and_render(unsigned n) {
    double start = seconds_now();
    Scene scene = grow_tree(n);
    Canvas canvas = {0};
    Problems problems = {0};
    require(
        scene.plant.figures.lines == 13121 &&
            scene_draw(&scene,
                       &(Shot){1280, 800, scene_usual_view(&scene), {.scale = 1}, .finest = true},
                       &canvas, &problems),
        "rendering");
    return seconds_now() - start;
}

static double seconds_a_frame(unsigned n) {
    Scene scene = grow_tree(n);
    return 1 / orbit_rate(&scene, true);
}

void bench_solid(void) {
    double seconds = measure(mesh_and_render, 8, 5).seconds,
           rate = 1 / measure(seconds_a_frame, 8, 3).seconds;
    report("Figure 2.8b meshed and rendered", "under 1 s", seconds < 1, "%.2f s", seconds);
    report("Orbiting it as a solid", "30 frames/s", rate >= 30, "%.0f frames/s", rate);
    Cost small = measure(mesh, 8, 5);
    for (unsigned n = 10, factor = 9; n <= 11; n++, factor *= 3) {
        Cost large = measure(mesh, n, 3);
        double time = large.seconds / small.seconds, memory = large.megabytes / small.megabytes;
        report(n == 10 ? "Meshing 9 times the branches" : "Meshing 27 times the branches",
               "linear, within 30%", fmax(time, memory) <= 1.3 * factor,
               "%.1f× the time (%.2f s), %.1f× the memory (%.0f MB)", time, large.seconds, memory,
               large.megabytes);
    }
}
