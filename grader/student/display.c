#include "display.h"

#include "debugger.h"
#include "grader/core/testing/feedback.h"
#include "grader/core/testing/line_search.h"
#include "grader/core/testing/picture.h"
#include "grader/core/testing/zero_trial.h"
#include "lsystems/support/files.h"
#include "own_tests.h"

#include <stdlib.h>
#include <string.h>

static const double SECONDS_TO_SEARCH = 8;

static void print_state(const Session *session, const Verdict *verdict, int width) {
    const char *colour = verdict->state == STATE_PASSED        ? "32"
                         : verdict->state == STATE_NOT_STARTED ? "2"
                         : verdict->state == STATE_WAITING     ? "33"
                                                               : "31";
    const Exercise *awaited = verdict->waiting_for;
    const TestResult *failure = verdict_first_failure(verdict);
    char *words =
        awaited
            ? format("waiting for %s", *awaited->number ? awaited->number : awaited->name)
            : format("%s", width && failure && failure->leaked_only ? "leaks memory"
                                                                    : state_name(verdict->state));
    if (session->colour)
        printf("\033[%sm%-*s\033[0m", colour, width, words);
    else
        printf("%-*s", width, words);
    free(words);
}

static void save_picture(const Session *session, const Verdict *verdict) {
    const TestResult *failure = verdict_first_failure(verdict);
    char *folder = format("%s/feedback", session->build);
    char *path = format("%s/%s.svg", folder, verdict->exercise->name);
    remove(path);
    if (failure && !verdict->waiting_for &&
        failure->picture.size.expected_count + failure->picture.size.actual_count) {
        Text svg = {0};
        picture_svg(&svg, &failure->picture);
        if (folder_make(folder) && file_write(path, svg.bytes, svg.length))
            printf("\n  Picture: %s shows the expected lines over yours.\n", path);
        text_free(&svg);
    }
    free(path);
    free(folder);
}

/* The set to go on with once those up to `done` pass: the first that has an unwritten exercise. */
static void print_next_set(const Session *session, const Exercise *done) {
    const Catalog *catalog = &session->catalog;
    const Exercise *next = done, *end = catalog->exercises + catalog->count;
    while (next < end && (next->set == done->set || !session_is_untouched(session, next)))
        next++;
    if (next == end) {
        puts("Next: make view, and invent a plant of your own.");
        return;
    }
    const ExerciseSet *set = next->set;
    char *advice = format("Next: the set %s. %s", set->name, set->why ? set->why : "");
    Text wrapped = {0};
    text_add_wrapped(&wrapped, advice, 0, 96);
    printf("%sRead %s, and start with lab/%s/%s.c\n", wrapped.bytes, set->handout, set->name,
           next->name);
    text_free(&wrapped);
    free(advice);
}

/* The first unwritten exercise of the set, or else the one after this. An extra does not follow one
 * that has points. NULL after the last. */
static const Exercise *next_in_set(const Session *session, const Exercise *exercise) {
    const Exercise *first = session->catalog.exercises, *end = first + session->catalog.count;
    for (const Exercise *each = first; each < exercise; each++)
        if (each->set == exercise->set && session_is_untouched(session, each))
            return each;
    for (const Exercise *each = exercise + 1; each < end && each->set == exercise->set; each++)
        if (session_is_untouched(session, each) && each->graded == exercise->graded)
            return each;
    const Exercise *next = exercise + 1;
    return next < end && next->set == exercise->set && next->graded == exercise->graded ? next
                                                                                        : NULL;
}

static void print_next_step(const Session *session, const Verdict *verdict) {
    const Exercise *exercise = verdict->exercise, *next = next_in_set(session, exercise);
    if (verdict->waiting_for)
        printf("\nNext: make test-%s\n", verdict->waiting_for->name);
    else if (verdict->state == STATE_PASSED && next)
        printf("\nNext: %s, in lab/%s/%s.c\n", next->number, next->set->name, next->name);
    else if (verdict->state == STATE_PASSED)
        printf("\nNext: make test%s%s, to see where you stand\n", exercise->graded ? "" : "-",
               exercise->graded ? "" : exercise->set->name);
    else if (verdict->state == STATE_FAULT || verdict->state == STATE_DOES_NOT_COMPILE)
        return;
    else if (verdict->state == STATE_NOT_STARTED || !debugger_name())
        printf("\nStuck? make hint-%s\n", exercise->name);
    else
        printf("\nStuck? make hint-%s, or make debug-%s\n", exercise->name, exercise->name);
}

static void print_tool_notes(const Session *session) {
    const Toolchain *tools = &session->builder.tools;
    if (!tools->sanitizers)
        puts("Note: the sanitizers do not run here, so a read or write outside an array, or of "
             "freed\n"
             "memory, may go unnoticed. Grading looks for them. `make doctor` says more.");
    else if (!tools->fills_variables)
        puts(
            "Note: this compiler cannot mark variables that were never set, so reading one may go\n"
            "unnoticed. Grading may notice it. gcc 12 and clang can.");
}

static void print_headline(const Session *session, const Verdict *verdict) {
    const Exercise *exercise = verdict->exercise;
    size_t leaks = verdict_leak_count(verdict);
    printf("%s%s%s: ", exercise->number, *exercise->number ? " " : "", exercise->name);
    print_state(session, verdict, 0);
    if (verdict->test_count && verdict->state != STATE_NOT_STARTED &&
        verdict->state != STATE_FAULT) {
        printf(" (%zu of %zu tests pass", verdict->passed_count, verdict->test_count);
        if (leaks)
            printf(", %zu more but for a leak", leaks);
        if (exercise->graded)
            printf(", %s of %s points", points_text(verdict_points(verdict)).text,
                   points_text(exercise->points).text);
        putchar(')');
    }
    putchar('\n');
    fflush(stdout);
}

/* A debugger takes a second or two, so all else is on the screen by then. */
static void print_values(Session *session, const Verdict *verdict) {
    if (verdict->state != STATE_CRASHED)
        return;
    fflush(stdout);
    Text values = {0}, wrapped = {0};
    debugger_add_values(&values, &session->builder, &session->work, session->limits,
                        verdict->exercise, verdict_first_failure(verdict));
    text_add_wrapped(&wrapped, text_string(&values), 2, 96);
    if (values.length)
        printf("\n%s", wrapped.bytes);
    text_free(&wrapped);
    text_free(&values);
}

/* This takes seconds, so it too comes after all that is known at once. */
static void print_likely_line(Session *session, const Verdict *verdict) {
    const char *wish = getenv("SEARCH");
    double seconds = wish ? strtod(wish, NULL) : SECONDS_TO_SEARCH;
    if (!(seconds > 0) || !line_search_applies(&session->builder, verdict))
        return;
    if (session->colour)
        printf("\n  Looking for the line, for up to %g seconds ...", seconds);
    fflush(stdout);
    Place place = line_search(&session->builder, &session->work, session->limits, verdict, seconds);
    if (session->colour)
        fputs("\r\033[K\033[A", stdout);
    if (!place.file)
        return;
    Text lines = {0}, shown = {0};
    text_printf(&lines, "One small change at %s:%u would make every test pass.\n", place.file->path,
                place.line);
    excerpt_add(&lines, place, 0, NULL, 0);
    feedback_lines(&shown, lines.bytes);
    printf("\n%s", shown.bytes);
    text_free(&shown);
    text_free(&lines);
}

void print_verdict(Session *session, Verdict *verdict) {
    print_headline(session, verdict);
    if (!verdict->waiting_for) {
        verdict_locate(verdict, &session->work, &session->builder, session->work.library);
        zero_trial(verdict, &session->builder, &session->catalog, session->folder, session->limits);
    }
    Text explanation = {0};
    feedback_explain(&explanation, verdict);
    printf("%s%s", explanation.length ? "\n" : "", text_string(&explanation));
    text_free(&explanation);
    print_values(session, verdict);
    save_picture(session, verdict);
    print_likely_line(session, verdict);
    if (verdict->test_count && !verdict->waiting_for && verdict->state != STATE_NOT_STARTED)
        run_own_tests(session, verdict->exercise);
    print_next_step(session, verdict);
    print_tool_notes(session);
}

static void print_row(const Session *session, const Verdict *verdict, bool with_points) {
    const Exercise *exercise = verdict->exercise;
    bool ran = verdict->test_count && verdict->state != STATE_NOT_STARTED;
    char *tests = ran ? format("%zu/%zu", verdict->passed_count, verdict->test_count) : format("-");
    printf("  %-4s %-22s ", exercise->number, exercise->name);
    print_state(session, verdict, 19);
    printf(" %5s", tests);
    if (with_points && exercise->graded)
        printf("  %5s / %s",
               verdict->state == STATE_FAULT ? "?" : points_text(verdict_points(verdict)).text,
               points_text(exercise->points).text);
    putchar('\n');
    free(tests);
}

bool print_table(const Session *session, const Verdict *verdicts, const bool *wanted,
                 bool with_points) {
    Points earned = 0, possible = 0;
    size_t passed = 0, counted = 0;
    const Verdict *next = NULL, *fault = NULL;
    const Exercise *last = NULL;
    printf("  %-4s %-22s %-19s %5s%s\n", "", "exercise", "state", "tests",
           with_points ? "  points" : "");
    for (size_t i = 0; i < session->catalog.count; i++) {
        const Verdict *verdict = &verdicts[i];
        if (!wanted[i])
            continue;
        print_row(session, verdict, with_points);
        last = verdict->exercise;
        if (with_points && !verdict->exercise->graded && verdict->state == STATE_NOT_STARTED)
            continue; /* an extra, which need not be done */
        earned += verdict->exercise->graded ? verdict_points(verdict) : 0;
        possible += verdict->exercise->graded ? verdict->exercise->points : 0;
        counted++;
        passed += verdict->state == STATE_PASSED;
        if (!next && verdict->state != STATE_PASSED)
            next = verdict;
        if (!fault && verdict->state == STATE_FAULT)
            fault = verdict;
    }
    if (fault) {
        printf("\nThere is no score, because some tests could not run. make test-%s shows why.\n",
               fault->exercise->name);
        return false;
    }
    if (with_points)
        printf("\nScore: %s / %s\n", points_text(earned).text, points_text(possible).text);
    else
        printf("\nProgress: %zu of %zu exercises\n", passed, counted);
    if (next) {
        const Exercise *exercise = next->waiting_for ? next->waiting_for : next->exercise;
        printf("Next: %s lab/%s/%s.c, then make test-%s\n",
               next->state == STATE_NOT_STARTED ? "write" : "work on", exercise->set->name,
               exercise->name, exercise->name);
    } else {
        puts("All pass.");
        if (last)
            print_next_set(session, last);
    }
    print_tool_notes(session);
    return next == NULL;
}
