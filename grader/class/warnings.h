/* What an instructor should know about a run as a whole, and what stops one before it grades. */
#ifndef CLASS_WARNINGS_H
#define CLASS_WARNINGS_H

#include "gradebook/roster.h"
#include "gradebook/worksheet.h"
#include "marking/class_tests.h"

/* False, with the way to go on in `error`, if there is a late penalty and the worksheet does not
 * tell for sure who is late. */
bool lateness_is_known(const Roster *roster, const Worksheet *worksheet, const Course *course,
                       Text *error);

/* `worksheet` may be NULL. */
void warn_of_gradebook(List *warnings, const Roster *roster, const Worksheet *worksheet,
                       Layout layout, const Course *course);
void warn_of_encoding(List *warnings, const char *path);
void warn_of_tests(List *warnings, const ClassTests *tests);

#endif
