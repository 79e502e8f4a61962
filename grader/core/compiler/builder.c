#include "builder.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/personality.h>
#endif

enum { MOST_OPEN_FILES = 4096, STACK_BYTES = 8 << 20 };

/* These are inherited by all that this process starts. Criterion's runner allocates by the limit on
 * open files, which containers set to a billion. The call stack's size would change a score. And
 * old sanitizers crash at random under the address randomisation of new kernels. */
static void steady_the_machine(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_max > MOST_OPEN_FILES)
        setrlimit(RLIMIT_NOFILE, &(struct rlimit){MOST_OPEN_FILES, MOST_OPEN_FILES});
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_max >= STACK_BYTES)
        setrlimit(RLIMIT_STACK, &(struct rlimit){STACK_BYTES, limit.rlim_max});
#ifdef __linux__
    int usual = personality(0xffffffff);
    if (usual >= 0)
        personality((unsigned long)usual | ADDR_NO_RANDOMIZE);
#endif
}

bool builder_open(Builder *builder, const char *root, const char *cache, unsigned jobs) {
    *builder = (Builder){.root = copy_string(root), .jobs = jobs};
    builder->cache = folder_make(cache) ? realpath(cache, NULL) : NULL;
    if (!builder->cache) {
        builder_fault(builder, "Cannot make %s: %s", cache, strerror(errno));
        return false;
    }
    steady_the_machine();
    return toolchain_find(&builder->tools, builder->cache, &builder->fault);
}

void builder_close(Builder *builder) {
    toolchain_free(&builder->tools);
    file_digests_free(&builder->digests);
    text_free(&builder->fault);
    free(builder->root);
    free(builder->cache);
}

void builder_fault(Builder *builder, const char *pattern, ...) {
    if (builder->fault.length)
        return;
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&builder->fault, pattern, arguments);
    va_end(arguments);
}

Command builder_compiler(const Builder *builder) {
    Command command = toolchain_compiler(&builder->tools);
    command.folder = builder->root;
    return command;
}

void builder_add_language(const Builder *builder, List *flags) {
    list_add_split(flags, "-fPIC -fno-omit-frame-pointer", " ");
    list_add_all(flags, &builder->tools.dialect);
    list_add(flags, builder->lines_only ? "-g1" : "-g"); /* after the dialect's -gdwarf-4 */
}

Command binary_tool(const char *words) {
    Command command = {.wall_seconds = 60};
    list_add(&command.environment, "LC_ALL=C");
    list_add(&command.environment, "DEBUGINFOD_*");
    list_add_split(&command.arguments, words, " ");
#ifdef __GLIBC__
    /* Unless it is given one, GNU nm loads every linker plugin, which takes ten times longer. */
    if (starts_with(words, "nm "))
        list_add_split(&command.arguments, "--plugin /dev/null", " ");
#endif
    return command;
}

void builder_run(const Builder *builder, Command *commands, size_t count) {
    if (builder->enclosure)
        builder->enclosure->run(builder->enclosure->context, commands, count);
    else
        commands_run(commands, count, builder->jobs);
}

Digest builder_key(const Builder *builder, const char *name, const List *arguments) {
    Digest digest = digest_start();
    digest_add_string(&digest, builder->tools.identity.hex);
    digest_add_string(&digest, name);
    for (size_t i = 0; i < arguments->count; i++)
        digest_add_string(&digest, arguments->items[i]);
    return digest;
}

char *part_path(const char *path, size_t index) {
    return format("%s.%ld-%zu", path, (long)getpid(), index);
}

char *builder_store(Builder *builder, const char *contents, const char *suffix) {
    Digest digest = digest_start();
    digest_add_string(&digest, contents);
    char *path = format("%s/%.32s%s", builder->cache, digest_finish(digest).hex, suffix);
    if (!file_exists(path) && !file_write(path, contents, strlen(contents)))
        builder_fault(builder, "Cannot write %s: %s", path, strerror(errno));
    return path;
}

Builder *builder_trusted(Builder *builder) {
    return builder->enclosure ? builder->enclosure->trusted : builder;
}

bool builder_has_fault(Builder *builder) {
    const Builder *trusted = builder_trusted(builder);
    if (trusted->fault.length)
        builder_fault(builder, "%s", trusted->fault.bytes);
    return builder->fault.length > 0;
}
