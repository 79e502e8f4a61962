/* Finds out, one by one and in the background, which examples a student's code cannot draw yet. */
#ifndef WINDOW_SURVEY_H
#define WINDOW_SURVEY_H

#include "link.h"
#include "lsystems/view/state/gallery.h"

/* Start with the link's program. */
typedef struct {
    WorkerLink link;
    size_t next;
} Survey;

/* From the first example again, with the newest code. */
void survey_restart(Survey *survey);
bool survey_is_done(const Survey *survey, const Gallery *gallery);

/* Never waits. True if the gallery has changed. */
bool survey_attend(Survey *survey, Gallery *gallery);

#endif
