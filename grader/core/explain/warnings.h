/* Ranks the compiler's warnings, and words them for a beginner. */
#ifndef EXPLAIN_WARNINGS_H
#define EXPLAIN_WARNINGS_H

#include "grader/core/compiler/compile.h"
#include "grader/core/source/sources.h"

typedef enum {
    RANK_NONE,
    RANK_HARMLESS, /* shown only once the tests pass */
    RANK_DOUBTFUL, /* shown after a failure that has no known cause */
    RANK_SERIOUS   /* nearly always a bug: it leads the screen, and no cause is offered */
} Rank;

typedef struct {
    Rank rank;
    Text words;
} Warning;

/* Replaces `worst` by the first of the highest rank about `unit`, if that is
 * higher. Warnings within a main() of the student's own are harmless, as no test runs it. */
void warnings_rank(Warning *worst, const Unit *unit, const Sources *sources);

#endif
