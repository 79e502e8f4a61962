/* An L-system, read from a .lsys file or from one entry of a Fractint file. */
#ifndef READ_SYSTEM_H
#define READ_SYSTEM_H

#include "fractint.h"
#include "system_data.h"

/* What the command line puts in place of the file's own choices. */
typedef struct {
    bool has_generations, has_seed;
    unsigned generations;
    uint64_t seed;
    const char *entry; /* of a Fractint file; NULL for the first */
} Overrides;

/* Free `system` also on failure. */
bool system_read(System *system, const Source *source, Overrides overrides, Problems *problems);
void system_free(System *system);

#endif
