#include "restore.h"

#include "backup.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "originals.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *path, *shown; /* under lab/, and the same made safe for a terminal */
    bool is_there, was_there;
    Text now, original;
} Change;

static Change change_of(const char *originals, const char *file) {
    Change change = {.path = format("lab/%s", file)};
    char *original = format("%s/%s", originals, file);
    Text shown = {0};
    text_add_printable(&shown, change.path);
    change.shown = text_take(&shown);
    change.is_there = file_read(change.path, SIZE_MAX, &change.now);
    change.was_there = file_read(original, SIZE_MAX, &change.original);
    free(original);
    return change;
}

static void change_free(Change *change) {
    free(change->path);
    free(change->shown);
    text_free(&change->now);
    text_free(&change->original);
}

/* An editor or a checkout on Windows may have changed every line end, which does no harm. */
static bool is_changed(const Change *change) {
    const char *now = text_string(&change->now), *original = text_string(&change->original);
    for (;; now++, original++) {
        now += *now == '\r';
        original += *original == '\r';
        if (*now != *original || !*now)
            return *now != *original || change->is_there != change->was_there;
    }
}

/* Calls `visit` for each given file that is changed, missing or added. Returns how many there are,
 * or SIZE_MAX if that cannot be told or a visit fails. */
static size_t visit_changes(const Session *session, bool (*visit)(const Change *change)) {
    char *originals = originals_folder(session);
    if (!originals)
        return SIZE_MAX;
    List files = given_files(session, originals), present = given_files(session, "lab");
    for (size_t i = 0; i < present.count; i++)
        if (!list_has(&files, present.items[i]) && starts_with(present.items[i], "given/"))
            list_add(&files, present.items[i]);
    size_t count = 0;
    for (size_t i = 0; count != SIZE_MAX && i < files.count; i++) {
        Change change = change_of(originals, files.items[i]);
        if (is_changed(&change))
            count = visit(&change) ? count + 1 : SIZE_MAX;
        change_free(&change);
    }
    list_free(&present);
    list_free(&files);
    free(originals);
    return count;
}

static bool warn(const Change *change) {
    printf("\nWarning: %s %s.", change->shown,
           !change->was_there ? "was added to the given files"
           : change->is_there ? "is a given file, and has been changed"
                              : "is a given file, and is missing");
    return true;
}

void warn_of_changed_given(const Session *session) {
    size_t count = equal(session->folder, "lab") ? visit_changes(session, warn) : 0;
    if (count > 0 && count != SIZE_MAX)
        printf("\nGrading uses the original files, not yours. `make restore` puts them back and "
               "keeps a copy.\n");
}

static bool put_back(const Change *change) {
    char *copy = change->is_there ? backup_write(change->path, &change->now) : NULL,
         *folder = path_folder(change->path);
    bool done = (copy || (!change->is_there && !file_exists(change->path))) &&
                (change->was_there ? folder_make(folder) &&
                                         file_write(change->path, text_string(&change->original),
                                                    change->original.length)
                                   : remove(change->path) == 0);
    Text kept = {0};
    text_add_printable(&kept, copy ? copy : "");
    if (done)
        printf("%s is %s.%s%s\n", change->shown, change->was_there ? "as it was given" : "removed",
               copy ? " Yours is kept in " : "", text_string(&kept));
    else
        fprintf(stderr, "%s was not put back: %s\n", change->shown, strerror(errno));
    text_free(&kept);
    free(folder);
    free(copy);
    return done;
}

int command_restore(Session *session, const char *unused) {
    (void)unused;
    size_t count = visit_changes(session, put_back);
    if (count == 0)
        puts("The given files are all as they were.");
    else if (count == SIZE_MAX)
        fputs("The given files could not all be put back. A fresh copy of the lab has them.\n",
              stderr);
    return count == SIZE_MAX ? EXIT_FAILURE : EXIT_SUCCESS;
}
