/* What the commands of the `lab` program share. It stands behind a student's make targets, and runs
 * in the project's root. Each command takes a session and a name, which is NULL where none was
 * given, and returns the exit status. */
#ifndef STUDENT_SESSION_H
#define STUDENT_SESSION_H

#include "grader/core/testing/programs.h"
#include "grader/core/testing/verdict.h"

enum { EXIT_USAGE = 2 };

typedef struct {
    Catalog catalog;
    Builder builder;    /* open only after session_open_builder */
    Work work;          /* as session_test built it last */
    const char *folder; /* whose answers: "lab" or "solutions" */
    const char *build;  /* where things are written */
    TestLimits limits;
    bool colour;
} Session;

/* These say what is wrong themselves, on standard error. */
bool session_open_builder(Session *session);
void session_close(Session *session);
const Exercise *session_find(const Session *session, const char *name);

/* Prints the builder's fault and forgets it. False if there is none. */
bool session_report_fault(Session *session);

/* Whether its file is still the stub. */
bool session_is_untouched(const Session *session, const Exercise *exercise);

/* Builds the answers for testing, on an open builder. False after a fault. */
bool session_build(Session *session);

/* Tests the exercises whose entry in `wanted` is true. Returns a verdict for every exercise of the
 * catalog; one that was not looked at has no `exercise`. NULL after a fault. */
Verdict *session_test(Session *session, const bool *wanted);
void verdicts_free(const Session *session, Verdict *verdicts);

#endif
