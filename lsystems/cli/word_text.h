/* A word of modules as text. */
#ifndef CLI_WORD_TEXT_H
#define CLI_WORD_TEXT_H

#include "lab/given/word.h"

#include <stdio.h>

/* Writes the modules from `from` up to `end`, with their numbers in the shortest exact form. It
 * stops at an error of the file. */
void write_modules(const Word *word, size_t from, size_t end, FILE *file);

#endif
