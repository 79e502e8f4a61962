/* A patch of ground with a grid and the plant's shadow, which tells the eye how lines lie in
 * space even when nothing moves. */
#ifndef WORKER_GROUND_H
#define WORKER_GROUND_H

#include "lsystems/scene/scene.h"

/* Start with zeros. The first picture works out the shadow, and the others use it again. */
typedef struct {
    Camera sun;
    Canvas shadow; /* the plant as the sun sees it; only the alpha counts */
} Ground;

/* The view that leaves room for the ground. */
View view_with_ground(View view);

/* Darkens a picture of the plant on paper. Seen from below or from very near, there is none. */
void ground_draw(Ground *ground, const Plant *plant, const Camera *camera, const Shot *shot,
                 Canvas *picture);
void ground_free(Ground *ground);

#endif
