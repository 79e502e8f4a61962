/* Under `make view`, builds the student's answers again whenever one is saved.
 * LSYSTEMS_REBUILD names the program that does it. Without that, nothing is watched. */
#ifndef WINDOW_REBUILD_H
#define WINDOW_REBUILD_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

typedef struct {
    const char *builder;
    char *library;
    uint64_t stamp; /* of all the answers */
    pid_t pid;      /* of a build that is under way, or 0 */
} Rebuilder;

typedef enum { REBUILD_QUIET, REBUILD_STARTED, REBUILD_DONE, REBUILD_FAILED } RebuildNews;

/* The library lies beside `program`. */
Rebuilder rebuilder_start(const char *program);

/* Never waits. */
RebuildNews rebuilder_poll(Rebuilder *rebuilder);

#endif
