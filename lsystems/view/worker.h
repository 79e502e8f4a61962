/* The far side of protocol.h. */
#ifndef VIEW_WORKER_H
#define VIEW_WORKER_H

#include "protocol.h"

typedef struct {
    unsigned id;
    Source source;
    System system;
    Scene scene;
    Lines3d expected; /* the recorded lines, when comparing */
    Problems problems;
} Grown;

/* Start with zeros. It keeps the last subject that grew without an error. */
typedef struct {
    Grown *grown;
    Canvas picture;
    int channel; /* for word of an export's progress; 0 for none */
} Worker;

/* If the reply has a picture, it is worker->picture. */
void worker_answer(Worker *worker, const Subject *subject, const Request *request, Reply *reply);
void worker_free(Worker *worker);

/* The rest is in stepping.c. */

/* The generation at which the example's lines were recorded, or -1 if they were not. */
int recorded_generation(const char *example);

/* Loads the recording, and widens the plant's extent to take it in. */
void load_recording(Grown *grown, const char *example);

/* Works out the turtle for the request's step, before the picture is drawn. */
bool step_to(const Grown *grown, const Request *request, Stepping *stepping, Problems *problems);

/* Adds the newest line and the recorded ones to the picture, and places the turtle on it. */
void mark_step(const Grown *grown, const Shot *shot, Stepping *stepping, Canvas *picture);

#endif
