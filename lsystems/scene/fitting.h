/* Names a generation that fits, when one does not.
 *
 * The engine stops at the first limit that it runs into, and knows of stochastic rules only the
 * least that they grow by. So its advice may lead to the next limit. Here small generations are
 * grown, and what they take of every limit is carried forward. */
#ifndef SCENE_FITTING_H
#define SCENE_FITTING_H

#include "lsystems/engine/plant.h"

/* If the error is about a limit, corrects or completes its advice. `word_only` says that nothing
 * was to be drawn. */
void advise_on_generations(const System *system, Growth growth, bool word_only, Problems *problems);

#endif
