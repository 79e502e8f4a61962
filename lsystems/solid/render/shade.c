#include "shade.h"

#include "raster.h"

static const Float3 SUNLIGHT = {1.55F, 1.38F, 1.08F}, SKYLIGHT = {0.5F, 0.6F, 0.74F},
                    BOUNCE = {0.2F, 0.2F, 0.12F};
static const Float3 ZENITH = {0.2F, 0.42F, 0.82F}, HORIZON = {0.84F, 0.88F, 0.88F};
static const Float3 GRASS = {0.17F, 0.235F, 0.075F}, DRY_GRASS = {0.29F, 0.3F, 0.115F};

static Float3 blend(Float3 a, Float3 b, float share) {
    return add_scaled(a, share, add_scaled(b, -1, a));
}

static Float3 product(Float3 a, Float3 b) {
    return (Float3){a.x * b.x, a.y * b.y, a.z * b.z};
}

Float3 linear_colour(const Stage *stage, Rgb colour) {
    return (Float3){stage->linear[colour >> 16 & 0xff], stage->linear[colour >> 8 & 0xff],
                    stage->linear[colour & 0xff]};
}

Rgb display_colour(const Stage *stage, Float3 light) {
    return (Rgb)stage->display[(int)(4095 * clamped(light.x, 0, 1))] << 16 |
           (Rgb)stage->display[(int)(4095 * clamped(light.y, 0, 1))] << 8 |
           stage->display[(int)(4095 * clamped(light.z, 0, 1))];
}

/* How much of the sun reaches `position`, averaged over `taps` pixels of the shadow map each way.
 */
static float sunshine(const Stage *stage, Float3 position, int taps) {
    float x = dot3(position, stage->sun_right) + (float)(SHADOW_SIDE - taps + 1) / 2,
          y = dot3(position, stage->sun_up) + (float)(SHADOW_SIDE - taps + 1) / 2;
    if (!(x >= 0 && y >= 0 && x < (float)(SHADOW_SIDE - taps) && y < (float)(SHADOW_SIDE - taps)))
        return 1;
    float nearness = dot3(position, stage->sun) + 0.004F, lit = 0;
    const float *first = stage->shadow + (size_t)y * SHADOW_SIDE + (size_t)x;
    if (taps == 1)
        return nearness >= *first ? 1.0F : 0.0F;
    float right = x - (float)(int)x, down = y - (float)(int)y;
    for (int row = 0; row < taps; row++, first += SHADOW_SIDE) {
        float sum = (float)(nearness >= first[0]) * (1 - right) +
                    (float)(nearness >= first[taps - 1]) * right;
        for (int column = 1; column + 1 < taps; column++)
            sum += (float)(nearness >= first[column]);
        lit += sum * (row == 0 ? 1 - down : row + 1 == taps ? down : 1);
    }
    return lit / (float)((taps - 1) * (taps - 1));
}

static Rgb sample_texture(const Canvas *level, float u, float v) {
    /* The whole turns that are added keep the numbers positive, where a cast rounds down. */
    int x = (int)((clamped(u, -1, 4e3F) + 1) * (float)level->width * 256) - 128;
    int y = (int)((2 - (v - (float)(int)clamped(v, 0, 1e9F))) * (float)level->width * 256) - 128;
    Rgb upper = pixel_mix(texel(level, x >> 8, y >> 8), texel(level, (x >> 8) + 1, y >> 8),
                          (uint32_t)x & 255);
    Rgb lower = pixel_mix(texel(level, x >> 8, (y >> 8) + 1),
                          texel(level, (x >> 8) + 1, (y >> 8) + 1), (uint32_t)x & 255);
    return pixel_mix(upper, lower, (uint32_t)y & 255);
}

/* No two leaves have quite the same green. */
static Float3 tint_of(uint32_t first_vertex) {
    uint32_t bits = first_vertex * 0x9e3779b1U;
    bits = (bits ^ bits >> 16) * 0x85ebca6bU;
    float brightness = 0.78F + 0.44F * (float)(bits >> 24) / 255,
          yellowness = 0.8F + 0.5F * (float)(bits >> 16 & 0xff) / 255;
    return (Float3){brightness * yellowness, brightness, brightness};
}

Float3 shade_face(const Stage *stage, uint32_t index, float x, float y, bool soft_shadows) {
    const Face *face = &stage->faces[index];
    const StageMaterial *material = &stage->materials[face->material];
    Landing a = stage->landings[face->corner[0]], b = stage->landings[face->corner[1]],
            c = stage->landings[face->corner[2]], here = {x, y, 0};
    float area = signed_area(a, b, c);
    float shares[3] = {signed_area(here, b, c) * a.nearness, signed_area(a, here, c) * b.nearness,
                       signed_area(a, b, here) * c.nearness};
    float per_total = 1 / (shares[0] + shares[1] + shares[2]), u = 0, v = 0, sky = 0;
    Float3 position = {0}, normal = {0};
    for (int k = 0; k < 3; k++) {
        const Detail *detail = &stage->details[face->corner[k]];
        float share = clamped(shares[k] * per_total, 0, 1);
        position = add_scaled(position, share, stage->positions[face->corner[k]]);
        normal = add_scaled(normal, share, detail->normal);
        u += share * detail->u, v += share * detail->v, sky += share * detail->sky;
    }
    normal = add_scaled((Float3){0},
                        (area < 0 ? -1.0F : 1.0F) / sqrtf(dot3(normal, normal) + 1e-12F), normal);
    Float3 albedo = linear_colour(
        stage, material->levels->pixels ? sample_texture(texture_level(stage, face, area), u, v)
                                        : material->colour);
    if (material->surface == SURFACE_LEAF)
        albedo = product(albedo, tint_of(face->corner[0]));

    /* A leaf with the sun behind it glows. */
    float facing = dot3(normal, stage->sun),
          direct =
              material->two_sided ? 0.22F + (facing > 0 ? 0.8F * facing : -0.45F * facing) : facing;
    if (direct > 0)
        direct *= sunshine(stage, add_scaled(position, material->two_sided ? 0 : 0.002F, normal),
                           soft_shadows ? 3 : 1);
    Float3 light = add_scaled((Float3){0}, direct > 0 ? direct : 0, SUNLIGHT);
    light = add_scaled(light, (0.22F + 0.78F * sky) * (0.72F + 0.28F * normal.y), SKYLIGHT);
    light = add_scaled(light, (0.35F + 0.65F * sky) * (0.75F - 0.45F * normal.y), BOUNCE);
    return product(albedo, light);
}

/* Reads a square table, whose side is `side`, between its entries. It wraps round. */
static float between_entries(const float *table, int side, float x, float y) {
    int column = (int)x, row = (int)y;
    float across = x - (float)column, down = y - (float)row;
    const float *upper = table + (ptrdiff_t)(row % side) * side,
                *lower = table + (ptrdiff_t)((row + 1) % side) * side;
    int left = column % side, right = (column + 1) % side;
    return (upper[left] + across * (upper[right] - upper[left])) * (1 - down) +
           (lower[left] + across * (lower[right] - lower[left])) * down;
}

static Float3 shade_ground(const Stage *stage, Float3 position, float distance, bool soft_shadows) {
    float x = clamped(position.x, -60, 60) + 64, z = clamped(position.z, -60, 60) + 64, sky = 1;
    float patches = between_entries(&stage->grass[0][0], GRASS_SIDE, 70 * x, 70 * z) *
                    clamped(1.3F - distance / 14, 0, 1);
    float blades = distance < 5
                       ? between_entries(&stage->grass[0][0], GRASS_SIDE, 900 * z, 900 * x) *
                             (1 - distance / 5)
                       : 0;
    if (fabsf(position.x) < SKY_REACH && fabsf(position.z) < SKY_REACH)
        sky = between_entries(&stage->ground_sky[0][0], SKY_CELLS,
                              (position.z / SKY_REACH + 1) * SKY_CELLS / 2,
                              (position.x / SKY_REACH + 1) * SKY_CELLS / 2);
    Float3 light = add_scaled(
        (Float3){0}, stage->sun.y * sunshine(stage, position, soft_shadows ? 5 : 1), SUNLIGHT);
    light = add_scaled(light, 0.85F * sky * sky, SKYLIGHT);
    return product(blend(GRASS, DRY_GRASS, 0.45F + 0.8F * patches),
                   add_scaled(light, 0.8F * blades, light));
}

Float3 shade_scenery(const Stage *stage, Float3 eye, Float3 ray, bool soft_shadows) {
    float length = sqrtf(dot3(ray, ray));
    if (ray.y >= 0 || eye.y <= stage->ground) {
        float height = clamped(ray.y / length, 0, 1);
        return blend(HORIZON, ZENITH, height / (height + 0.15F) * 1.1F);
    }
    float steps = (stage->ground - eye.y) / ray.y, distance = clamped(steps * length, 0, 1e4F);
    float beyond = clamped(distance - sqrtf(dot3(eye, eye)), 0, 1e4F),
          haze = beyond * beyond / (beyond * beyond + 9 * beyond + 60);
    return blend(shade_ground(stage, add_scaled(eye, steps, ray), distance, soft_shadows), HORIZON,
                 haze);
}

float ground_shadow(const Stage *stage, Float3 eye, Float3 ray) {
    if (ray.y >= 0 || eye.y <= stage->ground)
        return 0;
    return 0.45F * (1 - sunshine(stage, add_scaled(eye, (stage->ground - eye.y) / ray.y, ray), 5));
}
