#include "work.h"

#include "grader/core/catalog/stub.h"
#include "grader/core/compiler/symbols.h"
#include "grader/core/source/labels.h"
#include "library.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "resolve.h"

#include <stdlib.h>
#include <string.h>

/* `set` is NULL for the given code. */
static void add_flags(const Builder *builder, Purpose purpose, const ExerciseSet *set,
                      List *flags) {
    list_add_all(flags, &builder->tools.warnings);
    builder_add_language(builder, flags);
    if (purpose == FOR_VIEWER) /* Every call keeps its frame, to trace a crash by. */
        list_add_split(flags, "-O2 -fno-optimize-sibling-calls", " ");
    else
        list_add_all(flags, &builder->tools.checking);
    if (set)
        list_take(flags, format("-Ilab/%s", set->name));
    if (set && purpose == FOR_ZERO_TRIAL)
        toolchain_add_zero_fill(&builder->tools, flags);
}

char *work_precompile_header(Builder *builder, const ExerciseSet *set) {
    Unit unit = {.source = format("lab/%s/%s.h", set->name, set->name)};
    add_flags(builder, FOR_TESTS, set, &unit.flags);
    list_add_split(&unit.flags, "-x c-header", " ");
    if (!builder->tools.is_clang)
        units_compile(builder, &unit, 1);
    char *header = unit.object ? copy_string(unit.object) : NULL;
    unit_free(&unit);
    return header;
}

static void add_unit(Work *work, const Builder *builder, char *source, const ExerciseSet *set,
                     const Exercise *exercise) {
    work->units = make_room(work->units, work->count, sizeof(Unit));
    work->files = make_room(work->files, work->count, sizeof(WorkFile));
    work->files[work->count] = (WorkFile){.exercise = exercise};
    Unit *unit = &work->units[work->count++];
    *unit = (Unit){0};
    unit->source = source;
    add_flags(builder, work->purpose, set, &unit->flags);
}

static List sources_in(const Builder *builder, const char *folder) {
    char *path = format("%s/%s", builder->root, folder);
    List names = folder_list(path, ".c");
    free(path);
    return names;
}

static void add_given(Work *work, const Builder *builder, const char *folder) {
    List names = sources_in(builder, folder);
    for (size_t i = 0; i < names.count; i++)
        add_unit(work, builder, format("%s/%s", folder, names.items[i]), NULL, NULL);
    list_free(&names);
}

static void add_set(Work *work, const Builder *builder, const char *folder,
                    const ExerciseSet *set) {
    char *set_folder = format("%s/%s", folder, set->name);
    List names = sources_in(builder, set_folder);
    sources_add_folder(&work->sources, builder->root, set_folder);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        const Exercise *exercise = catalog_find(work->catalog, name);
        if (exercise && !(exercise->set == set && starts_with(name, exercise->name) &&
                          equal(name + strlen(exercise->name), ".c")))
            exercise = NULL;
        char *source = format("%s/%s", set_folder, name);
        const SourceFile *file = sources_find(&work->sources, source);
        if (exercise ? stub_file_is_untouched(builder->root, exercise, source)
                     : file && source_is_test(file)) {
            free(source);
            continue;
        }
        add_unit(work, builder, source, set, exercise);
    }
    list_free(&names);
    free(set_folder);
}

/* Puts a solution in the place of each unwritten exercise that earns nothing, so that the viewer
 * shows the others of its set at work. */
static void borrow_solutions(Work *work, Builder *builder) {
    size_t own_count = work->count;
    for (size_t i = 0; i < work->catalog->count; i++) {
        const Exercise *exercise = &work->catalog->exercises[i];
        size_t file = work_file_of(work, exercise);
        char *source = format("solutions/%s/%s.c", exercise->set->name, exercise->name),
             *path = format("%s/%s", builder->root, source);
        if (!exercise->set->graded && !exercise->graded && work_file_is_unwritten(work, file) &&
            file_exists(path)) {
            add_unit(work, builder, copy_string(source), exercise->set, exercise);
            work->files[work->count - 1].borrowed = true;
            if (file != SIZE_MAX) /* it stays as a helper, and its unfinished functions give way */
                work->files[file].exercise = NULL;
        }
        free(path);
        free(source);
    }
    units_compile(builder, work->units + own_count, work->count - own_count);
    units_read_symbols(builder, work->units + own_count, work->count - own_count);
}

/* For a compiler that is stricter about labels than the lab's dialect. */
static void retry_with_padded_labels(const Work *work, Builder *builder, Unit *unit) {
    const SourceFile *file = sources_find(&work->sources, unit->source);
    char *padded = file ? labels_padded(text_string(&file->text)) : NULL;
    if (!padded || strpbrk(unit->source, "\"\\\n")) {
        free(padded);
        return;
    }
    unit_substitute(unit, builder, padded);
    units_compile(builder, unit, 1);
    free(padded);
}

bool work_build(Work *work, Builder *builder, const Catalog *catalog, const char *folder,
                Purpose purpose) {
    *work = (Work){.catalog = catalog, .purpose = purpose};
    add_given(work, builder_trusted(builder), "lab/given");
    work->given_count = work->count;
    for (size_t i = 0; folder && i < catalog->set_count; i++)
        add_set(work, builder, folder, &catalog->sets[i]);

    units_compile_trusted(builder_trusted(builder), work->units, work->given_count);
    units_compile(builder, work->units + work->given_count, work->count - work->given_count);
    for (size_t i = work->given_count; i < work->count; i++)
        if (!work->units[i].object && (builder->tools.is_clang || builder->tools.version < 11))
            retry_with_padded_labels(work, builder, &work->units[i]);
    units_read_symbols(builder, work->units, work->count);
    if (purpose == FOR_VIEWER)
        borrow_solutions(work, builder);
    if (builder_has_fault(builder))
        return false;
    work_separate_names(work, builder);
    work_drop_unresolved(work, builder->root);
    work->library = work_link(work, builder, &(List){0});
    return work->library != NULL;
}

void work_free(Work *work) {
    for (size_t i = 0; i < work->count; i++) {
        unit_free(&work->units[i]);
        text_free(&work->files[i].problem);
        text_free(&work->files[i].remarks);
    }
    sources_free(&work->sources);
    free(work->units);
    free(work->files);
    free(work->library);
    *work = (Work){0};
}
