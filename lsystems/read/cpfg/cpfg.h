/* Models for cpfg, the program of the book's authors: a .l file, with a .v file beside it. */
#ifndef CPFG_CPFG_H
#define CPFG_CPFG_H

#include "lsystems/read/system_data.h"

bool is_cpfg(const Source *source);

bool cpfg_read(System *system, Problems *problems);

#endif
