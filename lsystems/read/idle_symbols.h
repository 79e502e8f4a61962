/* Symbols that do nothing here, but that are commands in other programs. */
#ifndef READ_IDLE_SYMBOLS_H
#define READ_IDLE_SYMBOLS_H

#include "system_data.h"

/* Warns once of each that the system neither draws nor names on the left of an arrow. */
void review_symbols(const System *system, Problems *problems);

#endif
