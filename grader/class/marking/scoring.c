#include "scoring.h"

#include "grader/core/feedback.h"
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

static const TestResult *find_named(const Verdict *verdict, const char *name) {
    for (size_t i = 0; i < verdict->test_count; i++)
        if (equal(verdict->tests[i].name, name))
            return &verdict->tests[i];
    return NULL;
}

/* The first failure that is shown gives the mark its mistake and its picture. */
static void add_failure(Mark *mark, const TestResult *failure) {
    char *name = mistake_name(failure->mistake);
    text_add_printable(&mark->mistake, name);
    free(name);
    if (failure->picture.size.expected_count + failure->picture.size.actual_count)
        picture_svg(&mark->overlay, &failure->picture);
}

static void add_hidden(Mark *mark, const Verdict *visible, const Verdict *hidden) {
    const TestResult *first = NULL;
    size_t failures = 0;
    for (size_t i = 0; i < visible->test_count; i++) {
        const TestResult *twin = find_named(hidden, visible->tests[i].name);
        if (visible->tests[i].state == STATE_PASSED && twin && twin->state != STATE_PASSED &&
            failures++ == 0)
            first = twin;
    }
    size_t forgiven = visible->state != STATE_PASSED;
    if (!first || failures == forgiven)
        return;
    mark->passed -= failures - forgiven;
    feedback_test(&mark->hidden_failure, first);
    if (mark->state == STATE_PASSED) {
        mark->state = STATE_FAILED;
        add_failure(mark, first);
    }
    remark(&mark->concerns,
           "%s fails on generated inputs in %zu of the %zu public tests that it passes. It may "
           "hard-code their cases.",
           visible->exercise->name, failures, mark->public_passed);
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
    mark.passed = mark.public_passed = verdict.passed_count;
    feedback_explain(&mark.explanation, &verdict);
    const TestResult *failure = verdict_first_failure(&verdict);
    if (failure)
        add_failure(&mark, failure);
    add_hidden(&mark, &verdict, &hidden);
    add_gallery(&mark, &gallery);
    verdict_free(&verdict);
    verdict_free(&hidden);
    verdict_free(&gallery);
    return mark;
}
