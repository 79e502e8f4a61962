/* A system grown for looking at, as lines or as a solid. The window and the exports both use it. */
#ifndef SCENE_SCENE_H
#define SCENE_SCENE_H

#include "lsystems/draw/strokes.h"
#include "lsystems/solid/model.h"
#include "lsystems/solid/parts.h"
#include "lsystems/solid/render/stage.h"

/* Vertices are floats on the screen, which sets a nearer limit than MAX_ZOOM. */
#define MAX_SOLID_ZOOM 200.0

typedef struct {
    Plant plant;
    bool solid;
    Model model;  /* if solid */
    Stage *stage; /* made by the first picture */
    double step;  /* as in Look */
} Scene;

/* GROW_BRANCHES makes it solid. `system` must outlive the scene. Free it also on failure. */
bool scene_grow(Scene *scene, const System *system, Growth growth, Problems *problems);
bool scene_grow_solid(Scene *scene, const System *system, ModelOptions options, Problems *problems);
void scene_free(Scene *scene);

const Extent *scene_extent(const Scene *scene);
View scene_usual_view(const Scene *scene);

typedef struct {
    int width, height;
    View view;
    Look look;
    bool own_background; /* if not, it is on paper, or a natural solid under the sky */
    bool finest;         /* take the time for the smoothest edges */
    bool casts_shadow;   /* on a transparent background, which is to go over a photograph */
} Shot;

/* Reads "1280x800", or one number for a square. Returns what it takes if `size` is not that. */
const char *shot_set_size(Shot *shot, const char *size);

Camera scene_camera(const Scene *scene, const Shot *shot);

/* Resizes the canvas to the shot. A draft of a solid is half that size, or smaller if it is huge.
 */
bool scene_draw(Scene *scene, const Shot *shot, Canvas *canvas, Problems *problems);

#endif
