/* Known mistakes, and what each of them does in the tests.
 *
 * A mistake is a change to the solution, in tests/selfcheck/SET.ini. `make causes` runs the tests
 * on each and records their behaviour in tests/SET/causes.ini, which so holds no part of an answer.
 */
#ifndef CORE_CAUSES_H
#define CORE_CAUSES_H

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

#include <stdint.h>

/* What an answer did in one test that it fails. */
typedef struct {
    const char *test;
    uint64_t hash;        /* of all its wrong results, or of how it crashed */
    unsigned wrong_calls; /* 0 if that cannot be compared, as after a time-out */
} Behaviour;

typedef struct {
    char *exercise;
    char *words;      /* "Name. Advice." */
    List predictions; /* "test=hash" for each test that it fails */
} Cause;

typedef struct {
    Cause *items;
    size_t count;
} Causes;

/* A file that is not there has none. On failure says why in `error`. */
bool causes_read(Causes *causes, const char *path, Text *error);
void causes_free(Causes *causes);

/* A new string, as `predictions` holds them. */
char *behaviour_text(Behaviour behaviour);

/* The mistake that explains the first of an answer's `failures`, or NULL. It must
 *   - predict every result of that test, and fail no test that the answer passes;
 *   - predict the answer's wrong results on several calls: two if it predicts all that the answer
 *     does, and three if the answer has other faults too;
 *   - predict more of them than any other mistake.
 * `*evidence` gets the number of those calls. */
const Cause *causes_match(const Causes *causes, const char *exercise, const Behaviour *failures,
                          size_t count, unsigned *evidence);

#endif
