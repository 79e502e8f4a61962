/* How space maps to the screen. With d = point - eye, a point appears at
 *     x = zoom · (d·right) / depth,   y = zoom · (d·up) / depth
 * in pixels from the centre, y upwards. Its depth is d·forward, or 1 for a flat lens. */
#ifndef LAB_LENS_H
#define LAB_LENS_H

#include "geometry.h"

#include <stdbool.h>

typedef struct {
    Point3 eye, right, up, forward;
    double zoom;
    bool flat;
    double x_min, x_max, y_min, y_max; /* the part of the screen that is wanted */
} Lens;

#endif
