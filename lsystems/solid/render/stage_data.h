/* A model made ready to be drawn again and again: packed small, with its light worked out.
 * Positions are relative to the model's centre, in units of its size. */
#ifndef RENDER_STAGE_DATA_H
#define RENDER_STAGE_DATA_H

#include "lsystems/solid/model_data.h"

typedef struct {
    float x, y, z;
} Float3;

static inline Float3 float3(Point3 point) {
    return (Float3){(float)point.x, (float)point.y, (float)point.z};
}

static inline float dot3(Float3 a, Float3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* a + factor · b */
static inline Float3 add_scaled(Float3 a, float factor, Float3 b) {
    return (Float3){a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z};
}

/* Unlike fminf and fmaxf, this compiles to two instructions. NaN gives `low`. */
static inline float clamped(float value, float low, float high) {
    value = value > low ? value : low;
    return value < high ? value : high;
}

typedef struct {
    Float3 normal;
    float u, v;
    float sky; /* how much of the sky reaches it, from 0 to 1 */
} Detail;

typedef struct {
    uint32_t corner[3];
    uint32_t material;
} Face;

enum { TEXTURE_LEVELS = 9, TEXTURE_SIDE = 1 << TEXTURE_LEVELS };

typedef struct {
    Surface surface;
    bool two_sided;
    Rgb colour;
    Canvas
        levels[TEXTURE_LEVELS]; /* squares, each half the side of the last; empty with no image */
} StageMaterial;

/* Where a vertex lands. A greater `nearness` is in front, and it changes linearly across the
 * screen. */
typedef struct {
    float x, y, nearness;
} Landing;

/* The rows that a face covers, from `first` up to `end`. */
typedef struct {
    uint16_t first, end;
} Rows;

enum { SHADOW_SIDE = 1536, SKY_CELLS = 48, GRASS_SIDE = 256 };

typedef struct {
    Point3 centre;
    double size;
    float ground;
    Float3 *positions;
    Detail *details;
    size_t vertex_count;
    Face *faces;
    size_t face_count;
    StageMaterial *materials;
    size_t material_count;

    Float3 sun, sun_right,
        sun_up;    /* towards the sun, and the shadow map's axes, scaled to its pixels */
    float *shadow; /* the nearness to the sun of what it hits first */
    float ground_sky[SKY_CELLS][SKY_CELLS];
    float grass[GRASS_SIDE][GRASS_SIDE];
    float linear[256];     /* from sRGB */
    uint8_t display[4096]; /* back to sRGB */

    Landing *landings; /* of the picture that is being drawn */
    Rows *rows;
} Stage;

/* The sky's grid spans this much on either side of the centre. */
#define SKY_REACH 0.9F

#endif
