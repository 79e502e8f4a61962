/* cpfg's expressions, compiled to ours. They differ in many small ways: ^ groups to
 * the left, % works on whole numbers, x / 0 is x, and there are ?: and arrays. */
#ifndef READ_CPFG_EXPRESSIONS_H
#define READ_CPFG_EXPRESSIONS_H

#include "compiler.h"

/* Compiles the expression that the code's text goes on with. */
bool parse_choice(Code *code);

/* Compiles `index]`, rounded towards 0. */
bool parse_index(Code *code);

/* What these fill in is the caller's to free, also after an error. */
bool compile_expression(Compiler *compiler, Span text, Expression *out);

/* A module's parameter, which cpfg stores as a float. */
bool compile_parameter(Compiler *compiler, Span text, Expression *out);

#endif
