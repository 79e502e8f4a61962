/* The command line. */
#ifndef CLASS_OPTIONS_H
#define CLASS_OPTIONS_H

#include "gradebook/worksheet.h"
#include "intake/owner.h"
#include "sandbox/types.h"

typedef enum { ACTION_GRADE, ACTION_HELP, ACTION_VERSION } Action;

/* The strings point into the arguments. Those that were not given are NULL. */
typedef struct {
    Action action;
    const char *input, *output;
    const char *worksheet, *adjust, *course, *checkout, *cache, *gradescope;
    const char *headings[COLUMN_COUNT];
    List students; /* the only ones to send; all if empty */
    Layout layout;
    Containment containment;
    unsigned jobs;
} Options;

extern const char USAGE[];

/* On failure says why in `error`. Free `students` in both cases. */
bool options_parse(Options *options, int argc, char **argv, Text *error);

#endif
