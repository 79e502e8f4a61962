/* Compiling and linking through the cache. */
#include "builder.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LARGEST_SOURCE = 16 << 20 };

static char *under_root(const Builder *builder, const char *path) {
    return path[0] == '/' ? copy_string(path) : format("%s/%s", builder->root, path);
}

/* The real path of the file that `#include "name"` means in `includer`, or NULL. */
static char *find_include(const Builder *builder, const Unit *unit, const char *includer,
                          const char *name) {
    char *real = NULL;
    for (size_t i = 0; i <= unit->flags.count && !real; i++) {
        if (i > 0 && !starts_with(unit->flags.items[i - 1], "-I"))
            continue;
        char *folder =
            i ? under_root(builder, unit->flags.items[i - 1] + 2) : path_folder(includer);
        char *path = format("%s/%s", folder, name);
        real = realpath(path, NULL);
        free(path);
        free(folder);
    }
    return real;
}

/* Adds a file and, in turn, all of the project's files that it includes. */
static void add_source(Digest *digest, const Builder *builder, const Unit *unit, const char *path,
                       List *seen) {
    Text source = {0};
    list_add(seen, path);
    file_read(path, LARGEST_SOURCE, &source);
    digest_add(digest, (const char *)&source.length, sizeof source.length);
    digest_add(digest, source.bytes, source.length);
    for (const char *at = text_string(&source); (at = strstr(at, "include"));) {
        at += strlen("include");
        at += strspn(at, " \t");
        if (*at != '"' && *at != '<')
            continue;
        char *name = copy_bytes(at + 1, strcspn(at + 1, "\">\n"));
        char *included = find_include(builder, unit, path, name);
        if (included && !starts_with(included, "/dev/") && !starts_with(included, "/proc/") &&
            !list_has(seen, included))
            add_source(digest, builder, unit, included, seen);
        free(included);
        free(name);
    }
    text_free(&source);
}

static Digest start_key(const Builder *builder, const char *name, const List *arguments) {
    Digest digest = digest_start();
    digest_add_string(&digest, builder->tools.identity.hex);
    digest_add_string(&digest, name);
    for (size_t i = 0; i < arguments->count; i++)
        digest_add_string(&digest, arguments->items[i]);
    return digest;
}

static char *object_path(const Builder *builder, const Unit *unit) {
    Digest digest = start_key(builder, unit->source, &unit->flags);
    char *path = under_root(builder, unit->source);
    List seen = {0};
    if (!builder->enclosure)
        add_source(&digest, builder, unit, path, &seen);
    list_free(&seen);
    free(path);
    return format("%s/%.32s.o", builder->cache, digest_finish(digest).hex);
}

static char *part_path(const char *path, size_t index) {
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

/* Never replaces a program: one that another make has just started may still read its own file. */
static bool publish(const char *part, const char *path) {
    bool published = link(part, path) == 0 || errno == EEXIST || rename(part, path) == 0;
    remove(part);
    return published;
}

static bool blames_the_source(const Command *command) {
    static const char *const troubles[] = {
        "No space left on device", "Disk quota exceeded",       "Input/output error",
        "Too many open files",     "signal terminated program", "cannot execute",
        "unable to execute",       "out of memory allocating",  "virtual memory exhausted"};
    bool blames = command->exit_status == 1;
    for (size_t i = 0; i < sizeof troubles / sizeof *troubles; i++)
        blames &= !strstr(text_string(&command->errors), troubles[i]);
    return blames;
}

static void finish_unit(Builder *builder, Unit *unit, const Command *command, const char *part) {
    text_add(&unit->messages, text_string(&command->errors));
    if (command->exit_status != 0) {
        if (!blames_the_source(command))
            builder_fault(builder, "The compiler failed on %s:\n%s", unit->source,
                          text_string(&command->errors));
        remove(part);
        free(unit->object);
        unit->object = NULL;
        return;
    }
    /* A file that was saved during the compilation must not be remembered under its old name. */
    char *now = object_path(builder, unit);
    if (!equal(now, unit->object)) {
        free(unit->object);
        unit->object = format("%s.o", part);
    }
    char *log = format("%s.log", unit->object);
    if ((unit->messages.length && !file_write(log, unit->messages.bytes, unit->messages.length)) ||
        rename(part, unit->object) != 0)
        builder_fault(builder, "Cannot write %s: %s", unit->object, strerror(errno));
    free(log);
    free(now);
}

void units_compile(Builder *builder, Unit *units, size_t count) {
    Command *commands = allocate(count, sizeof *commands);
    size_t *indices = allocate(count, sizeof *indices), needed = 0;
    for (size_t i = 0; i < count; i++) {
        Unit *unit = &units[i];
        unit->object = object_path(builder, unit);
        if (file_exists(unit->object)) {
            char *log = format("%s.log", unit->object);
            file_read(log, LARGEST_SOURCE, &unit->messages);
            free(log);
            continue;
        }
        indices[needed] = i;
        Command *command = &commands[needed++];
        *command = builder_compiler(builder);
        list_add_all(&command->arguments, &unit->flags);
        list_add_split(&command->arguments, "-pipe -c", " ");
        list_add(&command->arguments, unit->source);
        list_add(&command->arguments, "-o");
        list_take(&command->arguments, part_path(unit->object, i));
    }
    builder_run(builder, commands, needed);
    for (size_t i = 0; i < needed; i++) {
        const List *arguments = &commands[i].arguments;
        finish_unit(builder, &units[indices[i]], &commands[i],
                    arguments->items[arguments->count - 1]);
        command_free(&commands[i]);
    }
    free(indices);
    free(commands);
}

void units_compile_trusted(Builder *builder, Unit *units, size_t count) {
    units_compile(builder, units, count);
    for (size_t i = 0; i < count; i++) {
        const char *said = text_string(&units[i].messages);
        if (!units[i].object && strstr(said, "criterion/") &&
            (strstr(said, "No such file") || strstr(said, "not found")))
            builder_fault(builder,
                          "Criterion, the test library, is missing. `make setup` installs it.");
        if (!units[i].object)
            builder_fault(builder,
                          "%s does not compile. It is no exercise: has it, or a header that "
                          "it includes, been changed?\n%.1500s",
                          units[i].source, said);
    }
}

void unit_reset(Unit *unit) {
    free(unit->object);
    unit->object = NULL;
    text_free(&unit->messages);
    list_free(&unit->defined);
    list_free(&unit->undefined);
}

void unit_free(Unit *unit) {
    unit_reset(unit);
    list_free(&unit->flags);
    free(unit->source);
}

void links_run(Builder *builder, Link *links, size_t count) {
    Command *commands = allocate(count, sizeof *commands);
    size_t *indices = allocate(count, sizeof *indices), needed = 0;
    for (size_t i = 0; i < count; i++) {
        Link *link = &links[i];
        char *folder = format("%s/%.32s", builder->cache,
                              digest_finish(start_key(builder, link->name, &link->arguments)).hex);
        link->path = format("%s/%s", folder, link->name);
        if (!file_exists(link->path)) {
            folder_make(folder);
            indices[needed] = i;
            Command *command = &commands[needed++];
            *command = builder_compiler(builder);
            list_add_all(&command->arguments, &link->arguments);
            list_add(&command->arguments, "-o");
            list_take(&command->arguments, part_path(link->path, i));
        }
        free(folder);
    }
    builder_run(builder, commands, needed);
    for (size_t i = 0; i < needed; i++) {
        Link *link = &links[indices[i]];
        const List *arguments = &commands[i].arguments;
        if (commands[i].exit_status != 0 ||
            !publish(arguments->items[arguments->count - 1], link->path)) {
            builder_fault(builder, "Linking %s failed:\n%.1500s", link->name,
                          text_string(&commands[i].errors));
            free(link->path);
            link->path = NULL;
        }
        command_free(&commands[i]);
    }
    free(indices);
    free(commands);
}

void link_free(Link *link) {
    list_free(&link->arguments);
    free(link->path);
}
