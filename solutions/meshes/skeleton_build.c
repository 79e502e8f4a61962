#include "meshes.h"

typedef struct {
    size_t starts, ends; /* how many edges do so here */
    size_t first_from;   /* where the first that ends here comes from */
} Traffic;

static bool add_edges(const Drawing *drawing, const size_t *index_of, Traffic *traffic,
                      Skeleton *out) {
    for (size_t i = 0; i < drawing->segment_count; i++) {
        size_t from = index_of[2 * i], to = index_of[2 * i + 1];
        if (from == to || (traffic[to].ends > 0 && traffic[to].first_from == from))
            continue;
        if (traffic[to].ends++ == 0)
            traffic[to].first_from = from;
        traffic[from].starts++;
        double radius = drawing->segments[i].width / 2;
        if (!skeleton_add_edge(out, (Edge){from, to, radius, radius, NONE}))
            return false;
    }
    return true;
}

bool skeleton_build(const Drawing *drawing, double tolerance, Skeleton *out) {
    size_t count = 2 * drawing->segment_count;
    Point3 *ends = calloc(count + 1, sizeof *ends);
    size_t *index_of = calloc(count + 1, sizeof *index_of);
    Traffic *traffic = calloc(count + 1, sizeof *traffic);
    bool built = ends && index_of && traffic;
    for (size_t i = 0; built && i < count; i++)
        ends[i] = i % 2 ? drawing->segments[i / 2].to : drawing->segments[i / 2].from;
    built = built && weld(ends, count, tolerance, &out->points, index_of) &&
            add_edges(drawing, index_of, traffic, out);
    for (size_t i = 0; built && i < out->points.count; i++) {
        if (traffic[i].starts >= 2)
            built = indices_push(&out->branch_points, i);
        else if (traffic[i].starts == 0 && traffic[i].ends > 0)
            built = indices_push(&out->tips, i);
    }
    free(ends);
    free(index_of);
    free(traffic);
    return built;
}
