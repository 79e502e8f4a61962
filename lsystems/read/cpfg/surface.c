#include "surface.h"

#include "lab/given/vector.h"
#include "lsystems/read/limits.h"
#include "model_files.h"

#include <stdlib.h>
#include <string.h>

/* The three numbers after the first X:, Y: and Z: that follow `label`. */
static bool labelled_point(const char *text, const char *label, Point3 *point) {
    double *parts[] = {&point->x, &point->y, &point->z};
    const char *at = strstr(text, label);
    for (size_t i = 0; at && i < 3; i++) {
        at = strstr(at, (char[]){(char)('X' + i), ':', '\0'});
        *parts[i] = at ? strtod(at + 2, NULL) : 0;
    }
    return at && norm(*point) < 1e30;
}

/* Reads the numbers that stand in a row from `at` on, up to `most`. Returns whether there are that
 * many. */
static bool read_row(const char *at, double *numbers, size_t most) {
    for (size_t i = 0; i < most; i++) {
        char *end;
        numbers[i] = strtod(at, &end);
        if (end == at || !(fabs(numbers[i]) < 1e30))
            return false;
        at = end;
    }
    return true;
}

/* Each patch's 16 points follow the line that names its neighbours below, which has a BR:. */
static bool read_patches(const char *text, Points *points) {
    for (const char *at = text; (at = strstr(at, "BR:")) && points->count / 16 < MAX_PATCHES;) {
        at += strcspn(at, "\n");
        double numbers[48];
        if (!read_row(at, numbers, 48))
            return false;
        for (size_t i = 0; i < 48; i += 3)
            if (!points_push(points, (Point3){numbers[i], numbers[i + 1], numbers[i + 2]}))
                return false;
    }
    return points->count > 0;
}

static Point3 along(Matrix axes, Point3 vector) {
    return (Point3){-dot(vector, frame_axis(axes, LEFT)), dot(vector, frame_axis(axes, HEADING)),
                    dot(vector, frame_axis(axes, UP))};
}

static bool read_surface(const char *text, double size, Points *points, Point3 *end) {
    double box[6];
    Point3 contact, heading, up;
    if (!read_row(text, box, 6) || !labelled_point(text, "CONTACT POINT", &contact) ||
        !labelled_point(text, "END POINT", end) || !labelled_point(text, "HEADING", &heading) ||
        !labelled_point(text, "UP", &up) || !read_patches(text, points))
        return false;
    double longest = fmax(box[1] - box[0], fmax(box[3] - box[2], box[5] - box[4])),
           scale = size / longest;
    heading = normalised(heading);
    Point3 left = normalised(cross(heading, up)); /* cpfg's up is the opposite of ours */
    Matrix axes = frame_of(heading, left, cross(heading, left));
    for (size_t i = 0; i < points->count; i++)
        points->items[i] = times(scale, along(axes, minus(points->items[i], contact)));
    *end = times(scale, along(axes, minus(*end, contact)));
    return longest > 1e-30;
}

void surface_read(System *system, unsigned char name, const char *file, double size,
                  Problems *problems) {
    OrganShape *shape = &system->organs[name];
    Source source;
    const char *reason;
    shape->points.count = 0;
    bool loaded = model_file_load(system->source, file, &source, &reason);
    bool read = loaded && read_surface(text_string(&source.text), size, &shape->points,
                                       &system->extras.surface_ends[name]);
    shape->kind = read ? SHAPE_PATCH : SHAPE_SPHERE;
    shape->detail = 4;
    if (!read)
        report_warning(problems, NOWHERE, "the surface %c is left out; cannot read %.60s: %s", name,
                       file, loaded ? "it is no surface file of cpfg's" : reason);
    source_free(&source);
}
