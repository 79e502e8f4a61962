/* Where a model would be drawn otherwise than by cpfg. Each such place is named. */
#ifndef READ_CPFG_UNSUPPORTED_H
#define READ_CPFG_UNSUPPORTED_H

#include "view.h"

/* False: the model cannot do without what is missing. */
bool report_unsupported(const System *system, ViewFacts view, Problems *problems);

#endif
