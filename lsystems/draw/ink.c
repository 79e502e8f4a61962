#include "ink.h"

#include "lsystems/support/memory.h"

static inline void deposit(const Ink *ink, size_t at, uint32_t coverage, Rgb colour, float depth) {
    Pixel *pixel = &ink->canvas->pixels[at];
    uint32_t before = *pixel >> 24, after = coverage > before ? coverage : before;
    if (before == 0 || (depth <= ink->depths[at] && coverage >= before)) {
        *pixel = coverage << 24 | colour;
        ink->depths[at] = depth;
    } else if (depth < ink->depths[at]) {
        *pixel = after << 24 | pixel_mix(*pixel, colour, (coverage << 8) / after);
        ink->depths[at] = 2 * coverage > after ? depth : ink->depths[at];
    } else if (coverage > before) {
        *pixel = after << 24 | pixel_mix(colour, *pixel, (before << 8) / after);
        ink->depths[at] = 2 * before < after ? depth : ink->depths[at];
    }
}

/* Cuts the line where one coordinate leaves the range. False if nothing is left, or it is NaN. */
static bool clip(Spot *from, Spot *to, bool along_x, double low, double high) {
    double a = along_x ? from->x : from->y, b = along_x ? to->x : to->y;
    if (a >= low && a <= high && b >= low && b <= high)
        return true;
    if (!((a >= low || b >= low) && (a <= high || b <= high) && fabs(a - b) < 1e300))
        return false;
    Spot start = *from, change = {to->x - from->x, to->y - from->y, to->depth - from->depth};
    double first = (fmin(fmax(a, low), high) - a) / (b - a),
           last = (fmin(fmax(b, low), high) - a) / (b - a);
    *from = (Spot){start.x + first * change.x, start.y + first * change.y,
                   start.depth + first * change.depth};
    *to = (Spot){start.x + last * change.x, start.y + last * change.y,
                 start.depth + last * change.depth};
    return true;
}

static inline float lesser(float a, float b) {
    return a < b ? a : b;
}

static inline float greater(float a, float b) {
    return a > b ? a : b;
}

/* The first pixel whose centre is not before `place`, but from `low` to `high`. */
static inline int first_centre(float place, int low, int high) {
    return (int)lesser(greater(place + 0.5F, (float)low), (float)high);
}

/* A line is all within half its width of the segment, so its ends are round. */
static void ink_line(Pen *pen, Spot from, Spot to, double width, Rgb colour) {
    const Ink *ink = (const Ink *)pen;
    float reach = (width > 1 ? (float)(width < 1e5 ? width : 1e5) : 1) / 2 + 0.5F;
    float strength = width >= 1 ? 255 : 130 + 125 * (float)(width > 0 ? width : 0);
    if (!clip(&from, &to, true, ink->left - (double)reach, ink->right + (double)reach) ||
        !clip(&from, &to, false, -(double)reach, ink->canvas->height + (double)reach))
        return;
    float x = (float)from.x, y = (float)from.y, dx = (float)(to.x - from.x),
          dy = (float)(to.y - from.y);
    float depth = (float)from.depth, depth_change = (float)(to.depth - from.depth);
    float per_length = 1 / (dx * dx + dy * dy + 1e-9F), x_low = lesser(x, x + dx) - reach,
          x_high = greater(x, x + dx) + reach;
    /* A long, slanting line crosses each row in just a short stretch. */
    bool slants = fabsf(dx) > 2 && fabsf(dy) > 1;
    float slope = slants ? dx / dy : 0, stretch = slants ? reach * sqrtf(1 + slope * slope) : 1e9F;
    int end_row = first_centre(greater(y, y + dy) + reach, 0, ink->canvas->height);
    for (int row = first_centre(lesser(y, y + dy) - reach, 0, ink->canvas->height); row < end_row;
         row++) {
        float py = (float)row + 0.5F - y, middle = x + slope * py;
        int end = first_centre(lesser(x_high, middle + stretch), ink->left, ink->right);
        for (int column = first_centre(greater(x_low, middle - stretch), ink->left, ink->right);
             column < end; column++) {
            float px = (float)column + 0.5F - x,
                  along = lesser(1, greater(0, (px * dx + py * dy) * per_length));
            float off_x = px - along * dx, off_y = py - along * dy;
            float coverage = lesser(1, reach - sqrtf(off_x * off_x + off_y * off_y)) * strength;
            if (coverage >= 1)
                deposit(ink, (size_t)row * (size_t)ink->canvas->width + (size_t)column,
                        (uint32_t)coverage, colour, depth + along * depth_change);
        }
    }
}

enum { SCANS_PER_ROW = 4 };

/* Adds one scan line's share of coverage. changes[i] is how the winding changes at pixel i. */
static void scan(const Spot *corners, size_t count, double y, int left, int right, float *changes) {
    for (size_t i = 0; i < count; i++) {
        Spot a = corners[i], b = corners[i + 1 < count ? i + 1 : 0];
        if ((a.y <= y) == (b.y <= y))
            continue;
        double x = fmin(fmax(a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x), left), right) - left;
        float sense = (a.y <= y ? 1.0F : -1.0F) / SCANS_PER_ROW, beyond = (float)(x - floor(x));
        changes[(int)x] += sense * (1 - beyond);
        changes[(int)x + 1] += sense * beyond;
    }
}

/* On a flat shape in perspective, 1 / depth changes evenly across the screen. */
typedef struct {
    Spot middle; /* with 1 / depth for a depth */
    double by_x, by_y, least, most;
} Slope;

static Slope slope_of(const Spot *corners, size_t count) {
    Slope slope = {.least = INFINITY, .most = -INFINITY};
    Point3 normal = {0};
    for (size_t i = 0; i < count; i++) {
        Spot a = corners[i], b = corners[(i + 1) % count];
        slope.middle =
            (Spot){slope.middle.x + a.x / (double)count, slope.middle.y + a.y / (double)count,
                   slope.middle.depth + 1 / (a.depth * (double)count)};
        slope.least = fmin(slope.least, 1 / a.depth);
        slope.most = fmax(slope.most, 1 / a.depth);
        normal =
            plus(normal, cross((Point3){a.x, a.y, 1 / a.depth}, (Point3){b.x, b.y, 1 / b.depth}));
    }
    slope.by_x = normal.z != 0 ? -normal.x / normal.z : 0;
    slope.by_y = normal.z != 0 ? -normal.y / normal.z : 0;
    return slope;
}

static float depth_at(const Slope *slope, int column, int row) {
    double inverse = slope->middle.depth + slope->by_x * (column + 0.5 - slope->middle.x) +
                     slope->by_y * (row + 0.5 - slope->middle.y);
    return (float)(1 / (inverse < slope->least  ? slope->least
                        : inverse < slope->most ? inverse
                                                : slope->most));
}

static void ink_fill(Pen *pen, const Spot *corners, size_t count, Rgb colour) {
    const Ink *ink = (const Ink *)pen;
    Spot low = {INFINITY, INFINITY, 0}, high = {-INFINITY, -INFINITY, 0};
    for (size_t i = 0; i < count; i++) {
        low = (Spot){fmin(low.x, corners[i].x), fmin(low.y, corners[i].y), 0};
        high = (Spot){fmax(high.x, corners[i].x), fmax(high.y, corners[i].y), 0};
    }
    int left = first_centre((float)low.x - 0.5F, ink->left, ink->right),
        right = first_centre((float)high.x + 0.5F, ink->left, ink->right);
    if (left >= right)
        return;
    Slope slope = slope_of(corners, count);
    size_t room = (size_t)(right - left) + 2;
    float *changes = allocate(room, sizeof *changes);
    int end_row = first_centre((float)high.y + 0.5F, 0, ink->canvas->height);
    for (int row = first_centre((float)low.y - 0.5F, 0, ink->canvas->height); row < end_row;
         row++) {
        memset(changes, 0, room * sizeof *changes);
        for (int k = 0; k < SCANS_PER_ROW; k++)
            scan(corners, count, row + (k + 0.5) / SCANS_PER_ROW, left, right, changes);
        float winding = 0;
        for (int column = left; column < right; column++) {
            winding += changes[column - left];
            float coverage = 255.5F * lesser(1, fabsf(winding));
            if (coverage >= 1)
                deposit(ink, (size_t)row * (size_t)ink->canvas->width + (size_t)column,
                        (uint32_t)coverage, colour, depth_at(&slope, column, row));
        }
    }
    free(changes);
}

Ink ink_start(Canvas *canvas, float *depths, int left, int right) {
    for (size_t row = 0; row < (size_t)canvas->height; row++)
        memset(canvas->pixels + row * (size_t)canvas->width + left, 0,
               (size_t)(right - left) * sizeof(Pixel));
    return (Ink){{ink_line, ink_fill, false}, canvas, depths, left, right};
}

void ink_finish(const Ink *ink, Pixel background) {
    for (size_t row = 0; background >= OPAQUE && row < (size_t)ink->canvas->height; row++) {
        Pixel *pixels = ink->canvas->pixels + row * (size_t)ink->canvas->width;
        for (int column = ink->left; column < ink->right; column++)
            pixels[column] =
                pixels[column] ? OPAQUE | pixel_mix(background, pixels[column],
                                                    (pixels[column] >> 24) + (pixels[column] >> 31))
                               : background;
    }
}
