/* Compiles and links with a cache that names every result by all that went into it.
 * Commands run in `root`, and sources are named relative to it, so that messages read well. */
#ifndef CORE_BUILDER_H
#define CORE_BUILDER_H

#include "includes.h"
#include "toolchain.h"

typedef struct Builder Builder;

/* Class grading builds strangers' code through one of these. The builder's cache then serves one
 * set of sources that never change, so they are not read outside the enclosure, not even to name
 * their objects. */
typedef struct {
    void (*run)(void *context, Command *command); /* runs the compiler, the linker or nm */
    void *context;
    Builder *trusted; /* builds the project's own code */
} Enclosure;

struct Builder {
    char *root;  /* holds lab/ and tests/ */
    char *cache; /* an absolute path */
    Toolchain tools;
    unsigned jobs;
    Text fault; /* not empty once the machine or the project, not a student, has failed */
    const Enclosure *enclosure; /* NULL for one's own code */
    FileDigests digests;
};

/* One source file on its way to an object file. */
typedef struct {
    char *source;
    List flags;
    char *substitute; /* unless NULL, this file is compiled in the place of `source` */

    char *object;            /* NULL if it does not compile */
    Text messages;           /* the compiler's errors or warnings */
    List defined, undefined; /* its global symbols, after units_read_symbols */
} Unit;

/* One link. */
typedef struct {
    const char *name; /* of the file to make */
    List arguments; /* files among them come from the cache, so their names stand for their content
                     */
    char *path;     /* the result, or NULL */
} Link;

/* False, with the reason in builder->fault, if there is no working compiler. Close it either way.
 */
bool builder_open(Builder *builder, const char *root, const char *cache, unsigned jobs);
void builder_close(Builder *builder);

/* Notes a fault. Only the first is kept. */
PRINTF_LIKE(2, 3) void builder_fault(Builder *builder, const char *pattern, ...);

/* A command that runs the compiler in the root. Add its arguments. */
Command builder_compiler(const Builder *builder);

/* A command that runs nm or the like. `words` are its name and its first options. */
Command binary_tool(const char *words);

void builder_run(const Builder *builder, Command *commands, size_t count);

/* Stores generated text in the cache under a name that ends in `suffix`, and returns the path. */
char *builder_store(Builder *builder, const char *contents, const char *suffix);

void units_compile(Builder *builder, Unit *units, size_t count);

/* As units_compile, for the project's own code: an error in it is a fault. */
void units_compile_trusted(Builder *builder, Unit *units, size_t count);

void units_read_symbols(Builder *builder, Unit *units, size_t count);

/* Forgets the results of compiling, so that the unit can be compiled again with other flags. */
void unit_reset(Unit *unit);
void unit_free(Unit *unit);

/* A link that fails is a fault. */
void links_run(Builder *builder, Link *links, size_t count);
void link_free(Link *link);

#endif
