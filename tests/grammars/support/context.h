/* Cases for G5 and G6. The module in question is the word's S. */
#ifndef GRAMMARS_CONTEXT_H
#define GRAMMARS_CONTEXT_H

#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

/* `head` is a rule up to its arrow. It has either a left or a right context, or with `left` none.
 * Returns the bindings. */
Bindings expect_context(bool left, const char *word, const char *head, const char *ignored,
                        bool fits);

#endif
