/* Quoting lines of a person's file. */
#ifndef EXPLAIN_EXCERPT_H
#define EXPLAIN_EXCERPT_H

#include "grader/core/source/sources.h"

typedef struct {
    const SourceFile *file; /* NULL if the place is not known */
    unsigned line;
} Place;

/* Adds the line of `marked`, with an arrow, after `before` lines that lead up to it. The `others`
 * are added in their order if they are in the same file. */
void excerpt_add(Text *out, Place marked, unsigned before, const Place *others, size_t count);

/* A new string: "line 7" within the file of `from`, and otherwise "lab/practical/r2d.c:7". */
char *place_name(Place place, Place from);

#endif
