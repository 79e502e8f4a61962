#include "programs.h"

#include "grader/core/compiler/link.h"
#include "grader/core/compiler/symbols.h"
#include "grader/core/library/work.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

void add_test_sources(const Builder *builder, const char *folder, List *sources) {
    char *path = format("%s/%s", builder->root, folder);
    List names = folder_list(path, ".c");
    for (size_t i = 0; i < names.count; i++)
        if (!starts_with(names.items[i], "launch_"))
            list_take(sources, format("%s/%s", folder, names.items[i]));
    list_free(&names);
    free(path);
}

static List sources_for_main(void) {
    static const char *const names[] = {"launch_main", "blocks", "heap",
                                        "image",       "leaks",  "sanitizer"};
    List sources = {0};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        list_take(&sources, format("tests/harness/%s.c", names[i]));
    return sources;
}

static List sources_of(const Builder *builder, const TestProgram *program, Launcher launcher) {
    if (launcher == LAUNCH_MAIN)
        return sources_for_main();
    const Exercise *exercise = program->exercise;
    List sources = {0};
    if (!program->extras_only)
        list_take(&sources, format("tests/%s/%s.c", exercise->set->name, exercise->name));
    list_add_all(&sources, &program->extra_sources);
    list_add_split(&sources,
                   launcher == LAUNCH_CRITERION
                       ? "tests/harness/launch_criterion.c"
                       : "tests/harness/launch_direct.c tests/harness/launch_followers.c "
                         "tests/harness/launch_list.c",
                   " ");
    add_test_sources(builder, "tests/harness", &sources);
    char *support = format("tests/%s/support", exercise->set->name);
    if (!program->extras_only)
        add_test_sources(builder, support, &sources);
    free(support);
    /* A person in a debugger steps from a turtle straight into the function that it calls. */
    if (launcher == LAUNCH_DEBUGGER) {
        List all = sources;
        sources = (List){0};
        for (size_t i = 0; i < all.count; i++)
            if (!ends_with(all.items[i], "/spies.c"))
                list_add(&sources, all.items[i]);
        list_free(&all);
    }
    return sources;
}

/* The tests themselves are not instrumented, which halves their build time. AddressSanitizer still
 * watches their calls of malloc, free and the string functions. */
static Unit test_unit(const Builder *builder, const char *source) {
    Unit unit = {.source = copy_string(source)};
    list_add(&unit.flags, "-I.");
    builder_add_language(builder, &unit.flags);
    list_add_all(&unit.flags, &builder->tools.criterion_compile);
    if (builder->tools.sanitizers)
        list_add(&unit.flags, "-DLAB_SANITIZED");
    return unit;
}

/* A file of checks comes in only if it is called, as each needs given code of its own. */
static void add_objects(TestProgram *program, const List *sources, const Unit *units, size_t count,
                        List *objects) {
    Inclusion *inclusions = allocate(count, sizeof *inclusions);
    for (size_t i = 0; i < count; i++)
        if (list_has(sources, units[i].source))
            inclusions[i] =
                starts_with(units[i].source, "tests/harness/check_") ? IF_CALLED : INCLUDED;
    units_include_called(units, count, inclusions, &program->calls);
    for (size_t i = 0; i < count; i++)
        if (inclusions[i] == INCLUDED)
            list_add(objects, units[i].object);
    free(inclusions);
}

static Link link_of(const Builder *builder, TestProgram *program, const List *sources,
                    const Unit *units, size_t unit_count, const char *library) {
    Link link = {.name = program->exercise->name};
    list_add_all(&link.arguments, &builder->tools.checking);
    add_objects(program, sources, units, unit_count, &link.arguments);
    list_add_all(&link.arguments, &program->extra_objects);
    list_add(&link.arguments, library);
    list_add_split(&link.arguments, "-lm -ldl -pthread", " ");
#ifndef __APPLE__
    /* Looking a function up at its first call would wipe the harness's paint off the stack. */
    list_add(&link.arguments, "-Wl,-z,now");
    list_add(&link.arguments, "-Wl,--as-needed"); /* see tests/harness/launch_direct.c */
#endif
    list_add_all(&link.arguments, &builder->tools.criterion_link);
    return link;
}

bool programs_build(Builder *builder, const Catalog *catalog, TestProgram *programs, size_t count,
                    Launcher launcher) {
    if (count == 0)
        return true;
    List *sources = allocate(count, sizeof *sources), all = {0};
    for (size_t i = 0; i < count; i++) {
        sources[i] = sources_of(builder, &programs[i], launcher);
        list_add_missing(&all, &sources[i]);
    }
    list_sort(&all);
    Unit *units = allocate(all.count, sizeof *units);
    for (size_t i = 0; i < all.count; i++)
        units[i] = test_unit(builder, all.items[i]);
    units_compile_trusted(builder, units, all.count);
    units_read_symbols(builder, units, all.count);

    Work stand_ins;
    Link *links = allocate(count, sizeof *links);
    if (work_build(&stand_ins, builder, catalog, NULL, FOR_TESTS)) {
        for (size_t i = 0; i < count; i++)
            links[i] =
                link_of(builder, &programs[i], &sources[i], units, all.count, stand_ins.library);
        links_run(builder, links, count);
    }
    for (size_t i = 0; i < count; i++) {
        programs[i].path = links[i].path ? copy_string(links[i].path) : NULL;
        link_free(&links[i]);
        list_free(&sources[i]);
    }
    for (size_t i = 0; i < all.count; i++)
        unit_free(&units[i]);
    work_free(&stand_ins);
    list_free(&all);
    free(links);
    free(units);
    free(sources);
    return builder->fault.length == 0;
}

void program_free(TestProgram *program) {
    list_free(&program->extra_sources);
    list_free(&program->extra_objects);
    list_free(&program->calls);
    free(program->path);
}

/* The user's own path stays, as Criterion may lie on it. */
static char *path_setting(const char *name, const char *first) {
    const char *rest = getenv(name);
    return format("%s=%s%s%s", name, first, rest && *rest ? ":" : "", rest ? rest : "");
}

/* The red zone is wider than an element of a turtle's stack, so that index -1 is called that, and
 * is not taken for a use of whichever block lies before. */
Command program_command(const Builder *builder, const char *program, const char *library,
                        TestLimits limits) {
    Command command = {.folder = builder->root, .wall_seconds = 120 + 200 * limits.cpu_seconds};
    list_add(&command.arguments, program);
    List *environment = &command.environment;
    char *folder = path_folder(library);
    list_add_split(
        environment,
        "CRITERION_* BXF* LSAN_* LAB_* LD_PRELOAD* DEBUGINFOD_* LC_ALL=C "
        "UBSAN_OPTIONS=print_stacktrace=1:symbolize=0:color=never:abort_on_error=0 "
        "ASAN_OPTIONS=detect_leaks=0:symbolize=0:allocator_may_return_null=1:"
        "max_allocation_size_mb=64:redzone=256:quarantine_size_mb=16:max_malloc_fill_size=0:"
        "max_uar_stack_size_log=16:"
        "detect_stack_use_after_return=1:handle_abort=1:handle_sigill=1:print_legend=0:"
        "color=never:malloc_context_size=12:verify_asan_link_order=0:abort_on_error=0",
        " ");
    list_take(environment, path_setting("LD_LIBRARY_PATH", folder));
    list_take(environment, path_setting("DYLD_LIBRARY_PATH", folder));
    list_take(environment, format("LAB_CPU_SECONDS=%g", limits.cpu_seconds));
    list_take(environment, format("LAB_MEMORY_MEGABYTES=%u", limits.memory_megabytes));
    if (limits.stops_early)
        list_add(environment, "LAB_STOPS_EARLY=1");
    if (limits.first_test)
        list_take(environment, format("LAB_FIRST_TEST=%s", limits.first_test));
    free(folder);
    return command;
}
