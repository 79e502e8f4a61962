/* From what a test program reported to a state and a score. `make test` and class grading both
 * score with this and nothing else. */
#ifndef CORE_VERDICT_H
#define CORE_VERDICT_H

#include "tests/harness/report.h"
#include "work.h"

typedef enum {
    STATE_PASSED,
    STATE_FAILED,
    STATE_NOT_STARTED,
    STATE_WAITING,
    STATE_DOES_NOT_COMPILE,
    STATE_CRASHED,
    STATE_TIMED_OUT,
    STATE_FAULT /* of the machine or the project: there is no score */
} State;

const char *state_name(State state);

typedef struct {
    PictureSize size;
    Stroke *expected, *actual;
} Picture;

/* The strings are never NULL, and hold whatever bytes the code under test put there. */
typedef struct {
    char *suite, *name;
    unsigned line;
    State state;
    bool stalled; /* the wall clock or a SIGKILL stopped it, which may be the machine's doing */
    char *call;
    char *detail; /* expected and actual, or one sentence on how it died */
    char *where;  /* the student's file and line */
    char *file;   /* the same, apart: "" and 0 if they are not known */
    unsigned file_line;
    bool leaked_only; /* it fails, but only by a leak */
    char *mistake;    /* "Name. Advice." */
    char *printed;
    char *unwritten; /* the function that called not_started */
    Picture picture;
} TestResult;

typedef struct {
    const Exercise *exercise;
    State state;
    TestResult *tests; /* simplest first */
    size_t test_count, passed_count;
    Points leak_penalty; /* the catalog's */
    const Exercise *waiting_for;
    Text message;  /* compiler errors, a fault, or why nothing ran */
    Text warnings; /* the compiler's, and other remarks */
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

void verdict_free(Verdict *verdict);

/* A fresh random token of TOKEN_LENGTH characters. */
DigestText token_make(void);

/* Explains one report. In diagnose.c. */
TestResult diagnose(const Report *report, const Work *work);

#endif
