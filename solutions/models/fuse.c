#include "models.h"

double capsule_distance(Capsule capsule, Point3 point) {
    Point3 axis = minus(capsule.to, capsule.from), offset = minus(point, capsule.from);
    double along = dot(offset, axis), whole = dot(axis, axis);
    double share = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
    double radius = capsule.from_radius + share * (capsule.to_radius - capsule.from_radius);
    return norm(minus(offset, times(share, axis))) - radius;
}

double smooth_min(double a, double b, double blend) {
    double overlap = blend - fabs(a - b);
    return fmin(a, b) - (overlap > 0 ? overlap * overlap / (4 * blend) : 0);
}

double limbs_distance(const Capsule *capsules, size_t count, Point3 point) {
    double all = INFINITY, limb = INFINITY, blend = 0;
    for (size_t i = 0; i < count; i++) {
        double distance = capsule_distance(capsules[i], point);
        if (distance < limb) {
            limb = distance;
            blend = (capsules[i].from_radius + capsules[i].to_radius) / 2;
        }
        if (i + 1 == count || capsules[i + 1].limb != capsules[i].limb) {
            all = smooth_min(all, limb, blend);
            limb = INFINITY;
        }
    }
    return all;
}

/* The lines in which the surface meets the faces of one cube. */
typedef struct {
    size_t from[12], to[12], count;
} Lines;

static bool cut_face(Contour *contour, Cell cube, const bool inside[8], int face, Lines *lines) {
    const int *corner = CUBE_FACES[face];
    for (int k = 0; k < 4; k++) {
        if (inside[corner[k]] || !inside[corner[(k + 1) % 4]])
            continue;
        int last = k + 1; /* the last corner inside, before the walk leaves the solid again */
        while (inside[corner[(last + 1) % 4]])
            last++;
        size_t line = lines->count++;
        if (!contour_crossing(contour, cube, corner[k], corner[(k + 1) % 4], &lines->from[line]) ||
            !contour_crossing(contour, cube, corner[last % 4], corner[(last + 1) % 4],
                              &lines->to[line]) ||
            !contour_queue(contour, cube_beyond(cube, face)))
            return false;
    }
    return true;
}

static bool fill_loops(Contour *contour, Lines lines) {
    bool used[12] = {false};
    for (size_t first = 0; first < lines.count; first++) {
        size_t loop[12], length = 0;
        for (size_t line = first; !used[line];) {
            used[line] = true;
            loop[length++] = lines.from[line];
            size_t end = lines.to[line];
            for (line = 0; lines.from[line] != end;)
                line++;
        }
        if (length > 0 && !contour_fill(contour, loop, length))
            return false;
    }
    return true;
}

bool march(Contour *contour, Cell start) {
    bool fine = contour_queue(contour, start);
    for (Cell cube; fine && contour_next(contour, &cube);) {
        bool inside[8];
        Lines lines = {.count = 0};
        fine = contour_sample(contour, cube, inside);
        for (int face = 0; fine && face < 6; face++)
            fine = cut_face(contour, cube, inside, face, &lines);
        fine = fine && fill_loops(contour, lines);
    }
    return fine;
}
