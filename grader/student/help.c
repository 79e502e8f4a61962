#include "help.h"

#include "debugger.h"
#include "display.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

int command_hint(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    /* The file's length is the number of hints that were asked for before. */
    char *folder = format("%s/hints", session->build),
         *path = format("%s/%s", folder, exercise->name);
    Text asked = {0}, text = {0};
    file_read(path, 1024, &asked);
    if (asked.length < exercise->hints.count)
        text_add_char(&asked, '*');
    if (folder_make(folder))
        file_write(path, asked.bytes, asked.length);
    for (size_t i = 0; i < asked.length && i < exercise->hints.count; i++) {
        text_printf(&text, "Hint %zu of %zu for %s %s:\n", i + 1, exercise->hints.count,
                    exercise->number, exercise->name);
        text_add_wrapped(&text, exercise->hints.items[i], 2, 80);
        text_add_char(&text, '\n');
    }
    printf("%s%s\n", text_string(&text),
           asked.length < exercise->hints.count ? "Ask again for the next one."
                                                : "There are no more hints.");
    text_free(&text);
    text_free(&asked);
    free(path);
    free(folder);
    return EXIT_SUCCESS;
}

int command_debug(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    if (!debugger_name()) {
        fputs("Neither gdb nor lldb is installed. `make doctor` says how to get one.\n", stderr);
        return EXIT_FAILURE;
    }
    bool *wanted = allocate(session->catalog.count, sizeof *wanted);
    size_t index = catalog_index(&session->catalog, exercise);
    wanted[index] = true;
    Verdict *verdicts = session_test(session, wanted);
    if (verdicts && verdicts[index].test_count == 0) {
        print_verdict(session, &verdicts[index]);
    } else if (verdicts) {
        const TestResult *failure = verdict_first_failure(&verdicts[index]);
        const char *test = failure ? failure->name : verdicts[index].tests[0].name;
        debugger_open(&session->builder, &session->work, session->limits, exercise, test);
        fputs(text_string(&session->builder.fault), stderr);
    }
    verdicts_free(session, verdicts);
    free(wanted);
    return EXIT_FAILURE;
}
