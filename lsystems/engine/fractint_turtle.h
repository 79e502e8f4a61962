/* Fractint's turtle commands, in terms of ours. */
#ifndef ENGINE_FRACTINT_TURTLE_H
#define ENGINE_FRACTINT_TURTLE_H

#include "lsystems/read/system.h"

/* Replaces the word of a Fractint system by one that the full turtle draws in the same way. */
bool translate_fractint(const System *system, Word *word);

/* The colour number that Fractint starts with. */
enum { FRACTINT_INK = 15 };

#endif
