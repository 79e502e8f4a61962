#include "journal.h"

#include "lab/given/not_started.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { TAIL_SEARCHED = 128 << 10 };

/* Reads up to size - 1 bytes as a string, with any NUL among them turned into a space. */
static void read_string(int file, off_t from, char *string, size_t size) {
    ssize_t got = pread(file, string, size - 1, from);
    for (ssize_t i = 0; i < got; i++)
        if (string[i] == '\0')
            string[i] = ' ';
    string[got > 0 ? got : 0] = '\0';
}

/* Where the code's own output ends and a report on its death begins. */
static const char *find_last_words(const char *text) {
    static const char *const marks[] = {
        "ERROR: AddressSanitizer", ("\n" LEAK_MARK), ": runtime error: ", ": Assertion ",
        "Assertion failed: (",     NOT_STARTED_MARK, STOPPED_MARK};
    const char *first = text + strlen(text);
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const char *found = strstr(text, marks[i]);
        if (found && marks[i][0] == ':')
            for (int back = 0; back < 200 && found > text && found[-1] != '\n'; back++)
                found--;
        if (found && found < first)
            first = found;
    }
    return first;
}

static void split_output(int output, Report *report) {
    char *tail = malloc(TAIL_SEARCHED + 1);
    if (!tail)
        return;
    off_t size = lseek(output, 0, SEEK_END);
    off_t from = size > TAIL_SEARCHED ? size - TAIL_SEARCHED : 0;
    read_string(output, from, tail, TAIL_SEARCHED + 1);
    const char *last_words = find_last_words(tail);
    snprintf(report->last_words, sizeof report->last_words, "%s", last_words);
    size_t own = (size_t)(from + (last_words - tail)) + 1;
    if (report->notes.wrong_calls)
        own = (size_t)report->notes.printed + 1;
    read_string(output, 0, report->printed,
                own < sizeof report->printed ? own : sizeof report->printed);
    free(tail);

    /* AddressSanitizer announces itself with a rule of = signs. */
    const char *const preludes[] = {"AddressSanitizer:DEADLYSIGNAL",
                                    "=============================="};
    for (size_t i = 0; i < 2 && report->last_words[0]; i++) {
        char *prelude = strstr(report->printed, preludes[i]);
        if (prelude)
            *prelude = '\0';
    }
}

void report_write(const struct criterion_test *test, size_t test_count, const Journal *journal,
                  const char *token, int output, int signal) {
    Report report = {.test_count = (uint32_t)test_count,
                     .line = test->data->line_,
                     .signal = signal,
                     .notes = journal->notes};
    Notes *notes = &report.notes;
    memcpy(report.token, token, TOKEN_LENGTH);
    snprintf(report.suite, sizeof report.suite, "%s", test->category);
    snprintf(report.name, sizeof report.name, "%s", test->name);
    report.finished = memcmp(notes->token, report.token, TOKEN_LENGTH) == 0;
    report.passed = report.finished && !notes->assertion[0] && !notes->leaked && !signal;
    memset(notes->token, 0, TOKEN_LENGTH);
    if (!report.passed)
        split_output(output, &report);
    if (notes->picture.expected_count > MOST_STROKES || notes->picture.actual_count > MOST_STROKES)
        notes->picture = (PictureSize){0};
    fwrite(&report, sizeof report, 1, stdout);
    fwrite(journal->expected, sizeof(Stroke), notes->picture.expected_count, stdout);
    fwrite(journal->actual, sizeof(Stroke), notes->picture.actual_count, stdout);
    fflush(stdout);
}

void report_start(void) {
    if (write(STDOUT_FILENO, "\n", 1) < 0)
        _exit(EXIT_FAILURE);
}

double usual_cpu_seconds(void) {
    const char *seconds = getenv("LAB_CPU_SECONDS");
    return seconds ? strtod(seconds, NULL) : 2;
}

Journal *journals_share(size_t count) {
    Journal *journals = mmap(NULL, count * sizeof *journals, PROT_READ | PROT_WRITE,
                             MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return journals == MAP_FAILED ? NULL : journals;
}

bool notes_are_right(const Notes *notes, const char *token) {
    return !notes->assertion[0] && memcmp(notes->token, token, TOKEN_LENGTH) == 0;
}

bool notes_say_hung(const Notes *notes) {
    return !notes->assertion[0] && !notes->long_run && notes->stopped_by != LIMIT_NONE;
}
