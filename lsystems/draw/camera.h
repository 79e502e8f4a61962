/* How a plant is looked at. A View says so relative to the picture that just fits, so it stays
 * meaningful when the plant or the window changes. */
#ifndef DRAW_CAMERA_H
#define DRAW_CAMERA_H

#include "lab/given/lens.h"
#include "lsystems/engine/extent.h"
#include "lsystems/read/system.h"

/* Beyond this, a double no longer tells neighbouring pixels apart. */
#define MAX_ZOOM 1e12

typedef struct {
    double yaw, pitch; /* degrees: round to the right, and up to look down */
    double zoom;       /* 1 fits */
    Point2 pan;        /* in heights of the picture at zoom 1, y upwards */
    double fit_pitch;  /* the picture fits at this pitch, so that orbiting does not rescale it */
} View;

/* What the system's `camera` key says, or a good default. */
View usual_view(const System *system, bool solid, bool flat);

typedef struct {
    Lens lens;
    int width, height;
    double distance, size; /* from the eye to the centre, and the plant's longest side */
} Camera;

/* A flat plant that is seen from the front gets a flat lens. */
Camera camera_for(const Extent *extent, View view, bool allow_flat, int width, int height);

/* In pixels from the top left, and the distance along the line of sight. */
typedef struct {
    double x, y, depth;
} Spot;

static inline Spot camera_project(const Camera *camera, Point3 point) {
    const Lens *lens = &camera->lens;
    Point3 d = minus(point, lens->eye);
    double depth = dot(d, lens->forward), scale = lens->flat ? lens->zoom : lens->zoom / depth;
    return (Spot){scale * dot(d, lens->right) - lens->x_min, lens->y_max - scale * dot(d, lens->up),
                  depth};
}

/* Pixels for one world unit at that depth. */
static inline double camera_scale(const Camera *camera, double depth) {
    return camera->lens.flat ? camera->lens.zoom : camera->lens.zoom / depth;
}

#endif
