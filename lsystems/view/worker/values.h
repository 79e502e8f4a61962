/* What the sliders need to know about a system. */
#ifndef WORKER_VALUES_H
#define WORKER_VALUES_H

#include "lsystems/view/protocol/reply.h"

Values values_of(const System *system, bool solid);

#endif
