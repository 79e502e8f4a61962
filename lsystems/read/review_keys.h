/* Keys that contradict each other, or that have no effect. */
#ifndef READ_REVIEW_KEYS_H
#define READ_REVIEW_KEYS_H

#include "system_data.h"

bool review_keys(const System *system, Problems *problems);

#endif
