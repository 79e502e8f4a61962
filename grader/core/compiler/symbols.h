/* What an object file defines and uses, as nm lists it. */
#ifndef CORE_SYMBOLS_H
#define CORE_SYMBOLS_H

#include "compile.h"

void units_read_symbols(Builder *builder, Unit *units, size_t count);

#endif
