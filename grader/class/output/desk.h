/* The folder of results. A run writes a draft inside it and moves that into place at the end, so
 * that a run which fails or is killed leaves the last complete results. */
#ifndef OUTPUT_DESK_H
#define OUTPUT_DESK_H

#include "lsystems/support/text.h"

typedef struct {
    char *folder;  /* a real path */
    char *cache;   /* kept from run to run */
    char *scratch; /* for this run alone */
    char *draft;   /* what is written here takes its place in desk_publish */
    int lock;
} Desk;

/* Refuses a folder that another run is using, or that has files of the same names which no run
 * wrote. On failure says why in `error`. Close the desk in both cases. */
bool desk_open(Desk *desk, const char *folder, Text *error);
bool desk_publish(const Desk *desk, Text *error);
void desk_close(Desk *desk);

/* Makes a folder that only its owner can enter, unless it is there. False leaves errno. */
bool make_private_folder(const char *path);

#endif
