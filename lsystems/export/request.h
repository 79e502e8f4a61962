/* What is to be exported, and how. Zeros are the usual choices. */
#ifndef EXPORT_REQUEST_H
#define EXPORT_REQUEST_H

#include "lsystems/scene/scene.h"

typedef enum { ANIMATION_USUAL, ANIMATION_GROWTH, ANIMATION_TURNTABLE } Animation;

typedef struct {
    const char *path;
    bool solid;
    bool own_view; /* if not, the system's usual one */
    Shot shot;
    const char *photograph; /* the path of an image for the background, or NULL */
    ModelOptions model;     /* its progress and what follows from the format are filled in */
    bool full_detail;       /* otherwise a model's file has a detail of 1 unless it is given */
    Animation animation;
    unsigned frames;
    Progress *progress; /* may be NULL */
} Export;

#endif
