/* DXF R12, which every CAD program reads: a LINE for each line, on a layer for its depth, and a
 * 3DFACE for each triangle, on a layer for its part. */
#include "dxf.h"

enum { MOST_DEPTH_LAYERS = 64, BROWN = 34, GREEN = 3 };

/* CAD programs have z upwards. A flat drawing stays in their xy plane. */
static void write_point(FILE *file, int index, Point3 point, bool upright) {
    Point3 p = upright ? (Point3){point.x, -point.z, point.y} : point;
    fprintf(file, "1%d\n%.10g\n2%d\n%.10g\n3%d\n%.10g\n", index, p.x + 0.0, index, p.y + 0.0, index,
            p.z + 0.0);
}

static long layer_of(long depth) {
    return depth < 0 ? 0 : depth < MOST_DEPTH_LAYERS ? depth : MOST_DEPTH_LAYERS - 1;
}

static bool is_wanted(const Part *part, const Output *output) {
    return output->export->solid || part->surface != SURFACE_BARK;
}

static void write_tables(const Model *model, long deepest, FILE *file, const Output *output) {
    fputs("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nTABLES\n"
          "0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid "
          "line\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n",
          file);
    fprintf(file, "0\nTABLE\n2\nLAYER\n70\n%zu\n", (size_t)deepest + 1 + model->count);
    for (long depth = 0; depth <= deepest; depth++)
        fprintf(file, "0\nLAYER\n2\ndepth%ld\n70\n0\n62\n%ld\n6\nCONTINUOUS\n", depth,
                depth == 0 ? 7 : 1 + (depth - 1) % 6);
    for (size_t i = 0; i < model->count; i++)
        if (is_wanted(&model->parts[i], output))
            fprintf(file, "0\nLAYER\n2\n%s\n70\n0\n62\n%d\n6\nCONTINUOUS\n",
                    part_name(model, i).text,
                    model->parts[i].surface == SURFACE_BARK ? BROWN : GREEN);
    fputs("0\nENDTAB\n0\nENDSEC\n", file);
}

bool write_dxf(const Scene *scene, const Plant *lines, FILE *file, Output *output) {
    const Model *model = &scene->model;
    bool upright = output->export->solid || !extent_is_flat(&lines->extent);
    size_t all = lines->drawing.segment_count, done = 0;
    for (size_t i = 0; i < model->count; i++)
        all += is_wanted(&model->parts[i], output) ? model->parts[i].mesh.triangle_count : 0;
    write_tables(model, layer_of(lines->figures.max_depth), file, output);
    fputs("0\nSECTION\n2\nENTITIES\n", file);
    for (size_t i = 0; i < lines->drawing.segment_count && !ferror(file); i++) {
        const Segment *segment = &lines->drawing.segments[i];
        fprintf(file, "0\nLINE\n8\ndepth%ld\n", layer_of(segment->depth));
        write_point(file, 0, segment->from, upright);
        write_point(file, 1, segment->to, upright);
        output_progress(output, done++, all);
    }
    for (size_t i = 0; i < model->count; i++) {
        const Mesh *mesh = &model->parts[i].mesh;
        PartName layer = part_name(model, i);
        for (size_t k = 0;
             is_wanted(&model->parts[i], output) && k < mesh->triangle_count && !ferror(file);
             k++) {
            fprintf(file, "0\n3DFACE\n8\n%s\n", layer.text);
            for (int corner = 0; corner < 4; corner++) /* a triangle gives its last corner twice */
                write_point(
                    file, corner,
                    mesh->vertices[mesh->triangles[k].corner[corner < 3 ? corner : 2]].position,
                    upright);
            output_progress(output, done++, all);
        }
    }
    fputs("0\nENDSEC\n0\nEOF\n", file);
    return true;
}
