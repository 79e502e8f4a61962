/* Runs the compiler and its kin, with a cache that names every result by all that went into it.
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
    void (*run)(void *context, Command *commands,
                size_t count); /* the compiler, the linker or nm */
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
    bool lines_only; /* no debugger will look at variables, so they need not be described */
    /* All that will be called from outside its libraries. If that is known, they are linked with
     * only the given code that is used, and load much sooner. */
    const List *outside_calls;
};

/* False, with the reason in builder->fault, if there is no working compiler. Close it either way.
 */
bool builder_open(Builder *builder, const char *root, const char *cache, unsigned jobs);
void builder_close(Builder *builder);

/* Notes a fault. Only the first is kept. */
PRINTF_LIKE(2, 3) void builder_fault(Builder *builder, const char *pattern, ...);

/* The builder of the project's own code: this one, unless it is enclosed. */
Builder *builder_trusted(Builder *builder);

/* Whether either of the two has a fault. The trusted one's is passed on. */
bool builder_has_fault(Builder *builder);

/* A command that runs the compiler in the root. Add its arguments. */
Command builder_compiler(const Builder *builder);

/* Adds the dialect of C and the debugging information that all code is compiled with. */
void builder_add_language(const Builder *builder, List *flags);

/* A command that runs nm or the like. `words` are its name and its first options. */
Command binary_tool(const char *words);

void builder_run(const Builder *builder, Command *commands, size_t count);

/* Stores generated text in the cache under a name that ends in `suffix`, and returns the path. */
char *builder_store(Builder *builder, const char *contents, const char *suffix);

/* A key for the cache that starts with the compiler, a name and the arguments. */
Digest builder_key(const Builder *builder, const char *name, const List *arguments);

/* A new string: where job `index` of this process writes what will become `path`. */
char *part_path(const char *path, size_t index);

#endif
