/* Gradescope's results.json. Students see this at once and may hand in again, so what the hidden
 * tests find is a separate entry, which stays out of sight until grades are published. */
#ifndef OUTPUT_GRADESCOPE_H
#define OUTPUT_GRADESCOPE_H

#include "grader/class/gradebook/grade.h"

json_t *gradescope_results(const Grade *grade);

/* For a run that has no grade to give. Only the staff see `cause`. */
json_t *gradescope_fault(const char *cause);

#endif
