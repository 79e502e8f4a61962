/* What the status in a Moodle worksheet says. It is a list in the teacher's language, such as
 * "Submitted for grading - 2 days 3 hours late - Graded". Letters beyond ASCII match in any case
 * only if the locale's LC_CTYPE is UTF-8. */
#ifndef GRADEBOOK_STATUS_H
#define GRADEBOOK_STATUS_H

#include "grader/core/catalog/course.h"

typedef enum {
    HANDED_IN_UNKNOWN,
    HANDED_IN_SUBMITTED,
    HANDED_IN_DRAFT,
    HANDED_IN_REOPENED,
    HANDED_IN_NOTHING
} HandedIn;

typedef struct {
    bool late;
    long seconds; /* by how much, in the two units that Moodle shows. 0 if that is not known */
} Lateness;

typedef struct {
    HandedIn handed_in;
    Lateness lateness;
    bool understood; /* well enough to be sure whether it is late */
} RowStatus;

RowStatus status_read(const char *cell, const Course *course);

#endif
