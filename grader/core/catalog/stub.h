/* The file that a student starts from. It follows from the catalog and the set's header, so it can
 * be written again anywhere, and an untouched copy can be recognised. */
#ifndef CORE_STUB_H
#define CORE_STUB_H

#include "catalog.h"

/* A new string, or NULL if lab/<set>/<set>.h under `root` does not declare all its functions. */
char *stub_source(const char *root, const Exercise *exercise);

/* A new string: how that header declares one of its functions, or NULL. */
char *stub_declaration(const char *root, const Exercise *exercise, const char *function);

/* Whether `source` is that stub, apart from white space. */
bool stub_is_untouched(const char *root, const Exercise *exercise, const char *source);

/* The same for the file at `path`, within `root`. False if it cannot be read. */
bool stub_file_is_untouched(const char *root, const Exercise *exercise, const char *path);

#endif
