/* Tells a download's layout from the names in it. */
#ifndef INTAKE_LAYOUT_H
#define INTAKE_LAYOUT_H

#include "grader/core/catalog/catalog.h"
#include "owner.h"

/* `skip` is the real path of a folder that is no upload. What could be either a class or one
 * submission is taken for a class, unless it is `likely_one`, as an archive is. Even that is a
 * class once several of its folders answer the same exercise. */
Layout layout_detect(const char *input, const char *skip, const Catalog *catalog, bool likely_one);

#endif
