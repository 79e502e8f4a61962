#include "stepping.h"

#include "lsystems/draw/shapes.h"
#include "turtle_state.h"

#include <stdio.h>

static const Pixel EXPECTED = 0xe0c2185b, NEWEST = 0xff0072b2, WRONG = 0x90e69f00;

static size_t jump(const Plant *plant, const Request *request, size_t difference) {
    const Word *word = &plant->word;
    size_t step = request->step < word->count ? request->step : word->count;
    if (request->jump == JUMP_DIFFERENCE)
        return difference;
    bool forwards = request->jump == JUMP_NEXT_LINE;
    for (bool moving = request->jump != JUMP_NONE;
         moving && step != (forwards ? word->count : 0);) {
        step = forwards ? step + 1 : step - 1;
        moving = step == 0 || !plant->system->draws[word->modules[step - 1].symbol];
    }
    return step;
}

/* Writes the modules from `from` up to `to`. If they do not fit, it keeps the end that is asked
 * for. */
static void quote(const Word *word, size_t from, size_t to, bool keep_end, char *out, size_t room) {
    Text text = {0};
    for (size_t i = from; i < to && i < word->count; i++) {
        text_add_char(&text, (char)word->modules[i].symbol);
        for (size_t k = 0; k < word->modules[i].count; k++)
            text_printf(&text, "%c%.4g%s", k ? ',' : '(', word_parameters(word, i)[k],
                        k + 1 == word->modules[i].count ? ")" : "");
    }
    snprintf(out, room, "%s",
             text_string(&text) + (keep_end && text.length >= room ? text.length - room + 1 : 0));
    text_free(&text);
}

bool step_to(const Plant *plant, const Recording *recording, const Request *request,
             Stepping *stepping, Problems *problems) {
    *stepping = (Stepping){.symbols = plant->word.count, .difference = SIZE_MAX};
    size_t difference =
        recording->word ? compare_with(recording, plant, stepping) : plant->word.count;
    size_t done = jump(plant, request, difference), around = sizeof stepping->before,
           last = done ? done - 1 : 0;
    quote(&plant->word, last > around ? last - around : 0, last, true, stepping->before,
          sizeof stepping->before);
    quote(&plant->word, last, done, false, stepping->current, sizeof stepping->current);
    quote(&plant->word, done, done + around, false, stepping->after, sizeof stepping->after);
    return turtle_state_after(plant, done, &stepping->state, problems);
}

void mark_step(const Scene *scene, const Recording *recording, const Shot *shot, Stepping *stepping,
               Canvas *picture) {
    const Drawing *drawing = &scene->plant.drawing;
    const TurtleState *state = &stepping->state;
    Camera camera = scene_camera(scene, shot);
    Brush brush = brush_for(picture);
    double scale = shot->look.scale;
    if (stepping->difference < recording->lines.count) {
        Line3d line = recording->lines.items[stepping->difference];
        paint_line(brush, camera_project(&camera, line.from), camera_project(&camera, line.to),
                   11 * scale, WRONG);
    }
    for (size_t i = 0; i < recording->lines.count; i++)
        paint_dashes(brush, camera_project(&camera, recording->lines.items[i].from),
                     camera_project(&camera, recording->lines.items[i].to), 1.5 * scale, EXPECTED);
    if (state->lines_drawn > 0 && state->lines_drawn <= drawing->segment_count) {
        const Segment *line = &drawing->segments[state->lines_drawn - 1];
        paint_line(brush, camera_project(&camera, line->from), camera_project(&camera, line->to),
                   5 * scale, NEWEST);
    }
    stepping->turtle = camera_project(&camera, state->turtle.position);
    double length = 46 * scale / camera_scale(&camera, stepping->turtle.depth);
    const Point3 axes[] = {state->turtle.heading, state->turtle.left, state->turtle.up};
    for (size_t i = 0; i < 3; i++)
        stepping->axes[i] =
            camera_project(&camera, plus(state->turtle.position, times(length, axes[i])));
    for (size_t i = 0; i < state->depth && i < SHOWN_LEVELS; i++)
        stepping->saved[i] = camera_project(&camera, state->saved[i].position);
}
