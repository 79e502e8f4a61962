#include "export.h"

#include "dxf.h"
#include "glb.h"
#include "lsystems/support/memory.h"
#include "obj.h"
#include "svg.h"

#include <unistd.h>

Format format_of(const char *path) {
    const char *dot = strrchr(path_name(path), '.');
    size_t index = dot ? word_index(FORMAT_NAMES, span_of(dot + 1)) : SIZE_MAX;
    return index == SIZE_MAX ? FORMAT_UNKNOWN : (Format)index;
}

static bool write_png(Scene *scene, const Shot *shot, FILE *file, Output *output) {
    Canvas canvas = {0};
    Text png = {0};
    announce(output->export, "drawing", 0);
    bool drawn = scene_draw(scene, shot, &canvas, output->problems);
    announce(output->export, "compressing", 0);
    drawn = drawn && (png_encode(&canvas, &png) ||
                      report_error(output->problems, NOWHERE,
                                   "there is not enough memory for a picture of this size"));
    if (drawn)
        fwrite(png.bytes, 1, png.length, file);
    text_free(&png);
    canvas_free(&canvas);
    return drawn;
}

/* A DXF file has the lines, and also faces if it is solid or has leaves or polygons. */
static bool write_lines_and_faces(Scene *scene, const Export *export, FILE *file, Output *output) {
    const Drawing *drawing = &scene->plant.drawing;
    Scene faces = {0};
    bool wants_faces =
        export->solid || drawing->leaf_count || drawing->organ_count || drawing->polygon_count;
    bool written = (!wants_faces ||
                    scene_grow(&faces, scene->plant.system, GROW_BRANCHES, output->problems)) &&
                   write_dxf(&faces, &scene->plant, file, output);
    scene_free(&faces);
    return written;
}

static bool write_format(Scene *scene, Format format, FILE *file, Output *output) {
    const Export *export = output->export;
    Shot shot = export->shot;
    shot.view = export->own_view ? shot.view : scene_usual_view(scene);
    if ((format == FORMAT_OBJ || format == FORMAT_GLB) && scene->model.count == 0)
        return report_error(output->problems, NOWHERE,
                            "nothing is drawn, so there is no solid to export");
    switch (format) {
    case FORMAT_PNG: return write_png(scene, &shot, file, output);
    case FORMAT_SVG: return write_svg(scene, &shot, file, output);
    case FORMAT_OBJ: return write_obj(&scene->model, file, output);
    case FORMAT_GLB: return write_glb(&scene->model, file, output);
    default: return write_lines_and_faces(scene, export, file, output);
    }
}

bool export_system(const System *system, const Export *export, Problems *problems) {
    Format format = format_of(export->path);
    if (format == FORMAT_UNKNOWN)
        return report_error(problems, NOWHERE, "the name must end in one of: " FORMAT_NAMES);
    bool solid =
        format == FORMAT_OBJ || format == FORMAT_GLB || (format == FORMAT_PNG && export->solid);
    /* A wrong folder fails now, not after the work. */
    Output output = {export, NULL, 0, problems};
    char *folder = path_folder(export->path);
    bool writable = file_exists(export->path) || access(folder, W_OK) == 0 ||
                    report_unwritable(export->path, problems);
    free(folder);
    if (!writable)
        return false;

    announce(export, solid ? "growing and meshing" : "growing", 0);
    Scene scene;
    bool grown = scene_grow(&scene, system,
                            solid                  ? GROW_BRANCHES
                            : format == FORMAT_PNG ? GROW_PICTURE
                                                   : GROW_LINES,
                            problems);
    FILE *file = grown ? output_open(&output, export->path) : NULL;
    bool written = output_close(&output, file && write_format(&scene, format, file, &output));
    scene_free(&scene);
    return written;
}
