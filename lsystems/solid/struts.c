#include "struts.h"

static bool starts_piece(const Bodies *bodies, size_t item) {
    if (item >= bodies->capsule_count)
        return bodies->plates[item - bodies->capsule_count].starts_piece;
    return bodies->capsules[item].limb != bodies->capsules[item - 1].limb;
}

/* The shortest way from some points of the piece to an earlier body. Returns the gap between their
 * lines or triangles, less the earlier one's radius. */
static double find_strut(const Bodies *bodies, size_t first, size_t end, Capsule *strut) {
    enum { MOST_TRIED = 24 };
    double least = INFINITY, radius;
    for (size_t item = first; item < end && least > 0; item += (end - first) / MOST_TRIED + 1) {
        bool is_limb = item < bodies->capsule_count;
        for (size_t k = 0; k < (is_limb ? 2U : 3U) && least > 0; k++) {
            Point3 from = !is_limb ? bodies->plates[item - bodies->capsule_count].corner[k]
                          : k      ? bodies->capsules[item].to
                                   : bodies->capsules[item].from;
            size_t nearest = box_tree_nearest(&bodies->tree, from, first, least);
            if (nearest == NONE)
                continue;
            *strut =
                (Capsule){from, body_point(bodies, nearest, from, &radius), .limb = NONE - first};
            least = norm(minus(strut->to, from)) - radius;
        }
    }
    return least;
}

/* The slab itself counts too. */
static bool is_on_slab(const Bodies *bodies, size_t item) {
    return bodies->has_slab && (item < bodies->capsule_count ? bodies->capsules[item].from.y == 0
                                                             : item == bodies->capsule_count);
}

bool add_struts(Bodies *bodies, size_t *visible) {
    Bodies struts = {0};
    bool added = true;
    *visible = 0;
    for (size_t first = 0, end; added && first < bodies->tree.count; first = end) {
        for (end = first + 1; end < bodies->tree.count && !starts_piece(bodies, end);)
            end++;
        Capsule strut = {0};
        double gap =
            first == 0 || is_on_slab(bodies, first) ? 0 : find_strut(bodies, first, end, &strut);
        *visible += gap > 3 * bodies->least_radius;
        added = gap <= 0 || add_capsule(&struts, strut, 0);
    }
    for (size_t i = 0; added && i < struts.capsule_count; i++)
        added = add_capsule(bodies, struts.capsules[i], 0);
    added = added && (struts.capsule_count == 0 || index_bodies(bodies));
    bodies_free(&struts);
    return added;
}
