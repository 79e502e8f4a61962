/* Two glimpses of a word that is too long to be built. No picture needs S2 and S4, so this is
 * where a student sees them at work. */
#ifndef WORKER_EXCERPTS_H
#define WORKER_EXCERPTS_H

#include "lsystems/view/protocol/reply.h"

/* Leaves out what cannot be had. The plant is one that is drawn from summaries. */
Excerpts excerpts_of(const Plant *plant);

#endif
