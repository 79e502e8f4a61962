/* From a word to a drawing: which of the exercises' turtles a system needs, and calling it. */
#ifndef ENGINE_TURTLES_H
#define ENGINE_TURTLES_H

#include "lab/given/turtle.h"
#include "lsystems/read/system.h"

/* The turtle has only a position and a frame to keep: no widths, colours, leaves or bending. */
bool has_bare_turtle(const System *system);

/* W1 to W11 (or W12) can draw it by themselves. */
bool is_plain(const System *system);

TurtleSettings turtle_settings(const System *system);

/* These take words whose brackets balance, and add to `out`. */
bool walk_plain(const System *system, const char *word, Drawing *out, Problems *problems);
bool walk_full(const System *system, const TurtleSettings *settings, const Word *word, Drawing *out,
               Problems *problems);

#endif
