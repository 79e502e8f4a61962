#include "trees.h"

void pipe_model(Drawing *drawing, double tip, double exponent) {
    /* For a while, `width` counts the tips that a segment carries. */
    for (size_t i = 0; i < drawing->segment_count; i++)
        drawing->segments[i].width = 0;

    /* Children come after their parents, so going backwards finishes each before its parent. */
    for (size_t i = drawing->segment_count; i-- > 0;) {
        Segment *segment = &drawing->segments[i];
        double tips = fmax(segment->width, 1);
        if (segment->parent != NONE)
            drawing->segments[segment->parent].width += tips;
        segment->width = tip * pow(tips, 1 / exponent);
    }
}
