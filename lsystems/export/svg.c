/* Each group is one pen: a colour, and the width of its first path. */
#include "svg.h"

#include "lsystems/support/escape.h"
#include "plot/page.h"

static void write_path(FILE *file, const Path *path, const Path **group) {
    PenStyle style = path->style;
    if (!*group || (*group)->style.colour != style.colour ||
        ((*group)->style.width < 0) != (style.width < 0)) {
        fputs(*group ? "</g>\n" : "", file);
        if (style.width < 0)
            fprintf(file, "<g fill=\"#%06x\">\n", style.colour);
        else
            fprintf(file, "<g stroke=\"#%06x\" stroke-width=\"%g\">\n", style.colour, style.width);
        *group = path;
    }
    fputs("<path d=\"", file);
    for (size_t i = 0; i < path->points.count; i++)
        fprintf(file, "%s%.7g %.7g",
                i == 0     ? "M"
                : i % 1000 ? "L"
                           : "\nL",
                round(path_point(path, i).x * 100) / 100, round(path_point(path, i).y * 100) / 100);
    fputs(style.width < 0 ? "Z\"" : "\"", file);
    if (style.width != (*group)->style.width)
        fprintf(file, " stroke-width=\"%g\"", style.width);
    fputs("/>\n", file);
}

static void write_base64(FILE *file, const Text *text) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < text->length; at += 3) {
        uint32_t bits = 0;
        for (size_t k = 0; k < 3; k++)
            bits = bits << 8 | (at + k < text->length ? (unsigned char)text->bytes[at + k] : 0U);
        for (size_t k = 0; k < 4; k++)
            putc(at + k <= text->length ? digits[bits >> (18 - 6 * k) & 63] : '=', file);
    }
}

static bool write_background(FILE *file, const Output *output) {
    const Shot *shot = &output->shot;
    Text png = {0};
    if (shot->own_background && shot->look.background >= OPAQUE)
        fprintf(file, "<rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>\n",
                shot->look.background & ~OPAQUE);
    if (!output->photograph.pixels)
        return true;
    if (!png_encode(&output->photograph, &png))
        return report_no_memory(output, "the background");
    fprintf(file,
            "<image width=\"%d\" height=\"%d\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
            "xlink:href=\"data:image/png;base64,",
            shot->width, shot->height);
    write_base64(file, &png);
    fputs("\"/>\n", file);
    text_free(&png);
    return true;
}

static void write_heading(FILE *file, const System *system, const Shot *shot) {
    Text title = {0};
    const char *name = system->settings[KEY_NAME].text;
    text_add_markup(&title, name ? name : "L-system");
    fprintf(
        file,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
        "width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
        "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>%s</title>\n",
        shot->width, shot->height, shot->width, shot->height, text_string(&title));
    text_free(&title);
}

bool write_svg(Scene *scene, FILE *file, Output *output) {
    Camera camera = scene_camera(scene, &output->shot);
    Paths paths = {0};
    const Path *group = NULL;
    progress_report(output->export->progress, "planning the pen's route", 0);
    write_heading(file, scene->plant.system, &output->shot);
    bool written = (plot_page(&scene->plant, &camera, output->shot.look, &paths) ||
                    report_no_memory(output, "so many lines")) &&
                   write_background(file, output);
    for (size_t i = 0; written && i < paths.count; i++) {
        write_path(file, &paths.items[i], &group);
        output_progress(output, i, paths.count);
    }
    fputs(group ? "</g>\n</svg>\n" : "</svg>\n", file);
    paths_free(&paths);
    return written;
}
