#include "failure.h"

#include "guard.h"
#include "trace.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WRONG_RESULTS = 24 };

/* A test function takes no context, so the call under test has to be a global. */
static struct {
    char text[sizeof((Notes *)0)->call];
    char suspected[sizeof((Notes *)0)->mistake];
    bool is_wrong;
} call;

static unsigned wrong_results;

bool has_failed(void) {
    return guard_journal()->notes.assertion[0] != '\0';
}

void describe_call(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(call.text, sizeof call.text, pattern, arguments);
    va_end(arguments);
    call.suspected[0] = '\0';
    call.is_wrong = false;
    trace_withdraw();
    guard_note_call(call.text);
}

void suspect(bool sign, const char *mistake) {
    if (sign && mistake && !call.suspected[0])
        snprintf(call.suspected, sizeof call.suspected, "%s", mistake);
}

void observe(const char *result) {
    Notes *notes = &guard_journal()->notes;
    notes->behaviour = behaviour_add(notes->behaviour, result);
}

/* Returns whether it is the test's first. */
static bool note_failure(const char *message) {
    Journal *journal = guard_journal();
    Notes *notes = &journal->notes;
    bool first = !has_failed();
    observe(call.text);
    observe(message);
    notes->wrong_calls = first ? 1 : notes->wrong_calls + !call.is_wrong;
    call.is_wrong = true;
    if (!first) {
        if (strcmp(notes->mistake, call.suspected) != 0)
            notes->mistake[0] = '\0';
        return false;
    }
    guard_note_failure();
    memcpy(notes->mistake, call.suspected, sizeof notes->mistake);
    snprintf(notes->assertion, sizeof notes->assertion, "%s", message);
    if (!journal->shrinking)
        trace_write(notes->trace, sizeof notes->trace);
    return true;
}

static _Noreturn void end_test(void) {
    launcher_fail(guard_journal()->notes.assertion, true);
    abort();
}

_Noreturn void fail(const char *pattern, ...) {
    char message[sizeof((Notes *)0)->assertion];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(message, sizeof message, pattern, arguments);
    va_end(arguments);
    note_failure(message);
    end_test();
}

void mismatch(const char *what, const char *expected, const char *actual) {
    char message[sizeof((Notes *)0)->assertion];
    int same = 0;
    while (expected[same] && expected[same] == actual[same])
        same++;
    snprintf(message, sizeof message, "%s%sExpected: %s\nActual:   %s\n          %*s^",
             what ? what : "", what ? "\n" : "", expected, actual, same, "");
    bool first = note_failure(message);
    if (guard_journal()->stops_at_failure || ++wrong_results == MOST_WRONG_RESULTS)
        end_test();
    if (first)
        launcher_fail(message, false);
}

_Noreturn void fail_comparison(const char *what, const char *expected, const char *actual) {
    mismatch(what, expected, actual);
    end_test();
}
