/* How a model is to be made. All zeros make it as the system says. */
#ifndef SOLID_MODEL_OPTIONS_H
#define SOLID_MODEL_OPTIONS_H

#include "lsystems/read/keys.h"
#include "lsystems/support/progress.h"

#include <stdbool.h>

typedef struct {
    bool has_finish, has_skin; /* in place of the system's keys */
    Finish finish;
    SkinKind skin;
    bool bare;          /* no leaves, polygons or organs */
    double detail;      /* 1 leaves out what is finer than a pixel, and 0 nothing */
    double height;      /* unless 0, the model is scaled to this */
    double thickness;   /* the least of a fused skin, in the model's units; 0 for the usual */
    bool printable;     /* everything is fused into one shell, which stands on y = 0 */
    bool shares_shapes; /* a forest's parts are left where they grew, for its placements to move */
    Progress *progress; /* may be NULL */
} ModelOptions;

/* The longest side of a printable model that is given no height. Printers count in millimetres. */
#define USUAL_PRINT_SIZE 100.0

#endif
