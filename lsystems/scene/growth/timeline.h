/* A system's growth, as a scene for any time. All have one extent, so the camera stands still. */
#ifndef GROWTH_TIMELINE_H
#define GROWTH_TIMELINE_H

#include "lsystems/scene/scene.h"
#include "morph.h"
#include "schedule.h"

/* It points into itself, so it must not be copied. */
typedef struct {
    Schedule schedule;
    const Scene *whole;
    ModelOptions options;
    System growing, showing; /* copies, for the keyframes and for the frames */
    Plant last;              /* the last keyframe without its drawing, and with the common extent */
    Extent solid_extent;
    double step; /* as in Look */

    size_t end; /* of the step at hand; 0 if none */
    Plant plants[2];
    Morph morph;
    Scene frame;
    double frame_time; /* negative if there is no frame */
} Timeline;

/* Whether the system has generations to grow through. */
bool can_grow(const System *system);

/* `whole` is the grown system, and must outlive the timeline. If it is too large, the timeline ends
 * sooner, with a warning. Free it also on failure. */
bool timeline_init(Timeline *timeline, const Scene *whole, ModelOptions options,
                   Problems *problems);
void timeline_free(Timeline *timeline);

/* It lasts until the next call. NULL on failure. */
Scene *timeline_frame(Timeline *timeline, double time, Problems *problems);

#endif
