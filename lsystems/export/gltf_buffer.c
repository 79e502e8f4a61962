/* Files are kept small within plain glTF, which every reader knows. A part is cut into pieces whose
 * indices fit 16 bits. What is flat has no normals, since readers work those out. And an array that
 * is already in the file is not written again: all leaves have the same indices and (u, v). */
#include "gltf_buffer.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    PIECE_VERTICES = 32768,
    UNSIGNED_SHORT = 5123,
    FLOAT = 5126,
    VERTICES = 34962,
    INDICES = 34963
};

typedef struct BufferView {
    size_t offset, length, stride; /* the stride is 0 for indices and images */
} BufferView;

size_t json_add(JsonList *list, const char *pattern, ...) {
    text_add(&list->text, list->count ? "," : "");
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&list->text, pattern, arguments);
    va_end(arguments);
    return list->count++;
}

static size_t add_view(GltfBuffer *buffer, const Text *bytes, size_t stride, bool is_image) {
    for (size_t i = 0; i < buffer->views.count; i++) {
        BufferView view = buffer->known[i];
        if (view.stride == stride &&
            (is_image ? view.length == bytes->length : view.length >= bytes->length) &&
            memcmp(buffer->bytes.bytes + view.offset, bytes->bytes, bytes->length) == 0)
            return i;
    }
    buffer->known = make_room(buffer->known, buffer->views.count, sizeof(BufferView));
    buffer->known[buffer->views.count] = (BufferView){buffer->bytes.length, bytes->length, stride};
    size_t index = json_add(&buffer->views, "{\"buffer\":0,\"byteOffset\":%zu,\"byteLength\":%zu",
                            buffer->bytes.length, bytes->length);
    if (stride)
        text_printf(&buffer->views.text, ",\"byteStride\":%zu", stride);
    if (!is_image)
        text_printf(&buffer->views.text, ",\"target\":%d", stride ? VERTICES : INDICES);
    text_add(&buffer->views.text, "}");
    text_add_bytes(&buffer->bytes, bytes->bytes, bytes->length);
    text_add_bytes(&buffer->bytes, "\0\0\0", (4 - bytes->length % 4) % 4);
    return index;
}

size_t gltf_add_image(GltfBuffer *buffer, const Text *png) {
    return add_view(buffer, png, 0, true);
}

/* Some triangles, and the vertices that they use. */
typedef struct {
    Text positions, normals, places, indices;
    size_t vertex_count;
    Extent box;
} Piece;

static void add_number(Text *bytes, uint32_t bits, size_t size) {
    const char low_first[] = {(char)bits, (char)(bits >> 8), (char)(bits >> 16),
                              (char)(bits >> 24)};
    text_add_bytes(bytes, low_first, size);
}

static void add_floats(Text *bytes, const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        float number = (float)numbers[i];
        uint32_t bits;
        memcpy(&bits, &number, sizeof bits);
        add_number(bytes, bits, sizeof bits);
    }
}

static void add_vertex(Piece *piece, const Vertex *vertex) {
    Point3 p = vertex->position,
           n = norm(vertex->normal) > 0 ? normalised(vertex->normal) : (Point3){0, 1, 0};
    add_floats(&piece->positions, (double[]){p.x, p.y, p.z}, 3);
    add_floats(&piece->normals, (double[]){n.x, n.y, n.z}, 3);
    add_floats(&piece->places, (double[]){vertex->u, 1 - vertex->v},
               2); /* glTF counts from the top */
    extent_add(&piece->box, p);
    piece->vertex_count++;
}

/* The accessor is left open. */
static size_t add_vectors(GltfBuffer *buffer, const Text *bytes, size_t size) {
    return json_add(&buffer->accessors,
                    "{\"bufferView\":%zu,\"componentType\":%d,\"count\":%zu,\"type\":\"VEC%zu\"",
                    add_view(buffer, bytes, 4 * size, false), FLOAT, bytes->length / (4 * size),
                    size);
}

static void add_bound(GltfBuffer *buffer, const char *name, Point3 point) {
    text_printf(&buffer->accessors.text, ",\"%s\":[%.17g,%.17g,%.17g]", name,
                (double)(float)point.x, (double)(float)point.y, (double)(float)point.z);
}

static void add_piece(GltfBuffer *buffer, const Piece *piece, const Part *part,
                      const Material *material, JsonList *primitives) {
    Surface surface = material->surface;
    Text *accessors = &buffer->accessors.text;
    json_add(primitives, "{\"material\":%zu,\"attributes\":{\"POSITION\":%zu", part->material,
             add_vectors(buffer, &piece->positions, 3));
    add_bound(buffer, "min", piece->box.low);
    add_bound(buffer, "max", piece->box.high);
    text_add(accessors, "}");
    if (surface != SURFACE_LEAF && surface != SURFACE_TWIG && surface != SURFACE_BALL) {
        text_printf(&primitives->text, ",\"NORMAL\":%zu", add_vectors(buffer, &piece->normals, 3));
        text_add(accessors, "}");
    }
    if (needs_texture(material)) {
        text_printf(&primitives->text, ",\"TEXCOORD_0\":%zu",
                    add_vectors(buffer, &piece->places, 2));
        text_add(accessors, "}");
    }
    text_printf(
        &primitives->text, "},\"indices\":%zu}",
        json_add(&buffer->accessors,
                 "{\"bufferView\":%zu,\"componentType\":%d,\"count\":%zu,\"type\":\"SCALAR\"}",
                 add_view(buffer, &piece->indices, 0, false), UNSIGNED_SHORT,
                 piece->indices.length / 2));
}

bool gltf_add_part(GltfBuffer *buffer, const Part *part, const Material *material,
                   JsonList *primitives) {
    const Mesh *mesh = &part->mesh;
    /* Vertices are numbered from 1 as they are written, on through all the pieces. */
    size_t *numbers = calloc(mesh->vertex_count, sizeof *numbers), written = 0;
    if (!numbers)
        return false;
    for (size_t i = 0; i < mesh->triangle_count;) {
        Piece piece = {.box = extent_empty()};
        for (; i < mesh->triangle_count && piece.vertex_count < PIECE_VERTICES; i++) {
            for (size_t k = 0; k < 3; k++) {
                size_t index = mesh->triangles[i].corner[k];
                if (numbers[index] <= written) {
                    add_vertex(&piece, &mesh->vertices[index]);
                    numbers[index] = written + piece.vertex_count;
                }
                add_number(&piece.indices, (uint32_t)(numbers[index] - written - 1), 2);
            }
        }
        add_piece(buffer, &piece, part, material, primitives);
        written += piece.vertex_count;
        Text *const arrays[] = {&piece.positions, &piece.normals, &piece.places, &piece.indices};
        for (size_t k = 0; k < 4; k++)
            text_free(arrays[k]);
    }
    free(numbers);
    return true;
}

void gltf_buffer_free(GltfBuffer *buffer) {
    text_free(&buffer->bytes);
    text_free(&buffer->views.text);
    text_free(&buffer->accessors.text);
    free(buffer->known);
    *buffer = (GltfBuffer){0};
}
