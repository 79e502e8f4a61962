#include "stage.h"

#include "light.h"
#include "lsystems/solid/parts.h"
#include "lsystems/solid/textures.h"

/* Averages the part of `from` under each pixel of `to`. Colour counts only where it is opaque. */
static void shrink(const Canvas *from, Canvas *to) {
    for (int i = 0; i < to->width * to->height; i++) {
        int x = i % to->width, y = i / to->width;
        int left = x * from->width / to->width, top = y * from->height / to->height;
        uint64_t sums[4] = {0}, weights = 0, count = 0;
        for (int row = top; row == top || row < (y + 1) * from->height / to->height; row++) {
            for (int column = left; column == left || column < (x + 1) * from->width / to->width;
                 column++, count++) {
                Pixel pixel = from->pixels[(size_t)row * (size_t)from->width + (size_t)column];
                uint64_t weight = 1 + 16 * (uint64_t)(pixel >> 24);
                for (int channel = 0; channel < 3; channel++)
                    sums[channel] += weight * (pixel >> 8 * channel & 0xff);
                sums[3] += pixel >> 24;
                weights += weight;
            }
        }
        to->pixels[i] = (Pixel)(sums[3] / count << 24 | sums[2] / weights << 16 |
                                sums[1] / weights << 8 | sums[0] / weights);
    }
}

static bool make_material(const Material *own, StageMaterial *material) {
    *material = (StageMaterial){
        .surface = own->surface, .two_sided = is_two_sided(own->surface), .colour = own->colour};
    const Canvas *source = &own->image;
    int side = TEXTURE_SIDE;
    while (side > 2 && side / 2 >= source->width && side / 2 >= source->height)
        side /= 2;
    for (int level = 0; source->pixels && level != TEXTURE_LEVELS; level++) {
        if (!canvas_resize(&material->levels[level], side, side))
            return false;
        shrink(source, &material->levels[level]);
        source = &material->levels[level];
        side = side > 4 ? side / 2 : side;
    }
    return true;
}

static void add_mesh(Stage *stage, const Mesh *mesh, uint32_t material) {
    uint32_t first = (uint32_t)stage->vertex_count;
    for (size_t i = 0; i < mesh->vertex_count; i++, stage->vertex_count++) {
        const Vertex *vertex = &mesh->vertices[i];
        stage->positions[stage->vertex_count] =
            float3(times(1 / stage->size, minus(vertex->position, stage->centre)));
        /* The ground is only a backdrop and hides nothing, so nothing may reach below it. */
        stage->positions[stage->vertex_count].y =
            fmaxf(stage->positions[stage->vertex_count].y, stage->ground);
        stage->details[stage->vertex_count] =
            (Detail){float3(vertex->normal), (float)vertex->u, (float)vertex->v, 1};
    }
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        stage->faces[stage->face_count++] =
            (Face){{first + corner[0], first + corner[1], first + corner[2]}, material};
    }
}

static void fill_tables(Stage *stage) {
    for (int i = 0; i < 256; i++)
        stage->linear[i] = powf((float)i / 255, 2.2F);
    for (int i = 0; i < 4096; i++)
        stage->display[i] = (uint8_t)lroundf(255 * powf((float)i / 4095, 1 / 2.2F));
    for (int y = 0; y < GRASS_SIDE; y++)
        for (int x = 0; x < GRASS_SIDE; x++)
            for (int cells = 4; cells <= 128; cells *= 3)
                stage->grass[y][x] += (tiled_noise((float)(x * cells) / GRASS_SIDE,
                                                   (float)(y * cells) / GRASS_SIDE, cells, cells) -
                                       0.5F) /
                                      2;
}

Stage *stage_new(const Model *model) {
    size_t vertices = model_vertex_count(model) + 1, faces = model_triangle_count(model) + 1;
    Stage *stage = calloc(1, sizeof *stage);
    if (!stage)
        return NULL;
    stage->centre = extent_centre(&model->extent);
    stage->size = extent_size(&model->extent);
    stage->ground = (float)((model->ground - stage->centre.y) / stage->size);
    stage->positions = malloc(vertices * sizeof(Float3));
    stage->details = malloc(vertices * sizeof(Detail));
    stage->landings = malloc(vertices * sizeof(Landing));
    stage->faces = malloc(faces * sizeof(Face));
    stage->rows = malloc(faces * sizeof(Rows));
    stage->materials = calloc(model->material_count + 1, sizeof(StageMaterial));
    bool made = stage->positions && stage->details && stage->landings && stage->faces &&
                stage->rows && stage->materials;
    for (size_t i = 0; made && i < model->material_count; i++)
        made = make_material(&model->materials[i], &stage->materials[stage->material_count++]);
    for (size_t i = 0; made && i < model->count; i++)
        add_mesh(stage, &model->parts[i].mesh, (uint32_t)model->parts[i].material);
    fill_tables(stage);
    if (made && stage_light(stage))
        return stage;
    stage_free(stage);
    return NULL;
}

void stage_free(Stage *stage) {
    if (!stage)
        return;
    for (size_t i = 0; i < stage->material_count * TEXTURE_LEVELS; i++)
        canvas_free(&stage->materials[i / TEXTURE_LEVELS].levels[i % TEXTURE_LEVELS]);
    free(stage->materials);
    free(stage->positions);
    free(stage->details);
    free(stage->landings);
    free(stage->faces);
    free(stage->rows);
    free(stage->shadow);
    free(stage);
}
