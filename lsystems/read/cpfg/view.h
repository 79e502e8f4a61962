/* The view file beside a model, which has its angle, widths, tropisms and surfaces. */
#ifndef CPFG_VIEW_H
#define CPFG_VIEW_H

#include "lsystems/read/system_data.h"

/* What the view asks for that changes the picture, if the model's commands bring it into play. */
typedef struct {
    bool is_found;
    bool has_tropism;       /* of the kind that has a number */
    bool has_other_tropism; /* with a target angle or an intensity, or a torque */
    bool is_elastic;        /* one of those starts with an elasticity */
} ViewFacts;

/* With no such file, the system gets cpfg's defaults. */
bool view_read(System *system, ViewFacts *facts, Problems *problems);

#endif
