/* Derives the word and keeps all that the turtle draws of it. */
#ifndef ENGINE_STORED_PLANT_H
#define ENGINE_STORED_PLANT_H

#include "plant_data.h"

/* Fills a plant whose `system` is set. */
bool grow_stored(Plant *plant, Growth growth, Problems *problems);

#endif
