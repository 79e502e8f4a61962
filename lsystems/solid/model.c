#include "model.h"

#include "foliage.h"
#include "forest_parts.h"
#include "lsystems/support/machine.h"
#include "materials.h"
#include "parts.h"
#include "plant_parts.h"
#include "printable.h"

static void measure_part(Model *model, const Part *part, const Placement *tree) {
    for (size_t i = 0; i < part->mesh.vertex_count; i++) {
        Point3 position = part->mesh.vertices[i].position;
        extent_add(&model->extent, tree ? placed_point(tree, position) : position);
    }
}

static void measure(Model *model, bool is_shared) {
    model->extent = extent_empty();
    for (int pass = 0; pass < (is_shared ? 1 : 2); pass++) { /* only pictures need the outline */
        for (const Part *part = model->parts; part && part < model->parts + model->count; part++) {
            if (!is_shared)
                measure_part(model, part, NULL);
            for (size_t i = 0; is_shared && i < model->tree_count; i++)
                if (model->trees[i].shape == part->shape)
                    measure_part(model, part, &model->trees[i]);
        }
        extent_close_box(&model->extent);
    }
}

/* Moves `base` to the origin, and scales about that. */
static void transform(Model *model, Point3 base, double scale) {
    for (size_t i = 0; i < model->count; i++) {
        Mesh *mesh = &model->parts[i].mesh;
        for (size_t k = 0; k < mesh->vertex_count; k++)
            mesh->vertices[k].position = times(scale, minus(mesh->vertices[k].position, base));
    }
    for (size_t i = 0; i < model->tree_count; i++)
        model->trees[i].position = times(scale, model->trees[i].position);
    model->ground = scale * (model->ground - base.y);
    model->scale = scale;
}

bool has_height(const Extent *extent, Problems *problems) {
    return extent->high.y - extent->low.y > 1e-9 * extent_size(extent) ||
           report_error(problems, NOWHERE, "the model lies flat, so it has no height to scale");
}

static bool fit_size(Model *model, ModelOptions options, Problems *problems) {
    bool is_shared = options.shares_shapes && model->tree_count;
    model->scale = 1;
    measure(model, is_shared);
    const Extent *extent = &model->extent;
    double height = extent->high.y - extent->low.y;
    if (extent->not_finite)
        return report_error(problems, NOWHERE, "the solid has a position that is not finite");
    if (model->finish == FINISH_PLAIN)
        model->ground = extent->low.y;
    if (model->count == 0 || (options.height == 0 && !options.printable))
        return true;
    if (options.height > 0 && !has_height(extent, problems))
        return false;
    transform(model, (Point3){0, options.printable ? extent->low.y : 0, 0},
              options.height > 0 ? options.height / height
                                 : USUAL_PRINT_SIZE / extent_size(extent));
    measure(model, is_shared);
    return true;
}

bool model_of_plant(Model *model, Plant *plant, ModelOptions options, Problems *problems) {
    double foot = foot_height(plant);
    *model = (Model){.finish = finish_of(plant, options),
                     .ground = isnan(foot) ? plant->extent.low.y : foot};
    bool is_forest = system_has(plant->system, KEY_FOREST);
    Bodies all = {0}, *bodies = options.printable ? &all : NULL;
    bool built = (is_forest ? add_forest(model, plant, options, bodies, problems)
                            : add_plant(model, plant, options, bodies, problems)) &&
                 (!bodies || make_printable(model, bodies, foot, options, problems));
    bodies_free(&all);
    return built && check_parts(model, problems) && make_images(model, problems) &&
           fit_size(model, options, problems);
}

bool model_build(Model *model, Plant *plant, const System *system, ModelOptions options,
                 Problems *problems) {
    *model = (Model){0};
    *plant = (Plant){.system = system};
    double start = seconds_now();
    bool built =
        (system_has(system, KEY_FOREST) ||
         (check_images(system, problems) && plant_grow(plant, system, GROW_BRANCHES, problems))) &&
        model_of_plant(model, plant, options, problems);
    plant->interpret_seconds = seconds_now() - start - plant->derive_seconds;
    return built;
}
