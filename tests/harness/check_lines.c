#include "check_lines.h"

#include "trace.h"

#include <math.h>
#include <string.h>

enum { CONTEXT = 30, MOST_OBSERVED = 16 };

static bool same_line(Line3d actual, Line3d expected, bool flat) {
    return near_point(actual.from, expected.from) && near_point(actual.to, expected.to) &&
           (flat || actual.depth == expected.depth);
}

/* The index of the first line that differs or is in one list only, or SIZE_MAX. */
static size_t first_wrong(const Lines3d *actual, const Lines3d *expected, bool flat) {
    size_t i = 0;
    while (i < actual->count && i < expected->count &&
           same_line(actual->items[i], expected->items[i], flat))
        i++;
    return i == actual->count && i == expected->count ? SIZE_MAX : i;
}

/* An oblique view: z points at the reader, down and to the left. */
static uint32_t project(const Lines3d *lines, Stroke *strokes) {
    uint32_t count = lines->count < MOST_STROKES ? (uint32_t)lines->count : MOST_STROKES;
    for (uint32_t i = 0; i < count; i++) {
        Point3 from = lines->items[i].from, to = lines->items[i].to;
        strokes[i] = (Stroke){(float)(from.x - 0.45 * from.z), (float)(from.y - 0.3 * from.z),
                              (float)(to.x - 0.45 * to.z), (float)(to.y - 0.3 * to.z)};
    }
    return count;
}

void attach_picture(const Lines3d *actual, const Lines3d *expected, bool flat) {
    Journal *journal = guard_journal();
    size_t wrong = first_wrong(actual, expected, flat);
    journal->notes.picture =
        (PictureSize){project(expected, journal->expected), project(actual, journal->actual),
                      wrong < MOST_STROKES ? (uint32_t)wrong : UINT32_MAX};
}

static Shown show_end(Point3 point, bool flat) {
    return flat ? show("(%s, %s)", show_number(point.x).text, show_number(point.y).text)
                : show_point(point);
}

static Shown show_line(const Lines3d *lines, size_t index, bool flat) {
    if (index >= lines->count)
        return show("no such line (%zu in all)", lines->count);
    Line3d line = lines->items[index];
    Shown shown = show("%s to %s", show_end(line.from, flat).text, show_end(line.to, flat).text);
    if (!flat)
        show_more(&shown, ", depth %d", line.depth);
    return shown;
}

/* Says which symbol draws line `index`, with a caret under it. */
static Shown show_culprit(const char *word, size_t index) {
    const char *symbol = word ? strpbrk(word, "FG") : NULL;
    for (size_t i = 0; symbol && i < index; i++)
        symbol = strpbrk(symbol + 1, "FG");
    if (!symbol)
        return show("Line %zu is the first wrong one.", index + 1);
    int at = (int)(symbol - word), from = at > CONTEXT ? at - CONTEXT : 0;
    trace_end_at((size_t)at);
    return show("Line %zu is the first wrong one. The %c at index %d draws it:\n"
                "Word:     %s%.*s\n          %*s^",
                index + 1, *symbol, at, from ? "..." : "", 2 * CONTEXT, word + from,
                at - from + (from ? 3 : 0), "");
}

void expect_lines(const Lines3d *actual, const Lines3d *expected, LineSource source) {
    size_t wrong = first_wrong(actual, expected, source.flat);
    if (wrong == SIZE_MAX)
        return;
    if (!has_failed())
        attach_picture(actual, expected, source.flat);
    double error = actual->count == expected->count ? 0 : INFINITY;
    for (size_t i = 0; i < actual->count && i < expected->count; i++)
        error = fmax(error, error_of_point(actual->items[i].to, expected->items[i].to));
    suspect_rounding(error);
    for (size_t i = 0; i < actual->count && i < MOST_OBSERVED; i++)
        observe(show_line(actual, i, source.flat).text);
    Shown culprit = show_culprit(source.word, wrong);
    if (first_wrong(actual, expected, true) == SIZE_MAX)
        show_more(&culprit, "\nAll lines are in the right place. Only their depth is wrong.");
    mismatch(culprit.text, show_line(expected, wrong, source.flat).text,
             show_line(actual, wrong, source.flat).text);
}
