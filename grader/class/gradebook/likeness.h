/* Platforms change the names that they put in a download. These tell whether two are one. */
#ifndef GRADEBOOK_LIKENESS_H
#define GRADEBOOK_LIKENESS_H

#include <stdbool.h>

/* A new string that is the same for a name and for what Moodle's download makes of it: "R&D_2/A"
 * is "Ramp;D 2A" there. */
char *moodle_name_key(const char *name);

/* Whether they share a word. Moodle shortens names, and an old code page turns letters into ?. */
bool may_be_one_person(const char *in_download, const char *in_worksheet);

/* Whether Canvas's "obriensiobhán" can have come from the name. For a group it has the group's. */
bool is_canvas_name_of(const char *in_download, const char *in_worksheet);

#endif
