#include "test_result.h"

#include "grader/core/explain/locate.h"
#include "grader/core/explain/unset.h"
#include "lab/given/not_started.h"
#include "lsystems/support/memory.h"

#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define FIELD(array) copy_bytes(array, strnlen(array, sizeof(array)))

enum { WIDTH = 94 };

const char *state_name(State state) {
    static const char *const names[] = {
        "passed",           "failed",  "not started", "waiting",
        "does not compile", "crashed", "timed out",   "could not be tested"};
    return names[state];
}

static void replace(char **field, char *value) {
    free(*field);
    *field = value;
}

static void observe(TestResult *test, const char *cause) {
    if (!test->observed)
        test->observed = copy_string(cause);
}

static void add_sentence(Text *detail, const char *sentence) {
    char *line = format("%s\n", sentence);
    if (detail->length && !ends_with(detail->bytes, "\n"))
        text_add_char(detail, '\n');
    text_add_wrapped(detail, line, 0, WIDTH);
    free(line);
}

static void tell_limit(TestResult *test, const Notes *notes, Text *detail) {
    static const char endless[] = "An endless loop. Check that each pass moves on, and that the "
                                  "condition can become false.";
    test->state = STATE_TIMED_OUT;
    test->stalled = notes->stopped_by == LIMIT_WALL_CLOCK;
    add_sentence(detail, test->stalled ? "Your code waited for something that never came."
                         : notes->stopped_by == LIMIT_MEMORY
                             ? "Your code took more and more memory, and was stopped."
                         : notes->stopped_by == LIMIT_OUTPUT
                             ? "Your code printed without end, and was stopped."
                             : "Your code ran out of time, and was stopped.");
    if (test->stalled)
        observe(test, "Waiting. No exercise needs to sleep or to read input.");
    else if (!notes->long_run)
        observe(test, endless);
    else if (notes->stopped_by == LIMIT_CPU)
        observe(test, "Too slow on a large input. Look for work that is done again and again, or "
                      "for a loop hidden inside your loop: strlen, strcat and a search from the "
                      "start each go over all the data.");
}

static void tell_death(TestResult *test, const Report *report, Text *detail) {
    const Crash *crash = &test->crash;
    test->state = crash->sentence.length || report->signal ? STATE_CRASHED : STATE_FAILED;
    test->stalled = !crash->sentence.length && report->signal == SIGKILL;
    char *sentence = crash->sentence.length ? copy_string(crash->sentence.bytes)
                     : report->signal
                         ? format("Your code crashed: %s.", strsignal(report->signal))
                         : format("Your code ended the program in the middle of the test.");
    if (test->state == STATE_FAILED)
        observe(test, "A call of exit(). A function reports trouble by what it returns, and leaves "
                      "the rest to its caller.");
    work_restore_names(sentence);
    add_sentence(detail, sentence);
    /* Where an overflow is noticed depends on how the block is filled, but its size does not. */
    char *kind = crash->block_size ? format("%" PRIu64, crash->block_size) : format("%s", "");
    test->behaviour = behaviour_add(behaviour_add(0, test->call), kind);
    test->wrong_calls = crash->block_size > 0;
    free(kind);
    free(sentence);
}

static void tell_ending(TestResult *test, const Report *report, Text *detail) {
    const Notes *notes = &report->notes;
    test->state = STATE_FAILED;
    if (report->passed) {
        test->state = STATE_PASSED;
    } else if (!notes->began) {
        test->state = STATE_FAULT;
        text_printf(detail,
                    "The test %s did not start under the guard. Does its file have the line\n"
                    "TestSuite(%s, .init = guard_begin, .fini = guard_end); and is there room in "
                    "/tmp?\n",
                    test->name, test->suite);
    } else if (notes->assertion[0]) {
        text_add_bytes(detail, notes->assertion,
                       strnlen(notes->assertion, sizeof notes->assertion));
        test->crash.at = test->crash.allocated = test->crash.freed = (Stack){0};
        for (size_t i = 0; i < MOST_CALLERS; i++)
            if (notes->blamed[i])
                test->crash.at.offsets[test->crash.at.count++] = notes->blamed[i];
        test->behaviour = notes->behaviour;
        test->wrong_calls = notes->wrong_calls;
        test->suspected =
            notes->mistake[0] && notes->wrong_calls > 1 ? FIELD(notes->mistake) : NULL;
    } else if (*test->unwritten) {
        test->state = STATE_NOT_STARTED;
        text_printf(detail, "%s is not written yet.", test->unwritten);
    } else if (notes->stopped_by != LIMIT_NONE) {
        tell_limit(test, notes, detail);
    } else if (report->finished && notes->leaked) {
        test->leaked_only = true;
        text_printf(detail, "The results are right. %s\nThe marked line allocates the memory.",
                    text_string(&test->crash.sentence));
        observe(test, "A memory leak. Free each block that you do not return, on every way out of "
                      "the function, early returns too.");
    } else {
        tell_death(test, report, detail);
    }
}

static void tell_circumstances(const Notes *notes, Text *detail) {
    if (notes->read_input)
        add_sentence(detail, "Your code tried to read standard input, as scanf does. The tests "
                             "type nothing: all that a function needs is in its arguments.");
    if (!notes->refused_bytes || notes->leaked)
        return;
    char *sentence =
        format("malloc was asked for %" PRIu64 " bytes. Above %d MB it returns NULL here.",
               notes->refused_bytes, MOST_ALLOCATED >> 20);
    add_sentence(detail, sentence);
    free(sentence);
}

static char *with_unset_named(TestResult *test, const char *text) {
    Text named = {0};
    if (name_unset_values(&named, text))
        observe(test, "A value that was never set. " NEVER_SET " stands for one, or for what is "
                      "worked out from one. Local variables and memory from malloc start out as "
                      "garbage. Look for a variable or a member that gets no value, or an index to "
                      "a place that was never filled.");
    return text_take(&named);
}

TestResult test_result_read(const Report *report) {
    const Notes *notes = &report->notes;
    char *words = FIELD(report->last_words), *trace = FIELD(notes->trace);
    const char *unwritten = strstr(words, NOT_STARTED_MARK);
    unwritten = unwritten ? unwritten + strlen(NOT_STARTED_MARK) : "";
    TestResult test = {.suite = FIELD(report->suite),
                       .name = FIELD(report->name),
                       .line = report->line,
                       .call = FIELD(notes->call),
                       .printed = FIELD(report->printed),
                       .where = copy_string(""),
                       .file = copy_string(""),
                       .unwritten = copy_bytes(unwritten, strcspn(unwritten, "\n")),
                       .crash = crash_read(words, LIBRARY_NAME, notes->block_size),
                       .survivors = notes->survivors};
    Text detail = {0};
    tell_ending(&test, report, &detail);
    if (test.state != STATE_PASSED)
        tell_circumstances(notes, &detail);
    test.detail = with_unset_named(&test, text_string(&detail));
    test.trace = with_unset_named(&test, trace);
    if (strstr(test.detail, "\\xfe") && !strstr(test.call, "\\xfe"))
        observe(&test, "Bytes that were never written. Each \\xfe is one. malloc does not clear "
                       "memory, so a fresh block holds no '\\0', and no empty string to add to.");
    test.mistake = copy_string(test.observed ? test.observed : "");
    text_free(&detail);
    free(trace);
    free(words);
    return test;
}

static void name_survivors(TestResult *test, const List *names) {
    char *joined = list_join(names, "`, `");
    replace(
        &test->observed,
        format("State that survives between calls. This call goes right when it is the first, "
               "but an earlier call has left a value in `%s`. A global or static variable is set "
               "only once, when the program starts: use a local one.",
               joined));
    replace(&test->mistake, copy_string(test->observed));
    test->evidence = 0;
    free(joined);
}

void test_locate(TestResult *test, const Work *work, Builder *builder, const char *library) {
    if (test->survivors.count) {
        List names = locate_variables(&test->survivors, work, builder, library);
        if (names.count)
            name_survivors(test, &names);
        list_free(&names);
    }
    CrashPlaces places = locate_crash(&test->crash, work, builder, library);
    Place place = places.at.place;
    if (place.file) {
        if (test->state != STATE_CRASHED)
            places.at.inside = (Place){0};
        Text lines = {0};
        explain_places(&lines, &places);
        replace(&test->lines, text_take(&lines));
        replace(&test->where, format("%s:%u", place.file->path, place.line));
        replace(&test->file, copy_string(place.file->path));
        replace(&test->function, copy_string(places.at.function));
        test->file_line = place.line;
    }
    bool in_free = equal(places.at.callee, "free") || equal(places.at.callee, "realloc");
    if (test->state == STATE_CRASHED && in_free && !test->crash.freed.count)
        replace(&test->detail, format("Your code gave %s a pointer that malloc did not give: an "
                                      "argument, a literal, an array,\nor a pointer that has moved "
                                      "on or was never set.",
                                      places.at.callee));
    crash_places_free(&places);
}

void test_result_free(TestResult *test) {
    char *strings[] = {test->suite,    test->name,     test->call,    test->detail,
                       test->where,    test->mistake,  test->printed, test->unwritten,
                       test->file,     test->function, test->lines,   test->trace,
                       test->observed, test->suspected};
    for (size_t i = 0; i < sizeof strings / sizeof *strings; i++)
        free(strings[i]);
    text_free(&test->crash.sentence);
    free(test->picture.expected);
    free(test->picture.actual);
}
