/* Grows a system that is no forest, by the quickest path that gives what is asked for. */
#ifndef ENGINE_SINGLE_PLANT_H
#define ENGINE_SINGLE_PLANT_H

#include "plant_data.h"

/* `system` must outlive the plant. Free the plant also on failure. */
bool grow_single(Plant *plant, const System *system, Growth growth, Problems *problems);

#endif
