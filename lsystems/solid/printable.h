/* Makes a model one closed shell, for a 3D printer. */
#ifndef SOLID_PRINTABLE_H
#define SOLID_PRINTABLE_H

#include "bodies.h"
#include "model_data.h"
#include "model_options.h"

/* `bodies` hold the limbs, and the model all else. It is left with the shell as its only part. */
bool make_printable(Model *model, Bodies *bodies, double foot, ModelOptions options,
                    Problems *problems);

#endif
