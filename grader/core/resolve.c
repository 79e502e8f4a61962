/* Does the linker's reasoning ahead of it, so that a problem is pinned on one file and told in
 * plain words, and the other files still link. */
#include "work.h"

#include "lsystems/support/memory.h"

#include <dlfcn.h>
#include <stdlib.h>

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

void work_separate_names(Work *work, Builder *builder) {
    bool *renamed = allocate(work->count, sizeof *renamed);
    for (size_t i = work->given_count; i < work->count; i++) {
        Unit *unit = &work->units[i];
        for (size_t k = 0; k < unit->defined.count; k++) {
            const char *symbol = unit->defined.items[k];
            size_t definer = definer_of(work, symbol);
            if (definer == i)
                continue;
            list_take(&unit->flags, format("-D%s=%s_copy%zu", symbol, symbol, i));
            renamed[i] = true;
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
        unit_reset(&work->units[i]);
        units_compile(builder, &work->units[i], 1);
        units_read_symbols(builder, &work->units[i], 1);
    }
    free(renamed);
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

/* Says why the file cannot be linked, if it cannot. */
static void find_problem(Work *work, size_t index) {
    const Unit *unit = &work->units[index];
    Text *problem = &work->files[index].problem;
    for (size_t k = 0; k < unit->undefined.count && !problem->length; k++) {
        const char *symbol = unit->undefined.items[k];
        if (catalog_owner(work->catalog, symbol) || definer_of(work, symbol) != SIZE_MAX ||
            in_c_library(symbol))
            continue;
        text_printf(problem,
                    "%s uses `%s`, which no working file defines. Check its spelling, and that it "
                    "is not `static` in another file.\n",
                    unit->source, symbol);
        for (size_t i = work->given_count; i < work->count; i++)
            if (i != index && !work->files[i].exercise && work->files[i].problem.length)
                text_printf(problem, "It may be in %s, which does not compile:\n%.2000s",
                            work->units[i].source, work->files[i].problem.bytes);
    }
    /* Renaming works through a macro, which a file can defeat with #undef. */
    for (size_t k = 0; k < unit->defined.count && !problem->length; k++)
        if (definer_of(work, unit->defined.items[k]) != index)
            text_printf(problem, "%s defines `%s`, a name that is taken.\n", unit->source,
                        unit->defined.items[k]);
}

void work_drop_unresolved(Work *work) {
    for (size_t i = work->given_count; i < work->count; i++)
        if (!work->units[i].object)
            text_printf(&work->files[i].problem, "%s",
                        work->units[i].messages.length ? work->units[i].messages.bytes
                                                       : "The compiler refused it.\n");
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (size_t i = work->given_count; i < work->count; i++) {
            if (work->files[i].problem.length)
                continue;
            find_problem(work, i);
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
