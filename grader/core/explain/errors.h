/* Why a file does not compile or link: the first error only, in plain words. */
#ifndef EXPLAIN_ERRORS_H
#define EXPLAIN_ERRORS_H

#include "grader/core/catalog/catalog.h"
#include "grader/core/source/sources.h"

typedef struct {
    const char *root;
    const Catalog *catalog;
    const Sources *sources;
    const SourceFile *file;
    const char *printed; /* by the compiler, about that file */
} Compilation;

void explain_compile_error(Text *out, const Compilation *compilation);

/* For a function or variable that the file uses and no file defines. */
void explain_undefined(Text *out, const Compilation *compilation, const char *symbol);

#endif
