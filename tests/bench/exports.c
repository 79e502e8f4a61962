/* Whole exports: their times and their sizes. */
#include "bench.h"

#include "lsystems/export/export.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/process.h"

#include <sys/stat.h>

static const char *const TREES[] = {"oak", "forest"};

/* Returns the seconds, and leaves the file in build/. */
static double export_as(const System *system, const char *path, ModelOptions options) {
    double start = seconds_now();
    require(export_system(system, &(Export){path, true, .model = options}, &(Problems){0}), path);
    return seconds_now() - start;
}

static double megabytes_of(const char *path) {
    struct stat status;
    require(stat(path, &status) == 0, path);
    remove(path);
    return (double)status.st_size / 1e6;
}

static double print_tree(unsigned n) {
    return export_as(bench_system("abop-2.8a", n, ""), "build/bench.stl", (ModelOptions){0});
}

/* Generation 0 is a bare trunk, which is here as wide as it is tall. */
static double print_stump(unsigned detail) {
    return export_as(bench_system("abop-2.8a", 0, "width_scale: 200\n"), "build/bench.stl",
                     (ModelOptions){.detail = detail});
}

static double export_glb(unsigned tree) {
    return export_as(bench_system(TREES[tree], 10, ""), "build/bench.glb", (ModelOptions){0});
}

static double time_picture(const char *program, const char *example) {
    Command command = {0};
    list_add(&command.arguments, program);
    list_add(&command.arguments, "export");
    list_add(&command.arguments, example);
    list_add(&command.arguments, "-obuild/bench.png");
    double start = seconds_now();
    require(command_run(&command), program);
    command_free(&command);
    remove("build/bench.png");
    return seconds_now() - start;
}

/* BASELINE names another lsystems program to compare with. The two take turns. */
static void bench_picture(const char *example) {
    const char *baseline = getenv("BASELINE");
    double own = INFINITY, other = INFINITY;
    for (int run = 0; run < 3; run++) {
        own = fmin(own, time_picture("build/bin/lsystems", example));
        other = baseline ? fmin(other, time_picture(baseline, example)) : other;
    }
    char *work = format("PNG of the %s", example);
    if (baseline)
        report(work, "no slower than the baseline", own <= other, "%.2f s, against %.2f s", own,
               other);
    else
        report(work, "", true, "%.2f s", own);
    free(work);
}

void bench_exports(void) {
    Cost tree = measure(print_tree, 6, 3);
    report("STL of figure 2.8a", "under 5 s and 1 GB", tree.seconds < 5 && tree.megabytes < 1024,
           "%.2f s, %.0f MB; a file of %.0f MB", tree.seconds, tree.megabytes,
           megabytes_of("build/bench.stl"));
    Cost coarse = measure(print_stump, 1, 3), fine = measure(print_stump, 4, 3);
    double time = fine.seconds / coarse.seconds, memory = fine.megabytes / coarse.megabytes;
    remove("build/bench.stl");
    report("STL with 16 times the surface and 64 times the volume, in cubes",
           "under twice the surface's 16×", fmax(time, memory) < 32,
           "%.1f× the time (%.2f s), %.1f× the memory (%.0f MB)", time, fine.seconds, memory,
           fine.megabytes);
    for (unsigned i = 0; i < 2; i++) {
        double seconds = measure(export_glb, i, 1).seconds, size = megabytes_of("build/bench.glb");
        report(i ? "GLB of the forest" : "GLB of the oak", i ? "under 25 MB" : "under 8 MB",
               size < (i ? 25 : 8), "%.1f MB (%.1f s)", size, seconds);
    }
    for (size_t i = 0; i < 2; i++)
        bench_picture(TREES[i]);
}
