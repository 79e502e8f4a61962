#include "box_tree.h"

#include "lab/given/vector.h"

#include <stdlib.h>

enum { LEAF_ITEMS = 4 };

const Bounds NO_BOUNDS = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};

/* Unlike fmin and fmax, these are one instruction. */
static double lesser(double a, double b) {
    return a < b ? a : b;
}

static double greater(double a, double b) {
    return a > b ? a : b;
}

Bounds bounds_around(Point3 point, double reach) {
    Point3 corner = {reach, reach, reach};
    return (Bounds){minus(point, corner), plus(point, corner)};
}

Bounds bounds_union(Bounds a, Bounds b) {
    return (Bounds){
        {lesser(a.low.x, b.low.x), lesser(a.low.y, b.low.y), lesser(a.low.z, b.low.z)},
        {greater(a.high.x, b.high.x), greater(a.high.y, b.high.y), greater(a.high.z, b.high.z)}};
}

static void fit_node(BoxTree *tree, size_t node) {
    if (node < tree->first_leaf) {
        tree->nodes[node] = bounds_union(tree->nodes[2 * node], tree->nodes[2 * node + 1]);
        return;
    }
    size_t first = (node - tree->first_leaf) * LEAF_ITEMS;
    tree->nodes[node] = NO_BOUNDS;
    for (size_t item = first; item < first + LEAF_ITEMS && item < tree->count; item++)
        tree->nodes[node] = bounds_union(tree->nodes[node], tree->bounds(tree, item));
}

bool box_tree_build(BoxTree *tree) {
    for (tree->first_leaf = 1; tree->first_leaf * LEAF_ITEMS < tree->count;)
        tree->first_leaf *= 2;
    free(tree->nodes);
    tree->nodes = calloc(2 * tree->first_leaf, sizeof(Bounds));
    for (size_t node = 2 * tree->first_leaf - 1; tree->nodes && node > 0; node--)
        fit_node(tree, node);
    return tree->nodes != NULL;
}

void box_tree_free(BoxTree *tree) {
    free(tree->nodes);
    tree->nodes = NULL;
}

void box_tree_update(BoxTree *tree, size_t item) {
    for (size_t node = tree->first_leaf + item / LEAF_ITEMS; node > 0; node /= 2)
        fit_node(tree, node);
}

static double distance_to(const Bounds *box, Point3 p) {
    return norm((Point3){greater(0, greater(box->low.x - p.x, p.x - box->high.x)),
                         greater(0, greater(box->low.y - p.y, p.y - box->high.y)),
                         greater(0, greater(box->low.z - p.z, p.z - box->high.z))});
}

typedef struct {
    const BoxTree *tree;
    Point3 point;
    size_t end, best;
    double distance;
} Search;

/* The node holds `span` items from `first` on. */
static void search_node(Search *search, size_t node, size_t first, size_t span) {
    const BoxTree *tree = search->tree;
    if (span == LEAF_ITEMS) {
        for (size_t item = first; item < first + span && item < search->end; item++) {
            double distance = tree->distance(tree, item, search->point);
            search->best = distance < search->distance ? item : search->best;
            search->distance = lesser(distance, search->distance);
        }
        return;
    }
    const double away[2] = {distance_to(&tree->nodes[2 * node], search->point),
                            distance_to(&tree->nodes[2 * node + 1], search->point)};
    for (size_t turn = 0, side = away[1] < away[0]; turn < 2; turn++, side = !side)
        if (away[side] < search->distance && first + side * span / 2 < search->end)
            search_node(search, 2 * node + side, first + side * span / 2, span / 2);
}

size_t box_tree_nearest(const BoxTree *tree, Point3 point, size_t end, double within) {
    Search search = {tree, point, end < tree->count ? end : tree->count, NONE, within};
    search_node(&search, 1, 0, tree->first_leaf * LEAF_ITEMS);
    return search.best;
}

static bool holds(const Bounds *box, Point3 p) {
    return p.x >= box->low.x && p.x <= box->high.x && p.y >= box->low.y && p.y <= box->high.y &&
           p.z >= box->low.z && p.z <= box->high.z;
}

bool box_tree_around(const BoxTree *tree, Point3 point, Indices *items) {
    for (size_t node = 1; node > 0;) {
        bool inside = holds(&tree->nodes[node], point);
        if (inside && node < tree->first_leaf) {
            node *= 2;
            continue;
        }
        size_t first = (node - tree->first_leaf) * LEAF_ITEMS;
        for (size_t item = first; inside && item < first + LEAF_ITEMS && item < tree->count; item++)
            if (!indices_push(items, item))
                return false;
        while (node % 2)
            node /= 2;
        node += node > 0;
    }
    return true;
}
