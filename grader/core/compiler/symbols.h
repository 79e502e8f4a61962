/* What an object file defines and uses, as nm lists it. */
#ifndef CORE_SYMBOLS_H
#define CORE_SYMBOLS_H

#include "compile.h"

void units_read_symbols(Builder *builder, Unit *units, size_t count);

typedef enum { LEFT_OUT, IF_CALLED, INCLUDED } Inclusion;

/* As a linker takes from an archive: includes each unit that is IF_CALLED, if `calls` or an
 * included unit calls it. Adds all that the included ones call to `calls`. */
void units_include_called(const Unit *units, size_t count, Inclusion *inclusions, List *calls);

#endif
