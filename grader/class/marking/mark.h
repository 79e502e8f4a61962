/* How one submission did on one exercise. It counts tests, not points, so it stays true when the
 * course's points change. All its text is printable UTF-8. */
#ifndef MARKING_MARK_H
#define MARKING_MARK_H

#include "grader/core/testing/verdict.h"

#include <jansson.h>

typedef struct {
    State state;
    size_t test_count;
    size_t public_passed;       /* as `make test` runs them; a leak alone fails none here */
    size_t passed;              /* those of them that also held on generated inputs */
    bool leaked, public_leaked; /* a test that counts was right but for a leak */
    Text file; /* under lab/, where the failure that is shown happened. Empty if unknown */
    unsigned line;
    Text symptom; /* equal for answers that fail in the same way: a line for people, then more */
    Text explanation;    /* of the public tests, in the words of `make test` */
    Text hidden_failure; /* the first test that failed only on generated inputs */
    Text mistake;        /* the name of the likely cause, if there is one */
    Text overlay;        /* SVG: the expected lines over the actual ones, for the failure shown */
    List titles, drawn, expected; /* for each picture: a title, and two SVG elements */
    List stand_ins;               /* failing exercises whose solutions took their place */
    List concerns;                /* for the instructor only */
    List basis;                   /* the keys of the tests of the exercises that it depends on */
} Mark;

Points mark_points(const Mark *mark, const Exercise *exercise, const Catalog *catalog);

/* What `make test` gives it. */
Points mark_public_points(const Mark *mark, const Exercise *exercise, const Catalog *catalog);
void mark_free(Mark *mark);

json_t *mark_to_json(const Mark *mark);

/* False if `json`, which may be NULL, is no mark. Free `mark` in both cases. */
bool mark_from_json(Mark *mark, json_t *json);

#endif
