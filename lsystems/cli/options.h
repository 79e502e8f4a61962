/* The command line. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "lsystems/export/export.h"

enum { EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 };

typedef struct {
    const char *command, *file; /* `file` may be NULL */
    Overrides overrides;
    bool json, help, version;
    bool has_style, solid;
    bool has_range, has_size;
    uint64_t from, count;
    Export export;
    char wanted[160]; /* room for saying what an option takes */
} Options;

/* On failure says what is wrong in `error`. */
bool options_parse(Options *options, int argc, char **argv, Text *error);

extern const char USAGE[];

#endif
