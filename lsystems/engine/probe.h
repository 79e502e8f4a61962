/* Where the turtle stands part of the way through a word.
 *
 * The exercises return only lines, so it is found from outside: the word is cut short, a few
 * probing lines are added, and the turtle that draws the plant draws those too. With a student's
 * code, the answer is therefore where their turtle really is. */
#ifndef ENGINE_PROBE_H
#define ENGINE_PROBE_H

#include "plant.h"

enum { PROBED_LEVELS = 8 };

typedef struct {
    size_t done; /* how many symbols the turtle has read */
    size_t lines_drawn;
    size_t depth; /* open brackets */
    Pose turtle;
    Pose saved[PROBED_LEVELS]; /* the stack from its top down, as far as there is room */
} Probe;

/* The plant was grown with GROW_STEPS. */
bool probe_after(const Plant *plant, size_t done, Probe *probe, Problems *problems);

/* How many symbols the turtle has read just after it draws line `index`. */
size_t probe_step_of_line(const Plant *plant, size_t index);

#endif
