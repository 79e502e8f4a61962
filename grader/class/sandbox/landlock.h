/* Without namespaces, Landlock gives a command the view of files that bubblewrap would. */
#ifndef SANDBOX_LANDLOCK_H
#define SANDBOX_LANDLOCK_H

#include "types.h"

/* Shuts this process out of all files but the box's. True as well if the kernel has no Landlock.
 */
bool landlock_restrict(const Box *box);

#endif
