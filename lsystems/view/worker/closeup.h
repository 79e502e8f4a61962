/* A later generation for a closer look, so that zooming in keeps revealing detail.
 *
 * That works for a plant that is drawn from summaries and that keeps its shape as it grows: every
 * few generations it is the same again, only larger by a fixed factor. The later generation gets
 * the first one's extent times that factor, so nothing moves on the screen when it takes over. */
#ifndef WORKER_CLOSEUP_H
#define WORKER_CLOSEUP_H

#include "lsystems/scene/scene.h"

/* Start with zeros, and do not move it. */
typedef struct {
    bool measured;
    unsigned period; /* in generations; 0 if the plant does not repeat itself */
    double factor;
    unsigned added;
    System system; /* shares the first one's memory */
    Scene scene;
} Closeup;

/* The scene to draw for this shot: `scene` itself, or the closeup's. */
Scene *closeup_scene(Closeup *closeup, Scene *scene, const Shot *shot);
void closeup_free(Closeup *closeup);

#endif
