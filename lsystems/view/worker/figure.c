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

static Point2 projected(Point3 point, bool in_space) {
    return in_space ? (Point2){0.82 * point.x - 0.57 * point.z,
                               0.92 * point.y - 0.23 * point.x - 0.33 * point.z}
                    : (Point2){point.x, point.y};
}

static void add(Stroke *strokes, size_t *count, Point3 from, Point3 to, StrokeStyle style) {
    if (*count < MOST_STROKES && isfinite(norm(from) + norm(to)))
        strokes[(*count)++] =
            (Stroke){projected(from, style.in_space), projected(to, style.in_space), style.tint,
                     style.tip, style.shade};
}

void figure_free_stroke(FigureBuilder *builder, Point3 from, Point3 to, StrokeStyle style) {
    if (builder->calls)
        add(builder->figure->drawn, &builder->figure->drawn_count, from, to, style);
}

void figure_stroke(FigureBuilder *builder, Plotted from, Plotted to, StrokeStyle style) {
    add(builder->figure->expected, &builder->figure->expected_count, from.expected, to.expected,
        style);
    figure_free_stroke(builder, from.actual, to.actual, style);
    /* Only what can be seen counts here. The last digits are for the tests. */
    if (!(norm(minus(from.actual, from.expected)) + norm(minus(to.actual, to.expected)) < 0.01))
        figure_fault(builder, "does not draw what the dashed lines on its card show");
}

void figure_guide(FigureBuilder *builder, Point3 from, Point3 to, bool in_space) {
    add(builder->figure->expected, &builder->figure->expected_count, from, to,
        (StrokeStyle){TINT_GUIDE, .in_space = in_space});
}

void figure_fault(FigureBuilder *builder, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    if (builder->calls && !builder->fault.length)
        text_vprintf(&builder->fault, pattern, arguments);
    va_end(arguments);
}

void figure_caption(FigureBuilder *builder, const char *pattern, ...) {
    Card *card = &builder->figure->card;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(card->caption, sizeof card->caption, pattern, arguments);
    va_end(arguments);
}
