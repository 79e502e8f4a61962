/* A plant as surfaces: the `meshes` set at work. */
#ifndef SOLID_MODEL_H
#define SOLID_MODEL_H

#include "parts.h"

/* Grows the system into `plant` as well; of a forest, only the figures. Free both also on failure.
 */
bool model_build(Model *model, Plant *plant, const System *system, Problems *problems);

#endif
