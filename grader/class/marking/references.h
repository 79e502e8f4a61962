/* The solutions, compiled again under names that cannot meet a student's. Both functions add the
 * objects that they make to `objects`. */
#ifndef MARKING_REFERENCES_H
#define MARKING_REFERENCES_H

#include "grader/core/library/work.h"

/* The exercise and all that it calls, each function under the name solution_NAME. */
void add_references(Builder *builder, const Work *solutions, const Exercise *exercise,
                    List *objects);

/* The exercise's functions under their own names, and its helpers under private ones. */
void add_replacement(Builder *builder, const Work *solutions, const Exercise *exercise,
                     List *objects);

#endif
