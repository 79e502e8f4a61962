/* The keys that describe shapes: `organ`, `points` and `prune`. */
#ifndef READ_ORGANS_H
#define READ_ORGANS_H

#include "values.h"

OrganShape usual_shape(ShapeKind kind);

bool read_organ(Reading *reading, const Statement *statement);
bool read_points(Reading *reading, const Statement *statement);
bool read_region(Reading *reading, const Statement *statement);

#endif
