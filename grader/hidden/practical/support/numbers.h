/* Generated angles, matrices and moves for W3 to W7, W9 and W10. */
#ifndef HIDDEN_NUMBERS_H
#define HIDDEN_NUMBERS_H

#include "grader/hidden/support/property.h"
#include "tests/practical/support/move.h"

typedef struct {
    unsigned most;
    unsigned step; /* the angle is a multiple of it; 0 allows fractions */
    bool negative;
} AngleRecipe;

double draw_angle(Draw *draw, const AngleRecipe *recipe);

typedef struct {
    unsigned smallest, largest; /* of each dimension */
    bool square, fractions;
    bool littered; /* the entries outside the shape are not zero */
    bool misfit;   /* the shapes need not fit each other */
} MatrixRecipe;

/* Two factors of a product. With `column`, the second has one column. */
void draw_factors(Draw *draw, const MatrixRecipe *recipe, bool column, Matrix *a, Matrix *b);

typedef enum { UNTURNED, QUARTER_TURNS, ANY_TURN } Turning;

typedef struct {
    Point3 from;
    Matrix r;
    double distance;
} Move;

Move draw_move(Draw *draw, size_t dimensions, Turning turning);

/* Checks one rotation matrix against the solution's. */
void expect_same_rotation(const char *name, Matrix (*actual)(double), Matrix (*solution)(double),
                          double degrees);

#endif
