#include "bench.h"

#include "lsystems/read/bundle.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void require(bool holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "The benchmark went wrong: %s\n", what);
        exit(EXIT_FAILURE);
    }
}

const System *bench_system(const char *example, unsigned generations, const char *extra) {
    Source *source = allocate(1, sizeof *source);
    System *system = allocate(1, sizeof *system);
    Problems problems = {0};
    *source = source_from_text(example, NULL, bundle_find(example, ".lsys"));
    text_add(&source->text, extra);
    require(system_read(system, source,
                        (Overrides){.has_generations = true, .generations = generations},
                        &problems),
            example);
    return system;
}

Cost measure(double (*work)(unsigned size), unsigned size, int runs) {
    Cost best = {INFINITY, 0};
    for (int run = 0; run < runs; run++) {
        int ends[2], status;
        double seconds = 0;
        fflush(stdout);
        require(pipe(ends) == 0, "pipe");
        pid_t child = fork();
        if (child == 0) {
            seconds = work(size);
            _exit(write(ends[1], &seconds, sizeof seconds) != sizeof seconds);
        }
        close(ends[1]);
        struct rusage usage;
        require(read(ends[0], &seconds, sizeof seconds) == sizeof seconds &&
                    wait4(child, &status, 0, &usage) == child,
                "a measurement failed");
        close(ends[0]);
        best = (Cost){fmin(best.seconds, seconds),
                      fmax(best.megabytes, (double)usage.ru_maxrss / 1024)};
    }
    return best;
}

void report(const char *work, const char *target, bool met, const char *measured, ...) {
    printf("| %s | ", work);
    va_list arguments;
    va_start(arguments, measured);
    vprintf(measured, arguments);
    va_end(arguments);
    printf(" | %s | %s |\n", target, !*target ? "" : met ? "met" : "MISSED");
    fflush(stdout);
}

double orbit_rate(Scene *scene, bool draft) {
    enum { FRAMES = 40 };
    Shot shot = {1280, 800, scene_usual_view(scene), .look = {.scale = 1, .draft = draft}};
    Canvas canvas = {0};
    Problems problems = {0};
    double start = 0;
    for (int frame = 0; frame <= FRAMES; frame++, shot.view.yaw += 9) {
        require(scene_draw(scene, &shot, &canvas, &problems), "drawing");
        start = frame ? start : seconds_now();
    }
    canvas_free(&canvas);
    return FRAMES / (seconds_now() - start);
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {{"speed", bench_speed},
                 {"solid", bench_solid},
                 {"exports", bench_exports},
                 {"viewer", bench_viewer},
                 {"lab", bench_lab}};
    printf("| Work (%u cores) | Measured | Target | |\n|---|---|---|---|\n", core_count());
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        if (argc < 2 || equal(argv[1], parts[i].name))
            parts[i].run();
    return EXIT_SUCCESS;
}
