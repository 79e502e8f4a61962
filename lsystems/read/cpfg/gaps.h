/* Where a model would be drawn otherwise than by cpfg. Each such place is named. */
#ifndef CPFG_GAPS_H
#define CPFG_GAPS_H

#include "view.h"

/* False: the model cannot do without what is missing. */
bool report_gaps(const System *system, ViewFacts view, Problems *problems);

#endif
