/* A model's lists of materials and parts. */
#ifndef SOLID_PARTS_H
#define SOLID_PARTS_H

#include "model_data.h"

/* The index of this material, which is added if it is new. Its image_path is copied. */
size_t material_for(Model *model, Material material);

/* The mesh of the shape 0 in this material. It moves when another is added. */
Mesh *mesh_for(Model *model, Material material);

/* Appends an empty part. It moves when another is added. */
Mesh *add_part(Model *model, size_t material, size_t shape);

static inline const Material *material_of(const Model *model, const Part *part) {
    return &model->materials[part->material];
}

size_t model_vertex_count(const Model *model);
size_t model_triangle_count(const Model *model);

/* Drops the empty parts. False, after reporting it, if a triangle names no vertex. */
bool check_parts(Model *model, Problems *problems);

/* Says why the exercise `function` could not add to the model. Returns false. */
bool report_model_failure(const Model *model, const char *function, Problems *problems);

void model_free(Model *model);

/* "bark", "leaves2" and so on: unique within the model. */
typedef struct {
    char text[32];
} MaterialName;

MaterialName material_name(const Model *model, size_t index);

#endif
