/* Our own kind of file. */
#ifndef READ_LSYS_H
#define READ_LSYS_H

#include "system_data.h"

bool lsys_read(System *system, Problems *problems);

#endif
