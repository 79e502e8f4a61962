#include "ground.h"

#include "lsystems/draw/lines.h"

enum { SHADOW_SIDE_PIXELS = 320, CELLS_IN_RADIUS = 4, EDGE_POINTS = 36 };

static const Pixel SOIL = 0x70785c;
static const double PATCH_SHARE = 0.075, GRID_SHARE = 0.2, SHADOW_SHARE = 0.36;

View view_with_ground(View view) {
    view.pitch = view.fit_pitch = view.pitch + 4;
    view.zoom *= 0.9;
    view.pan.y -= 0.045;
    return view;
}

static void soften(Canvas *shadow) {
    const ptrdiff_t strides[] = {1, SHADOW_SIDE_PIXELS},
                    count = (ptrdiff_t)SHADOW_SIDE_PIXELS * SHADOW_SIDE_PIXELS;
    for (size_t pass = 0; pass < 2; pass++)
        for (ptrdiff_t i = 0; i + strides[pass] < count; i++)
            shadow->pixels[i] =
                ((shadow->pixels[i] >> 24) + (shadow->pixels[i + strides[pass]] >> 24)) / 2 << 24;
}

static bool cast_shadow(Ground *ground, const Plant *plant) {
    const double half = SHADOW_SIDE_PIXELS / 2.0;
    double reach = 0.52 * fmax(norm(minus(plant->extent.high, plant->extent.low)),
                               extent_size(&plant->extent));
    Point3 forward = normalised((Point3){0.16, -1, -0.05}), right = any_perpendicular(forward);
    ground->sun = (Camera){{extent_centre(&plant->extent), right, cross(right, forward), forward,
                            half / reach, true, -half, half, -half, half},
                           SHADOW_SIDE_PIXELS,
                           SHADOW_SIDE_PIXELS,
                           reach,
                           extent_size(&plant->extent)};
    Problems problems = {0};
    if (canvas_resize(&ground->shadow, SHADOW_SIDE_PIXELS, SHADOW_SIDE_PIXELS) &&
        draw_lines(plant, &ground->sun, (Look){.scale = 1, .draft = true}, &ground->shadow,
                   &problems))
        soften(&ground->shadow);
    problems_free(&problems);
    return ground->shadow.pixels != NULL;
}

static double shadow_at(const Ground *ground, Point3 point) {
    Spot spot = camera_project(&ground->sun, point);
    if (!(spot.x >= 0 && spot.y >= 0 && spot.x < SHADOW_SIDE_PIXELS - 1 &&
          spot.y < SHADOW_SIDE_PIXELS - 1))
        return 0;
    int x = (int)spot.x, y = (int)spot.y;
    const Pixel *above = &ground->shadow.pixels[y * SHADOW_SIDE_PIXELS + x],
                *below = above + SHADOW_SIDE_PIXELS;
    double right = spot.x - x, down = spot.y - y;
    return ((1 - down) * ((1 - right) * (above[0] >> 24) + right * (above[1] >> 24)) +
            down * ((1 - right) * (below[0] >> 24) + right * (below[1] >> 24))) /
           255;
}

/* Where the ray through a point of the screen meets the ground. False if it never does. */
static bool meet_ground(const Lens *lens, double height, double x, double y, Point3 *point) {
    Point3 ray = plus(times(lens->zoom, lens->forward),
                      plus(times(lens->x_min + x, lens->right), times(lens->y_max - y, lens->up)));
    *point = plus(lens->eye, times((height - lens->eye.y) / ray.y, ray));
    return ray.y < 0;
}

static double share_of(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
}

/* How much of a pixel lies on a grid line, if `cells` changes by `per_pixel` across it. */
static double on_grid(double cells, double per_pixel, double scale) {
    double away = fabs(cells - (double)(long)(cells + (cells < 0 ? -0.5 : 0.5)));
    double reach = 0.45 * scale + 0.5;
    return away < reach * per_pixel
               ? share_of(reach - away / per_pixel) * share_of(1 - 4 * per_pixel)
               : 0;
}

/* As ink would: what is dark already stays as it is. */
static Pixel stained(Pixel pixel, double share) {
    Pixel filter = pixel_mix(0xffffff, SOIL, (uint32_t)(256 * share_of(share))), result = OPAQUE;
    for (int shift = 0; shift < 24; shift += 8)
        result |= (pixel >> shift & 0xff) * ((filter >> shift & 0xff) + 1) >> 8 << shift;
    return result;
}

typedef struct {
    Point3 centre;
    double radius, strength, shadow, scale;
} Patch;

/* The camera never rolls, so a row of the picture is a straight line on the ground. */
static void draw_row(const Ground *ground, Patch patch, const Lens *lens, int y, Canvas *picture) {
    Point3 start, next, below, below_next;
    if (!meet_ground(lens, patch.centre.y, 0.5, y + 0.5, &start) ||
        !meet_ground(lens, patch.centre.y, 1.5, y + 0.5, &next) ||
        !meet_ground(lens, patch.centre.y, 0.5, y + 1.5, &below) ||
        !meet_ground(lens, patch.centre.y, 1.5, y + 1.5, &below_next))
        return;
    Point3 step = minus(next, start), step_below = minus(below_next, below);
    double per_cell = CELLS_IN_RADIUS / patch.radius;
    Pixel *pixels = picture->pixels + (ptrdiff_t)y * picture->width;
    /* The row crosses the patch around its nearest point, and fades out at the picture's edge. */
    Point3 outset = minus(start, patch.centre);
    double nearest = -dot(outset, step) / dot(step, step),
           reach = sqrt(
               fmax(0, nearest * nearest -
                           (dot(outset, outset) - patch.radius * patch.radius) / dot(step, step))),
           per_edge = 1 / (EDGE_POINTS * patch.scale), per_area = 1 / (patch.radius * patch.radius);
    patch.strength *= share_of((picture->height - y) * per_edge);
    for (int x = (int)fmax(0, fmin(picture->width, nearest - reach));
         x < picture->width && x < nearest + reach; x++) {
        Point3 point = plus(start, times(x, step)), away = minus(point, patch.centre);
        double outwards = dot(away, away) * per_area,
               inside = share_of((x < picture->width - x ? x : picture->width - x) * per_edge);
        Point3 down = minus(plus(below, times(x, step_below)), point);
        double grid =
            on_grid(away.x * per_cell, (fabs(step.x) + fabs(down.x)) * per_cell, patch.scale) +
            on_grid(away.z * per_cell, (fabs(step.z) + fabs(down.z)) * per_cell, patch.scale);
        double share =
            share_of(1.7 * (1 - outwards)) * (PATCH_SHARE + GRID_SHARE * share_of(grid)) +
            share_of(8 * (1 - outwards)) * patch.shadow * shadow_at(ground, point);
        pixels[x] = stained(pixels[x], patch.strength * inside * share);
    }
}

void ground_draw(Ground *ground, const Plant *plant, const Camera *camera, const Shot *shot,
                 Canvas *picture) {
    const Extent *extent = &plant->extent;
    double widest = extent_is_flat(extent) ? (extent->high.x - extent->low.x) / 2 : 0;
    for (size_t i = 0; i < OUTLINE_BANDS; i++)
        widest = fmax(widest, extent->radius[i]);
    Patch patch = {extent_centre(extent), 1.08 * widest + 0.18 * extent_size(extent),
                   share_of(2 - shot->view.zoom / 4),
                   shot->look.line_limit ? SHADOW_SHARE / 4 : SHADOW_SHARE, shot->look.scale};
    patch.centre.y = extent->low.y;
    if (camera->lens.flat || camera->lens.eye.y <= patch.centre.y || patch.strength == 0 ||
        (!ground->shadow.pixels && !cast_shadow(ground, plant)))
        return;
    for (int y = 0; y < picture->height; y++)
        draw_row(ground, patch, &camera->lens, y, picture);
}

void ground_free(Ground *ground) {
    canvas_free(&ground->shadow);
}
