#include "testing.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Where addresses cannot be kept steady, an old sanitizer fails to start a third of the time. */
enum { MOST_STARTS = 8 };
static const double SECONDS_TO_START = 8;

/* With this for each test after one that hangs, an endless loop is reported within a second. */
static const char AFTER_HANG[] = "LAB_SECONDS_AFTER_HANG=0.03";

Launcher usual_launcher(const Builder *builder) {
    const char *wish = getenv("LAUNCHER");
    return toolchain_knows_criterion(&builder->tools) && !(wish && equal(wish, "criterion"))
               ? LAUNCH_DIRECT
               : LAUNCH_CRITERION;
}

typedef struct {
    Builder *builder;
    const Work *work;
    TestLimits limits;
    Launcher launcher;
    char *scratch;
    DigestText token;
} Setting;

static Command command_for(const Setting *setting, const TestProgram *program) {
    Command command =
        program_command(setting->builder, program->path, setting->work->library, setting->limits);
    command.start_seconds = SECONDS_TO_START;
    list_take(&command.environment, format("TMPDIR=%s", setting->scratch));
    if (setting->launcher == LAUNCH_DIRECT) {
        command.input = setting->token.hex;
        list_add(&command.environment, AFTER_HANG);
        return command;
    }
    char *folder = format("%s/%s", setting->scratch, program->exercise->name);
    folder_make(folder);
    list_add(&command.arguments, "--jobs=1");
    list_take(&command.environment, format("LAB_SCRATCH=%s", folder));
    list_take(&command.environment, format("LAB_TOKEN=%s", setting->token.hex));
    free(folder);
    return command;
}

static bool crashed_at_start(const Command *command) {
    return !command->output.length &&
           (command->signal || strstr(text_string(&command->errors), "Sanitizer")) &&
           (!command->timed_out || command->errors.length);
}

static void run_programs(const Setting *setting, const TestProgram *programs, size_t count,
                         Verdict *const *verdicts) {
    Command *commands = allocate(count, sizeof *commands);
    for (size_t i = 0; i < count; i++)
        commands[i] = command_for(setting, &programs[i]);
    commands_run(commands, count, setting->builder->jobs);
    for (size_t i = 0; i < count; i++) {
        for (int starts = 1; starts < MOST_STARTS && crashed_at_start(&commands[i]); starts++) {
            command_free(&commands[i]);
            commands[i] = command_for(setting, &programs[i]);
            command_run(&commands[i]);
        }
        verdict_read(verdicts[i], setting->work, &commands[i], setting->token.hex);
        command_free(&commands[i]);
    }
    free(commands);
}

static void build_and_run(Setting setting, TestProgram *programs, size_t count,
                          Verdict *const *verdicts) {
    if (!count ||
        !programs_build(setting.builder, setting.work->catalog, programs, count, setting.launcher))
        return;
    setting.scratch = folder_make_temporary("lab");
    setting.token = token_make();
    if (setting.scratch) {
        run_programs(&setting, programs, count, verdicts);
        remove_tree(setting.scratch);
    } else {
        builder_fault(setting.builder, "Cannot make a temporary folder: %s", strerror(errno));
    }
    free(setting.scratch);
}

void test_program(Builder *builder, const Work *work, TestLimits limits, TestProgram *program,
                  Launcher launcher, Verdict *verdict) {
    build_and_run((Setting){builder, work, limits, .launcher = launcher}, program, 1, &verdict);
}

void test_exercises(Builder *builder, const Work *work, TestLimits limits, const bool *wanted,
                    Verdict *verdicts) {
    const Catalog *catalog = work->catalog;
    TestProgram *programs = allocate(catalog->count, sizeof *programs);
    Verdict **started = allocate(catalog->count, sizeof(Verdict *));
    size_t count = 0;
    for (size_t i = 0; i < catalog->count; i++) {
        if (wanted[i] && !verdicts[i].exercise &&
            verdict_start(&verdicts[i], &catalog->exercises[i], work)) {
            started[count] = &verdicts[i];
            programs[count++].exercise = &catalog->exercises[i];
        }
    }
    build_and_run((Setting){builder, work, limits, .launcher = usual_launcher(builder)}, programs,
                  count, started);
    for (size_t i = 0; i < count; i++)
        program_free(&programs[i]);
    free(started);
    free(programs);
}
