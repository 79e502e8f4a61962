#include "rig.h"

#include "assess.h"
#include "grader/class/sandbox/box.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const Station *rig_station(const Rig *rig, const Exercise *exercise) {
    return &rig->stations[catalog_index(&rig->material->catalog, exercise)];
}

static bool choose_sandbox(Rig *rig, const RigOptions *options, Text *error) {
    const Material *material = rig->material;
    const Exercise *first = material->catalog.exercises;
    List secrets = {0};
    list_take(&secrets,
              format("%s/solutions/%s/%s.c", material->root, first->set->name, first->name));
    list_add(&secrets, material->course_path);
    list_add(&secrets, options->cache);
    list_add_all(&secrets, &options->private_files);
    bool chosen = sandbox_choose(&rig->sandbox, options->containment, &rig->builder.tools.compiler,
                                 &secrets, error);
    list_free(&secrets);
    return chosen;
}

/* Where the leak checker cannot run it ends the program, which would look like a student's crash.
 */
static void try_leak_checker(Rig *rig) {
    Builder *builder = &rig->builder;
    Link link = {.name = "probe"};
    list_add_all(&link.arguments, &builder->tools.checking);
    list_take(&link.arguments, builder_store(builder, "int main(void) { return 0; }\n", ".c"));
    links_run(builder, &link, 1);
    Box box;
    Command command = {.wall_seconds = 120};
    char *lent = box_open(&box, &rig->sandbox, &builder->fault) && link.path
                     ? box_lend(&box, link.path)
                     : NULL;
    if (lent) {
        list_take(&command.arguments, lent);
        list_add(&command.environment, "ASAN_OPTIONS=detect_leaks=1");
        box_run(&box, &command, (Caps){20, 20, 1024});
        builder->tools.finds_leaks = command.exit_status == 0;
    }
    box_close(&box);
    command_free(&command);
    link_free(&link);
}

static TestProgram plan_program(Rig *rig, const Exercise *exercise) {
    TestProgram program = {.exercise = exercise};
    char *source = format("grader/hidden/%s/%s.c", exercise->set->name, exercise->name);
    char *path = format("%s/%s", rig->material->root, source);
    char *support = format("grader/hidden/%s/support", exercise->set->name);
    if (file_exists(path)) {
        list_add(&program.extra_sources, source);
        add_test_sources(&rig->builder, "grader/hidden/support", &program.extra_sources);
        add_test_sources(&rig->builder, support, &program.extra_sources);
        add_references(rig, exercise, &program.extra_objects);
        list_add(&program.extra_objects, "-s"); /* leaves no names to find the solutions by */
    }
    free(source);
    free(path);
    free(support);
    return program;
}

/* What every mark depends on. */
static Digest start_key(const Rig *rig, const char *program) {
    const TestLimits limits = rig->material->course.limits;
    Text common = {0};
    text_printf(&common, "%g %u %d ", limits.cpu_seconds, limits.memory_megabytes,
                rig->sandbox.containment);
    file_read(program, SIZE_MAX, &common);
    Digest digest = digest_start();
    digest_add(&digest, common.bytes, common.length);
    text_free(&common);
    return digest;
}

/* Paths in the builder's cache stand for all that went into their files. */
static void set_up_station(Rig *rig, const TestProgram *program, Digest key) {
    const Catalog *catalog = &rig->material->catalog;
    const Exercise *exercise = program->exercise;
    Station *station = &rig->stations[catalog_index(catalog, exercise)];
    station->program = copy_string(program->path);
    add_replacement(rig, exercise, &station->replacement);

    Digest seed = digest_start();
    digest_add_string(&seed, program->extra_sources.count ? rig->material->course.seed : "");
    digest_add_string(&seed, exercise->name);
    station->seed = digest_finish(seed);
    station->seed.hex[SEED_LENGTH] = '\0';

    digest_add_string(&key, station->program);
    digest_add_string(&key, station->seed.hex);
    for (size_t i = 0; i < station->replacement.count; i++)
        digest_add_string(&key, station->replacement.items[i]);
    station->key = digest_finish(key);
}

static bool build_stations(Rig *rig, const char *program) {
    const Catalog *catalog = &rig->material->catalog;
    TestProgram *programs = allocate(catalog->count, sizeof *programs);
    size_t count = 0;
    for (size_t i = 0; i < catalog->count; i++)
        if (material_tests(rig->material, &catalog->exercises[i]))
            programs[count++] = plan_program(rig, &catalog->exercises[i]);
    bool built = !rig->builder.fault.length &&
                 programs_build(&rig->builder, catalog, programs, count, LAUNCH_DIRECT);
    Digest key = start_key(rig, program);
    for (size_t i = 0; i < count; i++) {
        if (built)
            set_up_station(rig, &programs[i], key);
        program_free(&programs[i]);
    }
    free(programs);
    return !rig->builder.fault.length;
}

static bool solutions_pass(Rig *rig, Text *error) {
    const Catalog *catalog = &rig->material->catalog;
    Upload upload = {0};
    list_add(&upload.names, "");
    list_take(&upload.paths, format("%s/solutions", rig->material->root));
    Submission solutions = submission_read(&upload, rig->material);
    Assessment assessment = assess(rig, &solutions, REMEMBER_PASSES);
    size_t before = error->length;
    if (assessment.fault.length)
        text_printf(error, "The solutions cannot be tested here, so nobody was graded.\n%s\n",
                    assessment.fault.bytes);
    for (size_t i = 0; i < catalog->count && error->length == before; i++) {
        const Mark *mark = &assessment.marks[i];
        if (rig->stations[i].program && mark->state != STATE_PASSED)
            text_printf(error,
                        "The solution of %s does not pass here (%s), so nobody was graded.\n%s%s",
                        catalog->exercises[i].name, state_name(mark->state),
                        text_string(&mark->explanation), text_string(&mark->hidden_failure));
    }
    assessment_free(&assessment);
    submission_free(&solutions);
    list_free(&upload.names);
    list_free(&upload.paths);
    return error->length == before;
}

bool rig_open(Rig *rig, const Material *material, const RigOptions *options, Text *error) {
    *rig = (Rig){.material = material,
                 .stations = allocate(material->catalog.count, sizeof(Station)),
                 .marks = format("%s/marks", options->cache)};
    Builder *builder = &rig->builder;
    char *cache = format("%s/build", options->cache);
    bool ready = builder_open(builder, material->root, cache, options->jobs) &&
                 choose_sandbox(rig, options, error);
    free(cache);
    if (ready && !folder_make(rig->marks))
        builder_fault(builder, "Cannot make %s: %s", rig->marks, strerror(errno));
    if (ready && builder->tools.finds_leaks)
        try_leak_checker(rig);
    ready = ready &&
            work_build(&rig->solutions, builder, &material->catalog, "solutions", FOR_TESTS) &&
            build_stations(rig, options->program) && solutions_pass(rig, error);
    if (!ready && builder->fault.length)
        text_printf(error, "%s\n", builder->fault.bytes);
    return ready;
}

void rig_close(Rig *rig) {
    for (size_t i = 0; rig->stations && i < rig->material->catalog.count; i++) {
        free(rig->stations[i].program);
        list_free(&rig->stations[i].replacement);
    }
    free(rig->stations);
    free(rig->marks);
    work_free(&rig->solutions);
    builder_close(&rig->builder);
    sandbox_free(&rig->sandbox);
}
