/* cpfg passes its files through a C preprocessor. This is as much of one as models use. */
#ifndef CPFG_PREPROCESS_H
#define CPFG_PREPROCESS_H

#include "lsystems/read/clean.h"

/* Gives lines with no comments, directives or macros. Each ends in \n, and has spaces for its tabs
 * but for one that starts it. Every byte's offset is the start of its line in `source`, or of the
 * #include that it came by. Free `out` also on failure. */
bool preprocess(const Source *source, CleanText *out, Problems *problems);

#endif
