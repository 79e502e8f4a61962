/* Points, vectors and matrices. They are small, so they are passed and returned by value. */
#ifndef LAB_GEOMETRY_H
#define LAB_GEOMETRY_H

#include <stddef.h>

enum { MAX_DIM = 4 };

/* Only at[0] to at[size - 1] have a meaning. */
typedef struct {
    size_t size;
    double at[MAX_DIM];
} Vector;

/* at[row][column]. Only the first `rows` rows and `cols` columns have a meaning. */
typedef struct {
    size_t rows, cols;
    double at[MAX_DIM][MAX_DIM];
} Matrix;

typedef struct {
    double x, y;
} Point2;

typedef struct {
    double x, y, z;
} Point3;

#endif
