/* A system's text. */
#ifndef READ_SOURCE_TEXT_H
#define READ_SOURCE_TEXT_H

#include "lsystems/support/text.h"

typedef struct {
    char *name; /* for messages: the path, the example's name, or <stdin> */
    char *path; /* NULL unless it is a file */
    Text text;  /* UTF-8, with \n for every line end */
} Source;

/* Counted from 1. */
static inline unsigned source_line(const Source *source, size_t offset) {
    unsigned line = 1;
    for (size_t i = 0; i < offset && i < source->text.length; i++)
        line += source->text.bytes[i] == '\n';
    return line;
}

#endif
