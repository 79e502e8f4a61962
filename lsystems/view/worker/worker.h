/* The far side of the channel: it grows, draws and exports what the window asks for. */
#ifndef WORKER_WORKER_H
#define WORKER_WORKER_H

#include "grown.h"

/* Start with zeros. It keeps the last subject that grew without an error. */
typedef struct {
    Grown *grown;
    Canvas picture;
    int channel; /* for replies that come ahead of the last; 0 for none */
} Worker;

/* If the reply has a picture, it is worker->picture. */
void worker_answer(Worker *worker, const Subject *subject, const Request *request, Reply *reply);
void worker_free(Worker *worker);

/* Serves the window until that closes the channel. Returns the exit status. */
int worker_main(void);

#endif
