#include "stl.h"

/* Printers have z upwards. */
static Point3 upright(Point3 point) {
    return (Point3){point.x, -point.z, point.y};
}

static void put_point(FILE *file, Point3 point) {
    put_floats(file, (float[]){(float)point.x, (float)point.y, (float)point.z}, 3);
}

bool write_stl(Scene *scene, FILE *file, Output *output) {
    static const char header[80] = "Binary STL from lsystems"; /* "solid" would begin a text file */
    const Mesh *mesh = &scene->model.parts[0].mesh;
    fwrite(header, 1, sizeof header, file);
    put_words(file, &(uint32_t){(uint32_t)mesh->triangle_count}, 1);
    for (size_t i = 0; i < mesh->triangle_count && !ferror(file); i++) {
        Point3 corners[3];
        for (size_t k = 0; k < 3; k++)
            corners[k] = upright(mesh->vertices[mesh->triangles[i].corner[k]].position);
        put_point(file,
                  normalised(cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]))));
        for (size_t k = 0; k < 3; k++)
            put_point(file, corners[k]);
        fwrite("\0", 1, 2, file);
        output_progress(output, i, mesh->triangle_count);
    }
    return true;
}
