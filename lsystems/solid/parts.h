/* A model's list of parts. */
#ifndef SOLID_PARTS_H
#define SOLID_PARTS_H

#include "model_data.h"

/* The part with this material, which is added if it is new. It moves when another is added. */
Part *part_for(Model *model, Surface surface, Rgb colour, Rgb base, const char *image_path);

size_t model_vertex_count(const Model *model);

/* Tries an image that the source names, and gives its width over its height. An error points at
 * `offset`. */
bool image_proportion(const Source *source, const char *name, size_t offset, double *proportion,
                      Problems *problems);

/* Drops the empty parts, gives the others their images, and measures the whole. */
bool model_finish(Model *model, Problems *problems);

void model_free(Model *model);

/* "bark", "leaves2" and so on: unique within the model. */
typedef struct {
    char text[32];
} PartName;

PartName part_name(const Model *model, size_t index);

#endif
