#include "scene.h"

#include "fitting.h"
#include "lsystems/draw/lines.h"
#include "lsystems/draw/palette.h"
#include "lsystems/solid/render/render.h"

bool scene_grow_solid(Scene *scene, const System *system, ModelOptions options,
                      Problems *problems) {
    *scene = (Scene){.solid = true};
    bool grown = model_build(&scene->model, &scene->plant, system, options, problems);
    if (!grown)
        advise_on_generations(system, GROW_BRANCHES, false, problems);
    return grown;
}

bool scene_grow(Scene *scene, const System *system, Growth growth, Problems *problems) {
    if (growth == GROW_BRANCHES)
        return scene_grow_solid(scene, system, (ModelOptions){0}, problems);
    *scene = (Scene){0};
    bool grown = plant_grow(&scene->plant, system, growth, problems);
    if (!grown)
        advise_on_generations(system, growth, false, problems);
    return grown;
}

void scene_free(Scene *scene) {
    stage_free(scene->stage);
    model_free(&scene->model);
    plant_free(&scene->plant);
    *scene = (Scene){0};
}

const Extent *scene_extent(const Scene *scene) {
    return scene->solid ? &scene->model.extent : &scene->plant.extent;
}

View scene_usual_view(const Scene *scene) {
    return usual_view(scene->plant.system, scene->solid && scene->model.finish == FINISH_NATURAL,
                      extent_is_flat(&scene->plant.extent) &&
                          !system_has(scene->plant.system, KEY_FOREST));
}

Camera scene_camera(const Scene *scene, const Shot *shot) {
    View view = shot->view;
    view.zoom = fmin(view.zoom, scene->solid ? MAX_SOLID_ZOOM : MAX_ZOOM);
    return camera_for(scene_extent(scene), view, !scene->solid, shot->width, shot->height);
}

static bool draw_solid(Scene *scene, Shot shot, Canvas *canvas) {
    if (!scene->stage && !(scene->stage = stage_new(&scene->model)))
        return false;
    int shrink =
        shot.look.draft ? (int)fmax(2, ceil(sqrt(shot.width * (double)shot.height / 3e5))) : 1;
    shot.width = (shot.width + shrink - 1) / shrink;
    shot.height = (shot.height + shrink - 1) / shrink;
    Camera camera = scene_camera(scene, &shot);
    bool natural = scene->model.finish == FINISH_NATURAL;
    Backdrop backdrop = natural && shot.casts_shadow      ? BACKDROP_SHADOW
                        : natural && !shot.own_background ? BACKDROP_SCENERY
                                                          : BACKDROP_COLOUR;
    return canvas_resize(canvas, shot.width, shot.height) &&
           stage_draw(scene->stage, &camera, backdrop,
                      shot.own_background ? shot.look.background : OPAQUE | PAPER,
                      shot.look.draft ? 1
                      : shot.finest   ? 3
                                      : 2,
                      canvas);
}

bool scene_draw(Scene *scene, const Shot *shot, Canvas *canvas, Problems *problems) {
    if (scene->solid ? !draw_solid(scene, *shot, canvas)
                     : !canvas_resize(canvas, shot->width, shot->height))
        return report_error(problems, NOWHERE,
                            "there is not enough memory for a picture of this size");
    Camera camera = scene_camera(scene, shot);
    Look look = shot->look;
    look.step = scene->step;
    look.background = shot->own_background ? look.background : OPAQUE | PAPER;
    return scene->solid || draw_lines(&scene->plant, &camera, look, canvas, problems);
}

const char *shot_set_size(Shot *shot, const char *size) {
    enum { MOST_SIDE = 16384, MOST_PIXELS = 64 << 20 };
    char *end;
    long width = strtol(size, &end, 10), height = *end == 'x' ? strtol(end + 1, &end, 10) : width;
    if (*end || width < 1 || height < 1 || width > MOST_SIDE || height > MOST_SIDE ||
        width * height > MOST_PIXELS)
        return "a size such as 1280x800, of at most 16384 a side and 67 million pixels";
    shot->width = (int)width;
    shot->height = (int)height;
    shot->look.scale = fmax(0.6, (double)(width < height ? width : height) / 800);
    return NULL;
}
