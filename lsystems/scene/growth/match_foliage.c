#include "match_foliage.h"

#include "lab/given/vector.h"
#include "lsystems/solid/point_set.h"

#include <stdlib.h>

/* An organ's kind is its name. */
enum { LEAF_KIND = 256, POLYGON_KIND, KIND_COUNT };

typedef struct {
    Point3 position;
    double reach; /* a partner is no further from where it is expected */
    size_t kind;
} Site;

static size_t site_count(const Drawing *drawing) {
    return drawing->leaf_count + drawing->organ_count + drawing->polygon_count;
}

static Site site_of(const Drawing *drawing, size_t index) {
    if (index < drawing->leaf_count)
        return (Site){drawing->leaves[index].position, fabs(drawing->leaves[index].size),
                      LEAF_KIND};
    index -= drawing->leaf_count;
    if (index < drawing->organ_count)
        return (Site){drawing->organs[index].position, norm(drawing->organs[index].size) / 2,
                      drawing->organs[index].name};
    Polygon polygon = drawing->polygons[index - drawing->organ_count];
    const Point3 *corners = drawing->corners.items + polygon.first;
    return (Site){corners[0], norm(minus(corners[polygon.count / 2], corners[0])) / 2,
                  POLYGON_KIND};
}

static bool follow_lines(const Generation *lines, const Drawing *drawing, double tolerance,
                         FoliageMatch *match) {
    size_t count = site_count(drawing), first_polygon = count - drawing->polygon_count;
    *match = (FoliageMatch){calloc(count + 1, sizeof(size_t)), calloc(count + 1, sizeof(Point3)),
                            calloc(drawing->corners.count + 1, sizeof(Point3))};
    PointSet vertices = {0};
    bool followed =
        match->partners && match->elsewhere && match->corners &&
        point_set_init(&vertices, lines->axes.vertices, count ? lines->axes.vertex_count : 0);
    for (size_t i = 0; followed && i < count; i++) {
        Point3 position = site_of(drawing, i).position;
        size_t vertex = nearest_point(&vertices, position, INFINITY);
        match->partners[i] = NONE;
        match->elsewhere[i] =
            plus(lines->elsewhere[vertex], minus(position, lines->axes.vertices[vertex]));
    }
    for (size_t i = 0; followed && i < drawing->polygon_count; i++) {
        Polygon polygon = drawing->polygons[i];
        for (size_t k = polygon.first; k < polygon.first + polygon.count; k++) {
            size_t vertex = nearest_point(&vertices, drawing->corners.items[k], tolerance);
            match->corners[k] =
                vertex == NONE ? match->elsewhere[first_polygon + i] : lines->elsewhere[vertex];
        }
    }
    point_set_free(&vertices);
    return followed;
}

/* Organs in a row, each touching the last, with no lines to ride on. */
static bool is_filament(const Drawing *drawing) {
    bool is_row = drawing->organ_count > 0 && drawing->organ_count == site_count(drawing) &&
                  !drawing->segment_count;
    for (size_t i = 1; is_row && i < drawing->organ_count; i++) {
        Site a = site_of(drawing, i - 1), b = site_of(drawing, i);
        is_row = norm(minus(a.position, b.position)) < 2 * (a.reach + b.reach);
    }
    return is_row;
}

/* Each cell keeps its share of the way along the filament. */
static void follow_filament(const Drawing *own, const Drawing *other, FoliageMatch *match) {
    for (size_t i = 0; i < own->organ_count; i++)
        match->elsewhere[i] =
            other->organs[(2 * i + 1) * other->organ_count / (2 * own->organ_count)].position;
}

static bool can_become(const Drawing *const drawings[2], size_t early, size_t late, size_t kind) {
    return kind != POLYGON_KIND ||
           drawings[0]
                   ->polygons[early - drawings[0]->leaf_count - drawings[0]->organ_count]
                   .count ==
               drawings[1]
                   ->polygons[late - drawings[1]->leaf_count - drawings[1]->organ_count]
                   .count;
}

/* Each earlier one takes the nearest later one that is free. */
static bool match_kind(const Drawing *const drawings[2], size_t kind, FoliageMatch matches[2]) {
    Points places = {0};
    Indices sites = {0};
    PointSet set = {0};
    bool matched = true;
    for (size_t i = 0; matched && i < site_count(drawings[1]); i++)
        if (site_of(drawings[1], i).kind == kind)
            matched = points_push(&places, matches[1].elsewhere[i]) && indices_push(&sites, i);
    matched = matched && point_set_init(&set, places.items, places.count);
    for (size_t i = 0; matched && sites.items && i < site_count(drawings[0]); i++) {
        Site site = site_of(drawings[0], i);
        size_t nearest = site.kind == kind ? nearest_point(&set, site.position, site.reach) : NONE;
        if (nearest != NONE && can_become(drawings, i, sites.items[nearest], kind)) {
            matches[0].partners[i] = sites.items[nearest];
            matches[1].partners[sites.items[nearest]] = i;
            take_point(&set, nearest);
        }
    }
    point_set_free(&set);
    free(places.items);
    free(sites.items);
    return matched;
}

bool match_foliage(const Generation lines[2], const Drawing *const drawings[2], double tolerance,
                   FoliageMatch matches[2]) {
    bool has_kind[KIND_COUNT] = {false};
    matches[1] = (FoliageMatch){0};
    bool matched = follow_lines(&lines[0], drawings[0], tolerance, &matches[0]) &&
                   follow_lines(&lines[1], drawings[1], tolerance, &matches[1]);
    if (matched && is_filament(drawings[0]) && is_filament(drawings[1])) {
        follow_filament(drawings[0], drawings[1], &matches[0]);
        follow_filament(drawings[1], drawings[0], &matches[1]);
    }
    for (size_t i = 0; i < site_count(drawings[0]); i++)
        has_kind[site_of(drawings[0], i).kind] = true;
    for (size_t kind = 0; matched && kind < KIND_COUNT; kind++)
        matched = !has_kind[kind] || match_kind(drawings, kind, matches);
    return matched;
}

void foliage_match_free(FoliageMatch *match) {
    free(match->partners);
    free(match->elsewhere);
    free(match->corners);
    *match = (FoliageMatch){0};
}
