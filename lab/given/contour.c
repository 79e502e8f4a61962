#include "contour.h"

#include "array.h"
#include "vector.h"

#include <stdlib.h>

/* It also stands for the cube whose corner 0 it is. Indices are held plus 1, so that 0 is none. */
typedef struct GridPoint {
    Cell cell;
    double value;
    uint32_t crossing[3]; /* on the edges that lead from here along x, y and z */
    bool was_queued;
} GridPoint;

const int CUBE_FACES[6][4] = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4},
                              {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};

Cell cube_beyond(Cell cube, int face) {
    int step = face % 2 ? 1 : -1;
    return (Cell){cube.x + (face / 2 == 0 ? step : 0), cube.y + (face / 2 == 1 ? step : 0),
                  cube.z + (face / 2 == 2 ? step : 0)};
}

static Cell corner_of(Cell cube, int corner) {
    return (Cell){cube.x + (corner & 1), cube.y + (corner >> 1 & 1), cube.z + (corner >> 2)};
}

static Point3 place_of(const Contour *contour, Cell cell) {
    return times(contour->side, (Point3){(double)cell.x, (double)cell.y, (double)cell.z});
}

/* The slot that holds the cell, or the empty one where it belongs. */
static uint32_t *slot_of(const Contour *contour, Cell cell) {
    uint64_t bits = (uint64_t)cell.x * 0x9fb21c651e98df25U +
                    (uint64_t)cell.y * 0xd6e8feb86659fd93U + (uint64_t)cell.z * 0x9e3779b97f4a7c15U;
    for (size_t i = (size_t)(bits >> 32);; i++) {
        uint32_t *slot = &contour->slots[i & (contour->slot_count - 1)];
        if (*slot == 0)
            return slot;
        Cell held = contour->points[*slot - 1].cell;
        if (held.x == cell.x && held.y == cell.y && held.z == cell.z)
            return slot;
    }
}

static bool double_slots(Contour *contour) {
    size_t count = contour->slot_count ? 2 * contour->slot_count : 256;
    uint32_t *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    free(contour->slots);
    contour->slots = slots;
    contour->slot_count = count;
    for (size_t i = 0; i < contour->point_count; i++)
        *slot_of(contour, contour->points[i].cell) = (uint32_t)i + 1;
    return true;
}

/* It moves when another is added. NULL: out of memory. */
static GridPoint *point_at(Contour *contour, Cell cell) {
    if (2 * contour->point_count >= contour->slot_count && !double_slots(contour))
        return NULL;
    uint32_t *slot = slot_of(contour, cell);
    if (*slot)
        return &contour->points[*slot - 1];
    GridPoint *points = array_reserve(contour->points, &contour->point_capacity,
                                      contour->point_count + 1, sizeof *points);
    if (!points)
        return NULL;
    contour->points = points;
    points[contour->point_count] = (GridPoint){
        .cell = cell, .value = contour->field->at(contour->field, place_of(contour, cell))};
    *slot = (uint32_t)++contour->point_count;
    return &points[*slot - 1];
}

bool contour_sample(Contour *contour, Cell cube, bool inside[8]) {
    for (int corner = 0; corner < 8; corner++) {
        const GridPoint *point = point_at(contour, corner_of(cube, corner));
        if (!point)
            return false;
        inside[corner] = point->value < 0;
    }
    return true;
}

bool contour_crossing(Contour *contour, Cell cube, int a, int b, size_t *vertex) {
    const GridPoint *upper = point_at(contour, corner_of(cube, a | b));
    if (!upper)
        return false;
    GridPoint end = *upper, *start = point_at(contour, corner_of(cube, a & b));
    if (!start)
        return false;
    uint32_t *crossing = &start->crossing[(a ^ b) / 2 % 3];
    if (*crossing == 0) {
        /* Vertices keep off the corners, where several would fall on one spot. */
        double share = fmax(0.02, fmin(0.98, start->value / (start->value - end.value)));
        Point3 place = between(place_of(contour, start->cell), place_of(contour, end.cell), share);
        if (!mesh_add_vertex(&contour->mesh, (Vertex){.position = place}))
            return false;
        *crossing = (uint32_t)contour->mesh.vertex_count;
    }
    *vertex = *crossing - 1;
    return true;
}

bool contour_fill(Contour *contour, const size_t *loop, size_t count) {
    Mesh *mesh = &contour->mesh;
    /* A longer loop may cross a face twice. A fan from one of its own vertices could then have a
     * side in that face, which the next cube has too. */
    bool from_middle = count > 5, added = true;
    size_t hub = from_middle ? mesh->vertex_count : loop[0];
    if (from_middle) {
        Point3 sum = {0};
        for (size_t i = 0; i < count; i++)
            sum = plus(sum, mesh->vertices[loop[i]].position);
        added = mesh_add_vertex(mesh, (Vertex){.position = times(1 / (double)count, sum)});
    }
    for (size_t i = 0; added && i < count; i++)
        if (loop[i] != hub && loop[(i + 1) % count] != hub)
            added = mesh_add_triangle(mesh, hub, loop[i], loop[(i + 1) % count]);
    return added;
}

bool contour_queue(Contour *contour, Cell cube) {
    GridPoint *point = point_at(contour, cube);
    if (!point || point->was_queued)
        return point != NULL;
    point->was_queued = true;
    return indices_push(&contour->waiting, (size_t)(point - contour->points));
}

bool contour_next(Contour *contour, Cell *cube) {
    if (contour->waiting.count == 0)
        return false;
    *cube = contour->points[contour->waiting.items[--contour->waiting.count]].cell;
    return true;
}

void contour_free(Contour *contour) {
    mesh_free(&contour->mesh);
    free(contour->points);
    free(contour->slots);
    free(contour->waiting.items);
    *contour = (Contour){0};
}
