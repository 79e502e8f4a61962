/* cpfg's turtle commands, in terms of ours. */
#ifndef ENGINE_CPFG_TURTLE_H
#define ENGINE_CPFG_TURTLE_H

#include "lsystems/read/system.h"

/* Replaces a word whose brackets balance by one that our turtle draws as cpfg draws it. Queries
 * stay. False: out of memory. */
bool translate_cpfg(const System *system, Word *word);

#endif
