/* The files of lsystems/examples/, built into the program. */
#ifndef READ_BUNDLE_H
#define READ_BUNDLE_H

#include "lsystems/support/list.h"

typedef struct {
    const char *name, *contents;
    size_t length; /* an image may hold NULs */
} BundledFile;

/* Ends with a NULL name. */
extern const BundledFile BUNDLE[];

/* NULL if there is none. */
const BundledFile *bundle_file(const char *name, const char *suffix);

/* The contents of `name` + `suffix`, or NULL. */
const char *bundle_find(const char *name, const char *suffix);

/* The examples' names, without .lsys, as order.txt lists them and then any others. */
List example_names(void);

/* A new string: what the example's `name:` line says. */
char *example_title(const char *name);

#endif
