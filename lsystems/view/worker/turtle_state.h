/* Where the turtle stands part of the way through a word.
 *
 * The exercises return only lines, so it is found from outside: the word is cut short, a few
 * probing lines are added, and the turtle that draws the plant draws those too. With a student's
 * code, the answer is therefore where their turtle really is. */
#ifndef VIEW_WORKER_TURTLE_STATE_H
#define VIEW_WORKER_TURTLE_STATE_H

#include "lsystems/engine/plant.h"
#include "lsystems/view/protocol/reply.h"

/* The plant was grown with GROW_STEPS. */
bool turtle_state_after(const Plant *plant, size_t done, TurtleState *state, Problems *problems);

/* How many symbols the turtle has read just after it draws line `index`. */
size_t step_of_line(const Plant *plant, size_t index);

#endif
