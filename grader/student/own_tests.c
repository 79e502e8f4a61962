#include "own_tests.h"

#include "grader/core/explain/errors.h"
#include "grader/core/testing/feedback.h"
#include "grader/core/testing/testing.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SHOWN = 3 };

/* Puts each test under the guard of tests/harness/launch_criterion.c, and its frees on record. */
static const char FLAGS[] = "-Dfree=lab_heap_free "
                            "-Dcriterion_internal_test_main=guard_own_test";

const Exercise *exercise_tested_by(const Catalog *catalog, const char *file_name) {
    char *subject = source_test_subject(file_name);
    const Exercise *exercise = subject ? catalog_find(catalog, subject) : NULL;
    free(subject);
    return exercise;
}

/* A file that is named after no exercise belongs to those whose functions it names. */
static bool belongs(const Catalog *catalog, const SourceFile *file, const Exercise *exercise) {
    if (!source_is_test(file))
        return false;
    const Exercise *named = exercise_tested_by(catalog, path_name(file->path));
    char *code = source_code_only(text_string(&file->text));
    bool names_it = false;
    for (size_t i = 0; i < exercise->functions.count; i++)
        names_it |= source_find_name(code, exercise->functions.items[i]) != NULL;
    free(code);
    return named ? named == exercise : names_it;
}

static Unit compile(Builder *builder, const SourceFile *file, const Exercise *exercise) {
    Unit unit = {.source = copy_string(file->path)};
    list_add_split(&unit.flags, FLAGS, " ");
    list_take(&unit.flags, format("-Ilab/%s", exercise->set->name));
    builder_add_language(builder, &unit.flags);
    list_add_all(&unit.flags, &builder->tools.checking);
    list_add_all(&unit.flags, &builder->tools.criterion_compile);
    units_compile(builder, &unit, 1);
    return unit;
}

static void add_results(Text *out, Session *session, Verdict *verdict) {
    size_t ran = 0, shown = 0;
    for (size_t i = 0; i < verdict->test_count; i++)
        ran += verdict->tests[i].state != STATE_FAULT; /* as a disabled one is */
    text_printf(out, "%zu of %zu pass.\n", verdict->passed_count, ran);
    for (size_t i = 0; i < verdict->test_count && shown < MOST_SHOWN; i++) {
        TestResult *test = &verdict->tests[i];
        if (test->state == STATE_PASSED || test->state == STATE_FAULT)
            continue;
        test_locate(test, &session->work, &session->builder, session->work.library);
        text_add_char(out, '\n');
        feedback_test(out, test);
        shown++;
    }
}

static void add_run(Text *out, Session *session, const SourceFile *file, const Exercise *exercise) {
    Builder *builder = &session->builder;
    const Work *work = &session->work;
    Unit unit = compile(builder, file, exercise);
    TestProgram program = {.exercise = exercise, .extras_only = true};
    Verdict verdict = {.exercise = exercise};
    if (unit.object) {
        list_add(&program.extra_objects, unit.object);
        test_program(builder, work, session->limits, &program, LAUNCH_CRITERION, &verdict);
    } else {
        explain_compile_error(&verdict.message,
                              &(Compilation){builder->root, work->catalog, &work->sources, file,
                                             text_string(&unit.messages)});
    }
    if (verdict.test_count) {
        add_results(out, session, &verdict);
    } else if (unit.object && strstr(text_string(&verdict.message), "/dev/shm")) {
        text_add(out, "they cannot run here, as Criterion needs a writable /dev/shm.\n");
    } else if (unit.object && !builder->fault.length) {
        text_add(out, "none ran. Does the file have a Test(suite, name)?\n");
    } else {
        text_add(&verdict.message, text_string(&builder->fault));
        Text words = {0};
        feedback_explain(&words, &verdict);
        text_printf(out, "they do not compile.\n\n%s", text_string(&words));
        text_free(&words);
    }
    text_clear(&builder->fault);
    verdict_free(&verdict);
    program_free(&program);
    unit_free(&unit);
}

void run_own_tests(Session *session, const Exercise *exercise) {
    const Sources *sources = &session->work.sources;
    for (size_t i = 0; i < sources->count; i++) {
        if (!belongs(&session->catalog, &sources->files[i], exercise))
            continue;
        fflush(stdout);
        Text words = {0};
        text_add(&words, "\nYour own tests in ");
        text_add_printable(&words, sources->files[i].path);
        text_add(&words, ", which earn nothing: ");
        add_run(&words, session, &sources->files[i], exercise);
        fputs(words.bytes, stdout);
        text_free(&words);
    }
}
