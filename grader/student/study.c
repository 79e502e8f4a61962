#include "study.h"

#include "backup.h"
#include "grader/core/catalog/stub.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static size_t column_width(void) {
    struct winsize size;
    size_t columns =
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col >= 40 ? size.ws_col : 203;
    return (columns - 3) / 2 < 100 ? (columns - 3) / 2 : 100;
}

/* Prints the next line of `*text`, or as much of it as fits, and returns how many columns it took.
 */
static size_t print_piece(const char **text, size_t width) {
    size_t columns = 0;
    for (; **text && **text != '\n' && columns < width; columns++) {
        uint32_t character;
        size_t length = utf8_decode(*text, &character);
        fwrite(character == '\t' ? " " : *text, 1, length, stdout);
        *text += length;
    }
    *text += **text == '\n';
    return columns;
}

/* Adds the file under its name. */
static bool read_titled(const char *folder, const Exercise *exercise, Text *out) {
    char *path = format("%s/%s/%s.c", folder, exercise->set->name, exercise->name);
    Text source = {0};
    bool read = file_read(path, SIZE_MAX, &source);
    for (char *end = source.bytes; end && (end = strchr(end, '\r'));)
        *end = ' ';
    text_printf(out, "%s\n\n", path);
    text_add_printable(out, text_string(&source));
    text_free(&source);
    free(path);
    return read;
}

int command_solution(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    Text own = {0}, solution = {0};
    read_titled(session->folder, exercise, &own);
    bool found = read_titled("solutions", exercise, &solution);
    if (!found)
        fprintf(stderr, "This copy of the lab has no solutions. There are hints: make hint-%s\n",
                exercise->name);
    size_t width = column_width();
    for (const char *left = own.bytes, *right = solution.bytes; found && (*left || *right);) {
        printf("%*s | ", (int)(width - print_piece(&left, width)), "");
        print_piece(&right, width);
        putchar('\n');
    }
    text_free(&own);
    text_free(&solution);
    return found ? EXIT_SUCCESS : EXIT_FAILURE;
}

static bool keep_copy(const char *path, const Text *work) {
    char *copy = backup_write(path, work);
    bool kept = copy != NULL;
    if (kept)
        printf("Your work is kept in %s.\n", copy);
    free(copy);
    return kept;
}

int command_reset(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    char *path = format("%s/%s/%s.c", session->folder, exercise->set->name, exercise->name),
         *stub = stub_source(".", exercise);
    Text work = {0};
    bool safe = stub && (file_read(path, SIZE_MAX, &work)
                             ? equal(text_string(&work), stub) || keep_copy(path, &work)
                             : errno == ENOENT);
    bool reset = safe && file_write(path, stub, strlen(stub));
    if (reset)
        printf("%s is a fresh stub.\n", path);
    else
        fprintf(stderr, "%s is as it was: %s\n", path,
                stub ? strerror(errno) : "the set's header does not declare its functions");
    text_free(&work);
    free(stub);
    free(path);
    return reset ? EXIT_SUCCESS : EXIT_FAILURE;
}
