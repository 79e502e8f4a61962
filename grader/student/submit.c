#include "submit.h"

#include "display.h"
#include "grader/core/catalog/stub.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "restore.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char ARCHIVE[] = "submission.zip";

/* Adds the set's sources if it is graded or has been worked on. Returns how many are not stubs. */
static size_t add_set(const Session *session, const ExerciseSet *set, List *files) {
    char *folder = format("%s/%s", session->folder, set->name);
    List names = folder_list(folder, ""), paths = {0};
    size_t own = 0;
    bool graded = false;
    for (size_t i = 0; i < names.count; i++) {
        if (!ends_with(names.items[i], ".c") && !ends_with(names.items[i], ".h"))
            continue;
        const Exercise *exercise = catalog_find(&session->catalog, names.items[i]);
        list_take(&paths, format("%s/%s", folder, names.items[i]));
        own += exercise ? !stub_file_is_untouched(".", exercise, paths.items[paths.count - 1])
                        : ends_with(names.items[i], ".c");
        graded |= exercise && exercise->graded;
    }
    if (own || graded)
        list_add_all(files, &paths);
    list_free(&paths);
    list_free(&names);
    free(folder);
    return own;
}

static bool pack(const Session *session, const List *files) {
    char *part = format("%s/%s", session->build, ARCHIVE);
    Command zip = {0};
    Text packed = {0};
    list_add_split(&zip.arguments, "zip -q -X -nw -MM", " ");
    list_add(&zip.arguments, part);
    list_add_all(&zip.arguments, files);
    list_add_split(&zip.environment, "ZIPOPT* ZIP=", " ");
    remove(part); /* or zip would add to it */
    bool zipped = folder_make(session->build) && command_run(&zip);
    bool written = zipped && file_read(part, SIZE_MAX, &packed) &&
                   file_write(ARCHIVE, packed.bytes, packed.length);
    if (!written)
        fprintf(stderr, "%s was NOT written: %s%s\n", ARCHIVE,
                zipped ? strerror(errno) : text_string(&zip.errors), text_string(&zip.output));
    remove(part);
    text_free(&packed);
    command_free(&zip);
    free(part);
    return written;
}

static void print_standing(Session *session) {
    const Catalog *catalog = &session->catalog;
    bool *wanted = allocate(catalog->count, sizeof *wanted);
    for (size_t i = 0; i < catalog->count; i++)
        wanted[i] = catalog->exercises[i].graded;
    Verdict *verdicts = session_test(session, wanted);
    if (verdicts && !print_table(session, verdicts, wanted, true)) {
        List unfinished = {0};
        Text line = {0};
        for (size_t i = 0; i < catalog->count; i++)
            if (wanted[i] && verdicts[i].state != STATE_PASSED)
                list_add(&unfinished, catalog->exercises[i].name);
        char *names = list_join(&unfinished, ", "),
             *sentence = format("Unfinished: %s. You can hand in all the same.", names);
        text_add_wrapped(&line, sentence, 0, 96);
        printf("\n%s", line.bytes);
        free(sentence);
        free(names);
        text_free(&line);
        list_free(&unfinished);
    }
    verdicts_free(session, verdicts);
    free(wanted);
}

/* It packs first: a machine on which the tests cannot run must not keep anyone from handing in. */
int command_submit(Session *session, const char *unused) {
    (void)unused;
    List files = {0};
    size_t own = 0;
    for (size_t i = 0; i < session->catalog.set_count; i++)
        own += add_set(session, &session->catalog.sets[i], &files);
    bool packed = pack(session, &files);
    if (packed) {
        print_standing(session);
        warn_of_changed_given(session);
        printf("\nWrote %s, with %zu source file%s of yours. Upload it as it is.\n", ARCHIVE, own,
               own == 1 ? "" : "s");
    }
    list_free(&files);
    return packed ? EXIT_SUCCESS : EXIT_FAILURE;
}
