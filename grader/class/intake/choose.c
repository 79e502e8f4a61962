#include "choose.h"

#include "grader/core/catalog/stub.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_VERSIONS = 2 }; /* of one answer, besides the one that is graded */

typedef struct {
    const Source *source;
    const Exercise *exercise;
    bool by_alias; /* named after its number or a function: w9.c, r_u.c */
    bool unwritten;
    size_t neighbours; /* the written answers in its folder */
} Candidate;

static bool in_other_set(const Catalog *catalog, const Source *source, const ExerciseSet *set) {
    for (size_t i = 0; i < catalog->set_count; i++)
        if (&catalog->sets[i] != set && folder_is(source->folder, catalog->sets[i].name) &&
            strstr(source->folder, "lab/"))
            return true;
    return false;
}

static Candidate consider(const Assignment *assignment, const Source *source) {
    const Catalog *catalog = &assignment->catalog;
    const Exercise *exercise =
        source->name.kind == 'c' ? catalog_find(catalog, source->name.stem) : NULL;
    if (!exercise || in_other_set(catalog, source, exercise->set))
        return (Candidate){0};
    return (Candidate){source, exercise, strcasecmp(source->name.stem, exercise->name) != 0,
                       strstr(text_string(&source->contents), "not_started(__func__)") != NULL, 0};
}

static bool in_usual_place(const Candidate *candidate) {
    return folder_is(candidate->source->folder, candidate->exercise->set->name);
}

/* Written before unwritten, then the fuller folder, the usual place, the shorter way to it, and
 * the later copy. */
static bool is_better(const Candidate *a, const Candidate *b) {
    size_t a_way = strlen(a->source->folder), b_way = strlen(b->source->folder);
    if (a->unwritten != b->unwritten)
        return b->unwritten;
    if (a->by_alias != b->by_alias)
        return b->by_alias;
    if (a->neighbours != b->neighbours)
        return a->neighbours > b->neighbours;
    if (in_usual_place(a) != in_usual_place(b))
        return in_usual_place(a);
    return a_way != b_way ? a_way < b_way : a->source->name.copy > b->source->name.copy;
}

static void choose_one(Submission *submission, const Exercise *exercise,
                       const Candidate *candidates, bool *own) {
    const Candidate *best = NULL;
    for (size_t i = 0; i < submission->found.count; i++)
        if (candidates[i].exercise == exercise && (!best || is_better(&candidates[i], best)))
            best = &candidates[i];
    if (!best)
        return;
    submission_place(submission, format("%s/%s.c", exercise->set->name, exercise->name),
                     best->source);
    size_t rivals = 0;
    for (size_t i = 0; i < submission->found.count; i++) {
        const Candidate *other = &candidates[i];
        if (other->exercise != exercise)
            continue;
        own[i] = other->by_alias && !best->by_alias; /* then it is a helper */
        if (!own[i] && other->unwritten == best->unwritten &&
            !equal(text_string(&other->source->contents), text_string(&best->source->contents)) &&
            ++rivals <= MOST_VERSIONS)
            remark(&submission->remarks.concerns,
                   "The choice of file is ambiguous for %s: %s was "
                   "graded, and %s differs from it.",
                   exercise->name, best->source->path, other->source->path);
    }
    if (rivals > MOST_VERSIONS)
        remark(&submission->remarks.holds,
               "It has so many different answers that it may be a whole class. If so, unpack it "
               "and grade the folder that holds the students.");
}

static void count_neighbours(Candidate *candidates, size_t count) {
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; candidates[i].exercise && k < count; k++)
            candidates[i].neighbours +=
                candidates[k].exercise && !candidates[k].unwritten &&
                equal(candidates[i].source->folder, candidates[k].source->folder);
}

/* A file such as derivation_final.c may be the answer, but only a person can tell. */
static void note_near_misses(Submission *submission, const Exercise *exercise, const bool *own) {
    char *path = format("%s/%s.c", exercise->set->name, exercise->name);
    for (size_t i = 0; !submission_at(submission, path) && i < submission->found.count; i++) {
        const Source *source = &submission->found.sources[i];
        if (own[i] && source->name.kind == 'c' && strstr(source->name.stem, exercise->name))
            remark(&submission->remarks.concerns, "There is no %s.c, but there is %s.",
                   exercise->name, source->path);
    }
    free(path);
}

void choose_answers(Submission *submission, const Assignment *assignment, bool *own) {
    const SourceList *found = &submission->found;
    Candidate *candidates = allocate(found->count, sizeof *candidates);
    for (size_t i = 0; i < found->count; i++) {
        Candidate candidate = own[i] ? consider(assignment, &found->sources[i]) : (Candidate){0};
        if (!candidate.exercise)
            continue;
        own[i] = false;
        if (!stub_is_untouched(assignment->root, candidate.exercise,
                               text_string(&candidate.source->contents)))
            candidates[i] = candidate;
    }
    count_neighbours(candidates, found->count);
    for (size_t i = 0; i < assignment->catalog.count; i++) {
        const Exercise *exercise = &assignment->catalog.exercises[i];
        if (assignment_uses_set(assignment, exercise->set))
            choose_one(submission, exercise, candidates, own);
        if (exercise->graded)
            note_near_misses(submission, exercise, own);
    }
    free(candidates);
}
