/* Limbs as tubes that overlap at the forks: M7 at work. */
#ifndef SOLID_TUBES_H
#define SOLID_TUBES_H

#include "limbs.h"
#include "model_data.h"

/* `detail` is as in ModelOptions. Returns the function that failed, or NULL. */
const char *add_tubes(Model *model, const Limbs *limbs, double detail);

#endif
