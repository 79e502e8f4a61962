/* The compiler notices a missing brace only at the end of the file. The indentation knows better.
 */
#ifndef EXPLAIN_BRACES_H
#define EXPLAIN_BRACES_H

#include "grader/core/source/sources.h"

/* If the file's braces do not balance, shows the first pair whose lines are indented differently.
 */
void explain_braces(Text *out, const SourceFile *file);

#endif
