#include "organ_parts.h"

#include "lab/models/models.h"
#include "lsystems/draw/palette.h"
#include "lsystems/engine/organs.h"
#include "materials.h"
#include "parts.h"

static Surface surface_of(const OrganShape *shape) {
    if (shape->kind == SHAPE_SPHERE || shape->kind == SHAPE_BOX)
        return SURFACE_BODY;
    if (shape->image || shape->kind == SHAPE_LEAF)
        return SURFACE_BLADE;
    return shape->kind == SHAPE_PETAL ? SURFACE_PETAL : SURFACE_POLYGON;
}

/* Adds all that have this name. Returns the function that failed, or NULL. */
static const char *add_named(Model *model, const Plant *plant, size_t name, double usual_width) {
    const OrganShape *shape = &plant->system->organs[name];
    char *path = shape->image ? source_neighbour(plant->system->source, shape->image) : NULL;
    Mesh mesh = {0};
    const char *failed = shape_mesh(shape, usual_width, &mesh);
    /* An image repeats, so at the very edge a petal's tip would take the colour of its base. */
    for (size_t i = 0; surface_of(shape) == SURFACE_PETAL && i < mesh.vertex_count; i++)
        mesh.vertices[i].v = 0.04 + 0.92 * mesh.vertices[i].v;
    for (size_t i = 0; !failed && i < plant->drawing.organ_count; i++) {
        const Organ *organ = &plant->drawing.organs[i];
        if (organ->name != name || norm(organ->size) == 0)
            continue;
        Rgb colour = organ_colour(plant->system, organ);
        Material material = {surface_of(shape), colour, shape->has_base ? shape->base : colour,
                             .image_path = path};
        failed = add_organ(mesh_for(model, material), &mesh, organ) ? NULL : "add_organ";
    }
    mesh_free(&mesh);
    free(path);
    return failed;
}

bool add_organs(Model *model, const Plant *plant, const char **failed, Problems *problems) {
    bool is_placed[ORGAN_NAMES] = {false};
    for (size_t i = 0; i < plant->drawing.organ_count; i++)
        is_placed[plant->drawing.organs[i].name] = true;
    for (size_t name = 0; !*failed && name < ORGAN_NAMES; name++) {
        const OrganShape *shape = &plant->system->organs[name];
        double width = USUAL_ORGAN_WIDTH;
        if (shape->image &&
            !image_proportion(plant->system->source, shape->image, shape->offset, &width, problems))
            return false;
        *failed = is_placed[name] ? add_named(model, plant, name, width) : NULL;
    }
    return true;
}
