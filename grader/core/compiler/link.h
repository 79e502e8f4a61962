/* Linking through the builder's cache. */
#ifndef CORE_LINK_H
#define CORE_LINK_H

#include "builder.h"

typedef struct {
    const char *name; /* of the file to make */
    List arguments;   /* files among them are the cache's, so their names stand for their content */
    char *path;       /* the result, or NULL */
} Link;

/* A link that fails is a fault. */
void links_run(Builder *builder, Link *links, size_t count);
void link_free(Link *link);

#endif
