#include "parts.h"

#include "lsystems/draw/image.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"
#include "textures.h"

#include <stdio.h>
#include <stdlib.h>

size_t model_vertex_count(const Model *model) {
    size_t count = 0;
    for (size_t i = 0; i < model->count; i++)
        count += model->parts[i].mesh.vertex_count;
    return count;
}

Part *part_for(Model *model, Surface surface, Rgb colour, Rgb base, const char *image_path) {
    size_t i = 0;
    while (i < model->count && !(model->parts[i].surface == surface &&
                                 model->parts[i].colour == colour && model->parts[i].base == base &&
                                 equal(model->parts[i].image_path ? model->parts[i].image_path : "",
                                       image_path ? image_path : "")))
        i++;
    if (i == model->count) {
        model->parts = make_room(model->parts, model->count, sizeof(Part));
        model->parts[model->count++] =
            (Part){surface, colour, base, image_path ? copy_string(image_path) : NULL, {0}, {0}};
    }
    Part *part = &model->parts[i];
    part->mesh.limit = MAX_VERTICES + 1 - (model_vertex_count(model) - part->mesh.vertex_count);
    return part;
}

static bool load_image(const char *path, Canvas *image, size_t offset, Problems *problems) {
    Text cause = {0};
    bool loaded =
        image_load(path, image, &cause) ||
        report_error(problems, offset, "cannot read the image %s: %s", path, text_string(&cause));
    text_free(&cause);
    return loaded;
}

/* Balls look better with their facets showing than as lumpy spheres. */
static void flatten_normals(Mesh *mesh) {
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        Vertex *a = &mesh->vertices[corner[0]], *b = &mesh->vertices[corner[1]],
               *c = &mesh->vertices[corner[2]];
        a->normal = b->normal = c->normal = normalised(plus(a->normal, plus(b->normal, c->normal)));
    }
}

static bool paint_image(Part *part) {
    switch (part->surface) {
    case SURFACE_BARK: return paint_bark(&part->image, part->colour);
    case SURFACE_LEAF:
    case SURFACE_BLADE: return paint_leaf(&part->image, part->colour);
    case SURFACE_PETAL: return paint_petal(&part->image, part->base, part->colour);
    default: return true;
    }
}

static bool finish_part(Part *part, Problems *problems) {
    for (size_t i = 0; i < 3 * part->mesh.triangle_count; i++)
        if (part->mesh.triangles[i / 3].corner[i % 3] >= part->mesh.vertex_count)
            return report_error(
                problems, NOWHERE,
                "a triangle names a vertex that does not exist. Run: make test-meshes");
    if (part->surface == SURFACE_BALL && part->mesh.vertex_count == 3 * part->mesh.triangle_count)
        flatten_normals(&part->mesh);
    if (!part->image_path)
        return paint_image(part) || report_status("", STATUS_NO_MEMORY, problems);
    bool loaded = load_image(part->image_path, &part->image, NOWHERE, problems);
    if (loaded && is_cut_out(part->surface))
        cut_out_leaf(&part->image);
    return loaded;
}

static void part_free(Part *part) {
    free(part->image_path);
    canvas_free(&part->image);
    mesh_free(&part->mesh);
}

bool model_finish(Model *model, Problems *problems) {
    for (size_t i = model->count; i-- > 0;) {
        if (model->parts[i].mesh.triangle_count == 0) {
            part_free(&model->parts[i]);
            model->parts[i] = model->parts[--model->count];
        } else if (!finish_part(&model->parts[i], problems)) {
            return false;
        }
    }
    model->extent = extent_empty();
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < model->count; i++)
            for (size_t k = 0; k < model->parts[i].mesh.vertex_count; k++)
                extent_add(&model->extent, model->parts[i].mesh.vertices[k].position);
        extent_close_box(&model->extent);
    }
    return !model->extent.not_finite ||
           report_error(problems, NOWHERE, "the solid has a position that is not finite");
}

void model_free(Model *model) {
    for (size_t i = 0; i < model->count; i++)
        part_free(&model->parts[i]);
    free(model->parts);
    *model = (Model){0};
}

PartName part_name(const Model *model, size_t index) {
    static const char *const names[] = {"bark",   "leaves", "foliage", "polygons",
                                        "blades", "petals", "organs"};
    size_t earlier = 0;
    for (size_t i = 0; i < index; i++)
        earlier += model->parts[i].surface == model->parts[index].surface;
    PartName name;
    snprintf(name.text, sizeof name.text, "%s%.0zu", names[model->parts[index].surface],
             earlier ? earlier + 1 : 0);
    return name;
}

bool image_proportion(const Source *source, const char *name, size_t offset, double *proportion,
                      Problems *problems) {
    char *path = source_neighbour(source, name);
    Canvas image = {0};
    bool loaded = load_image(path, &image, offset, problems);
    *proportion = loaded ? (double)image.width / image.height : 1;
    canvas_free(&image);
    free(path);
    return loaded;
}
