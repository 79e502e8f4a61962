/* Compiling through the builder's cache. */
#ifndef CORE_COMPILE_H
#define CORE_COMPILE_H

#include "builder.h"

/* One source file on its way to an object file. */
typedef struct {
    char *source;
    List flags;
    char *substitute; /* unless NULL, this file is compiled in the place of `source` */

    char *object;            /* NULL if it does not compile */
    Text messages;           /* the compiler's errors or warnings */
    List defined, undefined; /* its global symbols, after units_read_symbols */
} Unit;

void units_compile(Builder *builder, Unit *units, size_t count);

/* As units_compile, for the project's own code: an error in it is a fault. */
void units_compile_trusted(Builder *builder, Unit *units, size_t count);

/* Has `text` compiled in the place of the unit's source, under that name. */
void unit_substitute(Unit *unit, Builder *builder, const char *text);

/* Frees such a unit, and takes all that was made of it out of the cache. */
void unit_discard(Unit *unit, Builder *builder);

/* Forgets the results of compiling, so that the unit can be compiled again with other flags. */
void unit_reset(Unit *unit);
void unit_free(Unit *unit);

#endif
