#include "test_run.h"

#include "grader/core/library/plain.h"
#include "grader/core/testing/programs.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Far above what the guard allows, so that these only ever stop code that gets round it. */
static Caps outer_caps(TestLimits limits) {
    return (Caps){.process_seconds = (1 + LONG_RUN_FACTOR) * limits.cpu_seconds,
                  .total_seconds = 100 * limits.cpu_seconds,
                  .megabytes = 2 * limits.memory_megabytes};
}

typedef struct {
    Verdict verdict;
    const char *ending; /* how the program ended, to follow "it" */
} Run;

/* See tests/harness/launch_followers.h. With no sanitizer, what a stray pointer finds would depend
 * on the tests before. */
static bool may_share_forks(const StudentBuild *build, const Exercise *exercise) {
    return exercise->set->stateless_tests && build->builder.tools.sanitizers &&
           work_is_plain(&build->work);
}

static Run run_once(StudentBuild *build, const Exercise *exercise, const char *library) {
    const ExerciseTests *tested = class_tests_of(build->tests, exercise);
    TestLimits limits = build->tests->assignment->course.limits;
    Run run = {{.exercise = exercise, .state = STATE_FAULT}, "ended"};
    char *program = box_lend(&build->box, tested->program);
    char *lent = program ? box_lend(&build->box, library) : NULL;
    if (lent) {
        DigestText token = token_make();
        char *secrets = format("%s%s", token.hex, tested->seed.hex);
        Command command = program_command(&build->builder, program, lent, limits);
        if (may_share_forks(build, exercise))
            list_add(&command.environment, "LAB_SHARES_FORKS=1");
        command.folder = NULL;
        command.input = secrets;
        Excess excess = box_run(&build->box, &command, outer_caps(limits));
        run.ending = command.timed_out ? "waited for too long" : excess_text(excess);
        verdict_read(&run.verdict, &build->work, &command, token.hex);
        command_free(&command);
        free(secrets);
    } else {
        builder_fault(&build->builder, "Cannot write in %s: %s", build->box.path, strerror(errno));
    }
    free(program);
    free(lent);
    return run;
}

/* Whether the machine may have had a hand in it. */
static bool is_doubtful(const Verdict *verdict) {
    bool doubtful = verdict->state == STATE_FAULT;
    for (size_t i = 0; i < verdict->test_count; i++)
        doubtful |= verdict->tests[i].stalled;
    return doubtful;
}

static TestResult *find_test(const Verdict *verdict, const TestResult *like) {
    for (size_t i = 0; i < verdict->test_count; i++)
        if (equal(verdict->tests[i].suite, like->suite) &&
            equal(verdict->tests[i].name, like->name))
            return &verdict->tests[i];
    return NULL;
}

static TestResult lost_test(const TestResult *like, const char *ending) {
    return (TestResult){
        .suite = copy_string(like->suite),
        .name = copy_string(like->name),
        .line = like->line,
        .state = STATE_CRASHED,
        .call = copy_string(""),
        .detail =
            format("With your code in it, the test program %s before this test was done.", ending),
        .where = copy_string(""),
        .mistake = copy_string("Disturbing the test program. No exercise needs processes, signals, "
                               "files, or code that runs before it is called."),
        .printed = copy_string(""),
        .unwritten = copy_string("")};
}

/* Moves the tests that were seen to end into `verdict`, and fails the others that `control` has. */
static void settle(Verdict *verdict, Run *run, const Verdict *control) {
    for (size_t i = 0; i < control->test_count; i++) {
        TestResult *seen = find_test(&run->verdict, &control->tests[i]);
        TestResult lost = lost_test(&control->tests[i], run->ending);
        bool ended = seen && seen->state != STATE_FAULT;
        verdict_add(verdict, ended ? *seen : lost);
        if (ended)
            *seen = lost; /* so that each verdict frees its own */
    }
}

/* The solutions run last: an interruption, which lasts, then cannot be held against the student. */
static void judge_doubt(StudentBuild *build, Run *run, Verdict *verdict, List *concerns) {
    const Exercise *exercise = verdict->exercise;
    box_renew(&build->box);
    Run control = run_once(build, exercise, build->tests->solutions.library);
    if (control.verdict.state == STATE_PASSED) {
        settle(verdict, run, &control.verdict);
        remark(concerns,
               "The tests of %s stalled or were cut short twice, while the solution passed them.",
               exercise->name);
    } else {
        builder_fault(&build->builder, "The tests of %s do not run, not even on the solution. %s",
                      exercise->name, text_string(&control.verdict.message));
    }
    verdict_free(&control.verdict);
}

bool test_run(StudentBuild *build, const char *library, Verdict *verdict, List *concerns) {
    Run run = run_once(build, verdict->exercise, library);
    if (is_doubtful(&run.verdict)) {
        verdict_free(&run.verdict);
        box_renew(&build->box);
        run = run_once(build, verdict->exercise, library);
    }
    if (is_doubtful(&run.verdict)) {
        judge_doubt(build, &run, verdict, concerns);
    } else {
        for (size_t i = 0; i < run.verdict.test_count; i++)
            verdict_add(verdict, run.verdict.tests[i]);
        run.verdict.test_count = 0;
    }
    verdict_free(&run.verdict);
    return !build->builder.fault.length;
}
