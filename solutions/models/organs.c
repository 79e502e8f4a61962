#include "models.h"

Organ organ_at(const Walk *walk, Command command) {
    const Turtle *turtle = &walk->turtle;
    bool by_width =
        command.count == 0 && (command.name == ORGAN_SPHERE || command.name == ORGAN_DISC);
    double all = by_width ? turtle->width : walk->scale * command_value(command, 0, 1);
    return (Organ){.position = turtle->position,
                   .heading = frame_axis(turtle->frame, HEADING),
                   .left = frame_axis(turtle->frame, LEFT),
                   .size = command.count >= 3 ? times(walk->scale, command_point(command))
                                              : (Point3){all, all, all},
                   .name = command.name,
                   .sized_by_width = by_width,
                   .colour = turtle->colour};
}

static Point3 turned(const Organ *organ, Point3 factors, Point3 own) {
    return plus(
        plus(times(-factors.x * own.x, organ->left), times(factors.y * own.y, organ->heading)),
        times(factors.z * own.z, cross(organ->heading, organ->left)));
}

Point3 organ_point(const Organ *organ, Point3 own) {
    return plus(organ->position, turned(organ, organ->size, own));
}

bool add_organ(Mesh *mesh, const Mesh *shape, const Organ *organ) {
    /* Stretching along x flattens a slope, so a normal's x shrinks. Dividing by the size would fail
     * at 0. Multiplying by the other two sizes gives the same direction. */
    Point3 size = organ->size, others = {size.y * size.z, size.x * size.z, size.x * size.y};
    size_t first = mesh->vertex_count;
    bool added = true;
    for (size_t i = 0; added && i < shape->vertex_count; i++) {
        Vertex vertex = shape->vertices[i];
        vertex.position = organ_point(organ, vertex.position);
        vertex.normal = normalised(turned(organ, others, vertex.normal));
        added = mesh_add_vertex(mesh, vertex);
    }
    for (size_t i = 0; added && i < shape->triangle_count; i++) {
        const uint32_t *corner = shape->triangles[i].corner;
        added = mesh_add_triangle(mesh, first + corner[0], first + corner[1], first + corner[2]);
    }
    return added;
}
