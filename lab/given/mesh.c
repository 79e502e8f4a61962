#include "mesh.h"

#include "array.h"

#include <stdlib.h>

#define GOLDEN 1.618033988749895

const Point3 ICOSAHEDRON_CORNERS[12] = {{0, -1, -GOLDEN}, {-1, -GOLDEN, 0}, {-GOLDEN, 0, -1},
                                        {0, -1, GOLDEN},  {-1, GOLDEN, 0},  {GOLDEN, 0, -1},
                                        {0, 1, -GOLDEN},  {1, -GOLDEN, 0},  {-GOLDEN, 0, 1},
                                        {0, 1, GOLDEN},   {1, GOLDEN, 0},   {GOLDEN, 0, 1}};

const Triangle ICOSAHEDRON_FACES[20] = {{{0, 1, 2}},  {{0, 7, 1}},  {{0, 2, 6}},   {{0, 6, 5}},
                                        {{0, 5, 7}},  {{1, 8, 2}},  {{1, 7, 3}},   {{1, 3, 8}},
                                        {{2, 4, 6}},  {{2, 8, 4}},  {{3, 7, 11}},  {{3, 9, 8}},
                                        {{3, 11, 9}}, {{4, 10, 6}}, {{4, 8, 9}},   {{4, 9, 10}},
                                        {{5, 6, 10}}, {{5, 11, 7}}, {{5, 10, 11}}, {{9, 11, 10}}};

bool mesh_add_vertex(Mesh *mesh, Vertex vertex) {
    if (mesh->vertex_count >= (mesh->limit ? mesh->limit : UINT32_MAX))
        return false;
    Vertex *items = array_reserve(mesh->vertices, &mesh->vertex_capacity, mesh->vertex_count + 1,
                                  sizeof vertex);
    if (!items)
        return false;
    mesh->vertices = items;
    items[mesh->vertex_count++] = vertex;
    return true;
}

bool mesh_add_triangle(Mesh *mesh, size_t a, size_t b, size_t c) {
    Triangle *items = array_reserve(mesh->triangles, &mesh->triangle_capacity,
                                    mesh->triangle_count + 1, sizeof *items);
    if (!items)
        return false;
    mesh->triangles = items;
    items[mesh->triangle_count++] = (Triangle){{(uint32_t)a, (uint32_t)b, (uint32_t)c}};
    return true;
}

void mesh_free(Mesh *mesh) {
    free(mesh->vertices);
    free(mesh->triangles);
    *mesh = (Mesh){0};
}
