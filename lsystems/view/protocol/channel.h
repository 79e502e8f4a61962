/* Carries requests and replies between the window and a worker.
 *
 * All growing and drawing happens in a second process of the same program. The window therefore
 * stays alive and responsive whatever a student's function does, a newer edit can cancel any work
 * by ending that process, and a new one picks up freshly built answers. */
#ifndef PROTOCOL_CHANNEL_H
#define PROTOCOL_CHANNEL_H

#include "reply.h"
#include "request.h"

/* A worker is started with this one argument, and finds its channel at this descriptor. */
#define WORKER_ARGUMENT "--viewer-worker"
enum { WORKER_CHANNEL = 3 };

/* These block. False: the other side is gone. */
bool send_request(int channel, const Subject *subject, const Request *request);
bool receive_request(int channel, Subject *subject, Request *request);
bool send_reply(int channel, const Reply *reply, const Canvas *picture);
bool receive_reply(int channel, Reply *reply, Canvas *picture);

#endif
