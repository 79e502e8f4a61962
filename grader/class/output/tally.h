/* Figures on the whole class, gathered one record at a time. */
#ifndef OUTPUT_TALLY_H
#define OUTPUT_TALLY_H

#include "grader/class/marking/record.h"

typedef struct {
    size_t passed, not_started;
    Points points;
} ExerciseTally;

typedef struct {
    const Exercise *exercise;
    char *name;
    size_t count;
} MistakeTally;

typedef struct {
    size_t uploads, graded, flagged, faults, remembered;
    Points *totals;           /* of the graded uploads */
    ExerciseTally *exercises; /* one for each exercise of the catalog */
    MistakeTally *mistakes;
    size_t mistake_count;
} Tally;

Tally tally_start(const Catalog *catalog);
void tally_add(Tally *tally, const Record *record);

/* Sorts the totals upwards, and the mistakes with the most common first. */
void tally_finish(Tally *tally);

/* Both are 0 if nothing was graded. The median needs a finished tally. */
Points tally_mean(const Tally *tally);
Points tally_median(const Tally *tally);

void tally_free(Tally *tally);

#endif
