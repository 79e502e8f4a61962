/* How thick a plant's lines are, and how long its leaves. */
#ifndef ENGINE_SCALES_H
#define ENGINE_SCALES_H

#include "plant_data.h"

/* Sets each line's width as the key `thickness` says. */
void set_thickness(Plant *plant, Growth growth);

/* Measures the drawing, and sets the width scale and the leaf length to suit it. */
void choose_scales(Plant *plant, Growth growth);

#endif
