/* Text that reads without an error, but that was written for another program's notation. */
#ifndef READ_FOREIGN_NOTATION_H
#define READ_FOREIGN_NOTATION_H

#include "values.h"

/* Reports an error and returns false if this is an Lparser file. */
bool refuse_lparser(const Source *source, Problems *problems);

/* Looks at the statements as they were typed, also if not all of them could be read. */
void warn_of_foreign_notation(const Reading *reading);

#endif
