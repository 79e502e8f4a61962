/* From what a test program reported to a state and a score. `make test` and class grading both
 * score with this and nothing else. */
#ifndef CORE_VERDICT_H
#define CORE_VERDICT_H

#include "grader/core/explain/warnings.h"
#include "test_result.h"

typedef struct {
    const Exercise *exercise;
    State state;
    TestResult *tests; /* simplest first */
    size_t test_count, passed_count;
    Points leak_penalty; /* the catalog's */
    const Exercise *waiting_for;
    Text message;    /* compiler errors, a fault, or why nothing ran */
    Warning warning; /* the compiler's worst */
    Text remarks;
} Verdict;

/* Starts a verdict from how the work was built. Returns whether there is anything to run. */
bool verdict_start(Verdict *verdict, const Exercise *exercise, const Work *work);

/* Completes it from a finished test program, which was given `token`. */
void verdict_read(Verdict *verdict, const Work *work, const Command *run, const char *token);

/* For a verdict that is put together from parts: add tests, which it then owns, and conclude. */
void verdict_add(Verdict *verdict, TestResult test);
void verdict_conclude(Verdict *verdict, const Catalog *catalog);

/* The share of the exercise's points that `right` of its `test_count` tests earn, less
 * `leak_percent` of that, rounded down to a hundredth. */
Points points_earned(const Exercise *exercise, size_t right, size_t test_count,
                     Points leak_percent);

/* How many tests give right results but leak. */
size_t verdict_leak_count(const Verdict *verdict);

/* Those count as right, and cost the catalog's leak_penalty once. */
Points verdict_points(const Verdict *verdict);

/* The failure to show: the simplest, and a leak only if there is no other. NULL if no test failed.
 */
const TestResult *verdict_first_failure(const Verdict *verdict);

/* test_locate for that failure. */
void verdict_locate(Verdict *verdict, const Work *work, Builder *builder, const char *library);

/* What the answer did in the public tests that it fails, leaks aside. Free the array. */
Behaviour *verdict_behaviours(const Verdict *verdict, size_t *count);

void verdict_free(Verdict *verdict);

/* A fresh random token of TOKEN_LENGTH characters. */
DigestText token_make(void);

#endif
