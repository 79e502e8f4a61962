/* Generated walks, and plants for the reports, for W8 and W11. */
#ifndef HIDDEN_WALKS_H
#define HIDDEN_WALKS_H

#include "grader/hidden/support/property.h"
#include "tests/practical/support/turtle.h"

/* One of the two turtles. */
typedef struct {
    Dimensions dimensions;
    Status (*solution)(const TurtleCase *test, Lines3d *out);
} Walker;

typedef struct {
    const Walker *walker;
    const char *symbols; /* what the word is made of, besides balanced brackets */
    unsigned depth;      /* of those */
    bool one_turn;
    bool one_line;   /* which comes last */
    bool own_angles; /* otherwise all six are equal */
    bool placed;     /* with a start, an init_angle and a distance */
    bool strangers;  /* with any symbols that the turtle does not know */
    bool cramped;    /* the list of lines may fill up */
} WalkRecipe;

/* Properties for a WalkRecipe. The second nests up to `depth` levels, each with a line. */
void walk_agrees(Draw *draw, const void *context);
void nesting_agrees(Draw *draw, const void *context);

typedef struct {
    const char *x, *f; /* the successors of X, which is the axiom, and of F */
    unsigned generations;
    double angle, roll;
} Plant;

void attach_plant(const Walker *walker, const Plant *plant);

#endif
