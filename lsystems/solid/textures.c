#include "textures.h"

#include "lsystems/draw/palette.h"

#include <math.h>
#include <stdlib.h>

static float lattice_value(int x, int y, int columns) {
    uint32_t bits = (uint32_t)x * 0x9e3779b1U ^ (uint32_t)(y + 77 * columns) * 0x85ebca6bU;
    bits = (bits ^ bits >> 15) * 0x2c1b3c6dU;
    bits = (bits ^ bits >> 13) * 0x297a2d39U;
    return (float)(bits >> 8) / (1 << 24);
}

/* 0 up to `from`, 1 from `to` on, and an S between. */
static float ease(float from, float to, float x) {
    float t = (x - from) / (to - from);
    t = t < 0 ? 0 : t < 1 ? t : 1;
    return t * t * (3 - 2 * t);
}

float tiled_noise(float x, float y, int columns, int rows) {
    int left = (int)x, top = (int)y;
    float across = ease(0, 1, x - (float)left), down = ease(0, 1, y - (float)top);
    left %= columns, top %= rows;
    int right = left + 1 < columns ? left + 1 : 0, bottom = top + 1 < rows ? top + 1 : 0;
    float upper = lattice_value(left, top, columns) * (1 - across) +
                  lattice_value(right, top, columns) * across;
    float lower = lattice_value(left, bottom, columns) * (1 - across) +
                  lattice_value(right, bottom, columns) * across;
    return upper * (1 - down) + lower * down;
}

static float noise(float u, float v, int columns, int rows) {
    return tiled_noise(u * (float)columns, v * (float)rows, columns, rows);
}

static Pixel lit(Rgb colour, float brightness) {
    Pixel result = 0;
    for (int shift = 0; shift < 24; shift += 8)
        result |= (Pixel)fminf(255, (float)(colour >> shift & 0xff) * brightness) << shift;
    return result;
}

bool paint_bark(Canvas *image, Rgb colour) {
    enum { SIDE = 256 };
    if (!canvas_resize(image, SIDE, SIDE))
        return false;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            float v = (float)y / SIDE,
                  u = (float)x / SIDE + 0.035F * noise((float)x / SIDE, v, 6, 9);
            /* Furrows run where a noise that is stretched along the trunk crosses its middle. */
            float ridge =
                ease(0, 0.2F, fabsf(0.7F * noise(u, v, 15, 3) + 0.3F * noise(u, v, 31, 8) - 0.5F));
            float grain = 0.5F * noise(u, v, 96, 24) + 0.5F * noise(u, v, 48, 80);
            Rgb base = pixel_mix(colour, 0x8f9678,
                                 (uint32_t)(90 * ease(0.6F, 0.9F, noise(u, v, 5, 4)) * ridge));
            image->pixels[y * SIDE + x] =
                OPAQUE | lit(base, (0.52F + 0.62F * ridge) * (0.8F + 0.4F * grain));
        }
    }
    return true;
}

bool paint_leaf(Canvas *image, Rgb colour) {
    enum { SIDE = 128 };
    if (!canvas_resize(image, SIDE, SIDE))
        return false;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            /* `side` is 0 on the midrib and 1 at the image's edge; `along` is 0 where the blade
             * starts. */
            float u = ((float)x + 0.5F) / SIDE, v = 1 - ((float)y + 0.5F) / SIDE,
                  side = fabsf(2 * u - 1);
            float along = fmaxf(0, (v - 0.1F) / 0.9F), teeth = 14 * along - floorf(14 * along);
            float edge = fmaxf(v < 0.2F ? 0.045F : 0,
                               (0.92F + 0.07F * teeth) * sinf(3.14159F * powf(along, 0.72F)));
            float rib = 7 * (along - 0.3F * side),
                  vein = fmaxf(ease(0.06F, 0.01F, side),
                               0.6F * ease(0.1F, 0, fabsf(rib - roundf(rib))));
            Rgb base = pixel_mix(colour, 0xd8e08a, (uint32_t)(85 * vein + 22 * along));
            /* What is cut away keeps its colour, so that no dark rim bleeds in when it is scaled.
             */
            image->pixels[y * SIDE + x] =
                (Pixel)(255 * ease(0.02F, -0.02F, side - edge + 0.01F)) << 24 |
                lit(base, (u < 0.5F ? 0.9F : 1) * (0.9F + 0.2F * noise(u, v, 9, 12)));
        }
    }
    return true;
}

bool paint_petal(Canvas *image, Rgb base, Rgb colour) {
    enum { SIDE = 64 };
    if (!canvas_resize(image, SIDE, SIDE))
        return false;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            float u = ((float)x + 0.5F) / SIDE, v = 1 - ((float)y + 0.5F) / SIDE,
                  streak = noise(u, v, 22, 2);
            float share = ease(0.08F, 0.7F, v + 0.2F * (streak - 0.5F));
            image->pixels[y * SIDE + x] =
                OPAQUE |
                lit(pixel_mix(base, colour, (uint32_t)(256 * share)), 0.92F + 0.1F * streak);
        }
    }
    return true;
}

bool paint_shades(Canvas *image) {
    enum { SIDE = 64 };
    if (!canvas_resize(image, SIDE, SIDE))
        return false;
    for (int y = 0; y < SIDE; y++) {
        double share = 1 - (y + 0.5) / SIDE;
        for (int x = 0; x < SIDE; x++)
            image->pixels[y * SIDE + x] =
                OPAQUE | pixel_mix(depth_colour(share, false), depth_colour(share, true), 150);
    }
    return true;
}

Rgb mean_colour(const Canvas *image) {
    size_t count = (size_t)image->width * (size_t)image->height;
    Rgb mean = 0;
    for (int shift = 0; count && shift < 24; shift += 8) {
        uint64_t sum = 0;
        for (size_t i = 0; i < count; i++)
            sum += image->pixels[i] >> shift & 0xff;
        mean |= (Rgb)(sum / count) << shift;
    }
    return mean;
}

void cut_out_leaf(Canvas *image) {
    enum { ALIKE = 110 };
    size_t count = (size_t)image->width * (size_t)image->height, cut = 0;
    for (size_t i = 0; i < count; i++)
        if (image->pixels[i] < OPAQUE)
            return;
    Pixel paper = image->pixels[0];
    for (size_t i = 0; i < count; i++) {
        int difference = 0;
        for (int shift = 0; shift < 24; shift += 8)
            difference +=
                abs((int)(image->pixels[i] >> shift & 0xff) - (int)(paper >> shift & 0xff));
        image->pixels[i] &= difference < ALIKE ? ~OPAQUE : ~0U;
        cut += difference < ALIKE;
    }
    /* If nearly all matched, that was the leaf's own colour and there is no background. */
    for (size_t i = 0; cut > count - count / 20 && i < count; i++)
        image->pixels[i] |= OPAQUE;
}
