/* Works out what a system uses, and so which exercises it needs. */
#ifndef READ_FEATURES_H
#define READ_FEATURES_H

#include "system_data.h"

/* Fills in the fields of System that follow from the others. */
void find_features(System *system);

#endif
