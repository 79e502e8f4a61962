/* Fractint's .l files. */
#ifndef READ_FRACTINT_H
#define READ_FRACTINT_H

#include "system_data.h"

bool is_fractint(const Source *source);
List fractint_entries(const Source *source);

/* `entry` is NULL for the first. */
bool fractint_read(System *system, const char *entry, Problems *problems);

#endif
