/* Tells the `lsystems` program how far a student has come. */
#ifndef CORE_EXERCISE_TABLE_H
#define CORE_EXERCISE_TABLE_H

#include "catalog.h"
#include "lsystems/support/text.h"

typedef struct {
    const char *state;   /* the end of an ExerciseState's name, such as "WRITTEN" */
    const char *problem; /* why it is broken, or "" */
} Standing;

/* Adds C source for the table of lsystems/answers/exercises.h, given one standing an exercise. */
void add_exercise_table(Text *source, const Catalog *catalog, const Standing *standings);

#endif
