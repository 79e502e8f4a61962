/* A plant as surfaces: the `meshes` set at work. */
#ifndef SOLID_MODEL_H
#define SOLID_MODEL_H

#include "model_data.h"
#include "model_options.h"

/* Grows the system into `plant` as well; of a forest, only the figures. Free both also on failure.
 */
bool model_build(Model *model, Plant *plant, const System *system, ModelOptions options,
                 Problems *problems);

/* The same for a plant that has been grown with GROW_BRANCHES, unless it is a forest. */
bool model_of_plant(Model *model, Plant *plant, ModelOptions options, Problems *problems);

/* Whether it can be scaled to another height. If not, that is reported. */
bool has_height(const Extent *extent, Problems *problems);

#endif
