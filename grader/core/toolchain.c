/* Opens a Builder: finds out once what the compiler can do, and remembers that in the cache. */
#include "builder.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char SANITIZE[] = "-fsanitize=address,undefined -fno-sanitize-recover=all";

/* Gives unset variables a fixed, absurd value, so that reading one fails the same way each time. */
static const char FILL_VARIABLES[] = "-ftrivial-auto-var-init=pattern";

/* Without it, gcc does not check an array that is the last member of its struct. */
static const char STRICT_BOUNDS[] = "-fsanitize=bounds-strict";

void builder_fault(Builder *builder, const char *pattern, ...) {
    if (builder->fault.length)
        return;
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&builder->fault, pattern, arguments);
    va_end(arguments);
}

Command builder_compiler(const Builder *builder) {
    Command command = {.folder = builder->root, .wall_seconds = 300};
    list_add_all(&command.arguments, &builder->tools.compiler);
    list_add(&command.environment, "LC_ALL=C");
    return command;
}

void builder_run(const Builder *builder, Command *commands, size_t count) {
    if (!builder->enclosure)
        commands_run(commands, count, builder->jobs);
    for (size_t i = 0; builder->enclosure && i < count; i++)
        builder->enclosure->run(builder->enclosure->context, &commands[i]);
}

static bool can_build(const Builder *builder, const char *flags, const char *program) {
    Command command = builder_compiler(builder);
    command.input = "int main(void) { return 0; }\n";
    list_add_split(&command.arguments, flags, " ");
    list_add_split(&command.arguments, "-x c - -o", " ");
    list_add(&command.arguments, program);
    bool built = command_run(&command);
    command_free(&command);
    return built;
}

static bool can_run(const char *program, const char *options) {
    Command command = {.wall_seconds = 30};
    list_add(&command.arguments, program);
    list_add(&command.environment, options);
    bool ran = command_run(&command);
    command_free(&command);
    return ran;
}

/* Adds a word for each thing that works. */
static void probe(Builder *builder, const char *program, Text *abilities) {
    bool fills = can_build(builder, FILL_VARIABLES, program);
    if (!fills && !can_build(builder, "", program)) {
        builder_fault(builder,
                      "The C compiler (%s) cannot build a program. `make setup` installs one.",
                      builder->tools.compiler.items[0]);
        return;
    }
    text_add(abilities, fills ? "compiles fills" : "compiles");
    if (can_build(builder, SANITIZE, program)) {
        if (can_run(program, "ASAN_OPTIONS=detect_leaks=1"))
            text_add(abilities, " sanitizers leaks");
        else if (can_run(program, "ASAN_OPTIONS=detect_leaks=0"))
            text_add(abilities, " sanitizers");
    }
    if (can_build(builder, STRICT_BOUNDS, program))
        text_add(abilities, " bounds");
    remove(program);
}

static void find_criterion(List *flags, const char *option, const char *otherwise) {
    Command command = {0};
    list_add_split(&command.arguments, "pkg-config criterion", " ");
    list_add(&command.arguments, option);
    list_add_split(flags, command_run(&command) ? text_string(&command.output) : otherwise, " \n");
    command_free(&command);
}

static void identify(Toolchain *tools) {
    Digest digest = digest_start();
    for (size_t i = 0; i < tools->compiler.count; i++) {
        char *path = find_command(tools->compiler.items[i]);
        uint64_t stamp = path ? file_stamp(path) : 0;
        digest_add_string(&digest, tools->compiler.items[i]);
        digest_add(&digest, (const char *)&stamp, sizeof stamp);
        free(path);
    }
    tools->identity = digest_finish(digest);
}

/* Only full success is remembered: a missing runtime may be installed by the next run. */
static void find_abilities(Builder *builder, Text *abilities) {
    char *memo = format("%s/%.32s.abilities", builder->cache, builder->tools.identity.hex);
    if (!file_read(memo, 256, abilities) || !abilities->length) {
        char *folder = format("%s/probe-XXXXXX", builder->cache);
        char *program = mkdtemp(folder) ? format("%s/probe", folder) : NULL;
        if (program)
            probe(builder, program, abilities);
        else
            builder_fault(builder, "Cannot write in %s: %s", builder->cache, strerror(errno));
        if (strstr(text_string(abilities), "sanitizers"))
            file_write(memo, abilities->bytes, abilities->length);
        remove_tree(folder);
        free(program);
        free(folder);
    }
    free(memo);
}

bool builder_open(Builder *builder, const char *root, const char *cache, unsigned jobs) {
    *builder = (Builder){.root = copy_string(root), .jobs = jobs};
    builder->cache = folder_make(cache) ? realpath(cache, NULL) : NULL;
    if (!builder->cache) {
        builder_fault(builder, "Cannot make %s: %s", cache, strerror(errno));
        return false;
    }
    Toolchain *tools = &builder->tools;
    const char *compiler = getenv("CC"), *sanitize = getenv("SANITIZE");
    list_add_split(&tools->compiler, compiler ? compiler : "", " ");
    if (!tools->compiler.count)
        list_add(&tools->compiler, "cc");
    identify(tools);
    find_criterion(&tools->criterion_compile, "--cflags", "");
    find_criterion(&tools->criterion_link, "--libs", "-lcriterion");

    Text abilities = {0};
    find_abilities(builder, &abilities);
    tools->sanitizers =
        strstr(text_string(&abilities), "sanitizers") && !(sanitize && equal(sanitize, "no"));
    tools->finds_leaks = tools->sanitizers && strstr(text_string(&abilities), "leaks");
    list_add_split(&tools->checking, tools->sanitizers ? SANITIZE : "", " ");
    if (tools->sanitizers && strstr(text_string(&abilities), "bounds"))
        list_add(&tools->checking, STRICT_BOUNDS);
    if (strstr(text_string(&abilities), "fills"))
        list_add(&tools->checking, FILL_VARIABLES);
    text_free(&abilities);
    return builder->fault.length == 0;
}

void builder_close(Builder *builder) {
    list_free(&builder->tools.compiler);
    list_free(&builder->tools.checking);
    list_free(&builder->tools.criterion_compile);
    list_free(&builder->tools.criterion_link);
    text_free(&builder->fault);
    free(builder->root);
    free(builder->cache);
}
