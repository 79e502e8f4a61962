/* Makes the roster: pairs the worksheet's rows with the uploads, and holds back what is doubtful.
 */
#ifndef GRADEBOOK_MATCHING_H
#define GRADEBOOK_MATCHING_H

#include "roster.h"
#include "worksheet.h"

/* `worksheet` may be NULL. Each of its rows is a student, and so is each upload that has no row. */
Roster roster_match(const Download *download, const Worksheet *worksheet, const Course *course);

#endif
