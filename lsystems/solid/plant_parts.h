/* The surfaces of one plant. */
#ifndef SOLID_PLANT_PARTS_H
#define SOLID_PLANT_PARTS_H

#include "bodies.h"
#include "model_data.h"
#include "model_options.h"

Finish finish_of(const Plant *plant, ModelOptions options);

/* Adds to a model whose finish is set. If `bodies` is not NULL, the limbs go there as capsules. */
bool add_plant(Model *model, const Plant *plant, ModelOptions options, Bodies *bodies,
               Problems *problems);

#endif
