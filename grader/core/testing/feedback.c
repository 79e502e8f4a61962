#include "feedback.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 96, WIDEST_LINE = 160, LABEL_WIDTH = 10, ROOM_FOR_MORE = 20, MOST_LINES = 18 };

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

void feedback_lines(Text *out, const char *lines) {
    add_lines(out, "", lines, MOST_LINES);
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

static void add_facts(Text *out, const TestResult *test) {
    add_lines(out, "Test:", test->name, 1);
    add_lines(out, "Call:", test->call, 4);
    add_lines(out, "", test->detail, 10);
    add_lines(out, "Printed:", test->printed + strspn(test->printed, "\n"), 3);
    if (test->lines) {
        text_add_char(out, '\n');
        add_lines(out, "Where:", test->where, 1);
        add_lines(out, "", test->lines, 10);
    }
    if (test->trace && *test->trace) {
        text_add(out, "\n  What your code called at each symbol:\n");
        add_lines(out, "", test->trace, 9);
    }
}

static void add_cause(Text *out, const TestResult *test) {
    if (!*test->mistake)
        return;
    char *words = test->evidence ? format("%s (This explains %u of your results.)", test->mistake,
                                          test->evidence)
                                 : copy_string(test->mistake);
    add_paragraph(out, test->evidence ? "Likely cause: " : "Cause: ", words);
    free(words);
}

void feedback_test(Text *out, const TestResult *test) {
    add_facts(out, test);
    add_cause(out, test);
}

static size_t count_lines(const Text *text) {
    size_t count = 0;
    for (const char *letter = text_string(text); *letter; letter++)
        count += *letter == '\n';
    return count;
}

static void add_other_failures(Text *out, const Verdict *verdict, const TestResult *shown) {
    size_t wrong = verdict->test_count - verdict->passed_count - verdict_leak_count(verdict);
    size_t others = wrong ? wrong - 1 : 0, listed = 0;
    Text names = {0};
    for (size_t i = 0; i < verdict->test_count && listed < 3; i++)
        if (verdict->tests[i].state != STATE_PASSED && !verdict->tests[i].leaked_only &&
            &verdict->tests[i] != shown)
            text_printf(&names, "%s%s", listed++ ? ", " : "", verdict->tests[i].name);
    if (others > listed)
        text_printf(&names, " and %zu more", others - listed);
    if (others)
        add_paragraph(out, "Also failing: ", names.bytes);
    text_free(&names);
}

void feedback_warning(Text *out, const Warning *warning, const char *introduction) {
    text_printf(out, "%s  %s\n", out->length ? "\n" : "", introduction);
    add_lines(out, "", text_string(&warning->words), 9);
}

static void add_failure(Text *out, const Verdict *verdict, const TestResult *failure) {
    TestResult shown = *failure;
    if (verdict->warning.rank == RANK_SERIOUS) {
        feedback_warning(out, &verdict->warning, "Look at this warning first.");
        text_add_char(out, '\n');
        shown.trace = NULL;
    }
    feedback_test(out, &shown);
    if (failure->leaked_only && verdict->leak_penalty && verdict->exercise->graded)
        text_printf(out, "  A leak costs %s%% of this exercise, once.\n",
                    points_text(verdict->leak_penalty).text);
    if (verdict->warning.rank == RANK_DOUBTFUL && !failure->evidence && !failure->leaked_only)
        feedback_warning(out, &verdict->warning,
                         "The compiler also noticed this, which may or may not matter:");
    if (count_lines(out) < ROOM_FOR_MORE)
        add_other_failures(out, verdict, failure);
}

static void add_not_started(Text *out, const Verdict *verdict) {
    const Exercise *exercise = verdict->exercise;
    if (verdict->test_count)
        text_printf(out,
                    "  lab/%s/%s.c still calls not_started, which ends the test. Remove that "
                    "call,\n  and write your answer in its place.\n",
                    exercise->set->name, exercise->name);
    else
        text_printf(out,
                    "  Write your answer in lab/%s/%s.c, in place of the call of not_started.\n",
                    exercise->set->name, exercise->name);
    text_printf(out, "  %s explains it under %s.\n", exercise->set->handout, exercise->number);
}

void feedback_explain(Text *out, const Verdict *verdict) {
    const TestResult *failure =
        verdict->state == STATE_FAULT ? NULL : verdict_first_failure(verdict);
    const Exercise *awaited = verdict->waiting_for;
    Text words = {0};
    if (verdict->message.length) {
        feedback_lines(&words, verdict->message.bytes);
    } else if (awaited) {
        text_printf(&words,
                    "  This calls %s %s, which does not pass its own tests yet. Start there.\n",
                    awaited->number, awaited->name);
    } else if (verdict->state == STATE_NOT_STARTED) {
        add_not_started(&words, verdict);
    } else if (failure) {
        add_failure(&words, verdict, failure);
    } else {
        if (verdict->warning.rank != RANK_NONE)
            feedback_warning(&words, &verdict->warning,
                             "The compiler has a warning, which costs nothing:");
        if (verdict->remarks.length)
            add_paragraph(&words, "", verdict->remarks.bytes);
    }
    text_add(out, text_string(&words));
    text_free(&words);
}
