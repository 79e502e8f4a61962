#include "export.h"

#include "lsystems/draw/image.h"
#include "lsystems/draw/palette.h"
#include "lsystems/draw/resample.h"

#include <unistd.h>

static bool can_write(const char *path, Problems *problems) {
    char *folder = path_folder(path);
    bool writable =
        file_exists(path) || access(folder, W_OK) == 0 || report_unwritable(path, problems);
    free(folder);
    return writable;
}

static bool load_photograph(Output *output) {
    const char *path = output->export->photograph;
    Shot *shot = &output->shot;
    Canvas whole = {0};
    Text cause = {0};
    bool loaded = (image_load(path, &whole, &cause) ||
                   report_error(output->problems, NOWHERE, "cannot read the background %s: %s",
                                path, text_string(&cause))) &&
                  (canvas_resize(&output->photograph, shot->width, shot->height) ||
                   report_no_memory(output, "a picture of this size"));
    if (loaded)
        canvas_cover(&output->photograph, &whole, PAPER);
    shot->own_background = shot->casts_shadow = true;
    shot->look.background = 0;
    canvas_free(&whole);
    text_free(&cause);
    return loaded;
}

static ModelOptions model_options(const Export *export, const Format *format) {
    ModelOptions options = export->model;
    options.detail =
        options.detail == 0 && format->is_3d && !export->full_detail ? 1 : options.detail;
    options.printable = format->printable;
    options.shares_shapes = format->shares_shapes;
    options.progress = export->progress;
    return options;
}

static bool grow_content(Scene *scene, const System *system, Content content, Output *output) {
    bool solid = content == CONTENT_MODEL || (content == CONTENT_PICTURE && output->export->solid);
    progress_report(output->export->progress, solid ? "growing and meshing" : "growing", 0);
    if (solid ? !scene_grow_solid(scene, system, output->model, output->problems)
              : !scene_grow(scene, system, content == CONTENT_PICTURE ? GROW_PICTURE : GROW_LINES,
                            output->problems))
        return false;
    if (!output->export->own_view)
        output->shot.view = scene_usual_view(scene);
    return content != CONTENT_MODEL || scene->model.count > 0 ||
           report_error(output->problems, NOWHERE,
                        "nothing is drawn, so there is no solid to export");
}

bool export_system(const System *system, const Export *export, Problems *problems) {
    const Format *format = format_of(export->path);
    if (!format)
        return report_error(problems, NOWHERE, "the name must end in %s", format_endings().text);
    Output output = {export, .problems = problems, .model = model_options(export, format),
                     .shot = export->shot};
    Scene scene = {0};
    /* A wrong folder or photograph fails now, not after the work. */
    bool grown = can_write(export->path, problems) &&
                 (!export->photograph || load_photograph(&output)) &&
                 grow_content(&scene, system, format->content, &output);
    FILE *file = grown ? output_open(&output, export->path) : NULL;
    bool written = output_close(&output, file && format->write(&scene, file, &output));
    scene_free(&scene);
    return written;
}
