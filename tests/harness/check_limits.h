/* Checking that an answer has no limit of its own, and that it copes when memory runs out. */
#ifndef HARNESS_CHECK_LIMITS_H
#define HARNESS_CHECK_LIMITS_H

#include "check.h"

/* What a turtle drew: how many lines, and how many steps from the origin the first ones start. */
typedef struct {
    Status status;
    size_t count;
    double starts[4];
} Walked;

/* Runs a turtle on a word of F, X and brackets, straight after heap_start_measuring. It runs on a
 * thread of its own, so it must not fail the test itself. */
typedef Walked TurtleRun(const char *word);

/* Fails a stack of any fixed size, and an array on the call stack that is sized by the word. The
 * call stack is large enough for a recursive answer. */
void expect_no_limits(const char *function, TurtleRun *walk);

/* Makes a call between refuse_memory_soon and allow_memory, and frees all. Returns OUT_OF_MEMORY if
 * the call reported that, and otherwise how much it made. */
typedef size_t Attempt(void);
#define OUT_OF_MEMORY SIZE_MAX
void refuse_memory_soon(void);
void allow_memory(void);

/* Refuses each of the call's allocations in turn. It must report that, or still make it all. */
void expect_coping_without_memory(const char *call, Attempt *attempt, size_t all);

#endif
