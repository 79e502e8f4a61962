/* The compiler and Criterion, and what they turned out to be able to do on this machine. */
#ifndef CORE_TOOLCHAIN_H
#define CORE_TOOLCHAIN_H

#include "digest.h"
#include "lsystems/support/process.h"

typedef struct {
    List compiler; /* $CC, or cc */
    bool is_clang;
    unsigned version; /* the major one */
    List dialect;     /* the flags that make every compiler take the same C */
    List warnings;    /* for a student's code */
    List checking;    /* the flags for sanitizers and the like that work here */
    bool sanitizers, fills_variables;
    List criterion_compile, criterion_link;
    char *criterion_version; /* "" if no program can be built and run with it */
    DigestText identity;
} Toolchain;

/* Finds all that out, or recalls it from the folder `cache`. False, with the reason in `fault`, if
 * there is no working compiler. Free `tools` in both cases. */
bool toolchain_find(Toolchain *tools, const char *cache, Text *fault);
void toolchain_free(Toolchain *tools);

/* A command that runs the compiler. Add its arguments. */
Command toolchain_compiler(const Toolchain *tools);

/* Adds the flags that make unset variables 0, for a compiler that `fills_variables`. */
void toolchain_add_zero_fill(const Toolchain *tools, List *flags);

/* Whether tests/harness/launch_direct.c is known to work with this Criterion. */
bool toolchain_knows_criterion(const Toolchain *tools);

#endif
