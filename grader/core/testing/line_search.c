#include "line_search.h"

#include "grader/core/library/library.h"
#include "grader/core/source/weave.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { BATCH_SIZE = 40, MOST_COMPILATIONS = 8 };

/* Most edits fail, and many loop for ever. So they are tried quickly first. */
static const char QUICKLY[] = "-fno-sanitize=all -g0";
static const double QUICK_CPU_SECONDS = 0.2;

/* Nothing is scored here, so the token need not be secret. */
static const char ANY_TOKEN[] = "0123456789abcdef0123456789abcdef";

typedef struct {
    Builder *builder;
    const Work *work;
    size_t unit; /* of the exercise's file */
    const char *source;
    TestProgram program;
    TestLimits limits;
    Edits edits;
    double deadline;
} Search;

/* Edits that share a library. */
typedef struct {
    List chosen; /* their indices */
    Unit unit;
    char *library;
} Batch;

bool line_search_applies(const Builder *builder, const Verdict *verdict) {
    const TestResult *failure = verdict_first_failure(verdict);
    return verdict->state == STATE_FAILED && failure && failure->wrong_calls &&
           !*failure->mistake && !*failure->file && verdict->warning.rank != RANK_SERIOUS &&
           usual_launcher(builder) == LAUNCH_DIRECT;
}

/* The exercise's unit with another text, which it takes. */
static Unit unit_of(const Search *search, char *text, const char *more_flags) {
    const Unit *original = &search->work->units[search->unit];
    Unit unit = {.source = copy_string(original->source)};
    list_add_all(&unit.flags, &original->flags);
    list_add(&unit.flags, "-w");
    list_add_split(&unit.flags, more_flags, " ");
    unit_substitute(&unit, search->builder, text);
    free(text);
    return unit;
}

static void batch_link(const Search *search, Batch *batch) {
    Work work = *search->work;
    work.units = memcpy(allocate(work.count, sizeof(Unit)), work.units, work.count * sizeof(Unit));
    work.units[search->unit] = batch->unit;
    batch->library = batch->unit.object ? work_link(&work, search->builder, &(List){0}) : NULL;
    free(work.units);
}

/* What is made for edits is never needed again, so it does not stay in the cache. */
static void batch_free(const Search *search, Batch *batch) {
    char *folder = batch->library ? path_folder(batch->library) : NULL;
    if (folder)
        remove_tree(folder);
    unit_discard(&batch->unit, search->builder);
    list_free(&batch->chosen);
    free(batch->library);
    free(folder);
}

/* Compiles the batches side by side, and again without the edits that do not compile. One pass may
 * not find them all, as gcc names an undeclared variable only once in each function. */
static void compile_batches(const Search *search, Batch *batches, size_t count) {
    Unit *units = allocate(count, sizeof *units);
    for (int pass = 0; pass < MOST_COMPILATIONS && seconds_now() < search->deadline; pass++) {
        size_t needed = 0;
        for (Batch *batch = batches; batch < batches + count; batch++) {
            if (batch->unit.object)
                continue;
            List left = weave_survivors(&batch->chosen, text_string(&batch->unit.messages));
            list_free(&batch->chosen);
            batch->chosen = left;
            if (pass)
                unit_discard(&batch->unit, search->builder);
            units[needed++] =
                unit_of(search, weave(search->source, &search->edits, &left), QUICKLY);
        }
        units_compile(search->builder, units, needed);
        for (size_t i = count; i-- > 0;)
            if (!batches[i].unit.object)
                batches[i].unit = units[--needed];
    }
    free(units);
}

/* It prints the first of the batch's edits that passes, and exits with 0 if there is one. */
static Command batch_command(const Search *search, const Batch *batch, TestLimits limits) {
    if (!batch->library)
        return (Command){0};
    Command command =
        program_command(search->builder, search->program.path, batch->library, limits);
    char *indices = list_join(&batch->chosen, " ");
    list_take(&command.environment, format("LAB_EDITS=%s", indices));
    command.input = ANY_TOKEN;
    free(indices);
    return command;
}

/* The edit by itself, with the sanitizers and the usual limits. */
static bool really_passes(const Search *search, const Edit *edit) {
    Batch batch = {.unit = unit_of(search, edit_apply(search->source, edit), "")};
    list_add(&batch.chosen, "0");
    units_compile(search->builder, &batch.unit, 1);
    batch_link(search, &batch);
    Command command = batch_command(search, &batch, search->limits);
    bool passes = batch.library && command_run(&command);
    command_free(&command);
    batch_free(search, &batch);
    return passes;
}

static const Edit *try_batches(const Search *search, Batch *batches, size_t count) {
    Command *commands = allocate(count, sizeof *commands);
    TestLimits quick = search->limits;
    quick.cpu_seconds = QUICK_CPU_SECONDS;
    compile_batches(search, batches, count);
    size_t linked = 0;
    for (size_t i = 0; i < count; i++) {
        batch_link(search, &batches[i]);
        if (!batches[i].library)
            continue;
        double left = search->deadline - seconds_now();
        commands[linked] = batch_command(search, &batches[i], quick);
        commands[linked++].wall_seconds = left > 0.5 ? left : 0.5;
    }
    commands_run(commands, linked, search->builder->jobs);
    const Edit *found = NULL;
    for (size_t i = 0; i < linked; i++) {
        size_t index = strtoul(text_string(&commands[i].output), NULL, 10);
        if (!found && commands[i].exit_status == 0 && index < search->edits.count &&
            really_passes(search, &search->edits.items[index]))
            found = &search->edits.items[index];
        command_free(&commands[i]);
    }
    free(commands);
    return found;
}

/* Each round deals the next edits out to a batch for each core. */
static const Edit *find_edit(const Search *search) {
    List queue = {0};
    for (EditKind kind = 0; kind < EDIT_KINDS; kind++)
        for (size_t i = 0; i < search->edits.count; i++)
            if (search->edits.items[i].kind == kind)
                list_take(&queue, format("%zu", i));
    const Edit *found = NULL;
    for (size_t next = 0; !found && next < queue.count && seconds_now() < search->deadline;) {
        size_t left = queue.count - next,
               count = search->builder->jobs < left ? search->builder->jobs : left;
        Batch *batches = allocate(count, sizeof *batches);
        for (size_t i = 0; i < count * BATCH_SIZE && i < left; i++)
            list_add(&batches[i % count].chosen, queue.items[next++]);
        found = try_batches(search, batches, count);
        for (size_t i = 0; i < count; i++)
            batch_free(search, &batches[i]);
        free(batches);
    }
    list_free(&queue);
    return found;
}

Place line_search(Builder *builder, const Work *work, TestLimits limits, const Verdict *verdict,
                  double seconds) {
    size_t unit = work_file_of(work, verdict->exercise);
    const SourceFile *file = sources_find(&work->sources, work->units[unit].source);
    if (!file)
        return (Place){0};
    const char *source = text_string(&file->text);
    limits.stops_early = true;
    limits.first_test = verdict_first_failure(verdict)->name;
    Search search = {builder,
                     work,
                     unit,
                     source,
                     {.exercise = verdict->exercise},
                     limits,
                     edits_of(source),
                     seconds_now() + seconds};
    bool ready = programs_build(builder, work->catalog, &search.program, 1, LAUNCH_DIRECT);
    const Edit *edit = ready ? find_edit(&search) : NULL;
    Place place = edit ? (Place){file, source_line_at(source, edit->start)} : (Place){0};
    text_clear(&builder->fault); /* the verdict stands, whatever became of the search */
    edits_free(&search.edits);
    program_free(&search.program);
    return place;
}
