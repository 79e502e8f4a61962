/* What happened in one test, in words. */
#ifndef CORE_TEST_RESULT_H
#define CORE_TEST_RESULT_H

#include "grader/core/compiler/work_files.h"
#include "grader/core/explain/crash.h"
#include "tests/harness/report.h"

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

/* The strings hold whatever bytes the code under test put there. */
typedef struct {
    /* These strings are never NULL. */
    char *suite, *name;
    unsigned line;
    State state;
    bool stalled;     /* the wall clock or a SIGKILL stopped it, which may be the machine's doing */
    bool leaked_only; /* it fails, but only by a leak */
    char *call;
    char *detail;  /* expected and actual, or how it died */
    char *where;   /* the student's file and line, after test_locate */
    char *mistake; /* "Name. Advice." */
    char *printed;
    char *unwritten; /* the function that called not_started */
    Picture picture;

    /* These may be NULL. */
    char *file, *function; /* `where`, apart */
    unsigned file_line;
    char *lines; /* the student's own, marked */
    char *trace; /* what a turtle did at each symbol */

    /* For finding the cause. */
    char *observed;    /* a cause that was seen and needs no evidence, or NULL */
    char *suspected;   /* by the test itself, at all its wrong results, or NULL */
    unsigned evidence; /* how many wrong results `mistake` predicts; 0 if it was observed */
    uint64_t behaviour;
    unsigned wrong_calls;
    Crash crash;
    Survivors survivors;
} TestResult;

TestResult test_result_read(const Report *report);

/* Looks up the lines and variables of a failure in `library`, which the test ran on. That takes a
 * process or two, so it is done only for a failure that is shown, after verdict_conclude. */
void test_locate(TestResult *test, const Work *work, Builder *builder, const char *library);

void test_result_free(TestResult *test);

#endif
