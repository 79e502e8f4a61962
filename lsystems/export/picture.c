#include "picture.h"

#include "lsystems/draw/shapes.h"

bool draw_for_output(Scene *scene, const Shot *shot, Canvas *canvas, const Output *output) {
    const Canvas *photograph = &output->photograph;
    if (!scene_draw(scene, shot, canvas, output->problems))
        return false;
    for (size_t i = 0; i < (size_t)photograph->width * (size_t)photograph->height; i++) {
        Pixel over = canvas->pixels[i];
        canvas->pixels[i] = photograph->pixels[i];
        blend_pixel(&canvas->pixels[i], over, 255);
    }
    return true;
}

bool write_png(Scene *scene, FILE *file, Output *output) {
    Canvas canvas = {0};
    Text png = {0};
    progress_report(output->export->progress, "drawing", 0);
    bool drawn = draw_for_output(scene, &output->shot, &canvas, output);
    progress_report(output->export->progress, "compressing", 0);
    drawn =
        drawn && (png_encode(&canvas, &png) || report_no_memory(output, "a picture of this size"));
    if (drawn)
        fwrite(png.bytes, 1, png.length, file);
    text_free(&png);
    canvas_free(&canvas);
    return drawn;
}
