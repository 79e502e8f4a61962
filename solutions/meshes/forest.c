#include "meshes.h"

/* With cells as wide as the spacing, only the nine around a place can hold a tree too close. */
static bool has_room(const Grid *grid, const Planting *trees, Point3 place, double spacing) {
    Cell middle = cell_of(place, spacing);
    for (int64_t x = middle.x - 1; x <= middle.x + 1; x++)
        for (int64_t z = middle.z - 1; z <= middle.z + 1; z++)
            for (size_t i = grid_first(grid, (Cell){x, 0, z}); i != NONE; i = grid_next(grid, i))
                if (norm(minus(trees[i].position, place)) < spacing)
                    return false;
    return true;
}

bool plan_forest(size_t count, size_t kinds, double radius, double spacing, Random *random,
                 Planting *out, size_t *planted) {
    Grid grid;
    bool had_memory = grid_init(&grid, count);
    *planted = 0;
    for (size_t tries = 0; had_memory && *planted < count && tries < TRIES_PER_TREE * count;
         tries++) {
        /* The root makes up for there being more room further out. */
        double distance = radius * sqrt(random_unit(random));
        double angle = 2 * M_PI * random_unit(random);
        Point3 place = {distance * cos(angle), 0, distance * sin(angle)};
        if (has_room(&grid, out, place, spacing)) {
            grid_add(&grid, cell_of(place, spacing), *planted);
            out[*planted] = (Planting){place, *planted % kinds, random_bits(random)};
            ++*planted;
        }
    }
    grid_free(&grid);
    return had_memory;
}

bool place_mesh(Mesh *forest, const Mesh *tree, Point3 position, double scale, double degrees) {
    const Point3 vertical = {0, 1, 0};
    size_t first = forest->vertex_count;
    bool added = true;
    for (size_t i = 0; added && i < tree->vertex_count; i++) {
        Vertex vertex = tree->vertices[i];
        vertex.position =
            plus(position, times(scale, rotate_about(vertex.position, vertical, degrees)));
        vertex.normal = rotate_about(vertex.normal, vertical, degrees);
        added = mesh_add_vertex(forest, vertex);
    }
    for (size_t i = 0; added && i < tree->triangle_count; i++) {
        const uint32_t *corner = tree->triangles[i].corner;
        added = mesh_add_triangle(forest, first + corner[0], first + corner[1], first + corner[2]);
    }
    return added;
}
