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

static void add_renamed(Builder *builder, const Work *work, const Exercise *exercise,
                        bool helpers_only, List *objects) {
    bool *marked = allocate(work->count, sizeof *marked);
    mark_called(work, work_file_of(work, exercise), helpers_only, marked);
    Unit *units = allocate(work->count, sizeof *units);
    size_t count = 0;
    for (size_t i = work->given_count; i < work->count; i++) {
        if (!marked[i])
            continue;
        Unit *unit = &units[count++];
        unit->source = copy_string(work->units[i].source);
        list_add_all(&unit->flags, &work->units[i].flags);
        add_renamings(work, &work->units[i].defined, helpers_only, &unit->flags);
        add_renamings(work, &work->units[i].undefined, helpers_only, &unit->flags);
    }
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
