/* A plant's organs as surfaces. */
#ifndef SOLID_ORGAN_PARTS_H
#define SOLID_ORGAN_PARTS_H

#include "model_data.h"

/* False: an image cannot be read. If an exercise fails, `*failed` names its function. */
bool add_organs(Model *model, const Plant *plant, const char **failed, Problems *problems);

#endif
