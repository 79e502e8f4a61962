/* What a plant bears, as surfaces: leaves, balls, polygons and organs. */
#ifndef SOLID_FOLIAGE_H
#define SOLID_FOLIAGE_H

#include "limbs.h"
#include "model_data.h"

/* Tries the user's images, which is best done before any long work. */
bool check_images(const System *system, Problems *problems);

/* Appends the leaves that the key `tip_leaves` asks for. False: out of memory. */
bool add_tip_leaves(const Limbs *limbs, Drawing *out);

bool add_foliage(Model *model, const Limbs *limbs, Problems *problems);

#endif
