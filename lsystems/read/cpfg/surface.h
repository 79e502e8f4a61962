/* cpfg's surface files, which are Bézier patches. */
#ifndef CPFG_SURFACE_H
#define CPFG_SURFACE_H

#include "lsystems/read/system_data.h"

/* Makes it the organ `name`, whose longest side is `size`. Warns if it cannot. */
void surface_read(System *system, unsigned char name, const char *file, double size,
                  Problems *problems);

#endif
