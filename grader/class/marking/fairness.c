#include "fairness.h"

#include "grader/core/library/library.h"
#include "grader/core/library/resolve.h"
#include "lsystems/support/memory.h"
#include "scoring.h"

#include <stdlib.h>

/* Those that it `needs`, and the earlier ones of its set that the student's code calls. Never a
 * later one: calling r_u, unwritten, is no answer to r2d. */
static bool *find_dependencies(const StudentBuild *build, const Exercise *exercise) {
    const Catalog *catalog = build->work.catalog;
    size_t count = catalog_index(catalog, exercise);
    bool *depends = allocate(count, sizeof *depends);
    for (size_t i = count; i-- > 0;) {
        const Exercise *other = &catalog->exercises[i];
        depends[i] = catalog_needs(catalog, exercise, other) ||
                     (other->set == exercise->set && class_tests_of(build->tests, other)->program &&
                      work_calls(&build->work, exercise, other));
        for (size_t k = i + 1; k < count; k++)
            depends[i] |= depends[k] && catalog_needs(catalog, &catalog->exercises[k], other);
    }
    return depends;
}

static bool is_better(const Mark *a, const Mark *b) {
    if (a->passed == b->passed && a->leaked != b->leaked)
        return b->leaked;
    return a->passed != b->passed ? a->passed > b->passed : a->public_passed > b->public_passed;
}

/* Only wrong results can be made up for. Code that is missing or never returns has none. */
static bool has_wrong_results(const Mark *mark) {
    bool silent =
        mark->test_count == 0 ||
        (mark->passed == 0 && (mark->state == STATE_NOT_STARTED || mark->state == STATE_TIMED_OUT));
    return !silent && mark->passed < mark->test_count;
}

/* The solutions go first. The student's own can do better only if the exercise fails on them, and
 * `may_make_up` for what it depends on. */
static Mark mark_both_ways(StudentBuild *build, const Exercise *exercise, const List *solutions,
                           const List *failing, bool may_make_up) {
    char *library = work_link(&build->work, &build->builder, solutions);
    Mark helped = library ? score_exercise(build, exercise, library) : (Mark){0};
    list_add_all(&helped.stand_ins, failing);
    free(library);
    if (helped.state == STATE_PASSED || !may_make_up || build->builder.fault.length)
        return helped;
    Mark own = score_exercise(build, exercise, build->work.library);
    bool keep_own = is_better(&own, &helped);
    mark_free(keep_own ? &helped : &own);
    return keep_own ? own : helped;
}

static bool is_runnable(const Work *work, const Exercise *exercise) {
    Verdict verdict;
    bool runnable = verdict_start(&verdict, exercise, work);
    verdict_free(&verdict);
    return runnable;
}

/* No solution can stand in for a helper function of the student's own. */
static void note_lost_helper(const Work *work, const Exercise *exercise, Mark *mark) {
    size_t file = work_file_of(work, exercise);
    if (file == SIZE_MAX || !work->units[file].object || !work->files[file].problem.length)
        return;
    for (size_t i = work->given_count; i < work->count; i++)
        if (!work->units[i].object && work->files[i].exercise)
            remark(&mark->concerns,
                   "%s lacks a function that may be in %s, which does not compile. "
                   "One mistake may have cost twice.",
                   exercise->name, work->units[i].source);
}

/* All dependencies are replaced, since one that passes may be making up for one that fails. */
void mark_exercise(StudentBuild *build, const Exercise *exercise, Mark *marks) {
    const Work *work = &build->work;
    size_t index = catalog_index(work->catalog, exercise);
    bool *depends = find_dependencies(build, exercise);
    List basis = {0}, solutions = {0}, failing = {0};
    bool may_make_up = false, would_hang = false;
    for (size_t i = 0; i < index; i++) {
        if (!depends[i])
            continue;
        list_add(&basis, build->tests->exercises[i].key.hex);
        list_add_missing(&solutions, &build->tests->exercises[i].replacement);
        may_make_up |= has_wrong_results(&marks[i]);
        would_hang |= marks[i].state == STATE_TIMED_OUT && marks[i].passed == 0 &&
                      work_calls(work, exercise, &work->catalog->exercises[i]);
        if (marks[i].state != STATE_PASSED)
            list_add(&failing, work->catalog->exercises[i].name);
    }
    marks[index] =
        failing.count && is_runnable(work, exercise)
            ? mark_both_ways(build, exercise, &solutions, &failing, may_make_up && !would_hang)
            : score_exercise(build, exercise, work->library);
    marks[index].basis = basis;
    note_lost_helper(work, exercise, &marks[index]);
    if (marks[index].state == STATE_WAITING)
        remark(&marks[index].concerns,
               "%s calls an exercise that is missing or not graded, and that no solution may stand "
               "in for.",
               exercise->name);
    list_free(&solutions);
    list_free(&failing);
    free(depends);
}
