/* When each generation of a growth is reached. Time runs from 0 to 1. */
#ifndef GROWTH_SCHEDULE_H
#define GROWTH_SCHEDULE_H

#include <stddef.h>

enum { MOST_KEYFRAMES = 96 };

typedef struct {
    unsigned generation;
    double time;
} Keyframe;

/* With very many generations, it has only some. */
typedef struct {
    Keyframe keyframes[MOST_KEYFRAMES];
    size_t count; /* at least 2 */
} Schedule;

/* The index of the keyframe at which the step that holds this time ends. */
static inline size_t step_at(const Schedule *schedule, double time) {
    size_t end = 1;
    while (end + 1 < schedule->count && schedule->keyframes[end].time < time)
        end++;
    return end;
}

/* How much of that step is done, from 0 to 1. */
static inline double share_of_step(const Schedule *schedule, double time) {
    const Keyframe *end = &schedule->keyframes[step_at(schedule, time)];
    double share = (time - end[-1].time) / (end->time - end[-1].time);
    return share > 1 ? 1 : share > 0 ? share : 0;
}

static inline double generation_at(const Schedule *schedule, double time) {
    const Keyframe *end = &schedule->keyframes[step_at(schedule, time)];
    return end[-1].generation +
           share_of_step(schedule, time) * (end->generation - end[-1].generation);
}

#endif
