#include "test.h"

#include "display.h"
#include "lsystems/support/memory.h"
#include "restore.h"

#include <stdlib.h>

int command_test(Session *session, const char *name) {
    const Catalog *catalog = &session->catalog;
    const ExerciseSet *set = name ? catalog_find_set(catalog, name) : NULL;
    const Exercise *exercise = name && !set ? session_find(session, name) : NULL;
    if (name && !set && !exercise)
        return EXIT_USAGE;
    bool *wanted = allocate(catalog->count, sizeof *wanted), with_points = false;
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *each = &catalog->exercises[i];
        wanted[i] = name ? (exercise && each == exercise) || each->set == set : each->graded;
        with_points |= wanted[i] && each->graded;
    }
    Verdict *verdicts = session_test(session, wanted);
    bool passed = false;
    if (verdicts && exercise) {
        Verdict *verdict = &verdicts[catalog_index(catalog, exercise)];
        print_verdict(session, verdict);
        passed = verdict->state == STATE_PASSED;
    } else if (verdicts) {
        passed = print_table(session, verdicts, wanted, with_points);
    }
    warn_of_changed_given(session);
    verdicts_free(session, verdicts);
    free(wanted);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
