#include "resolve.h"

#include "grader/core/compiler/symbols.h"
#include "grader/core/explain/errors.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

/* The file whose definition of `symbol` the others get: given code, else the exercise that it
 * belongs to, else a helper, else the first. SIZE_MAX if there is none. */
static size_t definer_of(const Work *work, const char *symbol) {
    const Exercise *owner = catalog_owner(work->catalog, symbol);
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < work->count; i++) {
        const WorkFile *file = &work->files[i];
        if (file->problem.length || !list_has(&work->units[i].defined, symbol) ||
            (owner && file->exercise != owner))
            continue;
        if (best == SIZE_MAX || (work->files[best].exercise && !file->exercise))
            best = i;
    }
    return best;
}

static bool in_one_folder(const Unit *a, const Unit *b) {
    size_t length = (size_t)(path_name(a->source) - a->source);
    return strncmp(a->source, b->source, length) == 0 && path_name(b->source) == b->source + length;
}

/* A helper may have a name that given code or a later set has too, perhaps only since it was
 * written. The files beside it still mean the helper. */
static void rename_in_neighbours(Work *work, size_t index, const char *symbol, const char *flag,
                                 bool *renamed) {
    const Exercise *owner = catalog_owner(work->catalog, symbol);
    const Unit *unit = &work->units[index];
    char *folder = path_folder(unit->source);
    const ExerciseSet *set = catalog_find_set(work->catalog, path_name(folder));
    free(folder);
    if (owner ? owner->set <= set : definer_of(work, symbol) >= work->given_count)
        return;
    for (size_t i = work->given_count; i < work->count; i++) {
        if (in_one_folder(unit, &work->units[i]) && list_has(&work->units[i].undefined, symbol)) {
            list_add(&work->units[i].flags, flag);
            renamed[i] = true;
        }
    }
}

void work_separate_names(Work *work, Builder *builder) {
    bool *renamed = allocate(work->count, sizeof *renamed);
    for (size_t i = work->given_count; i < work->count; i++) {
        Unit *unit = &work->units[i];
        for (size_t k = 0; k < unit->defined.count; k++) {
            const char *symbol = unit->defined.items[k];
            size_t definer = definer_of(work, symbol);
            if (definer == i)
                continue;
            list_take(&unit->flags, format("-D%s=%s%s%zu", symbol, symbol, OWN_COPY, i));
            renamed[i] = true;
            rename_in_neighbours(work, i, symbol, unit->flags.items[unit->flags.count - 1],
                                 renamed);
            if (!equal(symbol, "main"))
                text_printf(&work->files[i].remarks,
                            "%s defines `%s`, which %s%s. This file uses its own. `static` says "
                            "that you mean it.\n",
                            unit->source, symbol,
                            definer == SIZE_MAX ? "belongs to another exercise" : "is also in ",
                            definer == SIZE_MAX ? "" : work->units[definer].source);
        }
    }
    for (size_t i = work->given_count; i < work->count; i++) {
        if (!renamed[i])
            continue;
        Unit *unit = &work->units[i];
        unit_reset(unit);
        units_compile(builder, unit, 1);
        units_read_symbols(builder, unit, 1);
        if (unit->messages.length) {
            work_restore_names(unit->messages.bytes);
            unit->messages.length = strlen(unit->messages.bytes);
        }
    }
    free(renamed);
}

static Compilation compilation_of(const Work *work, const char *root, size_t index) {
    const Unit *unit = &work->units[index];
    return (Compilation){root, work->catalog, &work->sources,
                         sources_find(&work->sources, unit->source), text_string(&unit->messages)};
}

static bool in_c_library(const char *symbol) {
#ifdef __GLIBC__
    void *library = dlopen("libm.so.6", RTLD_LAZY); /* which brings the rest of libc with it */
#else
    void *library = dlopen(NULL, RTLD_LAZY);
#endif
    bool found = !library || dlsym(library, symbol) || equal(symbol, "atexit") ||
                 equal(symbol, "at_quick_exit");
    if (library)
        dlclose(library);
    return found;
}

/* Another file that does not compile and has the name in it, or SIZE_MAX. */
static size_t broken_file_naming(const Work *work, size_t except, const char *symbol) {
    for (size_t i = work->given_count; i < work->count; i++) {
        const SourceFile *file = sources_find(&work->sources, work->units[i].source);
        if (i != except && !work->units[i].object && file &&
            source_find_name(text_string(&file->text), symbol))
            return i;
    }
    return SIZE_MAX;
}

/* Says why the file cannot be linked, if it cannot. */
static void find_problem(Work *work, const char *root, size_t index) {
    const Unit *unit = &work->units[index];
    Text *problem = &work->files[index].problem;
    for (size_t k = 0; k < unit->undefined.count && !problem->length; k++) {
        const char *symbol = unit->undefined.items[k];
        if (catalog_owner(work->catalog, symbol) || definer_of(work, symbol) != SIZE_MAX ||
            in_c_library(symbol))
            continue;
        Compilation compilation = compilation_of(work, root, index);
        size_t holder = broken_file_naming(work, index, symbol);
        if (holder != SIZE_MAX)
            text_printf(problem, "`%s` seems to be in %s, which does not compile.\n%s", symbol,
                        work->units[holder].source, work->files[holder].problem.bytes);
        else if (compilation.file)
            explain_undefined(problem, &compilation, symbol);
        else
            text_printf(problem, "%s uses `%s`, which no file defines.\n", unit->source, symbol);
    }
    /* Renaming works through a macro, which a file can defeat with #undef. */
    for (size_t k = 0; k < unit->defined.count && !problem->length; k++)
        if (definer_of(work, unit->defined.items[k]) != index)
            text_printf(problem, "%s defines `%s`, a name that is taken.\n", unit->source,
                        unit->defined.items[k]);
}

void work_drop_unresolved(Work *work, const char *root) {
    for (size_t i = work->given_count; i < work->count; i++) {
        Compilation compilation = compilation_of(work, root, i);
        if (!work->units[i].object && compilation.file)
            explain_compile_error(&work->files[i].problem, &compilation);
        else if (!work->units[i].object)
            text_printf(&work->files[i].problem, "%s cannot be read.\n", work->units[i].source);
    }
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (size_t i = work->given_count; i < work->count; i++) {
            if (work->files[i].problem.length)
                continue;
            find_problem(work, root, i);
            dropped |= work->files[i].problem.length > 0;
        }
    }
}

static bool reaches(const Work *work, size_t from, const Exercise *callee, bool *visited) {
    if (from == SIZE_MAX || visited[from])
        return false;
    visited[from] = true;
    const List *symbols = &work->units[from].undefined;
    for (size_t k = 0; k < symbols->count; k++)
        if (list_has(&callee->functions, symbols->items[k]) ||
            reaches(work, definer_of(work, symbols->items[k]), callee, visited))
            return true;
    return false;
}

bool work_calls(const Work *work, const Exercise *caller, const Exercise *callee) {
    bool *visited = allocate(work->count, sizeof *visited);
    bool calls = reaches(work, work_file_of(work, caller), callee, visited);
    free(visited);
    return calls;
}
