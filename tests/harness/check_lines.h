/* Checking drawings. */
#ifndef HARNESS_CHECK_LINES_H
#define HARNESS_CHECK_LINES_H

#include "check.h"

#include "lab/given/lines.h"

typedef struct {
    const char *word; /* its F and G drew the lines, one each; NULL if it is not that simple */
    bool flat;        /* show x and y only, and ignore depths */
} LineSource;

/* Attaches a picture of both lists to the test's report, whether or not the test passes. */
void attach_picture(const Lines3d *actual, const Lines3d *expected, bool flat);

/* On a difference, names the first wrong line and the symbol that drew it, attaches the picture
 * and fails the test. */
void expect_lines(const Lines3d *actual, const Lines3d *expected, LineSource source);

#endif
