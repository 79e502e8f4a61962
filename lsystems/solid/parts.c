#include "parts.h"

#include "lsystems/engine/failures.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"

#include <stdio.h>
#include <stdlib.h>

size_t model_vertex_count(const Model *model) {
    size_t count = 0;
    for (size_t i = 0; i < model->count; i++)
        count += model->parts[i].mesh.vertex_count;
    return count;
}

size_t model_triangle_count(const Model *model) {
    size_t count = 0;
    for (size_t i = 0; i < model->count; i++)
        count += model->parts[i].mesh.triangle_count;
    return count;
}

static bool is_same(const Material *a, const Material *b) {
    return a->surface == b->surface && a->colour == b->colour && a->base == b->base &&
           equal(a->image_path ? a->image_path : "", b->image_path ? b->image_path : "");
}

size_t material_for(Model *model, Material material) {
    for (size_t i = 0; i < model->material_count; i++)
        if (is_same(&model->materials[i], &material))
            return i;
    material.image_path = material.image_path ? copy_string(material.image_path) : NULL;
    model->materials = make_room(model->materials, model->material_count, sizeof material);
    model->materials[model->material_count] = material;
    return model->material_count++;
}

static Mesh *with_limit(const Model *model, Mesh *mesh) {
    size_t others = model_vertex_count(model) - mesh->vertex_count;
    mesh->limit = others < MAX_VERTICES ? MAX_VERTICES + 1 - others : 1;
    return mesh;
}

Mesh *add_part(Model *model, size_t material, size_t shape) {
    model->parts = make_room(model->parts, model->count, sizeof(Part));
    model->parts[model->count++] = (Part){material, shape, {0}};
    return with_limit(model, &model->parts[model->count - 1].mesh);
}

Mesh *mesh_for(Model *model, Material material) {
    size_t index = material_for(model, material);
    for (size_t i = 0; i < model->count; i++)
        if (model->parts[i].material == index)
            return with_limit(model, &model->parts[i].mesh);
    return add_part(model, index, 0);
}

bool check_parts(Model *model, Problems *problems) {
    size_t kept = 0;
    bool sound = true;
    for (size_t i = 0; i < model->count; i++) {
        Mesh *mesh = &model->parts[i].mesh;
        for (size_t k = 0; k < mesh->triangle_count; k++)
            for (size_t corner = 0; corner < 3; corner++)
                sound &= mesh->triangles[k].corner[corner] < mesh->vertex_count;
        if (mesh->triangle_count == 0)
            mesh_free(mesh);
        else
            model->parts[kept++] = model->parts[i];
    }
    model->count = kept;
    return sound ||
           report_error(problems, NOWHERE,
                        "a triangle names a vertex that does not exist. Run: make test-meshes");
}

bool report_model_failure(const Model *model, const char *function, Problems *problems) {
    if (model_vertex_count(model) >= MAX_VERTICES)
        return report_error(problems, NOWHERE,
                            "the solid passes the limit of %s vertices; try fewer generations, "
                            "`sides` or `subdivide`",
                            count_text(MAX_VERTICES).text);
    return report_status(function, STATUS_NO_MEMORY, problems);
}

void model_free(Model *model) {
    for (size_t i = 0; i < model->material_count; i++) {
        free(model->materials[i].image_path);
        canvas_free(&model->materials[i].image);
    }
    for (size_t i = 0; i < model->count; i++)
        mesh_free(&model->parts[i].mesh);
    free(model->materials);
    free(model->parts);
    free(model->trees);
    *model = (Model){0};
}

MaterialName material_name(const Model *model, size_t index) {
    static const char *const names[] = {"bark",    "twigs",    "stems",  "tubes",  "leaves",
                                        "foliage", "polygons", "blades", "petals", "organs"};
    Surface surface = model->materials[index].surface;
    size_t earlier = 0;
    for (size_t i = 0; i < index; i++)
        earlier += model->materials[i].surface == surface;
    MaterialName name;
    snprintf(name.text, sizeof name.text, "%s%.0zu", names[surface], earlier ? earlier + 1 : 0);
    return name;
}
