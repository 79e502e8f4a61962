#include "meshes.h"

static Vertex apex_of(Ring ring, double way) {
    Point3 outwards = times(way, ring.axis);
    return (Vertex){plus(ring.centre, times(ring.radius, outwards)), outwards, 0.5, ring.v};
}

/* Turns `across`, which is at right angles to `from`, by the least that takes `from` into `to`. */
static Point3 carried(Point3 across, Point3 from, Point3 to) {
    return minus(across, times(dot(across, to) / (1 + dot(from, to)), plus(from, to)));
}

/* The ring at the end of edge `e`, given the one at its start. */
static Ring next_ring(const Skeleton *skeleton, size_t e, Ring before) {
    Edge edge = skeleton->edges[e];
    Point3 centre = skeleton->points.items[edge.to], along = edge_direction(skeleton, e);
    Point3 axis = along;
    if (edge.next != NONE)
        axis = normalised(plus(along, edge_direction(skeleton, edge.next)));
    Point3 across = carried(carried(before.across, before.axis, along), along, axis);
    double v = before.v + norm(minus(centre, before.centre)) / (2 * M_PI * edge.from_radius);
    return (Ring){centre, axis, across, edge.to_radius, v};
}

/* A slanting cut through a tube is an ellipse. This stretches the vertices from `first` on. */
static void mitre(Mesh *mesh, size_t first, Ring ring, Point3 along) {
    double cosine = dot(along, ring.axis);
    Point3 bend = normalised(minus(times(cosine, ring.axis), along));
    for (size_t i = first; i < mesh->vertex_count; i++) {
        Point3 *position = &mesh->vertices[i].position;
        double part = dot(minus(*position, ring.centre), bend);
        *position = plus(*position, times(part / cosine - part, bend));
    }
}

static bool skin_limb(const Skeleton *skeleton, size_t e, SkinOptions options, Random *random,
                      Mesh *out) {
    Edge edge = skeleton->edges[e];
    Point3 axis = edge_direction(skeleton, e);
    const Ring start = {skeleton->points.items[edge.from], axis, any_perpendicular(axis),
                        edge.from_radius, 0};
    const size_t sides = skin_sides(options, start.radius), first = out->vertex_count;
    Ring ring = start;
    size_t last = first;
    bool added = add_ring(out, ring, sides, options.roughness, random);
    for (; added && e != NONE; e = skeleton->edges[e].next, last += sides + 1) {
        ring = next_ring(skeleton, e, ring);
        added = add_ring(out, ring, sides, options.roughness, random) &&
                join_rings(out, last, last + sides + 1, sides);
        mitre(out, last + sides + 1, ring, edge_direction(skeleton, e));
    }
    return added && close_ring(out, first, sides, apex_of(start, -1), false) &&
           close_ring(out, last, sides, apex_of(ring, 1), true);
}

bool skin(const Skeleton *skeleton, SkinOptions options, Random *random, Mesh *out) {
    bool *follows = calloc(skeleton->edge_count + 1, sizeof *follows);
    bool added = follows != NULL;
    for (size_t e = 0; added && e < skeleton->edge_count; e++) {
        if (skeleton->edges[e].next != NONE)
            follows[skeleton->edges[e].next] = true;
        if (!follows[e])
            added = skin_limb(skeleton, e, options, random, out);
    }
    free(follows);
    return added;
}
