/* Which modules can occur in a system's words, by symbol and number of parameters. */
#ifndef READ_OCCURRENCES_H
#define READ_OCCURRENCES_H

#include "system_data.h"

typedef struct {
    bool occurs[256][MAX_PARAMETERS + 1];
    bool starts[256][MAX_PARAMETERS + 1];       /* and not just as a later letter of a command */
    size_t first_seen[256][MAX_PARAMETERS + 1]; /* the offset of a rule in which it starts */
} Occurrences;

void find_occurrences(const System *system, Occurrences *occurrences);

#endif
