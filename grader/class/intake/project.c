#include "project.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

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

/* The lines of C without their comments and white space. */
static List lines_of_code(const char *source) {
    Text code = {0};
    for (const char *at = source; *at;) {
        const char *close = starts_with(at, "/*") ? strstr(at + 2, "*/") : NULL;
        if (starts_with(at, "/*"))
            at = close ? close + 2 : at + strlen(at);
        else if (starts_with(at, "//"))
            at += strcspn(at, "\n");
        else if (*at++ != ' ' && at[-1] != '\t')
            text_add_char(&code, at[-1]);
    }
    List lines = {0};
    list_add_split(&lines, text_string(&code), "\n");
    text_free(&code);
    return lines;
}

typedef enum { GIVEN_CHANGED, GIVEN_ADDS_NOTHING, GIVEN_SAME } Likeness;

/* A student's kit may be older than the instructor's files, and then only lacks some of their
 * lines. */
static Likeness compare_given(const Assignment *assignment, const char *given,
                              const Source *source) {
    char *path = format("%s/lab/%s", assignment->root, given);
    Text contents = {0};
    file_read(path, SIZE_MAX, &contents);
    List ours = lines_of_code(text_string(&contents)),
         theirs = lines_of_code(text_string(&source->contents));
    Likeness likeness = equal(text_string(&contents), text_string(&source->contents))
                            ? GIVEN_SAME
                            : GIVEN_ADDS_NOTHING;
    for (size_t i = 0; likeness == GIVEN_ADDS_NOTHING && i < theirs.count; i++)
        likeness = list_has(&ours, theirs.items[i]) ? likeness : GIVEN_CHANGED;
    list_free(&ours);
    list_free(&theirs);
    text_free(&contents);
    free(path);
    return likeness;
}

/* A helper may share its name with a file of lab/given/, but not with a set's header. */
static bool is_given(Submission *submission, const Assignment *assignment, const Source *source) {
    char *name = format("%s.%c", source->name.stem, source->name.kind);
    const char *given = NULL;
    for (size_t i = 0; i < assignment->given.count; i++)
        if (strcasecmp(path_name(assignment->given.items[i]), name) == 0)
            given = assignment->given.items[i];
    Likeness likeness = given ? compare_given(assignment, given, source) : GIVEN_CHANGED;
    bool in_place = folder_is(source->folder, "given") || (given && !starts_with(given, "given/"));
    if (in_place && likeness == GIVEN_CHANGED) {
        remark(&submission->edited, "%s", name);
        remark(&submission->remarks.notes,
               "The changes in %s were not used: given files are "
               "always the instructor's.",
               name);
    }
    free(name);
    return likeness == GIVEN_SAME || in_place;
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
