/* DXF R12, which every CAD program reads: a LINE for each line, on a layer for its depth, and a
 * 3DFACE for each triangle, on a layer for its material. */
#include "dxf.h"

enum { MOST_DEPTH_LAYERS = 64, BROWN = 34, GREEN = 3 };

typedef struct {
    FILE *file;
    const Output *output;
    bool upright; /* CAD programs have z upwards, but a flat drawing stays in their xy plane */
    size_t done, all;
} Writer;

static void write_point(const Writer *writer, int index, Point3 point) {
    Point3 p = writer->upright ? (Point3){point.x, -point.z, point.y} : point;
    fprintf(writer->file, "1%d\n%.10g\n2%d\n%.10g\n3%d\n%.10g\n", index, p.x + 0.0, index,
            p.y + 0.0, index, p.z + 0.0);
}

static long layer_of(long depth) {
    return depth < 0 ? 0 : depth < MOST_DEPTH_LAYERS ? depth : MOST_DEPTH_LAYERS - 1;
}

static bool is_wanted(const Writer *writer, const Material *material) {
    return writer->output->export->solid || !is_limb(material->surface);
}

static void write_tables(const Writer *writer, const Model *model, long deepest) {
    FILE *file = writer->file;
    fputs("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nTABLES\n"
          "0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid line\n"
          "72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n",
          file);
    fprintf(file, "0\nTABLE\n2\nLAYER\n70\n%zu\n", (size_t)deepest + 1 + model->material_count);
    for (long depth = 0; depth <= deepest; depth++)
        fprintf(file, "0\nLAYER\n2\ndepth%ld\n70\n0\n62\n%ld\n6\nCONTINUOUS\n", depth,
                depth == 0 ? 7 : 1 + (depth - 1) % 6);
    for (size_t i = 0; i < model->material_count; i++)
        if (is_wanted(writer, &model->materials[i]))
            fprintf(file, "0\nLAYER\n2\n%s\n70\n0\n62\n%d\n6\nCONTINUOUS\n",
                    material_name(model, i).text,
                    is_limb(model->materials[i].surface) ? BROWN : GREEN);
    fputs("0\nENDTAB\n0\nENDSEC\n", file);
}

static void write_lines(Writer *writer, const Drawing *drawing, double scale) {
    for (size_t i = 0; i < drawing->segment_count && !ferror(writer->file); i++) {
        const Segment *segment = &drawing->segments[i];
        fprintf(writer->file, "0\nLINE\n8\ndepth%ld\n", layer_of(segment->depth));
        write_point(writer, 0, times(scale, segment->from));
        write_point(writer, 1, times(scale, segment->to));
        output_progress(writer->output, writer->done++, writer->all);
    }
}

static void write_faces(Writer *writer, const Mesh *mesh, const char *layer) {
    for (size_t i = 0; i < mesh->triangle_count && !ferror(writer->file); i++) {
        fprintf(writer->file, "0\n3DFACE\n8\n%s\n", layer);
        for (int corner = 0; corner < 4; corner++) /* a triangle gives its last corner twice */
            write_point(
                writer, corner,
                mesh->vertices[mesh->triangles[i].corner[corner < 3 ? corner : 2]].position);
        output_progress(writer->output, writer->done++, writer->all);
    }
}

static void write_all(const Plant *plant, const Model *model, double scale, FILE *file,
                      const Output *output) {
    Writer writer = {file, output, output->export->solid || !extent_is_flat(&plant->extent), 0,
                     plant->drawing.segment_count + model_triangle_count(model)};
    write_tables(&writer, model, layer_of(plant->figures.max_depth));
    fputs("0\nSECTION\n2\nENTITIES\n", file);
    write_lines(&writer, &plant->drawing, scale);
    for (size_t i = 0; i < model->count; i++)
        if (is_wanted(&writer, material_of(model, &model->parts[i])))
            write_faces(&writer, &model->parts[i].mesh,
                        material_name(model, model->parts[i].material).text);
    fputs("0\nENDSEC\n0\nEOF\n", file);
}

bool write_dxf(Scene *scene, FILE *file, Output *output) {
    const Plant *plant = &scene->plant;
    const Drawing *drawing = &plant->drawing;
    double height = plant->extent.high.y - plant->extent.low.y, wanted = output->model.height;
    bool has_faces = output->export->solid ||
                     (!output->model.bare &&
                      (drawing->leaf_count || drawing->organ_count || drawing->polygon_count));
    Scene faces = {0};
    bool grown = has_faces
                     ? scene_grow_solid(&faces, plant->system, output->model, output->problems)
                     : wanted == 0 || has_height(&plant->extent, output->problems);
    if (grown)
        write_all(plant, &faces.model,
                  has_faces    ? faces.model.scale
                  : wanted > 0 ? wanted / height
                               : 1,
                  file, output);
    scene_free(&faces);
    return grown;
}
