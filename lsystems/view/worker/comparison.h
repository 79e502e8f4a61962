/* Holds a plant against the recording of its example: first the word, then the lines. */
#ifndef WORKER_COMPARISON_H
#define WORKER_COMPARISON_H

#include "lsystems/view/protocol/reply.h"

typedef struct {
    const char *word; /* NULL if there is nothing to compare with */
    Lines3d lines;
} Recording;

/* Also widens the plant's extent to take the recorded lines in. */
Recording recording_for(Plant *plant, const char *example);

/* Sets the verdict, and returns how many symbols to read to get to the first difference. The plant
 * was grown with GROW_STEPS. */
size_t compare_with(const Recording *recording, const Plant *plant, Stepping *stepping);

#endif
