/* What is to be exported, and how. */
#ifndef EXPORT_REQUEST_H
#define EXPORT_REQUEST_H

#include "lsystems/scene/scene.h"

/* Whoever wants to hear how it goes puts this first in a struct of their own. */
typedef struct Progress {
    void (*report)(struct Progress *progress, const char *stage, double share);
} Progress;

typedef struct {
    const char *path;
    bool solid;
    bool own_view; /* if not, the system's usual one */
    Shot shot;
    Progress *progress; /* may be NULL */
} Export;

#endif
