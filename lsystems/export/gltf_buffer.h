/* The binary half of a glTF file, and the JSON lists that describe it. */
#ifndef EXPORT_GLTF_BUFFER_H
#define EXPORT_GLTF_BUFFER_H

#include "lsystems/solid/model_data.h"

/* The items of a JSON list, without its brackets. */
typedef struct {
    Text text;
    size_t count;
} JsonList;

/* Returns the item's index. */
PRINTF_LIKE(2, 3) size_t json_add(JsonList *list, const char *pattern, ...);

/* Start with zeros. */
typedef struct {
    Text bytes; /* a multiple of 4 */
    JsonList views, accessors;
    struct BufferView *known;
} GltfBuffer;

static inline bool needs_texture(const Material *material) {
    return material->image.pixels && material->surface != SURFACE_TWIG;
}

/* Returns the index of its view. */
size_t gltf_add_image(GltfBuffer *buffer, const Text *png);

/* Adds the part's triangles to a mesh's `primitives`. False: out of memory. */
bool gltf_add_part(GltfBuffer *buffer, const Part *part, const Material *material,
                   JsonList *primitives);

void gltf_buffer_free(GltfBuffer *buffer);

#endif
