/* Compiled together with the examples that docs.c takes from a handout. */
#include "tests/meshes/support/solid.h"
#include "tests/speed/support/systems.h"
#include "tests/trees/support/frame.h"

#include "lab/grammars/grammars.h"
#include "lab/models/models.h"

#include <stdio.h>

static inline Shown shown_text(const char *text) {
    return show("\"%s\"", text);
}

static inline Shown shown_status(Status status) {
    return show("%s", status_name(status));
}

static inline Shown shown_bool(bool truth) {
    return show(truth ? "true" : "false");
}

static inline Shown shown_whole(long long number) {
    return show("%lld", number);
}

static inline Shown shown_point2(Point2 point) {
    return show("(%s, %s)", show_number(point.x).text, show_number(point.y).text);
}

static inline Shown shown_lines2d(Lines2d lines) {
    Shown shown = {""};
    for (size_t i = 0; i < lines.count; i++)
        show_more(&shown, "%s%s to %s", i ? "; " : "", shown_point2(lines.items[i].from).text,
                  shown_point2(lines.items[i].to).text);
    return shown;
}

static inline Shown shown_lines3d(Lines3d lines) {
    Shown shown = {""};
    for (size_t i = 0; i < lines.count; i++)
        show_more(&shown, "%s%s to %s depth %d", i ? "; " : "",
                  show_point(lines.items[i].from).text, show_point(lines.items[i].to).text,
                  lines.items[i].depth);
    return shown;
}

static inline Shown shown_word(const Word *word) {
    return show_modules(word, false);
}

static inline Shown shown_skeleton(const Skeleton *skeleton) {
    return show_edges(skeleton, true);
}

// clang-format off
#define SHOWN(value) _Generic((value), \
    double: show_number, char *: shown_text, Status: shown_status, bool: shown_bool, \
    Vector: show_vector, Matrix: show_matrix, Point2: shown_point2, Point3: show_rounded, \
    Lines2d: shown_lines2d, Lines3d: shown_lines3d, Word *: shown_word, Drawing *: show_segments, \
    Skeleton *: shown_skeleton, Indices *: show_indices, default: shown_whole)(value)
// clang-format on
