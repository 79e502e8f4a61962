#include "light.h"

#include "lsystems/draw/parallel.h"
#include "raster.h"

#include <stdlib.h>

enum { SHADOW_BANDS = 16 };

typedef struct {
    Job job;
    Stage *stage;
} Shadowing;

static void shadow_band(Job *job, size_t index) {
    Stage *stage = ((Shadowing *)job)->stage;
    int rows = SHADOW_SIDE / SHADOW_BANDS, first = (int)index * rows;
    Band band = {SHADOW_SIDE, first, first + rows, stage->shadow + (size_t)first * SHADOW_SIDE,
                 NULL};
    for (int i = 0; i < rows * SHADOW_SIDE; i++)
        band.nearness[i] = -1e9F;
    raster_band(stage, &band);
}

static void cast_shadows(Stage *stage) {
    Point3 sun = normalised((Point3){-0.46, 0.95, 0.42}),
           right = normalised(cross((Point3){0, 1, 0}, sun)), down = cross(right, sun);
    float reach = 0.01F;
    for (size_t i = 0; i < stage->vertex_count; i++)
        reach = clamped(clamped(fabsf(dot3(stage->positions[i], float3(right))),
                                fabsf(dot3(stage->positions[i], float3(down))), 9),
                        reach, 9);
    double scale = (SHADOW_SIDE / 2.0 - 8) / reach;
    stage->sun = float3(sun);
    stage->sun_right = float3(times(scale, right));
    stage->sun_up = float3(times(scale, down));
    raster_prepare(stage, &(Projection){stage->sun_right, stage->sun_up, float3(times(-1, sun)),
                                        SHADOW_SIDE / 2.0F, SHADOW_SIDE / 2.0F, 0, false,
                                        SHADOW_SIDE, SHADOW_SIDE});
    run_in_parallel(&(Shadowing){{shadow_band}, stage}.job, SHADOW_BANDS);
}

/* A coarse grid, [y][x][z], in which the plant is a fog that dims the sky. */
typedef struct {
    float clearness[SKY_CELLS][SKY_CELLS][SKY_CELLS], sky[SKY_CELLS][SKY_CELLS][SKY_CELLS];
} Fog;

static float grid_place(float coordinate) {
    return clamped((coordinate / SKY_REACH + 1) * SKY_CELLS / 2, 0, SKY_CELLS - 1.001F);
}

static void gather_fog(const Stage *stage, Fog *fog) {
    const float cell = 2 * SKY_REACH / SKY_CELLS;
    for (size_t i = 0; i < stage->face_count; i++) {
        const uint32_t *corner = stage->faces[i].corner;
        Float3 a = stage->positions[corner[0]], b = add_scaled(stage->positions[corner[1]], -1, a),
               c = add_scaled(stage->positions[corner[2]], -1, a);
        float area = sqrtf(clamped(dot3(b, b) * dot3(c, c) - dot3(b, c) * dot3(b, c), 0, 9)) / 2;
        Float3 middle = add_scaled(add_scaled(a, 1.0F / 3, b), 1.0F / 3, c);
        fog->clearness[(int)grid_place(middle.y)][(int)grid_place(middle.x)]
                      [(int)grid_place(middle.z)] += area / (cell * cell);
    }
    for (int y = 0; y < SKY_CELLS; y++)
        for (int x = 0; x < SKY_CELLS; x++)
            for (int z = 0; z < SKY_CELLS; z++)
                fog->clearness[y][x][z] = expf(-0.3F * clamped(fog->clearness[y][x][z], 0, 4));
}

/* Lets one ninth of the sky fall through the grid, moving by (dx, dz) with each layer. */
static void shine(Fog *fog, int dx, int dz) {
    float layers[2][SKY_CELLS][SKY_CELLS];
    for (int y = SKY_CELLS - 1; y >= 0; y--) {
        for (int x = 0; x < SKY_CELLS; x++) {
            for (int z = 0; z < SKY_CELLS; z++) {
                bool inside = y + 1 < SKY_CELLS && x + dx >= 0 && x + dx < SKY_CELLS &&
                              z + dz >= 0 && z + dz < SKY_CELLS;
                layers[y % 2][x][z] = inside ? layers[1 - y % 2][x + dx][z + dz] *
                                                   fog->clearness[y + 1][x + dx][z + dz]
                                             : 1;
                fog->sky[y][x][z] += layers[y % 2][x][z] / 9;
            }
        }
    }
}

static float sky_at(const Fog *fog, Float3 position) {
    float x = grid_place(position.x) - 0.5F, y = grid_place(position.y) - 0.5F,
          z = grid_place(position.z) - 0.5F, sky = 0;
    for (int corner = 0; corner < 8; corner++) {
        int cx = (int)x + (corner & 1), cy = (int)y + (corner >> 1 & 1),
            cz = (int)z + (corner >> 2);
        sky += fog->sky[cy][cx][cz] * (1 - fabsf(x - (float)cx)) * (1 - fabsf(y - (float)cy)) *
               (1 - fabsf(z - (float)cz));
    }
    return sky;
}

/* Nine directions would leave nine shadows on the ground, so they are blurred into one. */
static void light_ground(Stage *stage, const Fog *fog) {
    enum { BLUR = 5 };
    int layer = (int)grid_place(stage->ground);
    for (int x = 0; x < SKY_CELLS; x++) {
        for (int z = 0; z < SKY_CELLS; z++) {
            float shade = 0;
            for (int i = x > BLUR ? x - BLUR : 0; i <= x + BLUR && i < SKY_CELLS; i++)
                for (int k = z > BLUR ? z - BLUR : 0; k <= z + BLUR && k < SKY_CELLS; k++)
                    shade += (1 - fog->sky[layer][i][k]) *
                             (float)((BLUR + 1 - abs(i - x)) * (BLUR + 1 - abs(k - z)));
            float inwards = 1 - hypotf((float)x - 23.5F, (float)z - 23.5F) / 23;
            stage->ground_sky[x][z] = 1 - clamped(3 * inwards, 0, 1) * shade / powf(BLUR + 1, 4);
        }
    }
}

bool stage_light(Stage *stage) {
    stage->shadow = malloc((size_t)SHADOW_SIDE * SHADOW_SIDE * sizeof(float));
    Fog *fog = stage->shadow ? calloc(1, sizeof *fog) : NULL;
    if (!fog)
        return false;
    cast_shadows(stage);
    gather_fog(stage, fog);
    for (int direction = 0; direction < 9; direction++)
        shine(fog, direction % 3 - 1, direction / 3 - 1);
    for (size_t i = 0; i < stage->vertex_count; i++)
        stage->details[i].sky = sky_at(fog, stage->positions[i]);
    light_ground(stage, fog);
    free(fog);
    return true;
}
