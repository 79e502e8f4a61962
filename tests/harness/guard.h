/* Keeps a test honest. Every exercise's test file starts with
 *
 *     TestSuite(name, .init = guard_begin, .fini = guard_end);
 *
 * The guard stops endless loops, endless output and runaway memory, looks for leaks, and records
 * that the test ran to its end. A test without that record never passes. */
#ifndef HARNESS_GUARD_H
#define HARNESS_GUARD_H

#include "launcher.h"

void guard_begin(void);
void guard_end(void);

/* For a test with a large input: allows more time, and debugging output for every symbol. */
void guard_allow_long_run(void);

/* The running test's journal. Never NULL. */
Journal *guard_journal(void);

/* For failure.c: a call comes next, or its result was the first wrong one. */
void guard_note_call(const char *call);
void guard_note_failure(void);

double guard_cpu_seconds_used(void);

#endif
