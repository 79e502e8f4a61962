/* Small changes to a C file that is laid out as .clang-format has it. */
#ifndef TOOLS_MUTATE_H
#define TOOLS_MUTATE_H

#include <stddef.h>

typedef struct {
    char *source;
    unsigned line;
    char *change; /* the code about it, with «old→new» */
} Mutant;

typedef struct {
    Mutant *items;
    size_t count;
} Mutants;

/* One for each operator, index, coordinate, whole number, truth value and simple statement within a
 * function. */
Mutants mutants_of(const char *source);
void mutants_free(Mutants *mutants);

#endif
