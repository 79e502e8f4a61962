#include "trees.h"

void thickness_by_depth(Drawing *drawing, double base, double ratio) {
    for (size_t i = 0; i < drawing->segment_count; i++)
        drawing->segments[i].width = base * pow(ratio, drawing->segments[i].depth);
}

void thickness_by_age(Drawing *drawing, double base, double ratio) {
    double earliest = INFINITY;
    for (size_t i = 0; i < drawing->segment_count; i++)
        earliest = fmin(earliest, drawing->segments[i].birth);
    for (size_t i = 0; i < drawing->segment_count; i++)
        drawing->segments[i].width = base * pow(ratio, drawing->segments[i].birth - earliest);
}

static double share(double value, double greatest) {
    return greatest < 1e-9 ? 0 : fmax(0, value) / greatest;
}

void thickness_by_position(Drawing *drawing, double base, double taper) {
    double highest = 0, farthest = 0;
    for (size_t i = 0; i < drawing->segment_count; i++) {
        Point3 from = drawing->segments[i].from, to = drawing->segments[i].to;
        highest = fmax(highest, fmax(from.y, to.y));
        farthest = fmax(farthest, fmax(hypot(from.x, from.z), hypot(to.x, to.z)));
    }
    for (size_t i = 0; i < drawing->segment_count; i++) {
        Point3 from = drawing->segments[i].from;
        drawing->segments[i].width = base * (1 - taper * share(from.y, highest)) *
                                     (1 - taper * share(hypot(from.x, from.z), farthest));
    }
}
