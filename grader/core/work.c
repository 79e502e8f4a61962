#include "work.h"

#include "exercise_table.h"
#include "labels.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "stub.h"

#include <stdlib.h>
#include <string.h>

static Builder *trusted_side(Builder *builder) {
    return builder->enclosure ? builder->enclosure->trusted : builder;
}

static bool has_fault(Builder *builder) {
    const Builder *trusted = trusted_side(builder);
    if (trusted->fault.length)
        builder_fault(builder, "%s", trusted->fault.bytes);
    return builder->fault.length > 0;
}

static Unit *add_unit(Work *work, const Builder *builder, char *source, const Exercise *exercise) {
    work->units = make_room(work->units, work->count, sizeof(Unit));
    work->files = make_room(work->files, work->count, sizeof(WorkFile));
    work->files[work->count] = (WorkFile){.exercise = exercise};
    Unit *unit = &work->units[work->count++];
    *unit = (Unit){0};
    unit->source = source;
    list_add_split(&unit->flags, "-g -fPIC -fno-omit-frame-pointer", " ");
    list_add_all(&unit->flags, &builder->tools.warnings);
    list_add_all(&unit->flags, &builder->tools.dialect);
    if (work->purpose == FOR_TESTS)
        list_add_all(&unit->flags, &builder->tools.checking);
    else /* Every call keeps its frame, so that a crash can be traced to its exercise. */
        list_add_split(&unit->flags, "-O2 -fno-optimize-sibling-calls", " ");
    return unit;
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
        add_unit(work, builder, format("%s/%s", folder, names.items[i]), NULL);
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
        Unit *unit = add_unit(work, builder, source, exercise);
        list_take(&unit->flags, format("-Ilab/%s", set->name));
    }
    list_free(&names);
    free(set_folder);
}

size_t work_file_of(const Work *work, const Exercise *exercise) {
    for (size_t i = 0; i < work->count; i++)
        if (work->files[i].exercise == exercise)
            return i;
    return SIZE_MAX;
}

static bool is_unwritten(const Work *work, size_t file) {
    return file == SIZE_MAX || list_has(&work->units[file].undefined, "not_started");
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
        if (!exercise->set->graded && !exercise->graded && is_unwritten(work, file) &&
            file_exists(path)) {
            list_take(&add_unit(work, builder, copy_string(source), exercise)->flags,
                      format("-Ilab/%s", exercise->set->name));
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

static void add_table(const Work *work, Text *source) {
    Standing *standings = allocate(work->catalog->count, sizeof *standings);
    for (size_t i = 0; i < work->catalog->count; i++) {
        size_t file = work_file_of(work, &work->catalog->exercises[i]);
        const char *problem = file == SIZE_MAX ? "" : text_string(&work->files[file].problem);
        standings[i] = (Standing){*problem                     ? "BROKEN"
                                  : is_unwritten(work, file)   ? "UNWRITTEN"
                                  : work->files[file].borrowed ? "BORROWED"
                                                               : "WRITTEN",
                                  problem};
    }
    add_exercise_table(source, work->catalog, standings);
    free(standings);
}

static Unit compile_stand_ins(const Work *work, Builder *builder, const List *functions) {
    Text source = {0};
    text_add(&source, "_Noreturn void not_started(const char *function);\n");
    for (size_t i = 0; i < functions->count; i++)
        text_printf(&source, "__attribute__((weak)) void %s(void) { not_started(__func__); }\n",
                    functions->items[i]);
    if (work->purpose == FOR_VIEWER)
        add_table(work, &source);
    Unit unit = {.source = builder_store(builder, source.bytes, ".c")};
    list_add_split(&unit.flags, "-fPIC -I.", " ");
    units_compile_trusted(builder, &unit, 1);
    text_free(&source);
    return unit;
}

/* The library's calls of malloc and its kin go to the test program, through this object. */
static Unit compile_allocator(Builder *builder) {
    Unit unit = {.source = copy_string("tests/harness/library/allocator.c")};
    list_add_split(&unit.flags, "-g -fPIC -fno-omit-frame-pointer -fno-builtin", " ");
    list_add_all(&unit.flags, &builder->tools.dialect);
    units_compile_trusted(builder, &unit, 1);
    return unit;
}

/* An ELF library finds the sanitizers in the program that loads it, and links sooner without them.
 * Binding it at once keeps the loader from changing its data between two calls. */
static void add_test_options(const Builder *builder, List *arguments) {
#ifdef __APPLE__
    list_add_all(arguments, &builder->tools.checking);
    list_add_split(arguments,
                   "-Wl,-U,_lab_heap_allocate -Wl,-U,_lab_heap_resize "
                   "-Wl,-U,_lab_heap_free -Wl,-U,_lab_string_length",
                   " ");
#else
    (void)builder;
    list_add(arguments, "-Wl,-z,now");
#endif
}

static void add_export_options(Builder *builder, const List *exports, List *arguments) {
#ifdef __APPLE__
    (void)builder;
    list_add(arguments, "-Wl,-install_name,@rpath/libwork.so");
    for (size_t i = 0; i < exports->count; i++)
        list_take(arguments, format("-Wl,-exported_symbol,_%s", exports->items[i]));
#else
    char *names = list_join(exports, "; ");
    char *script = format("{ global: %s; local: *; };\n", names);
    list_add_split(arguments, "-Wl,-soname,libwork.so -Xlinker --version-script -Xlinker", " ");
    list_take(arguments, builder_store(builder, script, ".map"));
    free(script);
    free(names);
#endif
}

static char *link_library(const Work *work, Builder *builder, const List *overrides,
                          bool with_main) {
    List exports = {0};
    for (size_t i = 0; i < work->catalog->count; i++)
        list_add_all(&exports, &work->catalog->exercises[i].functions);
    Unit stand_ins = compile_stand_ins(work, trusted_side(builder), &exports);
    for (size_t i = 0; i < work->given_count; i++)
        list_add_all(&exports, &work->units[i].defined);
    if (work->purpose == FOR_VIEWER)
        list_add(&exports, "EXERCISE_FUNCTIONS");
    if (with_main)
        list_add(&exports, "main");

    Link link = {.name = "libwork.so"};
    list_add(&link.arguments, "-shared");
    Unit allocator = {0};
    if (work->purpose == FOR_TESTS) {
        add_test_options(builder, &link.arguments);
        allocator = compile_allocator(trusted_side(builder));
    }
    add_export_options(trusted_side(builder), &exports, &link.arguments);
    if (overrides->count)
        list_add(&link.arguments, "-Wl,--allow-multiple-definition"); /* the first one wins */
    list_add_all(&link.arguments, overrides);
    for (size_t i = 0; i < work->count; i++)
        if (!work->files[i].problem.length)
            list_add(&link.arguments, work->units[i].object);
    if (!has_fault(builder)) {
        list_add(&link.arguments, stand_ins.object);
        if (allocator.object)
            list_add(&link.arguments, allocator.object);
        list_add(&link.arguments, "-lm");
        links_run(builder, &link, 1);
    }
    char *library = link.path ? copy_string(link.path) : NULL;
    link_free(&link);
    unit_free(&allocator);
    unit_free(&stand_ins);
    list_free(&exports);
    return library;
}

char *work_link(const Work *work, Builder *builder, const List *overrides) {
    return link_library(work, builder, overrides, false);
}

char *work_link_main(Work *work, Builder *builder, size_t file) {
    for (size_t i = work->given_count; i < work->count; i++) {
        Unit *unit = &work->units[i];
        if (work->files[i].problem.length || list_has(&unit->defined, "main") == (i == file))
            continue;
        list_add(&unit->flags, i == file ? "-Umain" : "-Dmain=another_main");
        unit_reset(unit);
        units_compile_trusted(builder, unit, 1); /* it compiled under its other name */
    }
    return builder->fault.length ? NULL : link_library(work, builder, &(List){0}, true);
}

/* For a compiler that is stricter about labels than the lab's dialect. */
static void retry_with_padded_labels(const Work *work, Builder *builder, Unit *unit) {
    const SourceFile *file = sources_find(&work->sources, unit->source);
    char *padded = file ? labels_padded(text_string(&file->text)) : NULL;
    if (!padded || strpbrk(unit->source, "\"\\\n")) {
        free(padded);
        return;
    }
    size_t mark = starts_with(padded, "\xef\xbb\xbf") ? 3 : 0;
    char *text = format("#line 1 \"%s\"\n%s", unit->source, padded + mark);
    unit_reset(unit);
    unit->substitute = builder_store(builder, text, ".c");
    list_add(&unit->flags, "-iquote");
    list_take(&unit->flags, path_folder(unit->source));
    units_compile(builder, unit, 1);
    free(text);
    free(padded);
}

bool work_build(Work *work, Builder *builder, const Catalog *catalog, const char *folder,
                Purpose purpose) {
    *work = (Work){.catalog = catalog, .purpose = purpose};
    add_given(work, trusted_side(builder), "lab/given");
    work->given_count = work->count;
    for (size_t i = 0; folder && i < catalog->set_count; i++)
        add_set(work, builder, folder, &catalog->sets[i]);

    units_compile_trusted(trusted_side(builder), work->units, work->given_count);
    units_compile(builder, work->units + work->given_count, work->count - work->given_count);
    for (size_t i = work->given_count; i < work->count; i++)
        if (!work->units[i].object && (builder->tools.is_clang || builder->tools.version < 11))
            retry_with_padded_labels(work, builder, &work->units[i]);
    units_read_symbols(builder, work->units, work->count);
    if (purpose == FOR_VIEWER)
        borrow_solutions(work, builder);
    if (has_fault(builder))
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
