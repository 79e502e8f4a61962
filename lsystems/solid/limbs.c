#include "limbs.h"

#include "lab/meshes/meshes.h"

bool is_curve(const Plant *plant) {
    const Drawing *drawing = &plant->drawing;
    return plant->figures.max_depth == 0 && !plant->figures.leaves && !drawing->leaf_count &&
           !drawing->organ_count && !drawing->polygon_count &&
           !system_has(plant->system, KEY_TIP_LEAVES) && !system_has(plant->system, KEY_REVOLVE);
}

double foot_height(const Plant *plant) {
    const Drawing *drawing = &plant->drawing;
    if (drawing->segment_count == 0 || is_curve(plant))
        return NAN;
    const Segment *trunk = drawing->segments;
    double sag = drawing->organ_count || drawing->polygon_count ? 1e-7 : 0.1;
    return normalised(minus(trunk->to, trunk->from)).y > 0.3 &&
                   trunk->from.y - plant->extent.low.y <= sag * extent_size(&plant->extent)
               ? trunk->from.y
               : NAN;
}

/* The edges are the segments in their order, with some left out. Each gets `pieces` entries. */
static bool find_segments(Limbs *limbs, double tolerance, size_t pieces) {
    const Skeleton *skeleton = &limbs->skeleton;
    const Drawing *drawing = &limbs->plant->drawing;
    const Point3 *points = skeleton->points.items;
    for (size_t e = 0, i = 0; e < skeleton->edge_count; e++, i += i + 1 < drawing->segment_count) {
        while (i + 1 < drawing->segment_count &&
               norm(minus(drawing->segments[i].from, points[skeleton->edges[e].from])) +
                       norm(minus(drawing->segments[i].to, points[skeleton->edges[e].to])) >
                   2 * tolerance)
            i++;
        for (size_t k = 0; k < pieces; k++)
            if (!indices_push(&limbs->segments, i))
                return false;
    }
    return true;
}

static bool find_arriving(Limbs *limbs) {
    const Skeleton *skeleton = &limbs->skeleton;
    Indices *arriving = &limbs->arriving;
    arriving->count = 0;
    for (size_t i = 0; i < skeleton->points.count; i++)
        if (!indices_push(arriving, NONE))
            return false;
    for (size_t e = 0; e < skeleton->edge_count; e++) {
        size_t *known = &arriving->items[skeleton->edges[e].to];
        if (*known == NONE || skeleton->edges[e].from_radius > skeleton->edges[*known].from_radius)
            *known = e;
    }
    return true;
}

/* M4 halves a limb at its end, which suits only a plant's tips. And a fork has to be thick enough
 * to hold the limbs that start in it. */
static void keep_widths(Limbs *limbs) {
    Edge *edges = limbs->skeleton.edges;
    for (size_t e = 0; e < limbs->skeleton.edge_count; e++) {
        if (edges[e].next == NONE && is_curve(limbs->plant))
            edges[e].to_radius = edges[e].from_radius;
        size_t before = limbs->arriving.items[edges[e].from];
        if (before == NONE || edges[before].next == e)
            continue;
        Edge *parent = &edges[before];
        parent->to_radius =
            fmax(parent->to_radius, fmin(parent->from_radius, 1.35 * edges[e].from_radius));
        if (parent->next != NONE)
            edges[parent->next].from_radius = parent->to_radius;
    }
}

const char *limbs_build(Limbs *limbs, const Plant *plant) {
    *limbs = (Limbs){.plant = plant};
    Skeleton *skeleton = &limbs->skeleton;
    double size = extent_size(&plant->extent), tolerance = 1e-7 * size;
    size_t pieces = (size_t)system_number(plant->system, KEY_SUBDIVIDE);
    if (!skeleton_build(&plant->drawing, tolerance, skeleton))
        return "skeleton_build";
    for (size_t i = 0; i < skeleton->edge_count; i++) {
        Edge *edge = &skeleton->edges[i];
        edge->from_radius = edge->to_radius =
            fmax(fmin(fabs(edge->from_radius) * plant->width_scale, 100 * size), 2e-4 * size);
        limbs->thickest = fmax(limbs->thickest, edge->from_radius);
    }
    if (!find_segments(limbs, tolerance, pieces) || !find_arriving(limbs))
        return "";
    if (!join_limbs(skeleton))
        return "join_limbs";
    keep_widths(limbs);
    if (pieces > 1 &&
        (!subdivide(skeleton, pieces) || skeleton->edge_count != limbs->segments.count))
        return "subdivide";
    for (int round = 0; round < (int)system_number(plant->system, KEY_SMOOTH); round++)
        if (!smooth(skeleton))
            return "smooth";
    return find_arriving(limbs) ? NULL : "";
}

void limbs_free(Limbs *limbs) {
    skeleton_free(&limbs->skeleton);
    free(limbs->segments.items);
    free(limbs->arriving.items);
    *limbs = (Limbs){0};
}
