#include "raster.h"

#include "lsystems/draw/parallel.h"

enum { CHUNK = 1 << 14 };

typedef struct {
    Job job;
    Stage *stage;
    const Projection *projection;
} Preparation;

static void land_vertices(Job *job, size_t chunk) {
    Stage *stage = ((Preparation *)job)->stage;
    const Projection projection = *((Preparation *)job)->projection;
    for (size_t i = chunk * CHUNK; i < (chunk + 1) * CHUNK && i < stage->vertex_count; i++) {
        Float3 p = stage->positions[i];
        float depth = dot3(p, projection.depth_axis) + projection.depth_shift,
              scale = projection.perspective ? 1 / depth : 1;
        stage->landings[i] = (Landing){(dot3(p, projection.x_axis) + projection.x_shift) * scale,
                                       (dot3(p, projection.y_axis) + projection.y_shift) * scale,
                                       projection.perspective ? scale : -depth};
    }
}

/* The first sample whose centre is not before the least of three places, and after the greatest. */
static inline int first_sample(float a, float b, float c, int count) {
    a = a < b ? a : b;
    return (int)clamped((a < c ? a : c) + 0.5F, 0, (float)count);
}

static inline int end_sample(float a, float b, float c, int count) {
    a = a > b ? a : b;
    return (int)clamped((a > c ? a : c) + 0.5F, 0, (float)count);
}

/* Most faces are turned away or fall between the samples. They get no rows. */
static void find_rows(Job *job, size_t chunk) {
    Stage *stage = ((Preparation *)job)->stage;
    const int width = ((Preparation *)job)->projection->width,
              height = ((Preparation *)job)->projection->height;
    for (size_t i = chunk * CHUNK; i < (chunk + 1) * CHUNK && i < stage->face_count; i++) {
        const Face *face = &stage->faces[i];
        Landing a = stage->landings[face->corner[0]], b = stage->landings[face->corner[1]],
                c = stage->landings[face->corner[2]];
        int first = first_sample(a.y, b.y, c.y, height), end = end_sample(a.y, b.y, c.y, height);
        int wide = first_sample(a.x, b.x, c.x, width) < end_sample(a.x, b.x, c.x, width);
        int facing = (signed_area(a, b, c) > 0) + stage->materials[face->material].two_sided;
        int shows = (end - first) * wide * facing > 0;
        stage->rows[i] = (Rows){(uint16_t)first, (uint16_t)(end * shows)};
    }
}

void raster_prepare(Stage *stage, const Projection *projection) {
    run_in_parallel(&(Preparation){{land_vertices}, stage, projection}.job,
                    stage->vertex_count / CHUNK + 1);
    run_in_parallel(&(Preparation){{find_rows}, stage, projection}.job,
                    stage->face_count / CHUNK + 1);
}

const Canvas *texture_level(const Stage *stage, const Face *face, float area) {
    const Canvas *levels = stage->materials[face->material].levels;
    const Detail *a = &stage->details[face->corner[0]], *b = &stage->details[face->corner[1]],
                 *c = &stage->details[face->corner[2]];
    float texels = fabsf((b->u - a->u) * (c->v - a->v) - (c->u - a->u) * (b->v - a->v)) *
                   (float)(levels->width * levels->width);
    int level = 0;
    for (; level + 1 < TEXTURE_LEVELS && texels > 5 * fabsf(area); level++)
        texels /= 4;
    return &levels[level];
}

static bool is_cut_away(const Stage *stage, const Face *face, const Canvas *level, float share_b,
                        float share_c) {
    const Detail *a = &stage->details[face->corner[0]], *b = &stage->details[face->corner[1]],
                 *c = &stage->details[face->corner[2]];
    float u = a->u + share_b * (b->u - a->u) + share_c * (c->u - a->u),
          v = a->v + share_b * (b->v - a->v) + share_c * (c->v - a->v);
    float side = (float)level->width;
    return texel(level, (int)clamped(u * side, 0, side - 1),
                 (int)clamped((1 - v) * side, 0, side - 1)) >>
           24 < 112;
}

/* Narrows the stretch of x from `*low` to `*high` to where start + x / per_slope is not negative.
 */
static inline void narrow(float start, float per_slope, float *low, float *high) {
    float zero = -start * per_slope;
    *low = per_slope > 0 && zero > *low ? zero : *low;
    *high = per_slope < 0 && zero < *high ? zero : *high;
}

static inline float inverse(float slope) {
    return fabsf(slope) > 1e-9F ? 1 / slope : 0;
}

static void raster_face(const Stage *stage, const Band *band, uint32_t index) {
    const Face *face = &stage->faces[index];
    Landing a = stage->landings[face->corner[0]], b = stage->landings[face->corner[1]],
            c = stage->landings[face->corner[2]];
    float area = signed_area(a, b, c), per_area = 1 / area;
    const Canvas *cut_out = is_cut_out(stage->materials[face->material].surface)
                                ? texture_level(stage, face, area)
                                : NULL;
    /* The shares of b and c at a sample change linearly with x and y. */
    float b_by_x = (a.y - c.y) * per_area, b_by_y = (c.x - a.x) * per_area,
          c_by_x = (b.y - a.y) * per_area, c_by_y = (a.x - b.x) * per_area;
    int left = first_sample(a.x, b.x, c.x, band->width),
        right = end_sample(a.x, b.x, c.x, band->width);
    bool is_wide = right - left > 4; /* only then does it pay to find each row's own stretch */
    float per_b = is_wide ? inverse(b_by_x) : 0, per_c = is_wide ? inverse(c_by_x) : 0,
          per_a = is_wide ? inverse(-b_by_x - c_by_x) : 0;
    int end = stage->rows[index].end < band->end ? stage->rows[index].end : band->end;
    for (int row = stage->rows[index].first > band->first ? stage->rows[index].first : band->first;
         row < end; row++) {
        float y = (float)row + 0.5F - a.y;
        size_t start = (size_t)(row - band->first) * (size_t)band->width;
        int column = left, stop = right;
        if (is_wide) {
            float low = (float)left - a.x, high = (float)right - a.x;
            narrow(y * b_by_y + 2e-4F, per_b, &low, &high);
            narrow(y * c_by_y + 2e-4F, per_c, &low, &high);
            narrow(1.0002F - y * (b_by_y + c_by_y), per_a, &low, &high);
            column = (int)clamped(low + a.x + 0.49F, (float)left, (float)right);
            stop = (int)clamped(high + a.x + 0.51F, (float)left, (float)right);
        }
        for (; column < stop; column++) {
            float x = (float)column + 0.5F - a.x, share_b = x * b_by_x + y * b_by_y,
                  share_c = x * c_by_x + y * c_by_y;
            float nearness = a.nearness + share_b * (b.nearness - a.nearness) +
                             share_c * (c.nearness - a.nearness);
            size_t at = start + (size_t)column;
            /* The slack closes cracks that rounding would open between neighbours. */
            if (!((share_b >= -1e-4F) & (share_c >= -1e-4F) & (share_b + share_c <= 1.0001F) &
                  (nearness > band->nearness[at])) ||
                (cut_out && is_cut_away(stage, face, cut_out, share_b, share_c)))
                continue;
            band->nearness[at] = nearness;
            if (band->faces)
                band->faces[at] = index;
        }
    }
}

void raster_band(const Stage *stage, const Band *band) {
    enum { BATCH = 1024 };
    for (size_t start = 0; start < stage->face_count; start += BATCH) {
        /* Picking the faces first keeps this scan free of branches that cannot be predicted. */
        uint32_t picked[BATCH + 1];
        size_t count = 0,
               end = start + BATCH < stage->face_count ? start + BATCH : stage->face_count;
        for (size_t i = start; i < end; i++) {
            picked[count] = (uint32_t)i;
            count +=
                (size_t)((stage->rows[i].first < band->end) & (stage->rows[i].end > band->first));
        }
        for (size_t i = 0; i < count; i++)
            raster_face(stage, band, picked[i]);
    }
}
