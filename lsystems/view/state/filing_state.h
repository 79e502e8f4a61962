/* The work on files that is under way. Start with zeros. Only filing.c changes it. */
#ifndef VIEW_STATE_FILING_STATE_H
#define VIEW_STATE_FILING_STATE_H

#include "lsystems/view/protocol/request.h"

typedef enum {
    LEAVE_NOT,
    LEAVE_FOR_FILE,
    LEAVE_FOR_EXAMPLE,
    LEAVE_FOR_NEW,
    LEAVE_FOR_GOOD
} Leaving;

typedef struct {
    Leaving leaving; /* what waits for the answer about unsaved text */
    char *destination;
    char *last_saved;
    char *export_path; /* to be started by the window */
    Shot export_shot;  /* only its size counts */
    bool quit;
} Filing;

void filing_state_free(Filing *filing);

#endif
