#include "compile.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_SOURCE = 16 << 20 };

static const char *compiled_file(const Unit *unit) {
    return unit->substitute ? unit->substitute : unit->source;
}

/* A new string: the stem of the names of all that is made from this source with these flags. A new
 * header beside it could hide one that it includes, so their names count too. */
static char *stem_of(Builder *builder, const Unit *unit) {
    Digest digest = builder_key(builder, compiled_file(unit), &unit->flags);
    if (!builder->enclosure) {
        digest_add_file(&digest, &builder->digests, builder->root, compiled_file(unit));
        char *path = format("%s/%s", builder->root, unit->source), *folder = path_folder(path);
        List headers = folder_list(folder, ".h");
        for (size_t i = 0; i < headers.count; i++)
            digest_add_string(&digest, headers.items[i]);
        list_free(&headers);
        free(folder);
        free(path);
    }
    return format("%s/%.32s", builder->cache, digest_finish(digest).hex);
}

/* The compiler's list of what the source included the last time. */
static List read_includes(const char *stem) {
    char *path = format("%s.d", stem);
    Text rule = {0};
    file_read(path, LARGEST_SOURCE, &rule);
    List includes = includes_parse(text_string(&rule));
    text_free(&rule);
    free(path);
    return includes;
}

static char *object_path(Builder *builder, const char *stem, const List *includes) {
    Digest digest = digest_start();
    for (size_t i = 0; i < includes->count; i++)
        digest_add_file(&digest, &builder->digests, builder->root, includes->items[i]);
    return format("%s-%.16s.o", stem, digest_finish(digest).hex);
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

typedef struct {
    Unit *unit;
    char *stem, *part;
} Compiling;

/* A file that was saved during the compilation must not be remembered under either name. */
static char *name_object(Builder *builder, const Compiling *job, struct timespec start) {
    List includes = builder->enclosure ? (List){0} : read_includes(job->part);
    char *object = object_path(builder, job->stem, &includes), *stem = stem_of(builder, job->unit);
    char *rule = format("%s.d", job->part), *kept = format("%s.d", job->stem);
    if (!builder->enclosure &&
        (!equal(stem, job->stem) || any_saved_since(&includes, builder->root, start) ||
         rename(rule, kept) != 0)) {
        free(object);
        object = format("%s-%ld.%ld.o", job->part, (long)start.tv_sec, start.tv_nsec);
    }
    list_free(&includes);
    free(kept);
    free(rule);
    free(stem);
    return object;
}

static void finish_unit(Builder *builder, const Compiling *job, const Command *command,
                        struct timespec start) {
    Unit *unit = job->unit;
    text_add(&unit->messages, text_string(&command->errors));
    if (command->exit_status != 0) {
        if (!blames_the_source(command))
            builder_fault(builder, "The compiler failed on %s:\n%s", unit->source,
                          text_string(&command->errors));
        remove(job->part);
        return;
    }
    unit->object = name_object(builder, job, start);
    char *log = format("%s.log", unit->object);
    if ((unit->messages.length && !file_write(log, unit->messages.bytes, unit->messages.length)) ||
        rename(job->part, unit->object) != 0)
        builder_fault(builder, "Cannot write %s: %s", unit->object, strerror(errno));
    free(log);
}

static bool recall_unit(Builder *builder, Unit *unit, const char *stem) {
    List includes = builder->enclosure ? (List){0} : read_includes(stem);
    char *object = object_path(builder, stem, &includes), *log = format("%s.log", object);
    if (file_exists(object)) {
        unit->object = copy_string(object);
        file_read(log, LARGEST_SOURCE, &unit->messages);
    }
    list_free(&includes);
    free(object);
    free(log);
    return unit->object != NULL;
}

static Command compile_command(const Builder *builder, const Compiling *job) {
    Command command = builder_compiler(builder);
    list_add_all(&command.arguments, &job->unit->flags);
    if (!builder->enclosure) {
        list_add_split(&command.arguments, "-MMD -MT object -MF", " ");
        list_take(&command.arguments, format("%s.d", job->part));
    }
    list_add_split(&command.arguments, "-pipe -c", " ");
    list_add(&command.arguments, compiled_file(job->unit));
    list_add(&command.arguments, "-o");
    list_add(&command.arguments, job->part);
    return command;
}

void units_compile(Builder *builder, Unit *units, size_t count) {
    Command *commands = allocate(count, sizeof *commands);
    Compiling *jobs = allocate(count, sizeof *jobs);
    size_t needed = 0;
    for (size_t i = 0; i < count; i++) {
        char *stem = stem_of(builder, &units[i]);
        if (recall_unit(builder, &units[i], stem)) {
            free(stem);
            continue;
        }
        jobs[needed] = (Compiling){&units[i], stem, part_path(stem, i)};
        commands[needed] = compile_command(builder, &jobs[needed]);
        needed++;
    }
    struct timespec start;
    clock_gettime(CLOCK_REALTIME, &start);
    builder_run(builder, commands, needed);
    for (size_t i = 0; i < needed; i++) {
        finish_unit(builder, &jobs[i], &commands[i], start);
        char *rule = format("%s.d", jobs[i].part);
        remove(rule);
        free(rule);
        command_free(&commands[i]);
        free(jobs[i].stem);
        free(jobs[i].part);
    }
    free(jobs);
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

void unit_substitute(Unit *unit, Builder *builder, const char *text) {
    size_t mark = starts_with(text, "\xef\xbb\xbf") ? 3 : 0;
    char *named = format("#line 1 \"%s\"\n%s", unit->source, text + mark);
    unit_reset(unit);
    unit->substitute = builder_store(builder, named, ".c");
    list_add(&unit->flags, "-iquote");
    list_take(&unit->flags, path_folder(unit->source));
    free(named);
}

void unit_discard(Unit *unit, Builder *builder) {
    char *stem = stem_of(builder, unit), *rule = format("%s.d", stem);
    remove(rule);
    remove(unit->substitute);
    if (unit->object)
        remove(unit->object);
    unit_free(unit);
    free(rule);
    free(stem);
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
    free(unit->substitute);
}
