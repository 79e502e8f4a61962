/* What the solutions make of the examples, for a program that may not have them.
 * `make recordings` writes the files, in lsystems/examples/expected/. */
#ifndef VIEW_RECORDINGS_RECORDINGS_H
#define VIEW_RECORDINGS_RECORDINGS_H

#include "lab/given/lines.h"
#include "lsystems/draw/canvas.h"

/* The generation at which the example's word and lines were recorded, or -1 if they were not. */
int recorded_generation(const char *example);

/* As `lsystems derive` prints it, or NULL. */
const char *recorded_word(const char *example);

Lines3d recorded_lines(const char *example);

/* The example as it stands, in a square. False if there is no picture of it. */
bool recorded_picture(const char *example, Canvas *picture);

#endif
