#include "scoring.h"

#include "grader/core/testing/feedback.h"
#include "grader/core/testing/picture.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"
#include "test_run.h"

#include <stdlib.h>
#include <string.h>

static Verdict take_suite(Verdict *verdict, const char *suite) {
    Verdict taken = {.exercise = verdict->exercise};
    size_t kept = 0;
    for (size_t i = 0; i < verdict->test_count; i++) {
        if (equal(verdict->tests[i].suite, suite))
            verdict_add(&taken, verdict->tests[i]);
        else
            verdict->tests[kept++] = verdict->tests[i];
    }
    verdict->test_count = kept;
    verdict->passed_count -= taken.passed_count;
    return taken;
}

static TestResult *find_named(const Verdict *verdict, const char *name) {
    for (size_t i = 0; i < verdict->test_count; i++)
        if (equal(verdict->tests[i].name, name))
            return &verdict->tests[i];
    return NULL;
}

static bool is_right(const TestResult *test) {
    return test->state == STATE_PASSED || test->leaked_only;
}

static void set_place(Mark *mark, const char *file, size_t length, unsigned line) {
    char *path = copy_bytes(file, length);
    text_add_printable(&mark->file, path + (starts_with(path, "lab/") ? strlen("lab/") : 0));
    mark->line = line;
    free(path);
}

/* A named mistake is one way of failing. Otherwise the tests that fail and the first wrong value
 * are, whatever lines and addresses a crash has. */
static void set_symptom(Mark *mark, const Verdict *verdict, const TestResult *failure) {
    if (mark->mistake.length) {
        text_add(&mark->symptom, mark->mistake.bytes);
        return;
    }
    text_printf(&mark->symptom, "%s in the test %s\n",
                failure->state == STATE_CRASHED     ? "A crash"
                : failure->state == STATE_TIMED_OUT ? "Out of time"
                                                    : "The same wrong result",
                failure->name);
    for (size_t i = 0; i < verdict->test_count; i++)
        if (!is_right(&verdict->tests[i]))
            text_printf(&mark->symptom, "%s\n", verdict->tests[i].name);
    if (failure->state == STATE_FAILED)
        text_add_printable(&mark->symptom, failure->detail);
}

/* The first failure that is shown gives the mark its mistake, its place and its picture. */
static void add_failure(Mark *mark, const Verdict *verdict, const TestResult *failure) {
    char *name = mistake_name(failure->mistake);
    text_add_printable(&mark->mistake, name);
    free(name);
    if (failure->state != STATE_NOT_STARTED && failure->state != STATE_WAITING)
        set_symptom(mark, verdict, failure);
    if (failure->file)
        set_place(mark, failure->file, strlen(failure->file), failure->file_line);
    if (failure->picture.size.expected_count + failure->picture.size.actual_count)
        picture_svg(&mark->overlay, &failure->picture);
}

/* From the compiler's first "FILE:LINE:COLUMN: error: WHAT". */
static void add_compile_error(Mark *mark, const char *messages) {
    const char *error = strstr(messages, "error: "), *line = error;
    text_add(&mark->symptom, "Does not compile");
    if (!error)
        return;
    while (line > messages && line[-1] != '\n')
        line--;
    size_t length = strcspn(line, ":");
    set_place(mark, line, length, (unsigned)strtoul(line + length + 1, NULL, 10));
    char *what =
        format(": %.*s", (int)strcspn(error + strlen("error: "), "\n"), error + strlen("error: "));
    text_add_printable(&mark->symptom, what);
    free(what);
}

/* What became of the hidden twins of the public tests that are right. */
typedef struct {
    TestResult *first_failure, *first_leak;
    size_t failures, wrong_results, time_outs;
} Twins;

static Twins check_right_tests(const Verdict *visible, const Verdict *hidden) {
    Twins twins = {0};
    for (size_t i = 0; i < visible->test_count; i++) {
        TestResult *twin = find_named(hidden, visible->tests[i].name);
        if (!is_right(&visible->tests[i]) || !twin)
            continue;
        if (twin->leaked_only && !twins.first_leak)
            twins.first_leak = twin;
        if (is_right(twin))
            continue;
        twins.first_failure = twins.failures++ ? twins.first_failure : twin;
        twins.wrong_results += twin->state == STATE_FAILED;
        twins.time_outs += twin->state == STATE_TIMED_OUT;
    }
    return twins;
}

static void add_hidden(Mark *mark, StudentBuild *build, const char *library, const Verdict *visible,
                       const Verdict *hidden) {
    Twins twins = check_right_tests(visible, hidden);
    size_t forgiven = mark->public_passed < mark->test_count;
    bool costs = twins.failures > forgiven;
    TestResult *shown = costs ? twins.first_failure : mark->leaked ? NULL : twins.first_leak;
    if (!shown)
        return;
    mark->passed -= costs ? twins.failures - forgiven : 0;
    mark->leaked |= twins.first_leak != NULL;
    test_locate(shown, &build->work, &build->builder, library);
    feedback_test(&mark->hidden_failure, shown);
    if (mark->state == STATE_PASSED) {
        mark->state = STATE_FAILED;
        add_failure(mark, hidden, shown);
    }
    if (costs && twins.wrong_results)
        remark(&mark->concerns,
               "%s gives wrong results on generated inputs in %zu of the %zu public tests that it "
               "passes. It may "
               "hard-code their cases.",
               visible->exercise->name, twins.wrong_results, mark->public_passed);
    if (costs && twins.time_outs)
        remark(&mark->concerns,
               "%s passes a public test, but runs out of time on generated inputs.",
               visible->exercise->name);
}

static char *drawing(const Stroke *strokes, uint32_t count) {
    Text svg = {0};
    strokes_svg(&svg, strokes, count);
    return text_take(&svg);
}

static void add_gallery(Mark *mark, const Verdict *gallery) {
    for (size_t i = 0; i < gallery->test_count; i++) {
        const Picture *picture = &gallery->tests[i].picture;
        if (!picture->size.expected_count)
            continue;
        char *title = copy_string(gallery->tests[i].name);
        for (char *gap = title; (gap = strchr(gap, '_'));)
            *gap = ' ';
        list_take(&mark->titles, title);
        list_take(&mark->drawn, drawing(picture->actual, picture->size.actual_count));
        list_take(&mark->expected, drawing(picture->expected, picture->size.expected_count));
    }
}

static void check_twins(StudentBuild *build, const Verdict *visible, const Verdict *hidden) {
    for (size_t i = 0; i < hidden->test_count; i++)
        if (!find_named(visible, hidden->tests[i].name))
            builder_fault(&build->builder,
                          "The hidden test %s of %s has no public test of the "
                          "same name, so it could never count.",
                          hidden->tests[i].name, visible->exercise->name);
}

Mark score_exercise(StudentBuild *build, const Exercise *exercise, const char *library) {
    Mark mark = {0};
    Verdict verdict;
    bool ran = verdict_start(&verdict, exercise, &build->work) &&
               test_run(build, library, &verdict, &mark.concerns);
    Verdict hidden = take_suite(&verdict, HIDDEN_SUITE),
            gallery = take_suite(&verdict, GALLERY_SUITE);
    if (ran)
        verdict_conclude(&verdict, build->work.catalog);
    check_twins(build, &verdict, &hidden);
    mark.state = verdict.state;
    mark.test_count = verdict.test_count;
    for (size_t i = 0; i < verdict.test_count; i++) {
        mark.passed = mark.public_passed += is_right(&verdict.tests[i]);
        mark.leaked = mark.public_leaked |= verdict.tests[i].leaked_only;
    }
    verdict_locate(&verdict, &build->work, &build->builder, library);
    feedback_explain(&mark.explanation, &verdict);
    const TestResult *failure = verdict_first_failure(&verdict);
    if (failure)
        add_failure(&mark, &verdict, failure);
    else if (verdict.state == STATE_DOES_NOT_COMPILE)
        add_compile_error(&mark, text_string(&verdict.message));
    add_hidden(&mark, build, library, &verdict, &hidden);
    add_gallery(&mark, &gallery);
    verdict_free(&verdict);
    verdict_free(&hidden);
    verdict_free(&gallery);
    return mark;
}
