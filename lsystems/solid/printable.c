#include "printable.h"

#include "lsystems/draw/palette.h"
#include "materials.h"
#include "parts.h"
#include "shell.h"

/* A round slab under all the trunks of a forest, which are then known to be joined. */
static bool add_slab(Bodies *bodies) {
    enum { SIDES = 48 };
    double radius = 0;
    for (size_t i = 0; i < bodies->capsule_count; i++) {
        const Capsule *capsule = &bodies->capsules[i];
        if (capsule->from.y == 0)
            radius = fmax(radius, 1.08 * norm(capsule->from) + 4 * capsule->from_radius);
    }
    bool added = true;
    for (int i = 0; added && radius > 0 && i < SIDES; i++) {
        double from = 2 * M_PI * i / SIDES, to = 2 * M_PI * (i + 1) / SIDES;
        added = add_plate(bodies, (Plate){{{0, 0, 0},
                                           {radius * cos(from), 0, radius * sin(from)},
                                           {radius * cos(to), 0, radius * sin(to)}},
                                          i == 0});
    }
    bodies->has_slab = radius > 0;
    return added;
}

bool make_printable(Model *model, Bodies *bodies, double foot, ModelOptions options,
                    Problems *problems) {
    if (!make_images(model, problems))
        return false;
    bool added = !model->tree_count || add_slab(bodies);
    for (size_t i = 0; added && i < model->count; i++)
        added =
            add_mesh_plates(bodies, &model->parts[i].mesh, material_of(model, &model->parts[i]));
    model_free(model);
    if (!added)
        return report_model_failure(model, "", problems);
    return bodies->capsule_count + bodies->plate_count == 0 ||
           make_shell(bodies, foot, options,
                      mesh_for(model, (Material){SURFACE_STEM, .colour = PAPER}), problems);
}
