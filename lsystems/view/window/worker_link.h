/* The window's end of the channel: a worker process that is started when needed. */
#ifndef VIEW_WINDOW_WORKER_LINK_H
#define VIEW_WINDOW_WORKER_LINK_H

#include "lsystems/view/protocol/channel.h"

#include <sys/types.h>

/* Start with zeros and the program. */
typedef struct {
    const char *program;
    pid_t pid; /* 0: none is running */
    int channel, errors;
    bool busy;
    double sent_at;
    RequestKind ask; /* what was sent last */
    Subject subject;
    Text error_tail;
} WorkerLink;

/* The link must not be busy. A failure comes back as a reply. */
void link_send(WorkerLink *link, const Subject *subject, const Request *request);

/* Waits up to that long for a reply. If the worker has died, the reply says why. */
bool link_receive(WorkerLink *link, double seconds, Reply *reply, Canvas *picture);

/* Ends the worker at once, whatever it is doing. */
void link_stop(WorkerLink *link);

/* Lets the worker finish what it is doing by itself. */
void link_abandon(WorkerLink *link);

#endif
