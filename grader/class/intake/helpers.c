#include "helpers.h"

#include "includes.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_HELPERS = 100, LONGEST_PATH = 200 };

/* The file that an #include means: the one at that path, whatever its case, else the last copy of
 * that name, in the includer's folder if there is one. */
static const Source *find_included(const SourceList *found, const bool *own, const Source *includer,
                                   const char *written) {
    SourceName wanted;
    if (!source_name_parse(&wanted, written))
        return NULL;
    char *path = join_within(includer->folder, written);
    const Source *best = NULL;
    unsigned best_rank = 0;
    for (size_t i = 0; i < found->count; i++) {
        const Source *source = &found->sources[i];
        if (!own[i] || source->name.kind != wanted.kind ||
            strcasecmp(source->name.stem, wanted.stem) != 0)
            continue;
        unsigned rank = path && strcasecmp(source->path, path) == 0 ? 30000
                        : equal(source->folder, includer->folder)   ? 20000 + source->name.copy
                                                                    : 10000 + source->name.copy;
        best = rank > best_rank ? source : best;
        best_rank = rank > best_rank ? rank : best_rank;
    }
    free(wanted.stem);
    free(path);
    return best;
}

/* Whether a file may be written there: not over, in or under another, or among the given ones. */
static bool is_free(const Submission *submission, const Assignment *assignment, const char *path) {
    bool vacant = strlen(path) < LONGEST_PATH && !starts_with(path, "given/") &&
                  !list_has(&assignment->given, path) && !strstr(path, ".h/");
    for (size_t i = 0; vacant && i < submission->count; i++) {
        const char *other = submission->files[i].path;
        size_t shorter = strlen(other) < strlen(path) ? strlen(other) : strlen(path);
        vacant = strncmp(other, path, shorter) != 0 || (other[shorter] && other[shorter] != '/') ||
                 (path[shorter] && path[shorter] != '/');
    }
    for (const char *letter = path; *letter; letter++)
        vacant &= (unsigned char)*letter >= ' ';
    return vacant;
}

static void add_included(Submission *submission, const Assignment *assignment, const bool *own,
                         PlacedFile includer, size_t most) {
    char *folder = copy_bytes(includer.path, (size_t)(path_name(includer.path) - includer.path));
    const char *text = text_string(&includer.source->contents);
    Include include = {0};
    for (size_t seen = 0; seen < MOST_SOURCES && include_next(text, &include); seen++) {
        char *written = copy_bytes(text + include.start, include.length);
        char *path = join_within(folder, written);
        const Source *source = find_included(&submission->found, own, includer.source, written);
        bool beside = source && equal(source->folder, includer.source->folder);
        if (path && source && (include.quoted || beside) && submission->count < most &&
            is_free(submission, assignment, path))
            submission_place(submission, path, source);
        else
            free(path);
        free(written);
    }
    free(folder);
}

/* The answer that lies in the same folder of the upload, or NULL. */
static const PlacedFile *answer_beside(const Submission *submission, size_t answers,
                                       const Source *source) {
    for (size_t i = 0; i < answers; i++)
        if (equal(submission->files[i].source->folder, source->folder))
            return &submission->files[i];
    return NULL;
}

static void add_c_file(Submission *submission, const Assignment *assignment, const Source *source,
                       const PlacedFile *answer) {
    const char *name = path_name(source->path);
    char *stem = copy_bytes(name, (size_t)(strrchr(name, '.') - name)), *safe = safe_name(stem);
    char *set = path_folder(answer->path), *path = format("%s/%s.c", set, safe);
    if (!is_free(submission, assignment, path)) {
        free(path);
        path = format("%s/%s.%zu.c", set, safe, submission->count);
    }
    submission_place(submission, path, source);
    free(set);
    free(safe);
    free(stem);
}

void add_helpers(Submission *submission, const Assignment *assignment, const bool *own) {
    size_t answers = submission->count, most = answers + MOST_HELPERS;
    for (size_t i = 0; i < submission->found.count && submission->count < most; i++) {
        const Source *source = &submission->found.sources[i];
        if (!own[i] || source->name.kind != 'c')
            continue;
        const PlacedFile *answer = answer_beside(submission, answers, source);
        if (answer)
            add_c_file(submission, assignment, source, answer);
        else
            remark(&submission->remarks.notes, "%s was not used: it is not beside a graded answer.",
                   source->path);
    }
    for (size_t i = 0; i < submission->count; i++)
        add_included(submission, assignment, own, submission->files[i], most);
    if (submission->count == most)
        remark(&submission->remarks.concerns, "Only the first %d helper files were used.",
               MOST_HELPERS);
}
