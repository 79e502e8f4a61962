/* Values as text for feedback. */
#ifndef HARNESS_SHOW_H
#define HARNESS_SHOW_H

#include "lab/given/geometry.h"

/* It lives to the end of the statement: calling("f(%s)", show_word(w).text). */
typedef struct {
    char text[400];
} Shown;

__attribute__((format(printf, 1, 2))) Shown show(const char *pattern, ...);
__attribute__((format(printf, 2, 3))) void show_more(Shown *shown, const char *pattern, ...);
Shown show_number(double number);
Shown show_word(const char *word); /* quoted, escaped and shortened */
Shown show_point(Point3 point);
Shown show_vector(Vector vector);
Shown show_matrix(Matrix matrix);

#endif
