/* Tells a download's layout from the names in it. */
#ifndef INTAKE_LAYOUT_H
#define INTAKE_LAYOUT_H

#include "grader/core/catalog.h"
#include "names.h"

/* The layout that `paths` have. Those of folders end in a slash. */
Layout layout_detect(const List *paths, const Catalog *catalog, bool in_archive);

/* Whether a file beside the uploads is the instructor's, such as a worksheet. */
bool is_paperwork(const char *path);

#endif
