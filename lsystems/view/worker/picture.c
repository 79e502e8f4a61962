#include "picture.h"

#include "blame.h"
#include "excerpts.h"
#include "lsystems/answers/exercises.h"
#include "lsystems/draw/palette.h"
#include "lsystems/support/machine.h"
#include "stepping.h"
#include "values.h"

#include <string.h>

static uint32_t checksum_of(const Canvas *picture) {
    uint32_t sum = 0, count = (uint32_t)picture->width * (uint32_t)picture->height;
    for (uint32_t i = 0; i < count; i++)
        sum += picture->pixels[i] * (2 * i + 1);
    return sum;
}

static bool is_blank(const Canvas *picture) {
    size_t count = (size_t)picture->width * (size_t)picture->height;
    return memcmp(picture->pixels, picture->pixels + 1, (count - 1) * sizeof(Pixel)) == 0;
}

static View first_view(const Scene *scene) {
    View view = scene_usual_view(scene);
    bool is_framed = scene->solid || system_has(scene->plant.system, KEY_CAMERA);
    return is_framed || (view.yaw == 0 && view.pitch == 0) ? view : view_with_ground(view);
}

static void describe_picture(const Scene *scene, const Camera *camera, Reply *reply) {
    const Plant *plant = &scene->plant;
    reply->derive_seconds = plant->derive_seconds;
    reply->interpret_seconds = plant->interpret_seconds;
    reply->figures = plant->figures;
    reply->generation = plant->system->generations;
    reply->flat = camera->lens.flat;
    reply->solid = scene->solid;
    if (!scene->solid && !has_own_colours(plant->system))
        reply->depths = visible_depths(plant, camera);
    if (plant->summarised && runs_students_code())
        reply->excerpts = excerpts_of(plant);
    name_borrowed(reply->borrowed, sizeof reply->borrowed, scene);
}

/* NULL on failure. */
static Scene *growth_frame(Grown *grown, double time, Reply *reply, Problems *problems) {
    Timeline *timeline = &grown->timeline;
    if (!timeline->whole &&
        !timeline_init(timeline, &grown->scene, (ModelOptions){.detail = 1}, problems)) {
        timeline_free(timeline);
        return NULL;
    }
    problems_free(problems); /* the timeline itself shows where it ends */
    reply->schedule = timeline->schedule;
    return timeline_frame(timeline, time, problems);
}

/* The shadow of a growing plant is good for one frame. */
static void add_ground(Grown *grown, const Scene *frame, const Shot *shot, Canvas *picture) {
    const Scene *scene = frame ? frame : &grown->scene;
    Camera camera = scene_camera(scene, shot);
    Ground passing = {0};
    ground_draw(frame ? &passing : &grown->ground, &scene->plant, &camera, shot, picture);
    ground_free(&passing);
}

void draw_picture(Grown *grown, const Subject *subject, const Request *request, Canvas *picture,
                  Reply *reply) {
    bool stepping = subject->options.stepping;
    double start = seconds_now();
    Problems problems = {0};
    Shot shot = request->shot;
    shot.view = reply->view = request->own_view ? shot.view : first_view(&grown->scene);
    Scene *frame = request->growing ? growth_frame(grown, request->time, reply, &problems) : NULL,
          *scene = frame               ? frame
                   : request->own_view ? closeup_scene(&grown->closeup, &grown->scene, &shot)
                                       : &grown->scene;
    Camera camera = scene_camera(scene, &shot);
    bool ready = !stepping ||
                 step_to(&scene->plant, &grown->recording, request, &reply->stepping, &problems);
    shot.look.line_limit = stepping ? reply->stepping.state.lines_drawn + 1 : 0;
    if (ready && scene_draw(scene, &shot, picture, &problems)) {
        if (!scene->solid)
            add_ground(grown, frame, &shot, picture);
        if (stepping)
            mark_step(scene, &grown->recording, &shot, &reply->stepping, picture);
        reply->width = picture->width;
        reply->height = picture->height;
        reply->checksum = checksum_of(picture);
        reply->is_blank = is_blank(picture);
    }
    reply->draw_seconds = seconds_now() - start;
    describe_picture(scene, &camera, reply);
    reply->added_by_zoom = reply->generation - grown->system.generations;
    reply->values = values_of(&grown->system, scene->solid);
    reply->cards = grown->cards;
    reply->message = grown->message;
    take_problems(&reply->message, &problems);
}
