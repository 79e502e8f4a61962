/* Decides whether a student's function, and not the system, is what keeps a picture from being
 * right, and names one next step. With the solutions, none of this changes a message. */
#ifndef WORKER_BLAME_H
#define WORKER_BLAME_H

#include "lsystems/view/protocol/reply.h"
#include "lsystems/view/protocol/request.h"

/* A worker has died while it grew the system, or while it read it, and then that is NULL. */
void blame_death(Message *message, const CrashReport *crash, const System *system,
                 const Cards *cards);

/* The plant has been grown, or has failed to, and `message` has what the engine made of it.
 * `as_bundled` says that it is an example as it stands, which is known to work. */
void blame_growth(Message *message, const Plant *plant, bool as_bundled, const Cards *cards);

/* A few words on what the system waits for, such as "needs W8". It may be NULL here too. */
void name_need(Message *message, const CrashReport *crash, const System *system);

/* Lists the borrowed exercises, unless the practical draws the plant without them. */
void name_borrowed(char *names, size_t room, const Scene *scene);

#endif
