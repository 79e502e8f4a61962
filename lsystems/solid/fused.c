#include "fused.h"

#include "lsystems/draw/palette.h"
#include "materials.h"
#include "parts.h"
#include "shell.h"

#include <stdlib.h>

/* What is known of a vertex of the shell. */
typedef struct {
    size_t segment; /* the nearest */
    size_t copy;    /* where it has gone last, and in which colour */
    int colour;
} Placed;

typedef struct {
    Model *model;
    const Limbs *limbs;
    char *bark_image;
    Placed *vertices;
} Colouring;

/* Bark is projected from the side, which needs no seam. */
static Vertex textured(const Colouring *colouring, Vertex vertex, const Segment *segment,
                       Surface surface) {
    const Plant *plant = colouring->limbs->plant;
    double size = extent_size(&plant->extent),
           tile = fmax(5 * colouring->limbs->thickest, 0.05 * size);
    Point3 place = plus(minus(vertex.position, plant->extent.low), (Point3){size, size, size});
    vertex.u = surface == SURFACE_TUBE ? 0.5 : (place.x + 0.6 * place.z) / tile;
    vertex.v = surface == SURFACE_TUBE ? tube_shade(plant, segment, vertex.position)
                                       : (place.y + 0.2 * place.z) / tile;
    return vertex;
}

static bool add_triangle(Colouring *colouring, const Mesh *shell, Triangle triangle) {
    const System *system = colouring->limbs->plant->system;
    const Segment *segments = colouring->limbs->plant->drawing.segments;
    int colour = system_has(system, KEY_BARK_COLOUR)
                     ? 0
                     : segments[colouring->vertices[triangle.corner[0]].segment].colour;
    Material material =
        limb_material(system, colouring->model->finish, colour, colouring->bark_image);
    Mesh *mesh = mesh_for(colouring->model, material);
    size_t copies[3];
    for (size_t k = 0; k < 3; k++) {
        Placed *placed = &colouring->vertices[triangle.corner[k]];
        if (placed->copy == NONE || placed->colour != colour) {
            *placed = (Placed){placed->segment, mesh->vertex_count, colour};
            if (!mesh_add_vertex(mesh, textured(colouring, shell->vertices[triangle.corner[k]],
                                                &segments[placed->segment], material.surface)))
                return false;
        }
        copies[k] = placed->copy;
    }
    return mesh_add_triangle(mesh, copies[0], copies[1], copies[2]);
}

static bool add_coloured(Model *model, const Limbs *limbs, const Bodies *bodies,
                         const Mesh *shell) {
    const Plant *plant = limbs->plant;
    Colouring colouring = {model, limbs, image_path(plant->system, KEY_BARK_IMAGE), NULL};
    colouring.vertices = calloc(shell->vertex_count + 1, sizeof *colouring.vertices);
    bool added = colouring.vertices != NULL,
         varies = has_own_colours(plant->system) || model->finish == FINISH_PLAIN;
    for (size_t i = 0; added && i < shell->vertex_count; i++) {
        size_t capsule =
            varies ? box_tree_nearest(&bodies->tree, shell->vertices[i].position, NONE, INFINITY)
                   : NONE;
        colouring.vertices[i] =
            (Placed){capsule == NONE ? 0 : bodies->segments.items[capsule], NONE, 0};
    }
    for (size_t i = 0; added && i < shell->triangle_count; i++)
        added = add_triangle(&colouring, shell, shell->triangles[i]);
    free(colouring.vertices);
    free(colouring.bark_image);
    return added;
}

bool add_fused_limbs(Model *model, const Limbs *limbs, ModelOptions options, Problems *problems) {
    Bodies bodies = {0};
    Mesh shell = {0};
    bool added = add_limb_capsules(&bodies, limbs) || report_model_failure(model, "", problems);
    if (added && bodies.capsule_count)
        added = make_shell(&bodies, foot_height(limbs->plant), options, &shell, problems) &&
                (add_coloured(model, limbs, &bodies, &shell) ||
                 report_model_failure(model, "", problems));
    mesh_free(&shell);
    bodies_free(&bodies);
    return added;
}
