/* A subject that has been read and grown, with all that its pictures share. */
#ifndef WORKER_GROWN_H
#define WORKER_GROWN_H

#include "closeup.h"
#include "comparison.h"
#include "ground.h"
#include "lsystems/scene/growth/timeline.h"
#include "lsystems/view/protocol/request.h"

typedef struct {
    unsigned id;
    Source source;
    System system;
    Scene scene;
    Timeline timeline; /* made by the first picture of the growth */
    Closeup closeup;
    Ground ground;
    Recording recording;
    Cards cards;
    Message message;
} Grown;

/* Reads the system. The reply gets its values if that works, and any message. */
Grown *grown_read(const Subject *subject, Reply *reply);

/* Grows the scene and makes the cards. The reply gets those, and a message that blames the right
 * thing. */
void grown_grow(Grown *grown, const Subject *subject, Reply *reply);
void grown_free(Grown *grown);

/* Just the scene. */
void grow_scene(Grown *grown, const Subject *subject, Problems *problems);

bool wants_solid(const Subject *subject, const System *system);

/* An error takes the place of a warning, and otherwise the first stays. Frees the problems. */
void take_problems(Message *message, Problems *problems);

#endif
