/* The worker's part of the debugger. */
#ifndef WORKER_STEPPING_H
#define WORKER_STEPPING_H

#include "comparison.h"
#include "lsystems/view/protocol/request.h"

/* Works out the turtle for the request's step, before the picture is drawn. */
bool step_to(const Plant *plant, const Recording *recording, const Request *request,
             Stepping *stepping, Problems *problems);

/* Adds the newest line and the recorded ones to the picture, and places the turtle on it. */
void mark_step(const Scene *scene, const Recording *recording, const Shot *shot, Stepping *stepping,
               Canvas *picture);

#endif
