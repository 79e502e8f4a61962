/* The worker's part of the debugger. A recording is the line "generation N" and then the output of
 * `lsystems lines`. `make recordings` writes them. */
#include "worker.h"

#include "lsystems/draw/shapes.h"
#include "lsystems/read/bundle.h"

#include <stdio.h>

static const Pixel EXPECTED = 0xe0c2185b, NEWEST = 0xff0072b2, WRONG = 0x90e69f00;

int recorded_generation(const char *example) {
    const char *recording = bundle_find(example, ".lines");
    return recording ? (int)strtol(recording + strlen("generation "), NULL, 10) : -1;
}

void load_recording(Grown *grown, const char *example) {
    const char *recording = bundle_find(example, ".lines");
    for (char *at = recording ? strchr(recording, '\n') : NULL; at && at[1];) {
        double n[8];
        for (size_t i = 0; i < 8; i++)
            n[i] = strtod(at, &at);
        lines3d_push(&grown->expected, (Line3d){{n[0], n[1], n[2]}, {n[3], n[4], n[5]}, (int)n[6]});
    }
    Plant *plant = &grown->scene.plant;
    size_t own = plant->drawing.segment_count;
    for (size_t i = 0; i < grown->expected.count; i++)
        drawing_add_segment(
            &plant->drawing,
            (Segment){grown->expected.items[i].from, grown->expected.items[i].to, .parent = NONE});
    plant_measure(plant);
    plant->drawing.segment_count = own;
}

static void compare(const Grown *grown, Stepping *stepping) {
    const Drawing *drawing = &grown->scene.plant.drawing;
    const Lines3d *expected = &grown->expected;
    size_t i = 0;
    while (i < drawing->segment_count && i < expected->count &&
           drawing->segments[i].depth == expected->items[i].depth &&
           norm(minus(drawing->segments[i].from, expected->items[i].from)) +
                   norm(minus(drawing->segments[i].to, expected->items[i].to)) <
               1e-6 * (1 + norm(expected->items[i].to)))
        i++;
    stepping->difference = i == drawing->segment_count && i == expected->count ? SIZE_MAX : i;
    if (stepping->difference == SIZE_MAX) {
        snprintf(stepping->verdict, sizeof stepping->verdict, "All %zu lines are as expected.", i);
    } else if (i == drawing->segment_count || i == expected->count) {
        snprintf(stepping->verdict, sizeof stepping->verdict,
                 "You draw %zu lines, and %zu are expected. Check the word: make test-generation",
                 drawing->segment_count, expected->count);
    } else {
        Line3d wanted = expected->items[i];
        Segment got = drawing->segments[i];
        snprintf(stepping->verdict, sizeof stepping->verdict,
                 "Line %zu differs. It should end at (%.2f, %.2f, %.2f), depth %d; yours ends at "
                 "(%.2f, %.2f, %.2f), depth %d.",
                 i + 1, wanted.to.x, wanted.to.y, wanted.to.z, wanted.depth, got.to.x, got.to.y,
                 got.to.z, got.depth);
    }
}

static size_t jump(const Plant *plant, const Request *request, size_t difference) {
    const Word *word = &plant->word;
    size_t step = request->step < word->count ? request->step : word->count;
    if (request->jump == JUMP_DIFFERENCE)
        return difference == SIZE_MAX ? word->count : probe_step_of_line(plant, difference);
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

bool step_to(const Grown *grown, const Request *request, Stepping *stepping, Problems *problems) {
    const Plant *plant = &grown->scene.plant;
    *stepping = (Stepping){.symbols = plant->word.count, .difference = SIZE_MAX};
    if (grown->expected.count)
        compare(grown, stepping);
    size_t done = jump(plant, request, stepping->difference), around = sizeof stepping->before,
           last = done ? done - 1 : 0;
    quote(&plant->word, last > around ? last - around : 0, last, true, stepping->before,
          sizeof stepping->before);
    quote(&plant->word, last, done, false, stepping->current, sizeof stepping->current);
    quote(&plant->word, done, done + around, false, stepping->after, sizeof stepping->after);
    return probe_after(plant, done, &stepping->probe, problems);
}

void mark_step(const Grown *grown, const Shot *shot, Stepping *stepping, Canvas *picture) {
    const Drawing *drawing = &grown->scene.plant.drawing;
    const Probe *probe = &stepping->probe;
    Camera camera = scene_camera(&grown->scene, shot);
    Brush brush = brush_for(picture);
    double scale = shot->look.scale;
    if (stepping->difference < grown->expected.count) {
        Line3d line = grown->expected.items[stepping->difference];
        paint_line(brush, camera_project(&camera, line.from), camera_project(&camera, line.to),
                   11 * scale, WRONG);
    }
    for (size_t i = 0; i < grown->expected.count; i++)
        paint_dashes(brush, camera_project(&camera, grown->expected.items[i].from),
                     camera_project(&camera, grown->expected.items[i].to), 1.5 * scale, EXPECTED);
    if (probe->lines_drawn > 0 && probe->lines_drawn <= drawing->segment_count) {
        const Segment *line = &drawing->segments[probe->lines_drawn - 1];
        paint_line(brush, camera_project(&camera, line->from), camera_project(&camera, line->to),
                   5 * scale, NEWEST);
    }
    stepping->turtle = camera_project(&camera, probe->turtle.position);
    double length = 46 * scale / camera_scale(&camera, stepping->turtle.depth);
    const Point3 axes[] = {probe->turtle.heading, probe->turtle.left, probe->turtle.up};
    for (size_t i = 0; i < 3; i++)
        stepping->axes[i] =
            camera_project(&camera, plus(probe->turtle.position, times(length, axes[i])));
    for (size_t i = 0; i < probe->depth && i < PROBED_LEVELS; i++)
        stepping->saved[i] = camera_project(&camera, probe->saved[i].position);
}
