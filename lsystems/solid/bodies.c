#include "bodies.h"

#include "lab/given/array.h"
#include "limb_walk.h"

#include <stdlib.h>

bool add_capsule(Bodies *bodies, Capsule capsule, size_t segment) {
    Capsule *capsules = array_reserve(bodies->capsules, &bodies->capsule_capacity,
                                      bodies->capsule_count + 1, sizeof capsule);
    if (capsules)
        (bodies->capsules = capsules)[bodies->capsule_count++] = capsule;
    return capsules && indices_push(&bodies->segments, segment);
}

bool add_plate(Bodies *bodies, Plate plate) {
    Plate *plates = array_reserve(bodies->plates, &bodies->plate_capacity, bodies->plate_count + 1,
                                  sizeof plate);
    if (plates)
        (bodies->plates = plates)[bodies->plate_count++] = plate;
    return plates != NULL;
}

bool add_limb_capsules(Bodies *bodies, const Limbs *limbs) {
    LimbWalk walk = {limbs, .tolerance = extent_size(&limbs->plant->extent) / 1500};
    bool added = true;
    while (added && next_limb(&walk)) {
        size_t limb = bodies->capsule_count;
        for (const Joint *to = walk.joints + 1; added && to < walk.joints + walk.count; to++)
            added = add_capsule(
                bodies, (Capsule){to[-1].position, to->position, to[-1].radius, to->radius, limb},
                (size_t)(to->segment - limbs->plant->drawing.segments));
    }
    added &= !walk.failed;
    limb_walk_free(&walk);
    return added;
}

static bool add_diamond(Bodies *bodies, const Vertex card[4]) {
    Point3 stalk = between(card[0].position, card[1].position, 0.5),
           tip = between(card[2].position, card[3].position, 0.5);
    return add_plate(
               bodies,
               (Plate){{stalk, between(card[1].position, card[2].position, 0.42), tip}, true}) &&
           add_plate(
               bodies,
               (Plate){{stalk, tip, between(card[0].position, card[3].position, 0.42)}, false});
}

static bool is_cut_away(const Mesh *mesh, const uint32_t corner[3], const Material *material) {
    const Canvas *image = &material->image;
    double u = 0, v = 0;
    if (!is_cut_out(material->surface))
        return false;
    for (size_t k = 0; k < 3; k++)
        u += mesh->vertices[corner[k]].u / 3, v += mesh->vertices[corner[k]].v / 3;
    size_t x = (size_t)(fmax(0, fmin(1, u)) * (image->width - 1)),
           y = (size_t)(fmax(0, fmin(1, 1 - v)) * (image->height - 1));
    return image->pixels[y * (size_t)image->width + x] >> 24 < 128;
}

bool add_mesh_plates(Bodies *bodies, const Mesh *mesh, const Material *material) {
    bool added = true, of_leaves = material->surface == SURFACE_LEAF;
    for (size_t i = 0; added && of_leaves && i + 4 <= mesh->vertex_count; i += 4)
        added = add_diamond(bodies, &mesh->vertices[i]);
    for (size_t i = 0, unused = 0; added && !of_leaves && i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        if (is_cut_away(mesh, corner, material))
            continue;
        Plate plate = {.starts_piece =
                           corner[0] >= unused && corner[1] >= unused && corner[2] >= unused};
        for (size_t k = 0; k < 3; k++) {
            plate.corner[k] = mesh->vertices[corner[k]].position;
            unused = corner[k] >= unused ? corner[k] + 1 : unused;
        }
        added = add_plate(bodies, plate);
    }
    return added;
}

static double share_along(Point3 from, Point3 to, Point3 point) {
    Point3 line = minus(to, from);
    double along = dot(minus(point, from), line), whole = dot(line, line);
    return along <= 0 ? 0 : along >= whole ? 1 : along / whole;
}

static Point3 plate_point(const Plate *plate, Point3 point) {
    const Point3 *corner = plate->corner;
    Point3 normal = cross(minus(corner[1], corner[0]), minus(corner[2], corner[0])),
           nearest = point;
    double least = INFINITY;
    for (size_t k = 0; k < 3; k++) {
        Point3 from = corner[k], to = corner[k < 2 ? k + 1 : 0];
        if (dot(cross(minus(to, from), minus(point, from)), normal) > 0)
            continue; /* the point is on the inner side of this edge */
        Point3 on_edge = between(from, to, share_along(from, to, point)),
               away = minus(point, on_edge);
        if (dot(away, away) < least)
            least = dot(away, away), nearest = on_edge;
    }
    return least < INFINITY
               ? nearest
               : minus(point,
                       times(dot(minus(point, corner[0]), normal) / dot(normal, normal), normal));
}

Point3 body_point(const Bodies *bodies, size_t item, Point3 point, double *radius) {
    *radius = bodies->least_radius;
    if (item >= bodies->capsule_count)
        return plate_point(&bodies->plates[item - bodies->capsule_count], point);
    const Capsule *capsule = &bodies->capsules[item];
    double share = share_along(capsule->from, capsule->to, point);
    *radius = capsule->from_radius + share * (capsule->to_radius - capsule->from_radius);
    return between(capsule->from, capsule->to, share);
}

/* A capsule blends with what is up to a radius away, and that may have swollen already. */
static Bounds reach_of(const BoxTree *tree, size_t item) {
    const Bodies *bodies = (const Bodies *)tree;
    if (item < bodies->capsule_count) {
        const Capsule *capsule = &bodies->capsules[item];
        return bounds_union(
            bounds_around(capsule->from, 2.4 * capsule->from_radius + bodies->margin),
            bounds_around(capsule->to, 2.4 * capsule->to_radius + bodies->margin));
    }
    Bounds bounds = NO_BOUNDS;
    for (size_t k = 0; k < 3; k++)
        bounds = bounds_union(bounds,
                              bounds_around(bodies->plates[item - bodies->capsule_count].corner[k],
                                            bodies->least_radius + bodies->margin));
    return bounds;
}

static double distance_of(const BoxTree *tree, size_t item, Point3 point) {
    double radius;
    Point3 nearest = body_point((const Bodies *)tree, item, point, &radius);
    return fmax(0, norm(minus(point, nearest)) - radius);
}

bool index_bodies(Bodies *bodies) {
    for (Capsule *each = bodies->capsules; each && each < bodies->capsules + bodies->capsule_count;
         each++) {
        each->from_radius = fmax(each->from_radius, bodies->least_radius);
        each->to_radius = fmax(each->to_radius, bodies->least_radius);
    }
    bodies->tree.bounds = reach_of;
    bodies->tree.distance = distance_of;
    bodies->tree.count = bodies->capsule_count + bodies->plate_count;
    return box_tree_build(&bodies->tree);
}

void bodies_free(Bodies *bodies) {
    box_tree_free(&bodies->tree);
    free(bodies->capsules);
    free(bodies->segments.items);
    free(bodies->plates);
    *bodies = (Bodies){0};
}
