/* What is well formed and yet cannot be what its author meant. */
#ifndef READ_REVIEW_H
#define READ_REVIEW_H

#include "system_data.h"

/* Looks for rules that compete or can never fire, and the like. */
bool system_review(const System *system, Problems *problems);

#endif
