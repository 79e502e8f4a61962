/* A student's waits, with the real make in a copy of the project that has the solutions in lab/. */
#include "bench.h"

#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/process.h"

static double time_shell(const char *folder, const char *line) {
    Command command = {0};
    list_add_split(&command.arguments, "sh -c", " ");
    list_add(&command.arguments, line);
    list_take(&command.environment, format("COPY=%s", folder));
    list_add_split(&command.environment, "MAKEFLAGS* MAKELEVEL*", " ");
    double start = seconds_now();
    require(command_run(&command), line);
    command_free(&command);
    return seconds_now() - start;
}

void bench_lab(void) {
    char *folder = folder_make_temporary("lsystems-bench");
    require(folder != NULL, "a temporary folder");
    time_shell(folder, "cp -R Makefile lab tests grader lsystems \"$COPY\" && cp "
                       "solutions/practical/*.c \"$COPY/lab/practical\"");
    double first = time_shell(folder, "cd \"$COPY\" && make test"), one = 0, all = 0;
    for (int run = 0; run < 3; run++) {
        one = fmax(one, time_shell(folder, "cd \"$COPY\" && echo '/**/' >> "
                                           "lab/practical/derivation.c && make test-derivation"));
        all = fmax(all, time_shell(folder, "cd \"$COPY\" && for f in lab/practical/*.c; do echo "
                                           "'/**/' >> $f; done && make test"));
    }
    report("From saving `derivation.c` to its verdict", "1 s", one <= 1, "%.2f s", one);
    report("`make test` with every answer changed", "5 s", all <= 5, "%.1f s", all);
    report("The very first `make test`, which builds the tools", "", true, "%.1f s", first);
    remove_tree(folder);
    free(folder);
}
