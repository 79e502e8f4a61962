/* cpfg's statements, as plain assignments. Those within an `if` keep the old value where it fails.
 */
#ifndef CPFG_STATEMENTS_H
#define CPFG_STATEMENTS_H

#include "compiler.h"

/* Compiles the block in braces that `text` starts with, and moves past it. */
bool compile_block(Compiler *compiler, Span *text, Assignments *out);

#endif
