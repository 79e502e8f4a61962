/* The `speed` set at work: a simple system's figures and lines, with no word in memory. */
#ifndef ENGINE_WORDLESS_H
#define ENGINE_WORDLESS_H

#include "lab/speed/speed.h"
#include "lsystems/read/system.h"

typedef struct {
    uint64_t symbols, lines, leaves;
    long max_depth;   /* of any line */
    long stack_depth; /* the most brackets that are ever open */
} Figures;

/* Whether the system allows each step, and the exercises for it are written. */
bool can_count(const System *system);
bool can_stream_lines(const System *system);
bool can_summarise(const System *system);

/* Also checks that the brackets balance. */
bool count_figures(const System *system, Figures *figures, Problems *problems);

/* Hands every line to `sink`. False if the sink gave up. Call count_figures first. */
bool stream_all_lines(const System *system, LineSink *sink);

typedef struct {
    const System *system;
    ActionTable table;
    Pose start;
    Summaries *levels;
    Summary whole; /* its bounds are in the world */
} Summarised;

/* NULL when memory runs out. */
Summarised *summarised_new(const System *system);
void summarised_free(Summarised *summarised);

/* Hands `sink` the lines that can be seen. Several threads may do so at once. */
Status summarised_visit(const Summarised *summarised, Sight *sight, LineSink *sink);

#endif
