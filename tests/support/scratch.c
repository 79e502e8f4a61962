#include "scratch.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *keep(char *string) {
    static List kept;
    list_take(&kept, string);
    return string;
}

const char *scratch(const char *name, ...) {
    Text path = {0};
    text_printf(&path, "%s/%ld/", getenv("CHECK_SCRATCH"), (long)getpid());
    va_list arguments;
    va_start(arguments, name);
    text_vprintf(&path, name, arguments);
    va_end(arguments);
    folder_make(keep(path_folder(path.bytes)));
    return keep(text_take(&path));
}

const char *project(const char *name) {
    return keep(format("%s/%s", keep(realpath(".", NULL)), name));
}

const char *read_text(const char *path) {
    Text contents = {0};
    file_read(path, SIZE_MAX, &contents);
    return keep(text_take(&contents));
}

const char *write_text(const char *path, const char *contents) {
    folder_make(keep(path_folder(path)));
    cr_assert(file_write(path, contents, strlen(contents)), "cannot write %s", path);
    return path;
}

Outcome shell(const char *pattern, ...) {
    Text line = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&line, pattern, arguments);
    va_end(arguments);
    Command command = {.folder = scratch("."), .wall_seconds = 600};
    list_add_split(&command.arguments, "sh -c", " ");
    list_take(&command.arguments, text_take(&line));
    /* Criterion's own variables would make another Criterion program think that it is a worker. */
    list_add_split(&command.environment, "BXF* CRITERION_* ASAN_OPTIONS*", " ");
    list_add(&command.environment, "SEARCH=0"); /* the search for a wrong line takes seconds */
    list_take(&command.environment, format("ROOT=%s", project(".")));
    list_take(&command.environment, format("PATH=%s:%s:%s", project("build/bin"),
                                           project("build/tools"), getenv("PATH")));
    command_run(&command);
    Outcome outcome = {command.exit_status, keep(text_take(&command.output)),
                       keep(text_take(&command.errors))};
    command_free(&command);
    return outcome;
}

void assert_contains(const char *text, const char *part) {
    cr_assert(strstr(text, part), "expected \"%s\" in:\n%.3000s", part, text);
}

void assert_lacks(const char *text, const char *part) {
    cr_assert(!strstr(text, part), "did not expect \"%s\" in:\n%.3000s", part, text);
}

void assert_status(Outcome outcome, int status) {
    cr_assert_eq(outcome.status, status, "exit status %d, not %d:\n%.2000s%.2000s", outcome.status,
                 status, outcome.out, outcome.err);
}
