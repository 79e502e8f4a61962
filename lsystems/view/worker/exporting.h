/* Writes a subject to the request's file. */
#ifndef WORKER_EXPORTING_H
#define WORKER_EXPORTING_H

#include "grown.h"

/* The subject is read, but not grown. Word of the progress goes to `channel`, unless that is 0. */
void export_subject(int channel, Grown *grown, const Subject *subject, const Request *request,
                    Reply *reply);

#endif
