/* Limbs as one skin that is smooth across the forks, in their colours. */
#ifndef SOLID_FUSED_H
#define SOLID_FUSED_H

#include "limbs.h"
#include "model_data.h"
#include "model_options.h"

bool add_fused_limbs(Model *model, const Limbs *limbs, ModelOptions options, Problems *problems);

#endif
