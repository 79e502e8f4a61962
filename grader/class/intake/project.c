#include "project.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

static const char *const PROJECT_FOLDERS[] = {"solutions/", "tests/", "grader/",
                                              "lsystems/",  "docs/",  "build/"};

/* Adds the folders on the way to `folder` that have `sign` in them. */
static void add_roots(List *roots, const char *folder, const char *sign) {
    for (const char *at = folder; (at = strstr(at, sign)); at++) {
        char *root = copy_bytes(folder, (size_t)(at - folder));
        if ((at == folder || at[-1] == '/') && !list_has(roots, root))
            list_add(roots, root);
        free(root);
    }
}

static List find_checkouts(const SourceList *found) {
    List checkouts = {0};
    for (size_t i = 0; i < found->count; i++) {
        add_roots(&checkouts, found->sources[i].folder, "lab/");
        add_roots(&checkouts, found->sources[i].folder, "tests/harness/");
    }
    return checkouts;
}

static bool in_project_folder(const Source *source, const List *checkouts) {
    for (size_t i = 0; i < checkouts->count; i++) {
        if (!starts_with(source->path, checkouts->items[i]))
            continue;
        const char *inner = source->path + strlen(checkouts->items[i]);
        for (size_t k = 0; k < sizeof PROJECT_FOLDERS / sizeof *PROJECT_FOLDERS; k++)
            /* A student may well call the folder of a second checkout lsystems/. */
            if (starts_with(inner, PROJECT_FOLDERS[k]) && !starts_with(inner, "lsystems/lab/"))
                return true;
    }
    return false;
}

static bool equals_given(const Assignment *assignment, const char *given, const Source *source) {
    char *path = format("%s/lab/%s", assignment->root, given);
    Text contents = {0};
    file_read(path, SIZE_MAX, &contents);
    bool same = equal(text_string(&contents), text_string(&source->contents));
    text_free(&contents);
    free(path);
    return same;
}

/* A helper may share its name with a file of lab/given/, but not with a set's header. */
static bool is_given(Submission *submission, const Assignment *assignment, const Source *source) {
    char *name = format("%s.%c", source->name.stem, source->name.kind);
    const char *given = NULL;
    for (size_t i = 0; i < assignment->given.count; i++)
        if (equal(path_name(assignment->given.items[i]), name))
            given = assignment->given.items[i];
    bool same = given && equals_given(assignment, given, source);
    bool in_place = folder_is(source->folder, "given") || (given && !starts_with(given, "given/"));
    if (in_place && !same) {
        remark(&submission->edited, "%s", name);
        remark(&submission->remarks.notes,
               "The changes in %s were not used: given files are "
               "always the instructor's.",
               name);
    }
    free(name);
    return same || in_place;
}

void find_own_sources(Submission *submission, const Assignment *assignment, bool *own) {
    const SourceList *found = &submission->found;
    List checkouts = find_checkouts(found);
    for (size_t i = 0; i < found->count; i++) {
        const Source *source = &found->sources[i];
        if (in_project_folder(source, &checkouts) ||
            strstr(text_string(&source->contents), ".init = guard_begin"))
            remark(&submission->remarks.notes,
                   "The upload's tests and other project files were not used.");
        else
            own[i] = !is_given(submission, assignment, source);
    }
    list_free(&checkouts);
}
