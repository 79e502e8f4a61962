/* Systems from text, for the program's tests. What is returned lives until the test ends. */
#ifndef TESTS_SYSTEMS_H
#define TESTS_SYSTEMS_H

#include "lsystems/scene/scene.h"
#include "tests/support/scratch.h"

#include <criterion/criterion.h>

/* Fails the test on an error. */
const System *system_of(const char *text);
Scene *scene_of(const char *text, Growth growth);

/* All errors and warnings from reading and growing, as the program prints them. The file is "t". */
const char *complaints(const char *text);

bool is_read(const char *text);

/* The derived word, with parameters to 6 digits. */
const char *word_of(const char *text);

/* Every line with its width, to 4 decimals: "0 0 0>0 1 0 w1;". */
const char *lines_of(const char *text);

/* `piece` that many times. */
const char *times_over(const char *piece, size_t count);

#endif
