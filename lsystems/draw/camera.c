/* This does its own trigonometry: the picture must stay upright even if an exercise is wrong. */
#include "camera.h"

static const double FILL = 0.9; /* of the picture */
static const double DISTANCE =
    3.6; /* in radii of the plant's sphere; less exaggerates perspective */

View usual_view(const System *system, bool solid, bool flat) {
    const Setting *given = &system->settings[KEY_CAMERA];
    View view = {.yaw = flat ? 0 : 25, .pitch = solid ? -3 : flat ? 0 : 14, .zoom = 1};
    if (given->given)
        view = (View){.yaw = given->numbers[0],
                      .pitch = fmax(-89, fmin(89, given->numbers[1])),
                      .zoom = given->count > 2 ? fmax(0.05, given->numbers[2]) : 1};
    view.fit_pitch = view.pitch;
    return view;
}

/* The part of the screen, at a zoom of 1, that the plant can reach as it turns. */
typedef struct {
    double half_width, bottom, top;
} Reach;

static double band_height(const Extent *extent, int boundary) {
    return (extent->high.y - extent->low.y) * ((double)boundary / OUTLINE_BANDS - 0.5);
}

static Reach reach_in_perspective(const Extent *extent, double distance, double pitch) {
    Reach reach = {0, INFINITY, -INFINITY};
    for (int i = 0; i < 2 * OUTLINE_BANDS; i++) {
        double y = band_height(extent, (i + 1) / 2), radius = extent->radius[i / 2];
        reach.half_width =
            fmax(reach.half_width, radius / (distance - y * sin(pitch) - 0.15 * radius));
        for (int side = -1; side <= 1; side += 2) {
            double towards = side * radius;
            double seen = (y * cos(pitch) - towards * sin(pitch)) /
                          (distance - y * sin(pitch) - towards * cos(pitch));
            reach = (Reach){reach.half_width, fmin(reach.bottom, seen), fmax(reach.top, seen)};
        }
    }
    return reach;
}

Camera camera_for(const Extent *extent, View view, bool allow_flat, int width, int height) {
    const double degree = atan(1) / 45, yaw = view.yaw * degree, pitch = view.pitch * degree;
    Extent round = *extent;
    Point3 half = times(0.5, minus(extent->high, extent->low));
    double sphere = extent_size(extent) / 2;
    for (int i = 0; i < OUTLINE_BANDS; i++) {
        round.radius[i] = extent_is_flat(extent) ? half.x : extent->radius[i];
        sphere = fmax(sphere, hypot(round.radius[i], fmax(fabs(band_height(extent, i)),
                                                          fabs(band_height(extent, i + 1)))));
    }
    Camera camera = {.width = width,
                     .height = height,
                     .distance = DISTANCE * sphere,
                     .size = extent_size(extent)};
    Lens *lens = &camera.lens;
    lens->flat = allow_flat && extent_is_flat(extent) && view.yaw == 0 && view.pitch == 0;
    lens->forward = (Point3){-sin(yaw) * cos(pitch), -sin(pitch), -cos(yaw) * cos(pitch)};
    lens->right = (Point3){cos(yaw), 0, -sin(yaw)};
    lens->up = cross(lens->right, lens->forward);
    lens->eye = minus(extent_centre(extent), times(camera.distance, lens->forward));

    Reach reach = lens->flat
                      ? (Reach){half.x, -half.y, half.y}
                      : reach_in_perspective(&round, camera.distance, view.fit_pitch * degree);
    double needed = fmax(2 * reach.half_width / width, (reach.top - reach.bottom) / height);
    lens->zoom = view.zoom * FILL / (needed > 1e-200 ? needed : 1);
    lens->x_min = view.pan.x * view.zoom * height - width / 2.0;
    lens->y_min = view.pan.y * view.zoom * height - height / 2.0 +
                  lens->zoom * (reach.top + reach.bottom) / 2;
    lens->x_max = lens->x_min + width;
    lens->y_max = lens->y_min + height;
    return camera;
}
