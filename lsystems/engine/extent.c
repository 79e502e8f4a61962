#include "extent.h"

Extent extent_empty(void) {
    return (Extent){.low = {INFINITY, INFINITY, INFINITY},
                    .high = {-INFINITY, -INFINITY, -INFINITY}};
}

static void widen(double *low, double *high, double value) {
    *low = value < *low ? value : *low;
    *high = value > *high ? value : *high;
}

void extent_add(Extent *extent, Point3 point) {
    if (!(fabs(point.x) + fabs(point.y) + fabs(point.z) < 1e150)) {
        extent->not_finite = true;
    } else if (!extent->box_closed) {
        widen(&extent->low.x, &extent->high.x, point.x);
        widen(&extent->low.y, &extent->high.y, point.y);
        widen(&extent->low.z, &extent->high.z, point.z);
    } else {
        double share = (point.y - extent->low.y) / (extent->high.y - extent->low.y);
        double *radius = &extent->radius[share >= 1  ? OUTLINE_BANDS - 1
                                         : share > 0 ? (int)(share * OUTLINE_BANDS)
                                                     : 0];
        Point3 away = minus(point, extent_centre(extent));
        if (away.x * away.x + away.z * away.z > *radius * *radius)
            *radius = sqrt(away.x * away.x + away.z * away.z);
    }
}

void extent_close_box(Extent *extent) {
    if (extent->low.x > extent->high.x)
        extent->low = extent->high = (Point3){0};
    extent->box_closed = true;
}

Point3 extent_centre(const Extent *extent) {
    return between(extent->low, extent->high, 0.5);
}

double extent_size(const Extent *extent) {
    Point3 sides = minus(extent->high, extent->low);
    double size = fmax(sides.x, fmax(sides.y, sides.z));
    return size > 1e-150 ? size : 1;
}

bool extent_is_flat(const Extent *extent) {
    return extent->high.z - extent->low.z <= 1e-7 * extent_size(extent);
}
