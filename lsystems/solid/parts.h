/* A model's list of parts, while it is being built. */
#ifndef SOLID_PARTS_H
#define SOLID_PARTS_H

#include "model.h"

/* The part with this material, which is added if it is new. It moves when another is added. */
Part *part_for(Model *model, Surface surface, Rgb colour, const char *image_path);

size_t model_vertex_count(const Model *model);

/* An error points at `offset`. */
bool load_image(const char *path, Canvas *image, size_t offset, Problems *problems);

/* Drops the empty parts, gives the others their images, and measures the whole. */
bool model_finish(Model *model, Problems *problems);

#endif
