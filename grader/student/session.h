/* The `lab` program, which stands behind a student's make targets. It runs in the project's root.
 */
#ifndef STUDENT_SESSION_H
#define STUDENT_SESSION_H

#include "grader/core/programs.h"
#include "grader/core/verdict.h"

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

/* Builds the answers for testing, on an open builder. False after a fault. */
bool session_build(Session *session);

/* Tests the exercises whose entry in `wanted` is true. Returns a verdict for every exercise of the
 * catalog; one that was not looked at has no `exercise`. NULL after a fault. */
Verdict *session_test(Session *session, const bool *wanted);
void verdicts_free(const Session *session, Verdict *verdicts);

/* Each command returns the exit status. `name` is NULL where none was given. */
int command_test(Session *session, const char *name);
int command_watch(Session *session, const char *name);
int command_hint(Session *session, const char *name);
int command_debug(Session *session, const char *name);
int command_stub(Session *session, const char *name);
int command_library(Session *session, const char *path);

int command_submit(Session *session, const char *unused);
int command_solution(Session *session, const char *name);
int command_reset(Session *session, const char *name);
int command_compile_commands(Session *session, const char *compiler);

/* Prints the table and the next step for the wanted exercises. True if all that count pass. */
bool print_table(const Session *session, const Verdict *verdicts, const bool *wanted,
                 bool with_points);

/* Prints one verdict in full. */
void print_verdict(Session *session, Verdict *verdict);

#endif
