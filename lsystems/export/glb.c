/* A single plant has a node for each material. A forest has one for each tree, and trees that are
 * alike name the same mesh. */
#include "glb.h"

#include "gltf_buffer.h"

typedef struct {
    JsonList nodes, meshes, materials, textures, images;
    GltfBuffer buffer;
} Gltf;

/* A factor is linear light, unlike an image. */
static double linear(Rgb channel) {
    return pow((channel & 0xff) / 255.0, 2.2);
}

static bool add_material(Gltf *gltf, const Model *model, size_t index) {
    const Material *material = &model->materials[index];
    Text *text = &gltf->materials.text, png = {0};
    json_add(&gltf->materials,
             "{\"name\":\"%s\",\"doubleSided\":%s,\"alphaMode\":\"%s\",\"pbrMetallicRoughness\":{"
             "\"metallicFactor\":0,\"roughnessFactor\":0.85,",
             material_name(model, index).text, is_two_sided(material->surface) ? "true" : "false",
             is_cut_out(material->surface) ? "MASK" : "OPAQUE");
    if (!needs_texture(material)) {
        text_printf(text, "\"baseColorFactor\":[%.5f,%.5f,%.5f,1]}}",
                    linear(material->colour >> 16), linear(material->colour >> 8),
                    linear(material->colour));
        return true;
    }
    if (!png_encode(&material->image, &png))
        return false;
    size_t image = json_add(&gltf->images, "{\"bufferView\":%zu,\"mimeType\":\"image/png\"}",
                            gltf_add_image(&gltf->buffer, &png));
    text_printf(text, "\"baseColorTexture\":{\"index\":%zu}}}",
                json_add(&gltf->textures, "{\"source\":%zu}", image));
    text_free(&png);
    return true;
}

static void add_tree_node(Gltf *gltf, const Placement *tree, size_t mesh) {
    double half = tree->degrees * M_PI / 360;
    json_add(&gltf->nodes,
             "{\"name\":\"%s\",\"mesh\":%zu,\"translation\":[%.9g,%.9g,%.9g],"
             "\"rotation\":[0,%.9g,0,%.9g],\"scale\":[%.9g,%.9g,%.9g]}",
             tree->name, mesh, tree->position.x, tree->position.y, tree->position.z, sin(half),
             cos(half), tree->scale, tree->scale, tree->scale);
}

/* Makes one mesh of the parts from `first` up to `end`, and the nodes that show it. */
static bool add_mesh(Gltf *gltf, const Model *model, size_t first, size_t end) {
    MaterialName material = material_name(model, model->parts[first].material);
    const char *name = model->tree_count ? NULL : material.text;
    if (name)
        json_add(&gltf->nodes, "{\"name\":\"%s\",\"mesh\":%zu}", name, gltf->meshes.count);
    for (size_t i = 0; i < model->tree_count; i++) {
        if (model->trees[i].shape == model->parts[first].shape) {
            name = name ? name : model->trees[i].name;
            add_tree_node(gltf, &model->trees[i], gltf->meshes.count);
        }
    }
    JsonList primitives = {0};
    bool added = true;
    for (const Part *part = &model->parts[first]; added && part < &model->parts[end]; part++)
        added = gltf_add_part(&gltf->buffer, part, material_of(model, part), &primitives);
    json_add(&gltf->meshes, "{\"name\":\"%s\",\"primitives\":[%s]}", name ? name : "",
             text_string(&primitives.text));
    text_free(&primitives.text);
    return added;
}

/* Empties the lists. The result is padded to a multiple of 4 bytes. */
static void describe(Gltf *gltf, Text *json) {
    text_add(json, "{\"asset\":{\"version\":\"2.0\",\"generator\":\"lsystems\"},\"scene\":0,"
                   "\"scenes\":[{\"nodes\":[");
    for (size_t i = 0; i < gltf->nodes.count; i++)
        text_printf(json, "%s%zu", i ? "," : "", i);
    text_printf(json, "]}],\"buffers\":[{\"byteLength\":%zu}]", gltf->buffer.bytes.length);
    const char *const names[] = {"nodes",  "meshes",    "materials",  "textures",
                                 "images", "accessors", "bufferViews"};
    JsonList *const lists[] = {&gltf->nodes,       &gltf->meshes, &gltf->materials,
                               &gltf->textures,    &gltf->images, &gltf->buffer.accessors,
                               &gltf->buffer.views};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (lists[i]->count) /* glTF forbids empty lists */
            text_printf(json, ",\"%s\":[%s]", names[i], lists[i]->text.bytes);
        text_free(&lists[i]->text);
    }
    text_printf(json, "}%*s", (int)(3 - json->length % 4), "");
}

static void write_chunks(const Text *json, const Text *binary, FILE *file) {
    enum { MAGIC = 0x46546c67, JSON = 0x4e4f534a, BINARY = 0x004e4942 };
    put_words(file,
              (uint32_t[]){MAGIC, 2, (uint32_t)(28 + json->length + binary->length),
                           (uint32_t)json->length, JSON},
              5);
    fwrite(json->bytes, 1, json->length, file);
    put_words(file, (uint32_t[]){(uint32_t)binary->length, BINARY}, 2);
    fwrite(binary->bytes, 1, binary->length, file);
}

static bool check_size(const Model *model, const Output *output) {
    double size = extent_size(&model->extent), height = model->extent.high.y - model->extent.low.y;
    if (norm(model->extent.low) + norm(model->extent.high) > 1e30)
        return report_error(output->problems, NOWHERE,
                            "the plant is too large for glTF's numbers; give it a --height");
    if (output->model.height == 0 && (height > 120 || size < 0.01))
        report_warning(output->problems, NOWHERE,
                       "glTF counts in metres, so this is %.4g m tall; `--height 10` makes it 10 m",
                       height);
    return true;
}

bool write_glb(Scene *scene, FILE *file, Output *output) {
    const Model *model = &scene->model;
    if (!check_size(model, output))
        return false;
    Gltf gltf = {0};
    Text json = {0};
    bool added = true;
    for (size_t i = 0; added && i < model->material_count; i++)
        added = add_material(&gltf, model, i);
    for (size_t first = 0, end; added && first < model->count; first = end) {
        progress_report(output->export->progress, "writing", (double)first / (double)model->count);
        for (end = first + 1; model->tree_count && end < model->count &&
                              model->parts[end].shape == model->parts[first].shape;)
            end++;
        added = add_mesh(&gltf, model, first, end);
    }
    describe(&gltf, &json);
    if (added)
        write_chunks(&json, &gltf.buffer.bytes, file);
    text_free(&json);
    gltf_buffer_free(&gltf.buffer);
    return added || report_no_memory(output, "this model");
}
