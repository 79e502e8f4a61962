/* How strangers' code is kept in on this machine. docs/containment.md says what that defends. */
#ifndef SANDBOX_SANDBOX_H
#define SANDBOX_SANDBOX_H

#include "grader/core/compiler/builder.h"
#include "types.h"

/* Finds a containment that works, in which the builder's compiler compiles and none of
 * `private_files` can be read. On failure says why in `error` or in the builder's fault. Free
 * `sandbox` in both cases. */
bool sandbox_choose(Sandbox *sandbox, Containment wanted, Builder *builder,
                    const List *private_files, Text *error);
void sandbox_free(Sandbox *sandbox);

/* As the option --sandbox spells it. */
const char *containment_name(Containment containment);

#endif
