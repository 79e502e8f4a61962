/* The list of keys, in two columns of the same length. */
#ifndef STATE_HELP_H
#define STATE_HELP_H

typedef struct {
    const char *keys, *meaning; /* a heading has no meaning */
} HelpRow;

enum { HELP_COLUMN = 20, HELP_ROWS = 2 * HELP_COLUMN };

extern const HelpRow HELP[HELP_ROWS];

#endif
