/* Puts the global and static variables of the code under test back as they were at the start. A
 * test that fails, but gets further with this done before each call, has found state that survives
 * between calls. */
#ifndef HARNESS_STATICS_H
#define HARNESS_STATICS_H

#include "report.h"

/* The first call takes the copy. Each one returns where variables had changed. */
Survivors statics_reset(void);

#endif
