/* Figures on the whole class, gathered one grade at a time. */
#ifndef OUTPUT_TALLY_H
#define OUTPUT_TALLY_H

#include "grader/class/gradebook/grade.h"

typedef struct {
    size_t passed, not_started;
    Points points;
} ExerciseTally;

typedef struct {
    size_t students, graded, flagged, faults, remembered;
    size_t tested, sent, held, kept;
    Points *totals;           /* of the graded students */
    ExerciseTally *exercises; /* one for each exercise of the catalog */

} Tally;

Tally tally_start(const Catalog *catalog);
void tally_add(Tally *tally, const Grade *grade);

/* Sorts the totals upwards. */
void tally_finish(Tally *tally);

/* Both are 0 if nothing was graded. The median needs a finished tally. */
Points tally_mean(const Tally *tally);
Points tally_median(const Tally *tally);

void tally_free(Tally *tally);

#endif
