#include "class_tests.h"

#include "grader/core/library/library.h"
#include "grader/core/testing/programs.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "references.h"
#include "tests/harness/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const ExerciseTests *class_tests_of(const ClassTests *tests, const Exercise *exercise) {
    return &tests->exercises[catalog_index(&tests->assignment->catalog, exercise)];
}

static bool choose_sandbox(ClassTests *tests, const ClassTestsOptions *options, Text *error) {
    const Assignment *assignment = tests->assignment;
    const Exercise *first = assignment->catalog.exercises;
    List secrets = {0};
    list_take(&secrets,
              format("%s/solutions/%s/%s.c", assignment->root, first->set->name, first->name));
    list_add(&secrets, assignment->course_path);
    list_add(&secrets, options->cache);
    list_add_all(&secrets, &options->private_files);
    bool chosen =
        sandbox_choose(&tests->sandbox, options->containment, &tests->builder, &secrets, error);
    list_free(&secrets);
    return chosen;
}

static TestProgram plan_program(ClassTests *tests, const Exercise *exercise) {
    TestProgram program = {.exercise = exercise};
    char *source = format("grader/hidden/%s/%s.c", exercise->set->name, exercise->name);
    char *path = format("%s/%s", tests->assignment->root, source);
    char *support = format("grader/hidden/%s/support", exercise->set->name);
    if (file_exists(path)) {
        list_add(&program.extra_sources, source);
        add_test_sources(&tests->builder, "grader/hidden/support", &program.extra_sources);
        add_test_sources(&tests->builder, support, &program.extra_sources);
        add_references(&tests->builder, &tests->solutions, exercise, &program.extra_objects);
        list_add(&program.extra_objects, "-s"); /* leaves no names to find the solutions by */
    }
    free(source);
    free(path);
    free(support);
    return program;
}

/* What every mark depends on. */
static Digest start_key(const ClassTests *tests, const char *program) {
    const TestLimits limits = tests->assignment->course.limits;
    Text common = {0};
    text_printf(&common, "%g %u %d ", limits.cpu_seconds, limits.memory_megabytes,
                tests->sandbox.containment);
    file_read(program, SIZE_MAX, &common);
    Digest digest = digest_start();
    digest_add(&digest, common.bytes, common.length);
    text_free(&common);
    return digest;
}

/* Paths in the builder's cache stand for all that went into their files. */
static void set_up_exercise(ClassTests *tests, const TestProgram *program, Digest key) {
    const Catalog *catalog = &tests->assignment->catalog;
    const Exercise *exercise = program->exercise;
    ExerciseTests *tested = &tests->exercises[catalog_index(catalog, exercise)];
    tested->program = copy_string(program->path);
    tested->has_hidden = program->extra_sources.count > 0;
    add_replacement(&tests->builder, &tests->solutions, exercise, &tested->replacement);

    Digest seed = digest_start();
    digest_add_string(&seed, program->extra_sources.count ? tests->assignment->course.seed : "");
    digest_add_string(&seed, exercise->name);
    tested->seed = digest_finish(seed);
    tested->seed.hex[SEED_LENGTH] = '\0';

    digest_add_string(&key, tested->program);
    digest_add_string(&key, tested->seed.hex);
    for (size_t i = 0; i < tested->replacement.count; i++)
        digest_add_string(&key, tested->replacement.items[i]);
    tested->key = digest_finish(key);
}

/* Whatever a test or a solution calls is in every student's library. The solutions are linked again
 * by that rule, as they are the proof that a library so made can be tested. */
static void settle_outside_calls(ClassTests *tests, const TestProgram *programs, size_t count) {
    Builder *builder = &tests->builder;
    for (size_t i = 0; i < count; i++)
        list_add_missing(&tests->outside_calls, &programs[i].calls);
    Work *solutions = &tests->solutions;
    for (size_t i = solutions->given_count; i < solutions->count; i++)
        list_add_missing(&tests->outside_calls, &solutions->units[i].undefined);
    builder->outside_calls = &tests->outside_calls;
    free(solutions->library);
    solutions->library = work_link(solutions, builder, &(List){0});
}

static bool build_programs(ClassTests *tests, const char *program) {
    const Catalog *catalog = &tests->assignment->catalog;
    TestProgram *programs = allocate(catalog->count, sizeof *programs);
    size_t count = 0;
    for (size_t i = 0; i < catalog->count; i++)
        if (assignment_tests(tests->assignment, &catalog->exercises[i]))
            programs[count++] = plan_program(tests, &catalog->exercises[i]);
    bool built = !tests->builder.fault.length &&
                 programs_build(&tests->builder, catalog, programs, count, LAUNCH_DIRECT);
    if (built)
        settle_outside_calls(tests, programs, count);
    Digest key = start_key(tests, program);
    for (size_t i = 0; i < count; i++) {
        if (built)
            set_up_exercise(tests, &programs[i], key);
        program_free(&programs[i]);
    }
    free(programs);
    return !tests->builder.fault.length;
}

/* A solution calls none of a later set, so those need not be built. */
static bool build_solutions(ClassTests *tests) {
    const Catalog *catalog = &tests->assignment->catalog;
    size_t used = 0;
    tests->headers = allocate(catalog->set_count, sizeof *tests->headers);
    for (;
         used < catalog->set_count && assignment_uses_set(tests->assignment, &catalog->sets[used]);
         used++)
        tests->headers[used] = work_precompile_header(&tests->builder, &catalog->sets[used]);
    tests->solved = *catalog;
    tests->solved.set_count = used;
    return work_build(&tests->solutions, &tests->builder, &tests->solved, "solutions", FOR_TESTS);
}

bool class_tests_open(ClassTests *tests, const Assignment *assignment,
                      const ClassTestsOptions *options, Text *error) {
    *tests = (ClassTests){.assignment = assignment,
                          .exercises = allocate(assignment->catalog.count, sizeof(ExerciseTests)),
                          .marks = format("%s/marks", options->cache)};
    Builder *builder = &tests->builder;
    char *cache = format("%s/build", options->cache);
    bool ready = builder_open(builder, assignment->root, cache, options->jobs) &&
                 choose_sandbox(tests, options, error);
    free(cache);
    if (ready && !folder_make(tests->marks))
        builder_fault(builder, "Cannot make %s: %s", tests->marks, strerror(errno));
    builder->lines_only = true;
    ready = ready && build_solutions(tests) && build_programs(tests, options->program);
    if (!ready && builder->fault.length)
        text_printf(error, "%s\n", builder->fault.bytes);
    return ready;
}

void class_tests_close(ClassTests *tests) {
    for (size_t i = 0; tests->exercises && i < tests->assignment->catalog.count; i++) {
        free(tests->exercises[i].program);
        list_free(&tests->exercises[i].replacement);
    }
    for (size_t i = 0; i < tests->solved.set_count; i++)
        free(tests->headers[i]);
    free(tests->headers);
    free(tests->exercises);
    free(tests->marks);
    list_free(&tests->outside_calls);
    work_free(&tests->solutions);
    builder_close(&tests->builder);
    sandbox_free(&tests->sandbox);
}
