/* Code that runs in the test's own process could forge its result. No mark depends on what is
 * found here: it only asks a person to look at code that reaches for the means. */
#ifndef MARKING_SUSPICION_H
#define MARKING_SUSPICION_H

#include "student_build.h"

/* Adds what a person should know about the code, whatever its marks. */
void add_suspicions(const StudentBuild *build, const Submission *submission, List *concerns);

#endif
