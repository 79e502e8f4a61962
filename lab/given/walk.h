/* All that the turtle of the set `models` keeps on its way through a word. */
#ifndef LAB_WALK_H
#define LAB_WALK_H

#include "turtle.h"

typedef struct {
    Turtle turtle;
    double scale;
} SavedTurtle;

/* Start with walk_start, and end with walk_free. */
typedef struct {
    Turtle turtle;
    double scale;   /* multiplies lengths, widths and sizes */
    Indices dotted; /* for each open polygon, outermost first: 1 if it has dots, or else 0 */
    SavedTurtle *saved;
    size_t saved_count, saved_capacity;
} Walk;

/* The turtle as T7 starts it, with a scale of 1. */
Walk walk_start(const TurtleSettings *settings);

/* Saves the turtle and the scale. False: out of memory. */
bool walk_push(Walk *walk);

/* Restores them. False: nothing is saved. */
bool walk_pop(Walk *walk);

void walk_free(Walk *walk);

#endif
