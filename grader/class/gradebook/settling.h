/* Hands each adjustment to its students, and settles which files are graded for whom. */
#ifndef GRADEBOOK_SETTLING_H
#define GRADEBOOK_SETTLING_H

#include "roster.h"

/* Adds uploads to `download` for other files, and empty ones for students who need a row all the
 * same. On failure names every unknown id in `error`. */
bool roster_adjust(Roster *roster, const Adjustments *adjustments, Download *download, Text *error);

/* Leaves out all but the students that `ids` name. The others are still graded if `grade_others`.
 * On failure says why in `error`. */
bool roster_narrow(Roster *roster, const List *ids, bool grade_others, Text *error);

#endif
