/* The benchmark behind `make bench`. It prints each figure beside its target and fails on none:
 * docs/speed.md has the method. */
#ifndef BENCH_H
#define BENCH_H

#include "lsystems/scene/scene.h"

/* An example with `extra` lines added. It lives until the process ends. */
const System *bench_system(const char *example, unsigned generations, const char *extra);

typedef struct {
    double seconds, megabytes;
} Cost;

/* Runs `work` in fresh processes, so that memory is fresh too, and takes the quickest of `runs`.
 * `work` returns the seconds that count. The memory is the process's peak. */
Cost measure(double (*work)(unsigned size), unsigned size, int runs);

/* Ends the benchmark if `holds` is false: a quick wrong answer is worth nothing. */
void require(bool holds, const char *what);

PRINTF_LIKE(4, 5)
void report(const char *work, const char *target, bool met, const char *measured, ...);

/* Frames a second while turning the scene at 1280 × 800. */
double orbit_rate(Scene *scene, bool draft);

void bench_exports(void);
void bench_lab(void);
void bench_printing(void);
void bench_speed(void);
void bench_solid(void);
void bench_viewer(void);

#endif
