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
    const Material *material = &model->materials[index];
    Rgb colour = material->image.pixels ? 0xffffff : material->colour;
    fprintf(library, "newmtl %s\nKd %.4f %.4f %.4f\nKs 0 0 0\nillum 1\n",
            material_name(model, index).text, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
            (colour & 0xff) / 255.0);
    if (!material->image.pixels)
        return true;
    char *name = format("%s.%s.png", stem, material_name(model, index).text);
    fprintf(library, "map_Kd %s\n", name);
    if (is_cut_out(material->surface))
        fprintf(library, "map_d %s\n", name);
    Text png = {0};
    FILE *image = png_encode(&material->image, &png) ? open_beside(output, name) : NULL;
    if (image)
        fwrite(png.bytes, 1, png.length, image);
    text_free(&png);
    free(name);
    return image || report_no_memory(output, "the images");
}

/* A single plant has an object for each material, and a forest one for each tree. */
static void write_heading(const Model *model, const Part *part, FILE *file) {
    MaterialName material = material_name(model, part->material);
    if (!model->tree_count || part == model->parts || part[-1].shape != part->shape)
        fprintf(file, "o %s\n", model->tree_count ? model->trees[part->shape].name : material.text);
    fprintf(file, "usemtl %s\ns 1\n", material.text);
}

bool write_obj(Scene *scene, FILE *file, Output *output) {
    const Model *model = &scene->model;
    char *stem = stem_of(output->export->path), *library_name = format("%s.mtl", stem);
    FILE *library = open_beside(output, library_name);
    bool written = library != NULL;
    size_t all = model_vertex_count(model) + model_triangle_count(model), done = 0;
    for (size_t i = 0; written && i < model->material_count; i++)
        written = write_material(model, i, stem, library, output);
    fprintf(file, "mtllib %s\n", library_name);
    for (size_t i = 0, first = 1; written && i < model->count;
         first += model->parts[i++].mesh.vertex_count) {
        const Mesh *mesh = &model->parts[i].mesh;
        write_heading(model, &model->parts[i], file);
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
