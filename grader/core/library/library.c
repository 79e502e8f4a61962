#include "library.h"

#include "grader/core/catalog/exercise_table.h"
#include "grader/core/compiler/link.h"
#include "grader/core/compiler/symbols.h"
#include "lsystems/support/memory.h"
#include "plain.h"

#include <stdlib.h>

static void add_table(const Work *work, Text *source) {
    Standing *standings = allocate(work->catalog->count, sizeof *standings);
    for (size_t i = 0; i < work->catalog->count; i++) {
        size_t file = work_file_of(work, &work->catalog->exercises[i]);
        const char *problem = file == SIZE_MAX ? "" : text_string(&work->files[file].problem);
        standings[i] = (Standing){*problem                             ? "BROKEN"
                                  : work_file_is_unwritten(work, file) ? "UNWRITTEN"
                                  : work->files[file].borrowed         ? "BORROWED"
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
    list_add(&unit.flags, "-fno-builtin");
    builder_add_language(builder, &unit.flags);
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

/* Most of a link's time goes to reading the C library's list of names. Without it, the library
 * finds their oldest versions in the test program. */
static void add_system_libraries(const Work *work, const Builder *builder, List *arguments) {
#if defined(__GLIBC__) && defined(__LP64__)
    bool may_leave_out = builder->outside_calls && !builder->tools.is_clang;
#else
    bool may_leave_out = false;
    (void)builder;
#endif
    list_add_split(arguments, may_leave_out && work_is_plain(work) ? "-nodefaultlibs -lgcc" : "-lm",
                   " ");
}

/* One for each file. */
static Inclusion *choose_files(const Work *work, const List *outside_calls) {
    Inclusion *inclusions = allocate(work->count, sizeof *inclusions);
    for (size_t i = 0; i < work->count; i++)
        if (!work->files[i].problem.length)
            inclusions[i] = outside_calls && i < work->given_count ? IF_CALLED : INCLUDED;
    if (outside_calls) {
        List calls = {0};
        list_add(&calls, "not_started"); /* by the stand-ins */
        list_add_all(&calls, outside_calls);
        units_include_called(work->units, work->count, inclusions, &calls);
        list_free(&calls);
    }
    return inclusions;
}

static char *link_library(const Work *work, Builder *builder, const List *overrides,
                          bool with_main) {
    List exports = {0};
    for (size_t i = 0; i < work->catalog->count; i++)
        list_add_all(&exports, &work->catalog->exercises[i].functions);
    Unit stand_ins = compile_stand_ins(work, builder_trusted(builder), &exports);
    Inclusion *inclusions = choose_files(work, builder->outside_calls);
    for (size_t i = 0; i < work->given_count; i++)
        if (inclusions[i] == INCLUDED)
            list_add_all(&exports, &work->units[i].defined);
    if (work->purpose == FOR_VIEWER)
        list_add(&exports, "EXERCISE_FUNCTIONS");
    if (with_main)
        list_add(&exports, "main");

    Link link = {.name = "libwork.so"};
    list_add(&link.arguments, "-shared");
    Unit allocator = {0};
    if (work->purpose != FOR_VIEWER) {
        add_test_options(builder, &link.arguments);
        allocator = compile_allocator(builder_trusted(builder));
    }
    add_export_options(builder_trusted(builder), &exports, &link.arguments);
    if (overrides->count)
        list_add(&link.arguments, "-Wl,--allow-multiple-definition"); /* the first one wins */
    list_add_all(&link.arguments, overrides);
    for (size_t i = 0; i < work->count; i++)
        if (inclusions[i] == INCLUDED)
            list_add(&link.arguments, work->units[i].object);
    free(inclusions);
    if (!builder_has_fault(builder)) {
        list_add(&link.arguments, stand_ins.object);
        if (allocator.object)
            list_add(&link.arguments, allocator.object);
        add_system_libraries(work, builder, &link.arguments);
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
