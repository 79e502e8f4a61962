/* Nothing tells which symbol a call belongs to. So the turtle is run on each start of the word,
 * with its brackets closed: the calls that it shares with the whole run belong to that start. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#include "trace.h"

#include "paint.h"

#include <dlfcn.h>
#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_WORD = 64, MOST_CALLS = 256, MOST_SPIES = 32, MOST_NAMES = 64, LONGEST_NAME = 44 };
enum { MOST_ROWS = 8, WIDTH = 92 };

typedef struct {
    char text[MOST_CALLS][120];
    size_t count;
} Calls;

/* Spies have the signatures of others, and so no context. */
static struct {
    const char *function, *word;
    Rerun *rerun;
    size_t last_index;
    Calls *calls; /* not NULL during a trace */
    unsigned depth, own_depth;
    struct {
        const char *name;
        AnyFunction *function;
    } real[MOST_SPIES];
    struct {
        Matrix matrix;
        Shown name;
    } names[MOST_NAMES];
    size_t name_count;
} trace;

void trace_offer(const char *function, const char *word, Rerun *rerun) {
    trace.function = function;
    trace.word = word;
    trace.rerun = strlen(word) <= LONGEST_WORD ? rerun : NULL;
    trace.last_index = SIZE_MAX;
}

void trace_withdraw(void) {
    trace.rerun = NULL;
}

void trace_stop(void) {
    trace.calls = NULL;
}

void trace_end_at(size_t index) {
    trace.last_index = index;
}

AnyFunction *trace_enter(const char *function) {
    size_t i = 0;
    if (trace.calls && trace.depth++ == 0)
        trace.own_depth = strcmp(function, trace.function) == 0;
    while (i + 1 < MOST_SPIES && trace.real[i].name && trace.real[i].name != function)
        i++;
    if (trace.real[i].name != function) {
        trace.real[i].name = function;
        trace.real[i].function = (AnyFunction *)dlsym(RTLD_NEXT, function);
        paint_stack(); /* the search has used it */
    }
    return trace.real[i].function;
}

bool trace_leave(void) {
    return trace.calls && --trace.depth == trace.own_depth;
}

void trace_add(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    if (trace.calls->count < MOST_CALLS)
        vsnprintf(trace.calls->text[trace.calls->count++], sizeof *trace.calls->text, pattern,
                  arguments);
    va_end(arguments);
}

Shown trace_number(double number) {
    return fabs(number) < 1e9 ? show("%.4g", fabs(number) < 1e-9 ? 0 : number)
                              : show_number(number);
}

Shown trace_point(Point3 point, bool flat) {
    Shown shown = show("(%s, %s", trace_number(point.x).text, trace_number(point.y).text);
    show_more(&shown, flat ? ")" : ", %s)", trace_number(point.z).text);
    return shown;
}

static Shown show_entries(Matrix matrix) {
    if (matrix.rows - 1 >= MAX_DIM || matrix.cols - 1 >= MAX_DIM)
        return show_matrix(matrix);
    Shown shown = {"["};
    for (size_t row = 0; row < matrix.rows; row++)
        for (size_t col = 0; col < matrix.cols; col++)
            show_more(&shown, "%s%s",
                      col   ? ","
                      : row ? "],["
                            : "[",
                      trace_number(matrix.at[row][col]).text);
    show_more(&shown, "]]");
    return shown;
}

void trace_name_matrix(Matrix matrix, Shown name) {
    if (matrix.rows == 0 || trace.name_count == MOST_NAMES || strlen(name.text) > LONGEST_NAME)
        return;
    trace.names[trace.name_count].matrix = matrix;
    trace.names[trace.name_count++].name = name;
}

/* The earliest name: a matrix that is made again later must not seem to have changed. */
Shown trace_matrix(Matrix matrix) {
    Shown entries = show_entries(matrix);
    for (size_t i = 0; i < trace.name_count; i++)
        if (strcmp(show_entries(trace.names[i].matrix).text, entries.text) == 0)
            return trace.names[i].name;
    return entries;
}

static void run_on_start(size_t length, Calls *calls) {
    char word[2 * LONGEST_WORD + 1] = "", closers[LONGEST_WORD];
    size_t open = 0;
    for (size_t i = 0; i < length; i++) {
        char symbol = word[i] = trace.word[i];
        if (symbol == '[' || symbol == '{')
            closers[open++] = symbol == '[' ? ']' : '}';
        else if (open > 0 && symbol == closers[open - 1])
            open--;
    }
    while (open > 0 && trace.word[length])
        word[strlen(word)] = closers[--open];
    calls->count = trace.name_count = trace.depth = 0;
    trace.calls = calls;
    trace.rerun(word);
    trace_stop();
}

/* A symbol takes its parameters and its birth with it: F(1,2)@3. */
static size_t end_of_symbol(const char *word, size_t at) {
    at++;
    if (word[at] == '(' && strchr(word + at, ')'))
        at += strcspn(word + at, ")") + 1;
    return word[at] == '@' && word[at + 1] ? at + 2 : at;
}

static Shown show_row(Shown symbol, const Calls *calls, size_t from, size_t to) {
    Shown row = show("%-7s %s", symbol.text, from == to ? "no call" : "");
    for (size_t i = from, column = 8; i < to; i++) {
        bool wraps = i > from && column + strlen(calls->text[i]) > WIDTH;
        show_more(&row, "%s%s", wraps ? ",\n        " : i > from ? ", " : "", calls->text[i]);
        column = (wraps ? 8 : column + 2) + strlen(calls->text[i]);
    }
    return row;
}

static size_t count_lines(const char *text) {
    size_t count = 1;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

/* The last rows, as those lead to the failure. */
static void write_rows(char *out, size_t size, const Shown *rows, size_t count) {
    size_t first = count, lines = 0;
    while (first > 0 && (lines += count_lines(rows[first - 1].text)) <= MOST_ROWS)
        first--;
    size_t used = (size_t)snprintf(out, size, "%s", first > 0 ? "...\n" : "");
    for (size_t i = first; i < count && used < size; i++)
        used += (size_t)snprintf(out + used, size - used, "%s\n", rows[i].text);
}

void trace_write(char *out, size_t size) {
    static Calls whole, part;
    static Shown rows[LONGEST_WORD + 1];
    if (!trace.rerun)
        return;
    const char *word = trace.word;
    run_on_start(strlen(word), &whole);
    size_t count = 0;
    for (size_t start = 0, end = 0, shown = 0; whole.count; end = end_of_symbol(word, end)) {
        run_on_start(end, &part);
        size_t shared = word[end] ? 0 : whole.count;
        while (shared < part.count && shared < whole.count &&
               strcmp(part.text[shared], whole.text[shared]) == 0)
            shared++;
        shared = shared > shown ? shared : shown;
        unsigned char first = (unsigned char)word[start];
        Shown symbol = end == 0 ? show("start")
                       : first <= ' ' || first > '~'
                           ? show("\\x%02x", first)
                           : show("%.*s", (int)(end - start), word + start);
        if (end > 0 || shared > 0)
            rows[count++] = show_row(symbol, &whole, shown, shared);
        if (!word[end] || end > trace.last_index)
            break;
        shown = shared;
        start = end;
    }
    write_rows(out, size, rows, count);
}
