#include "figure.h"

#include "lab/given/vector.h"

#include <stdio.h>

Plotted fixed(Point3 point) {
    return (Plotted){point, point};
}

Point3 polar(double length, double degrees) {
    const double degree = atan(1) / 45;
    return (Point3){length * cos(degrees * degree), length * sin(degrees * degree), 0};
}

static Point2 landing(Point3 point, bool in_space) {
    return in_space ? (Point2){0.82 * point.x - 0.57 * point.z,
                               0.92 * point.y - 0.23 * point.x - 0.33 * point.z}
                    : (Point2){point.x, point.y};
}

static void add(Stroke *strokes, size_t *count, Point3 from, Point3 to, Nib nib) {
    if (*count < MOST_STROKES && isfinite(norm(from) + norm(to)))
        strokes[(*count)++] = (Stroke){landing(from, nib.in_space), landing(to, nib.in_space),
                                       nib.tint, nib.tip, nib.shade};
}

void draft_free_stroke(Drafting *drafting, Point3 from, Point3 to, Nib nib) {
    if (drafting->calls)
        add(drafting->figure->drawn, &drafting->figure->drawn_count, from, to, nib);
}

void draft_stroke(Drafting *drafting, Plotted from, Plotted to, Nib nib) {
    add(drafting->figure->expected, &drafting->figure->expected_count, from.expected, to.expected,
        nib);
    draft_free_stroke(drafting, from.actual, to.actual, nib);
    /* Only what can be seen counts here. The last digits are for the tests. */
    if (!(norm(minus(from.actual, from.expected)) + norm(minus(to.actual, to.expected)) < 0.01))
        draft_fault(drafting, "does not draw what the dashed lines on its card show");
}

void draft_guide(Drafting *drafting, Point3 from, Point3 to, bool in_space) {
    add(drafting->figure->expected, &drafting->figure->expected_count, from, to,
        (Nib){TINT_GUIDE, .in_space = in_space});
}

void draft_fault(Drafting *drafting, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    if (drafting->calls && !drafting->fault.length)
        text_vprintf(&drafting->fault, pattern, arguments);
    va_end(arguments);
}

void draft_caption(Drafting *drafting, const char *pattern, ...) {
    Card *card = &drafting->figure->card;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(card->caption, sizeof card->caption, pattern, arguments);
    va_end(arguments);
}
