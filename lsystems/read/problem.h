/* What is wrong with a system's text. */
#ifndef READ_PROBLEM_H
#define READ_PROBLEM_H

#include "source_text.h"

#include <stdint.h>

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
