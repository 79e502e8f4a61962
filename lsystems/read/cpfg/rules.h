/* cpfg's rules:  left < predecessor > right : {before} condition {after} --> successor : weight */
#ifndef CPFG_RULES_H
#define CPFG_RULES_H

#include "compiler.h"

/* What these fill in is the caller's to free, also after an error. */

/* A row of modules, such as the axiom. It fills in only rule->successor. */
bool compile_modules(Compiler *compiler, Span text, Rule *rule);

bool compile_rule(Compiler *compiler, Span text, Rule *rule);

/* The first `sign` outside all parentheses and strings, or text.end. */
const char *find_sign(Span text, const char *sign);

#endif
