/* Angles that were meant as radians. */
#ifndef READ_RADIANS_H
#define READ_RADIANS_H

#include "values.h"

/* Looks at the keys and the words, also if not all of them could be read. */
void warn_of_radians(const Reading *reading);

#endif
