#include "check_drawing.h"

#include <math.h>
#include <string.h>

static double rounded(double number) {
    return round(number * 1e6) / 1e6;
}

Shown show_rounded(Point3 point) {
    return show_point((Point3){rounded(point.x), rounded(point.y), rounded(point.z)});
}

Shown show_segments(const Drawing *drawing) {
    Shown shown = {""};
    for (size_t i = 0; i < drawing->segment_count; i++)
        show_more(&shown, "%s%s to %s", i ? "; " : "", show_rounded(drawing->segments[i].from).text,
                  show_rounded(drawing->segments[i].to).text);
    return shown;
}

Shown show_field(const Drawing *drawing, const char *field) {
    Shown shown = {""};
    for (size_t i = 0; i < drawing->segment_count; i++) {
        const Segment *segment = &drawing->segments[i];
        Shown value = field[0] == 'w'           ? show_number(rounded(segment->width))
                      : field[0] == 'd'         ? show("%d", segment->depth)
                      : field[0] == 'c'         ? show("%d", segment->colour)
                      : field[0] == 'b'         ? show("%u", segment->birth)
                      : segment->parent == NONE ? show("NONE")
                                                : show("%zu", segment->parent);
        show_more(&shown, "%s%s", i ? " " : "", value.text);
    }
    return shown;
}

void expect_field(const Drawing *drawing, const char *field, const char *expected) {
    expect_text(show("The %s of each segment:", field).text, show_field(drawing, field).text,
                expected);
}

Drawing *drawing_of(const Segment *segments, size_t count) {
    enum { MOST_DRAWINGS = 64 };
    static Drawing drawings[MOST_DRAWINGS];
    static size_t used;
    if (used == MOST_DRAWINGS)
        fail("The test itself makes too many drawings.");
    Drawing *drawing = &drawings[used++];
    for (size_t i = 0; i < count; i++)
        drawing_add_segment(drawing, segments[i]);
    drawing->segments =
        without_spare_room(drawing->segments, count, &drawing->segment_capacity, sizeof(Segment));
    return drawing;
}
