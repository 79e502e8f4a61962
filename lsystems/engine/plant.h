/* Grows any system, be it one plant or a forest. */
#ifndef ENGINE_PLANT_H
#define ENGINE_PLANT_H

#include "measure.h"

/* `system` must outlive the plant. Free the plant also on failure. */
bool plant_grow(Plant *plant, const System *system, Growth growth, Problems *problems);

#endif
