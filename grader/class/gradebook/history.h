/* What the last run gave each student, and which grades it put in a worksheet. It lives in
 * history.json among the results, and keeps students whom a run leaves out. */
#ifndef GRADEBOOK_HISTORY_H
#define GRADEBOOK_HISTORY_H

#include "grade.h"

typedef struct {
    json_t *students; /* by id */
    bool is_first;    /* no run has left anything */
} History;

/* Results that have no history.json yet are read from their results.json. */
History history_load(const char *results_folder);
bool history_save(const History *history, const char *folder);
void history_free(History *history);

/* Whether a run put `points` in the student's row, and if so whether with an adjustment. */
bool history_has_sent(const History *history, const Grade *grade, Points points, bool *adjusted);

/* Whether the row has changed since a run first had the same adjusted total for it. */
bool history_is_overruled(const History *history, const Grade *grade);

/* Notes a grade whose delivery is settled, and sets its `change`. */
void history_add(History *history, Grade *grade);

/* Adds a sentence to `changes` for each student who had a grade and has none in `roster`. */
void history_find_missing(History *history, const Roster *roster, List *changes);

#endif
