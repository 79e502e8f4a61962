/* The colour of what a sample sees, as linear light. */
#ifndef RENDER_SHADE_H
#define RENDER_SHADE_H

#include "stage_data.h"

/* (x, y) is a place on face number `index`, in samples. */
Float3 shade_face(const Stage *stage, uint32_t index, float x, float y, bool soft_shadows);

/* The sky or the ground, along a ray of any length from the eye. */
Float3 shade_scenery(const Stage *stage, Float3 eye, Float3 ray, bool soft_shadows);

/* How much darker the ground is along that ray than in the open, from 0 to 1. */
float ground_shadow(const Stage *stage, Float3 eye, Float3 ray);

Float3 linear_colour(const Stage *stage, Rgb colour);
Rgb display_colour(const Stage *stage, Float3 light);

#endif
