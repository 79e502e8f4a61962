#include "references.h"

#include "grader/core/compiler/symbols.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

/* One for each file. Includes the exercise's solution and, in turn, those that it calls. */
static Inclusion *choose_called(const Work *work, const Exercise *exercise, bool helpers_only) {
    Inclusion *inclusions = allocate(work->count, sizeof *inclusions);
    for (size_t i = work->given_count; i < work->count; i++)
        if (work->files[i].exercise == exercise)
            inclusions[i] = INCLUDED;
        else if (!helpers_only || !work->files[i].exercise)
            inclusions[i] = IF_CALLED;
    List calls = {0};
    units_include_called(work->units, work->count, inclusions, &calls);
    list_free(&calls);
    return inclusions;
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
    Inclusion *inclusions = choose_called(work, exercise, helpers_only);
    Unit *units = allocate(work->count, sizeof *units);
    size_t count = 0;
    for (size_t i = work->given_count; i < work->count; i++)
        if (inclusions[i] == INCLUDED)
            units[count++] = renamed(builder, work, i, helpers_only);
    units_compile_trusted(builder, units, count);
    for (size_t i = 0; i < count; i++) {
        if (units[i].object)
            list_add(objects, units[i].object);
        unit_free(&units[i]);
    }
    free(units);
    free(inclusions);
}

void add_references(Builder *builder, const Work *solutions, const Exercise *exercise,
                    List *objects) {
    add_renamed(builder, solutions, exercise, false, objects);
}

void add_replacement(Builder *builder, const Work *solutions, const Exercise *exercise,
                     List *objects) {
    add_renamed(builder, solutions, exercise, true, objects);
}
