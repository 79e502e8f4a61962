#include "feedback.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 96, WIDEST_LINE = 160, LABEL_WIDTH = 10 };

/* Adds the first `most` lines of `text`, the first after `label` and the others aligned with it. */
static void add_lines(Text *out, const char *label, const char *text, size_t most) {
    int indent = *label ? LABEL_WIDTH : 0;
    for (size_t count = 0; *text; count++, label = "") {
        if (count == most) {
            text_printf(out, "  %*s...\n", indent, "");
            return;
        }
        size_t length = strcspn(text, "\n");
        char *line = copy_bytes(text, length < WIDEST_LINE ? length : WIDEST_LINE);
        text_printf(out, "  %-*s", indent, label);
        text_add_printable(out, line);
        text_add(out, length > WIDEST_LINE ? "...\n" : "\n");
        free(line);
        text += length + (text[length] == '\n');
    }
}

static void add_paragraph(Text *out, const char *label, const char *prose) {
    Text printable = {0};
    text_add(&printable, label);
    text_add_printable(&printable, prose);
    text_add_char(out, '\n');
    text_add_wrapped(out, text_string(&printable), 2, WIDTH);
    text_free(&printable);
}

char *mistake_name(const char *mistake) {
    const char *stop = strstr(mistake, ". ");
    return copy_bytes(mistake, stop ? (size_t)(stop - mistake) : strcspn(mistake, "."));
}

void feedback_test(Text *out, const TestResult *test) {
    add_lines(out, "Test:", test->name, 1);
    add_lines(out, "Call:", test->call, 6);
    add_lines(out, "", test->detail, 10);
    add_lines(out, "Where:", test->where, 1);
    add_lines(out, "Printed:", test->printed + strspn(test->printed, "\n"), 4);
    if (*test->mistake)
        add_paragraph(out, "Likely cause: ", test->mistake);
}

/* Compiler output from its first error on: what comes before is mostly warnings. */
static const char *from_first_error(const char *messages) {
    const char *error = strstr(messages, "error: ");
    if (!error || strstr(messages, "no working file"))
        return messages;
    while (error > messages && error[-1] != '\n')
        error--;
    return error;
}

static void add_other_failures(Text *out, const Verdict *verdict, const TestResult *shown) {
    size_t others = verdict->test_count - verdict->passed_count - 1, listed = 0;
    Text names = {0};
    for (size_t i = 0; i < verdict->test_count && listed < 3; i++)
        if (verdict->tests[i].state != STATE_PASSED && &verdict->tests[i] != shown)
            text_printf(&names, "%s%s", listed++ ? ", " : "", verdict->tests[i].name);
    if (others > listed)
        text_printf(&names, " and %zu more", others - listed);
    if (others)
        add_paragraph(out, "Also failing: ", names.bytes);
    text_free(&names);
}

void feedback_explain(Text *out, const Verdict *verdict) {
    const TestResult *failure =
        verdict->state == STATE_FAULT ? NULL : verdict_first_failure(verdict);
    const Exercise *exercise = verdict->exercise, *awaited = verdict->waiting_for;
    if (verdict->message.length) {
        add_lines(out, "", from_first_error(verdict->message.bytes), 12);
    } else if (awaited) {
        text_printf(out,
                    "  This calls %s %s, which does not pass its own tests yet. Start there.\n",
                    awaited->number, awaited->name);
    } else if (verdict->state == STATE_NOT_STARTED) {
        text_printf(out,
                    "  Write your answer in lab/%s/%s.c, in place of the call of not_started.\n"
                    "  %s explains it under %s.\n",
                    exercise->set->name, exercise->name, exercise->set->handout, exercise->number);
    } else if (failure) {
        feedback_test(out, failure);
        add_other_failures(out, verdict, failure);
    }
    if (verdict->warnings.length && verdict->state != STATE_NOT_STARTED) {
        const char *warnings = verdict->warnings.bytes, *first = strstr(warnings, "warning: ");
        while (first && first > warnings && first[-1] != '\n')
            first--;
        text_add(out, out->length ? "\n" : "");
        add_lines(out, "", first ? first : warnings, failure ? 3 : 6);
    }
}
