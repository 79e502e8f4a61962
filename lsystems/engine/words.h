/* From a system to its word. */
#ifndef ENGINE_WORDS_H
#define ENGINE_WORDS_H

#include "lsystems/read/system.h"

/* A new string: the word of a simple system. NULL on failure. */
char *derive_text(const System *system, Problems *problems);

/* The word of any system, into an empty `out`. */
bool derive_modules(const System *system, Word *out, Problems *problems);

/* Replaces `word` by what the system's interpretation rules make of it. */
bool apply_interpretation(const System *system, Word *word, Problems *problems);

/* Explains a status that an exercise has returned for a valid input. Returns false. */
bool report_status(const char *function, Status status, Problems *problems);

#endif
