#include "references.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>

/* Marks a file of the solutions and, in turn, those that it calls. */
static void mark_called(const Work *work, size_t index, bool helpers_only, bool *marked) {
    if (index == SIZE_MAX || marked[index])
        return;
    marked[index] = true;
    const List *wanted = &work->units[index].undefined;
    for (size_t i = work->given_count; i < work->count; i++)
        for (size_t k = 0; k < wanted->count && !(helpers_only && work->files[i].exercise); k++)
            if (list_has(&work->units[i].defined, wanted->items[k]))
                mark_called(work, i, helpers_only, marked);
}

static void add_renamings(const Work *work, const List *symbols, bool helpers_only, List *flags) {
    for (size_t k = 0; k < symbols->count; k++) {
        const char *symbol = symbols->items[k];
        bool ours = false;
        for (size_t i = work->given_count; i < work->count; i++)
            ours |= list_has(&work->units[i].defined, symbol);
        if (ours && !(helpers_only && catalog_owner(work->catalog, symbol)))
            list_take(flags, format("-D%s=solution_%s", symbol, symbol));
    }
}

/* A copy of one file of the solutions, to be compiled under other names. What the hidden tests
 * compare with is test code, and so is not instrumented. */
static Unit renamed(const Builder *builder, const Work *work, size_t index, bool helpers_only) {
    const Unit *original = &work->units[index];
    Unit unit = {.source = copy_string(original->source)};
    for (size_t i = 0; i < original->flags.count; i++)
        if (helpers_only || !list_has(&builder->tools.checking, original->flags.items[i]))
            list_add(&unit.flags, original->flags.items[i]);
    add_renamings(work, &original->defined, helpers_only, &unit.flags);
    add_renamings(work, &original->undefined, helpers_only, &unit.flags);
    return unit;
}

static void add_renamed(Builder *builder, const Work *work, const Exercise *exercise,
                        bool helpers_only, List *objects) {
    bool *marked = allocate(work->count, sizeof *marked);
    mark_called(work, work_file_of(work, exercise), helpers_only, marked);
    Unit *units = allocate(work->count, sizeof *units);
    size_t count = 0;
    for (size_t i = work->given_count; i < work->count; i++)
        if (marked[i])
            units[count++] = renamed(builder, work, i, helpers_only);
    units_compile_trusted(builder, units, count);
    for (size_t i = 0; i < count; i++) {
        if (units[i].object)
            list_add(objects, units[i].object);
        unit_free(&units[i]);
    }
    free(units);
    free(marked);
}

void add_references(Builder *builder, const Work *solutions, const Exercise *exercise,
                    List *objects) {
    add_renamed(builder, solutions, exercise, false, objects);
}

void add_replacement(Builder *builder, const Work *solutions, const Exercise *exercise,
                     List *objects) {
    add_renamed(builder, solutions, exercise, true, objects);
}
