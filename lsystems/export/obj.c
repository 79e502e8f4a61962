/* Wavefront OBJ, with a material library and the images beside it. */
#include "obj.h"

#include "lsystems/support/memory.h"

/* A new string: what the other files' names start with. Readers split names at spaces. */
static char *stem_of(const char *path) {
    const char *name = path_name(path);
    char *stem = copy_bytes(name, strlen(name) - strlen(".obj"));
    for (char *letter = stem; *letter; letter++)
        if ((unsigned char)*letter <= ' ' || *letter == '#' || *letter == '\\' ||
            (letter == stem && *letter == '-'))
            *letter = '_';
    return stem;
}

static FILE *open_beside(Output *output, const char *name) {
    char *folder = path_folder(output->export->path), *path = format("%s/%s", folder, name);
    FILE *file = output_open(output, path);
    free(path);
    free(folder);
    return file;
}

static bool write_material(const Model *model, size_t index, const char *stem, FILE *library,
                           Output *output) {
    const Part *part = &model->parts[index];
    Rgb colour = part->image.pixels ? 0xffffff : part->colour;
    fprintf(library, "newmtl %s\nKd %.4f %.4f %.4f\nKs 0 0 0\nillum 1\n",
            part_name(model, index).text, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
            (colour & 0xff) / 255.0);
    if (!part->image.pixels)
        return true;
    char *name = format("%s.%s.png", stem, part_name(model, index).text);
    fprintf(library, "map_Kd %s\n", name);
    if (is_cut_out(part->surface))
        fprintf(library, "map_d %s\n", name);
    Text png = {0};
    FILE *image = png_encode(&part->image, &png) ? open_beside(output, name) : NULL;
    if (image)
        fwrite(png.bytes, 1, png.length, image);
    text_free(&png);
    free(name);
    return image ||
           report_error(output->problems, NOWHERE, "there is not enough memory for the images");
}

bool write_obj(const Model *model, FILE *file, Output *output) {
    char *stem = stem_of(output->export->path), *library_name = format("%s.mtl", stem);
    FILE *library = open_beside(output, library_name);
    bool written = library != NULL;
    size_t all = 0, done = 0;
    for (size_t i = 0; written && i < model->count; i++) {
        written = write_material(model, i, stem, library, output);
        all += model->parts[i].mesh.vertex_count + model->parts[i].mesh.triangle_count;
    }
    fprintf(file, "mtllib %s\n", library_name);
    for (size_t i = 0, first = 1; written && i < model->count;
         first += model->parts[i++].mesh.vertex_count) {
        const Mesh *mesh = &model->parts[i].mesh;
        fprintf(file, "o %s\nusemtl %s\ns 1\n", part_name(model, i).text, part_name(model, i).text);
        for (size_t k = 0; k < mesh->vertex_count && !ferror(file); k++) {
            Vertex v = mesh->vertices[k];
            fprintf(file, "v %.7g %.7g %.7g\nvt %.6g %.6g\nvn %.4f %.4f %.4f\n", v.position.x,
                    v.position.y, v.position.z, v.u, v.v, v.normal.x, v.normal.y, v.normal.z);
            output_progress(output, done++, all);
        }
        for (size_t k = 0; k < mesh->triangle_count && !ferror(file); k++) {
            size_t a = first + mesh->triangles[k].corner[0],
                   b = first + mesh->triangles[k].corner[1],
                   c = first + mesh->triangles[k].corner[2];
            fprintf(file, "f %zu/%zu/%zu %zu/%zu/%zu %zu/%zu/%zu\n", a, a, a, b, b, b, c, c, c);
            output_progress(output, done++, all);
        }
    }
    free(library_name);
    free(stem);
    return written;
}
