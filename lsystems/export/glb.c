/* Binary glTF 2.0: one node for each part, with the images inside. Each part has three buffer views
 * in a row: its interleaved vertices, its indices and, if it has one, its image. */
#include "glb.h"

#include "lsystems/support/memory.h"

enum { VERTEX_BYTES = 32, TRIANGLE_BYTES = 12 };

typedef struct {
    Text nodes, meshes, materials, textures, images, accessors, views;
    size_t view_count, image_count, bytes;
} Lists;

static size_t padded(size_t length) {
    return (length + 3) / 4 * 4;
}

PRINTF_LIKE(2, 3) static void add_item(Text *list, const char *pattern, ...) {
    text_add(list, list->length ? "," : "");
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(list, pattern, arguments);
    va_end(arguments);
}

static size_t add_view(Lists *lists, size_t length, const char *more) {
    add_item(&lists->views, "{\"buffer\":0,\"byteOffset\":%zu,\"byteLength\":%zu%s}", lists->bytes,
             length, more);
    lists->bytes += padded(length);
    return lists->view_count++;
}

static void describe_mesh(Lists *lists, const Mesh *mesh) {
    Extent box = extent_empty();
    for (size_t i = 0; i < mesh->vertex_count; i++)
        extent_add(&box, mesh->vertices[i].position);
    Float3 low = float3(box.low), high = float3(box.high);
    size_t vertices =
        add_view(lists, mesh->vertex_count * VERTEX_BYTES, ",\"byteStride\":32,\"target\":34962");
    size_t indices = add_view(lists, mesh->triangle_count * TRIANGLE_BYTES, ",\"target\":34963");
    add_item(&lists->accessors,
             "{\"bufferView\":%zu,\"componentType\":5126,\"count\":%zu,\"type\":\"VEC3\",\"min\":[%"
             ".17g,%.17g,%.17g],\"max\":[%.17g,%.17g,%.17g]}",
             vertices, mesh->vertex_count, (double)low.x, (double)low.y, (double)low.z,
             (double)high.x, (double)high.y, (double)high.z);
    for (int k = 1; k <= 2; k++)
        add_item(&lists->accessors,
                 "{\"bufferView\":%zu,\"byteOffset\":%d,\"componentType\":5126,\"count\":%zu,"
                 "\"type\":\"VEC%d\"}",
                 vertices, 12 * k, mesh->vertex_count, 4 - k);
    add_item(&lists->accessors,
             "{\"bufferView\":%zu,\"componentType\":5125,\"count\":%zu,\"type\":\"SCALAR\"}",
             indices, 3 * mesh->triangle_count);
}

static void describe_part(Lists *lists, const Model *model, size_t index, const Text *png) {
    const Part *part = &model->parts[index];
    PartName name = part_name(model, index);
    describe_mesh(lists, &part->mesh);
    add_item(&lists->nodes, "{\"name\":\"%s\",\"mesh\":%zu}", name.text, index);
    add_item(&lists->meshes,
             "{\"name\":\"%s\",\"primitives\":[{\"attributes\":{\"POSITION\":%zu,\"NORMAL\":%zu,"
             "\"TEXCOORD_0\":%zu},\"indices\":%zu,\"material\":%zu}]}",
             name.text, 4 * index, 4 * index + 1, 4 * index + 2, 4 * index + 3, index);
    add_item(&lists->materials,
             "{\"name\":\"%s\",\"doubleSided\":%s,\"alphaMode\":\"%s\",\"pbrMetallicRoughness\":{"
             "\"metallicFactor\":0,\"roughnessFactor\":0.85,",
             name.text, is_two_sided(part) ? "true" : "false",
             is_cut_out(part->surface) ? "MASK" : "OPAQUE");
    if (png->length) {
        add_item(&lists->images, "{\"bufferView\":%zu,\"mimeType\":\"image/png\"}",
                 add_view(lists, png->length, ""));
        add_item(&lists->textures, "{\"source\":%zu}", lists->image_count);
        text_printf(&lists->materials, "\"baseColorTexture\":{\"index\":%zu}}}",
                    lists->image_count++);
    } else { /* a factor is linear light, unlike an image */
        text_printf(&lists->materials, "\"baseColorFactor\":[%.5f,%.5f,%.5f,1]}}",
                    pow((part->colour >> 16) / 255.0, 2.2),
                    pow((part->colour >> 8 & 0xff) / 255.0, 2.2),
                    pow((part->colour & 0xff) / 255.0, 2.2));
    }
}

/* Returns the length of the binary chunk. */
static size_t describe(const Model *model, const Text *pngs, Text *json) {
    Lists lists = {0};
    text_add(json, "{\"asset\":{\"version\":\"2.0\",\"generator\":\"lsystems\"},\"scene\":0,"
                   "\"scenes\":[{\"nodes\":[");
    for (size_t i = 0; i < model->count; i++) {
        describe_part(&lists, model, i, &pngs[i]);
        text_printf(json, "%s%zu", i ? "," : "", i);
    }
    text_printf(json, "]}],\"buffers\":[{\"byteLength\":%zu}]", lists.bytes);
    const char *const names[] = {"nodes",  "meshes",    "materials",  "textures",
                                 "images", "accessors", "bufferViews"};
    Text *const texts[] = {&lists.nodes,  &lists.meshes,    &lists.materials, &lists.textures,
                           &lists.images, &lists.accessors, &lists.views};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (texts[i]->length) /* glTF forbids empty lists */
            text_printf(json, ",\"%s\":[%s]", names[i], texts[i]->bytes);
        text_free(texts[i]);
    }
    text_printf(json, "}%*s", (int)(padded(json->length + 1) - json->length - 1), "");
    return lists.bytes;
}

static void put_words(FILE *file, const uint32_t *words, size_t count) {
    unsigned char bytes[VERTEX_BYTES];
    for (size_t i = 0; i < 4 * count; i++)
        bytes[i] = (unsigned char)(words[i / 4] >> 8 * (i % 4));
    fwrite(bytes, 4, count, file);
}

static void write_part(const Part *part, const Text *png, FILE *file, const Output *output) {
    for (size_t i = 0; i < part->mesh.vertex_count; i++) {
        const Vertex *vertex = &part->mesh.vertices[i];
        Float3 position = float3(vertex->position),
               normal = float3(norm(vertex->normal) > 0 ? normalised(vertex->normal)
                                                        : (Point3){0, 1, 0});
        /* glTF counts v from the top of an image. */
        const float floats[] = {position.x, position.y, position.z,       normal.x,
                                normal.y,   normal.z,   (float)vertex->u, (float)(1 - vertex->v)};
        uint32_t words[VERTEX_BYTES / 4];
        memcpy(words, floats, sizeof words);
        put_words(file, words, VERTEX_BYTES / 4);
        output_progress(output, i, part->mesh.vertex_count);
    }
    for (size_t i = 0; i < part->mesh.triangle_count; i++)
        put_words(file, part->mesh.triangles[i].corner, 3);
    fwrite(text_string(png), 1, png->length, file);
    fwrite("\0\0\0", 1, padded(png->length) - png->length, file);
}

bool write_glb(const Model *model, FILE *file, Output *output) {
    if (norm(model->extent.low) + norm(model->extent.high) > 1e30)
        return report_error(output->problems, NOWHERE,
                            "the plant is too large for glTF's numbers; use a smaller `step`");
    Text *pngs = allocate(model->count, sizeof *pngs), json = {0};
    bool encoded = true;
    for (size_t i = 0; i < model->count; i++)
        encoded &= !model->parts[i].image.pixels || png_encode(&model->parts[i].image, &pngs[i]);
    size_t binary = describe(model, pngs, &json);
    put_words(file,
              (uint32_t[]){0x46546c67, 2, (uint32_t)(28 + json.length + binary),
                           (uint32_t)json.length, 0x4e4f534a},
              5);
    fwrite(json.bytes, 1, json.length, file);
    put_words(file, (uint32_t[]){(uint32_t)binary, 0x004e4942}, 2);
    for (size_t i = 0; i < model->count; i++) {
        write_part(&model->parts[i], &pngs[i], file, output);
        text_free(&pngs[i]);
    }
    text_free(&json);
    free(pngs);
    return encoded ||
           report_error(output->problems, NOWHERE, "there is not enough memory for the images");
}
