/* A student's waits, with the real make in a fresh kit. */
#include "bench.h"

#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/process.h"

#include <stdio.h>
#include <string.h>

enum { RUNS = 7 };

static const char YARDSTICK[] = "${CC:-cc} -g -fsanitize=address,undefined -Ilab/practical "
                                "lab/practical/derivation.c main.c -o yardstick";

/* Runs a line of sh in the kit. Returns the seconds until it prints `awaited`, or with NULL until
 * it ends well. */
static double time_shell(const char *folder, const char *line, const char *awaited) {
    char *whole =
        format("unset MAKEFLAGS MAKELEVEL; ROOT=$PWD; cd '%s' && { %s; } 2>&1", folder, line);
    double start = seconds_now(), seen = INFINITY;
    FILE *output = popen(whole, "r"); // NOLINT(cert-env33-c): the lines are this file's own
    require(output != NULL, line);
    for (char text[4096]; fgets(text, sizeof text, output);)
        if (awaited && strstr(text, awaited))
            seen = fmin(seen, seconds_now());
    bool well = pclose(output) == 0;
    require(awaited ? isfinite(seen) : well, line);
    free(whole);
    return fmin(seen, seconds_now()) - start;
}

/* Saves the solution as `edit`, a script for sed, changes it. No two saves are the same. */
static double time_verdict(const char *kit, const char *edit, const char *verdict) {
    char *save = format(
        "{ sed '%s' \"$ROOT/solutions/practical/derivation.c\"; echo \"enum { SAVE_$$ };\"; } "
        "> lab/practical/derivation.c",
        edit);
    time_shell(kit, save, NULL);
    free(save);
    return time_shell(kit, "make test-derivation DEBUGGER=none", verdict);
}

static void bench_verdicts(const char *kit) {
    static const struct {
        const char *what, *edit, *verdict;
        double most;
    } cases[] = {{"a pass", "", "derivation: passed", 4},
                 {"a crash", "s/length + 1/length/", "derivation: crashed", 6},
                 {"a leak", "s/return next;/return strdup(next);/", "but for a leak", 6}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double wait = INFINITY, yardstick = INFINITY;
        for (int run = 0; run < RUNS; run++) {
            wait = fmin(wait, time_verdict(kit, cases[i].edit, cases[i].verdict));
            yardstick = fmin(yardstick, time_shell(kit, YARDSTICK, NULL));
        }
        char *work = format("From saving `derivation.c` to the verdict on %s", cases[i].what),
             *target = format("%g× compiling and linking it", cases[i].most);
        report(work, target, wait <= cases[i].most * yardstick, "%.1f× (%.2f s)", wait / yardstick,
               wait);
        free(work);
        free(target);
    }
    double loop = time_verdict(kit, "s/symbol++/symbol += 0/", "derivation: timed out");
    report("The same for an endless loop", "`cpu_seconds` (2) + 1 s", loop <= 3, "%.1f s", loop);
}

void bench_lab(void) {
    char *folder = folder_make_temporary("lsystems-bench");
    require(folder != NULL, "a temporary folder");
    char *kit = format("%s/lsystems-kit", folder);
    time_shell(folder, "make -C \"$ROOT\" kit && unzip -q \"$ROOT/build/lsystems-kit.zip\"", NULL);
    time_shell(kit, "echo 'int main(void) { return 0; }' > main.c", NULL);
    double first = time_shell(kit, "make test-derivation", "derivation: not started");
    report("The first `make test-derivation` in a fresh kit", "5 s", first <= 5, "%.1f s", first);
    first = time_verdict(kit, "", "derivation: passed");
    report("The first with an answer, which builds the tests", "5 s", first <= 5, "%.1f s", first);
    bench_verdicts(kit);
    time_shell(kit, "cp \"$ROOT\"/solutions/practical/*.c lab/practical && make test", NULL);
    double all =
        time_shell(kit, "for f in lab/practical/*.c; do echo '/**/' >> $f; done; make test", NULL);
    report("`make test` with every answer changed", "5 s", all <= 5, "%.1f s", all);
    remove_tree(folder);
    free(kit);
    free(folder);
}
