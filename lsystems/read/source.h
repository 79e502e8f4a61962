/* Finds and loads a system's text. */
#ifndef READ_SOURCE_H
#define READ_SOURCE_H

#include "problem.h"

/* `name` is a path, an example's name or "-". A relative path starts from `folder` unless that is
 * NULL. Free `source` also on failure. */
bool source_load(Source *source, const char *name, const char *folder, Problems *problems);
Source source_from_text(const char *name, const char *path, const char *text);
void source_free(Source *source);

/* A new string: where the file `name`, which the source mentions, is. */
char *source_neighbour(const Source *source, const char *name);

#endif
