/* Draws a stage in bands. Each band first finds the nearest face at every sample, and then shades
 * each face once for each pixel that it shows in, so hidden surfaces cost no shading. */
#include "render.h"

#include "lsystems/draw/parallel.h"
#include "raster.h"
#include "shade.h"

#include <stdatomic.h>

enum { BAND_ROWS = 32, MOST_SAMPLES = 4 };

typedef struct {
    Job job;
    const Stage *stage;
    const Camera *camera;
    Backdrop backdrop;
    Pixel colour;
    int samples;
    Canvas *canvas;
    Float3 eye;
    atomic_bool failed;
} Rendering;

static Float3 ray_through(const Rendering *rendering, int x, int y) {
    const Lens *lens = &rendering->camera->lens;
    Float3 ray = add_scaled(float3(times(lens->zoom, lens->forward)),
                            (float)(lens->x_min + x + 0.5), float3(lens->right));
    return add_scaled(ray, (float)(lens->y_max - y - 0.5), float3(lens->up));
}

/* `covered` is the share of the pixel that shows faces, and `light` what that share gives. */
static Pixel on_backdrop(const Rendering *rendering, int x, int y, Float3 light, float covered) {
    const Stage *stage = rendering->stage;
    bool coloured = rendering->backdrop == BACKDROP_COLOUR;
    float behind = 1 - covered;
    if (coloured && covered == 0)
        return rendering->colour;
    if (coloured && rendering->colour >= OPAQUE)
        light = add_scaled(light, behind, linear_colour(stage, rendering->colour));
    else if (coloured)
        behind = 0;
    else if (behind > 0 && rendering->backdrop == BACKDROP_SHADOW)
        behind *= ground_shadow(stage, rendering->eye, ray_through(rendering, x, y));
    else if (behind > 0)
        light = add_scaled(light, behind,
                           shade_scenery(stage, rendering->eye, ray_through(rendering, x, y),
                                         rendering->samples > 1));
    float alpha = covered + behind;
    return alpha > 0 ? (Pixel)(255.5F * alpha) << 24 |
                           display_colour(stage, add_scaled((Float3){0}, 1 / alpha, light))
                     : 0;
}

static Pixel shade_pixel(const Rendering *rendering, const Band *band, int x, int y) {
    const int samples = rendering->samples;
    uint32_t faces[MOST_SAMPLES * MOST_SAMPLES];
    Float3 colours[MOST_SAMPLES * MOST_SAMPLES], sum = {0};
    int shaded = 0, covered = 0;
    for (int row = y * samples; row < (y + 1) * samples; row++) {
        for (int column = x * samples; column < (x + 1) * samples; column++) {
            size_t at = (size_t)(row - band->first) * (size_t)band->width + (size_t)column;
            if (band->nearness[at] == 0)
                continue;
            int known = 0;
            while (known < shaded && faces[known] != band->faces[at])
                known++;
            if (known == shaded) {
                faces[shaded] = band->faces[at];
                colours[shaded++] =
                    shade_face(rendering->stage, band->faces[at], (float)column + 0.5F,
                               (float)row + 0.5F, samples > 1);
            }
            sum = add_scaled(sum, 1, colours[known]);
            covered++;
        }
    }
    float all = (float)(samples * samples);
    return on_backdrop(rendering, x, y, add_scaled((Float3){0}, 1 / all, sum),
                       (float)covered / all);
}

static void render_band(Job *job, size_t index) {
    Rendering *rendering = (Rendering *)job;
    Canvas *canvas = rendering->canvas;
    int top = (int)index * BAND_ROWS,
        bottom = top + BAND_ROWS < canvas->height ? top + BAND_ROWS : canvas->height;
    Band band = {canvas->width * rendering->samples, top * rendering->samples,
                 bottom * rendering->samples, NULL, NULL};
    size_t count = (size_t)band.width * (size_t)(band.end - band.first);
    band.nearness = calloc(count, sizeof(float));
    band.faces = calloc(count, sizeof(uint32_t));
    if (band.nearness && band.faces) {
        raster_band(rendering->stage, &band);
        for (int y = top; y < bottom; y++)
            for (int x = 0; x < canvas->width; x++)
                canvas->pixels[(size_t)y * (size_t)canvas->width + (size_t)x] =
                    shade_pixel(rendering, &band, x, y);
    } else {
        rendering->failed = true;
    }
    free(band.nearness);
    free(band.faces);
}

bool stage_draw(Stage *stage, const Camera *camera, Backdrop backdrop, Pixel colour, int samples,
                Canvas *canvas) {
    const Lens *lens = &camera->lens;
    Point3 eye = times(1 / stage->size, minus(lens->eye, stage->centre));
    Point3 x_axis =
        times(samples, minus(times(lens->zoom, lens->right), times(lens->x_min, lens->forward)));
    Point3 y_axis =
        times(samples, minus(times(lens->y_max, lens->forward), times(lens->zoom, lens->up)));
    raster_prepare(stage, &(Projection){float3(x_axis), float3(y_axis), float3(lens->forward),
                                        (float)-dot(eye, x_axis), (float)-dot(eye, y_axis),
                                        (float)-dot(eye, lens->forward), true,
                                        canvas->width * samples, canvas->height * samples});
    Rendering rendering = {{render_band}, stage,  camera,      backdrop, colour,
                           samples,       canvas, float3(eye), false};
    run_in_parallel(&rendering.job, (size_t)(canvas->height + BAND_ROWS - 1) / BAND_ROWS);
    return !rendering.failed;
}
