/* Reads a system from any bytes and, if it is small, grows and draws it. */
#ifndef FUZZ_GROW_H
#define FUZZ_GROW_H

#include "lsystems/draw/lines.h"
#include "lsystems/engine/forecast.h"
#include "lsystems/support/encoding.h"

static inline void grow_and_draw(System *system, Problems *problems) {
    Problems ignored = {0};
    system->generations = system->generations > 3 ? 3 : system->generations;
    if (!system_has(system, KEY_FOREST) &&
        !(system_has(system, KEY_REVOLVE) && system_number(system, KEY_REVOLVE) < 30) &&
        forecast_fits(system, 3000, "", &ignored)) {
        Plant plant;
        Canvas canvas = {0};
        if (plant_grow(&plant, system, system->seed % 2 ? GROW_LINES : GROW_PICTURE, problems) &&
            plant.figures.symbols < 3000 && canvas_resize(&canvas, 16, 16)) {
            Camera camera =
                camera_for(&plant.extent, usual_view(system, false, extent_is_flat(&plant.extent)),
                           true, 16, 16);
            draw_lines(&plant, &camera, (Look){OPAQUE, 1, true, 0}, &canvas, problems);
        }
        canvas_free(&canvas);
        plant_free(&plant);
    }
    problems_free(&ignored);
}

/* Returns false if the bytes are no text. Otherwise the caller frees `source`. */
static inline bool try_system(const uint8_t *bytes, size_t size, const char *path, Source *source) {
    Text text = {0};
    bool is_text = text_decode((const char *)bytes, size, &text) != NULL;
    if (is_text) {
        Problems problems = {0};
        System system;
        *source = source_from_text(path, path, text_string(&text));
        if (system_read(&system, source, (Overrides){0}, &problems))
            grow_and_draw(&system, &problems);
        else if (!first_error(&problems))
            abort(); /* a refusal must say why */
        for (size_t i = 0; i < problems.count; i++)
            problem_describe(&text, &problems.items[i], source);
        system_free(&system);
        problems_free(&problems);
    }
    text_free(&text);
    return is_text;
}

#endif
