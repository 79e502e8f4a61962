/* Rules for one module that compete otherwise than their author may think. */
#ifndef READ_COMPETING_RULES_H
#define READ_COMPETING_RULES_H

#include "system_data.h"

/* Warns of a weight that has nothing to be weighed against, and of a condition that a later rule
 * with a context hides. */
void review_competing_rules(const System *system, const Grammar *grammar, const Rule *rule,
                            Problems *problems);

#endif
