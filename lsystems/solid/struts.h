/* Joins what would fall off a print to the rest. */
#ifndef SOLID_STRUTS_H
#define SOLID_STRUTS_H

#include "bodies.h"

/* Gives each limb and each piece of plates that touches no earlier body a capsule that leads to the
 * nearest. The bodies have been indexed. `*visible` counts the struts that are longer than they are
 * thick. False: out of memory. */
bool add_struts(Bodies *bodies, size_t *visible);

#endif
