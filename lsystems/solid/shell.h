/* One closed surface round some bodies: B14 at work. */
#ifndef SOLID_SHELL_H
#define SOLID_SHELL_H

#include "bodies.h"
#include "model_options.h"

/* Fills the empty `out`. There must be a body. They are cut off flat at the height `foot`, or just
 * above their lowest point if that is NAN. `options` decide the least radius and the grid, but the
 * result is not scaled. */
bool make_shell(Bodies *bodies, double foot, ModelOptions options, Mesh *out, Problems *problems);

#endif
