/* A system's text, and what is wrong with it. */
#ifndef READ_SOURCE_H
#define READ_SOURCE_H

#include "lsystems/support/text.h"

#include <stdint.h>

typedef struct {
    char *name; /* for messages: the path, the example's name, or <stdin> */
    char *path; /* NULL unless it is a file */
    Text text;  /* UTF-8, with \n for every line end */
} Source;

/* In place of an offset: the problem is about no particular place. */
#define NOWHERE SIZE_MAX

typedef struct {
    bool is_error;
    size_t offset; /* into the source's text */
    char *message;
} Problem;

/* Start with `Problems problems = {0};`. Only the first error and the first warnings are kept. */
typedef struct {
    Problem *items;
    size_t count;
} Problems;

/* `name` is a path, an example's name or "-". A relative path starts from `folder` unless that is
 * NULL. Free `source` also on failure. */
bool source_load(Source *source, const char *name, const char *folder, Problems *problems);
Source source_from_text(const char *name, const char *path, const char *text);
void source_free(Source *source);

/* A new string: where the file `name`, which the source mentions, is. */
char *source_neighbour(const Source *source, const char *name);

/* Counted from 1. */
unsigned source_line(const Source *source, size_t offset);

/* Returns false, for `return report_error(...)`. */
PRINTF_LIKE(3, 4) bool report_error(Problems *problems, size_t offset, const char *pattern, ...);
PRINTF_LIKE(3, 4) void report_warning(Problems *problems, size_t offset, const char *pattern, ...);

/* NULL if there is none. */
const Problem *first_error(const Problems *problems);

/* Adds "NAME:LINE:COLUMN: message", the line and a caret, safe for a terminal. */
void problem_describe(Text *out, const Problem *problem, const Source *source);

void problems_free(Problems *problems);

/* "1,234,567", or "about 1.6e60" for what is too large to be exact. */
typedef struct {
    char text[32];
} CountText;

CountText count_text(double count);

#endif
