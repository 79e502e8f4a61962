/* Works out what a system uses, and so which exercises it needs. */
#ifndef READ_SURVEY_H
#define READ_SURVEY_H

#include "system_data.h"

/* Fills in the fields of System that follow from the others. */
void system_survey(System *system);

#endif
