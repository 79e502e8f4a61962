#include "shell.h"

#include "lab/given/array.h"
#include "lab/models/models.h"
#include "lsystems/engine/failures.h"
#include "lsystems/read/limits.h"
#include "struts.h"

/* As a share of the longest side: 1 mm at the usual size of a print, and less for looking at. */
static const double PRINTED_THICKNESS = 0.0102, SEEN_THICKNESS = 0.006;

/* A limb stays in one piece if its radius is above √3 / 2 of a cube's side. With this many sides it
 * is also roughly round, and its facets lie inside it by less than the allowance. */
static const double SIDES_IN_RADIUS = 1.3, FEWEST_SIDES_IN_RADIUS = 0.9, ALLOWANCE = 1.1;

/* Points are relative to `origin`, which puts the floor midway between two layers of the grid. */
typedef struct {
    Field field;
    const Bodies *bodies;
    Point3 origin;
    double floor;
    Indices near;
    Capsule *capsules;
    size_t capacity, asked;
    double expected; /* how often it will be asked, roughly */
    Progress *progress;
    bool failed;
} BodyField;

static double field_at(Field *own, Point3 offset) {
    BodyField *field = (BodyField *)own;
    const Bodies *bodies = field->bodies;
    Point3 point = plus(field->origin, offset);
    if (++field->asked % 16384 == 0)
        progress_report(field->progress, "fusing",
                        0.99 * tanh((double)field->asked / field->expected));
    field->near.count = 0;
    Capsule *capsules = box_tree_around(&bodies->tree, point, &field->near)
                            ? array_reserve(field->capsules, &field->capacity,
                                            field->near.count + 1, sizeof *capsules)
                            : NULL;
    field->failed |= !capsules;
    if (!capsules)
        return bodies->margin;
    field->capsules = capsules;
    size_t count = 0;
    double distance = 2 * bodies->margin, radius;
    for (const size_t *item = field->near.items;
         item && item < field->near.items + field->near.count; item++) {
        if (*item < bodies->capsule_count)
            capsules[count++] = bodies->capsules[*item];
        else
            distance =
                fmin(distance, norm(minus(point, body_point(bodies, *item, point, &radius))) -
                                   bodies->least_radius);
    }
    return fmax(fmin(distance, limbs_distance(capsules, count, point)), field->floor - point.y);
}

typedef struct {
    Bounds bounds;
    Point3 top;            /* of any line or triangle */
    double bottom, radius; /* the lowest of those, and the radius there */
    double thinnest;
} Measures;

static void measure_point(Measures *measures, Point3 point, double radius) {
    measures->bounds = bounds_union(measures->bounds, bounds_around(point, radius));
    measures->top = point.y > measures->top.y ? point : measures->top;
    measures->thinnest = fmin(measures->thinnest, radius);
    if (point.y < measures->bottom)
        measures->bottom = point.y, measures->radius = radius;
}

static Measures measure(const Bodies *bodies) {
    Measures measures = {NO_BOUNDS, NO_BOUNDS.high, INFINITY, .thinnest = INFINITY};
    for (size_t i = 0; i < bodies->capsule_count; i++) {
        Capsule capsule = bodies->capsules[i];
        measure_point(&measures, capsule.from, capsule.from_radius);
        measure_point(&measures, capsule.to, capsule.to_radius);
    }
    for (size_t i = 0; i < 3 * bodies->plate_count; i++)
        measure_point(&measures, bodies->plates[i / 3].corner[i % 3], 0);
    return measures;
}

/* Sets the least radius, and returns the side of a cube. 0 after reporting why there is none. */
static double choose_grid(Bodies *bodies, const Measures *measures, ModelOptions options,
                          Problems *problems) {
    Point3 sides = minus(measures->bounds.high, measures->bounds.low);
    double size = fmax(sides.x, fmax(sides.y, sides.z)),
           detail = options.detail > 0 ? options.detail : 1;
    double own = options.height > 0 ? sides.y : size, wanted = options.height > 0 ? options.height
                                                               : options.printable
                                                                   ? USUAL_PRINT_SIZE
                                                                   : 0;
    if (wanted > 0 && options.thickness > wanted / 4)
        return report_error(
            problems, NOWHERE,
            "a thickness of %g is too much for a size of %g; both are in the model's units",
            options.thickness, wanted);
    /* Thickening makes it larger, and so it will be scaled down further. */
    double thickness =
        options.thickness == 0
            ? size * (options.printable ? PRINTED_THICKNESS : SEEN_THICKNESS) / fmin(1, detail)
        : wanted > 0 ? options.thickness * own / (wanted - 1.5 * options.thickness)
                     : options.thickness;
    bodies->least_radius = ALLOWANCE * thickness / 2;
    double radius = fmax(bodies->least_radius, measures->thinnest),
           side = fmin(size / 80, fmax(radius / 5, bodies->least_radius / SIDES_IN_RADIUS));
    if (!(side > 1e-100))
        return report_error(problems, NOWHERE, "the model has no size, so it cannot be fused");
    return fmin(side / detail, radius / FEWEST_SIDES_IN_RADIUS);
}

/* What has no foot loses just enough to have a flat face to stand on. */
static double floor_of(const Bodies *bodies, const Measures *measures, double foot) {
    if (bodies->has_slab && -measures->bottom < 0.1 * measures->top.y)
        return -0.9 * bodies->least_radius;
    return isnan(foot) ? measures->bottom - 0.9 * fmax(measures->radius, bodies->least_radius)
                       : foot;
}

/* If nothing overlapped. */
static double area_of(const Bodies *bodies) {
    double area = 0;
    for (const Capsule *each = bodies->capsules;
         each && each < bodies->capsules + bodies->capsule_count; each++)
        area += M_PI * (each->from_radius + each->to_radius) * norm(minus(each->to, each->from));
    for (size_t i = 0; i < bodies->plate_count; i++) {
        const Point3 *corner = bodies->plates[i].corner;
        area += norm(cross(minus(corner[1], corner[0]), minus(corner[2], corner[0])));
    }
    return area;
}

static size_t root_of(size_t *parents, size_t vertex) {
    while (parents[vertex] != vertex)
        vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
}

/* A hollow that shares a cube with the outer surface has been followed too. This drops all but the
 * piece that has the highest vertex. */
static bool keep_outer_surface(Mesh *mesh) {
    size_t count = mesh->vertex_count, top = 0, kept = 0,
           *parents = calloc(2 * count + 1, sizeof *parents);
    if (!parents)
        return false;
    for (size_t i = 0; i < count; i++) {
        parents[i] = i;
        top = mesh->vertices[i].position.y > mesh->vertices[top].position.y ? i : top;
    }
    for (size_t i = 0; i < mesh->triangle_count; i++)
        for (size_t k = 1; k < 3; k++)
            parents[root_of(parents, mesh->triangles[i].corner[k])] =
                root_of(parents, mesh->triangles[i].corner[0]);
    size_t *places = parents + count;
    mesh->vertex_count = 0;
    for (size_t i = 0; i < count; i++) {
        places[i] = root_of(parents, i) == root_of(parents, top) ? mesh->vertex_count++ : NONE;
        if (places[i] != NONE)
            mesh->vertices[places[i]] = mesh->vertices[i];
    }
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        if (places[corner[0]] != NONE)
            mesh->triangles[kept++] =
                (Triangle){{(uint32_t)places[corner[0]], (uint32_t)places[corner[1]],
                            (uint32_t)places[corner[2]]}};
    }
    mesh->triangle_count = kept;
    free(parents);
    return true;
}

static void finish_vertices(Mesh *mesh, Point3 origin) {
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        Vertex *a = &mesh->vertices[corner[0]], *b = &mesh->vertices[corner[1]],
               *c = &mesh->vertices[corner[2]];
        Point3 normal = cross(minus(b->position, a->position), minus(c->position, a->position));
        a->normal = plus(a->normal, normal), b->normal = plus(b->normal, normal);
        c->normal = plus(c->normal, normal);
    }
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        mesh->vertices[i].position = plus(mesh->vertices[i].position, origin);
        mesh->vertices[i].normal = normalised(mesh->vertices[i].normal);
    }
}

/* Whether a student's B14 has made something that can be worked on. */
static bool is_sound(const Mesh *mesh) {
    bool sound = mesh->triangle_count > 0;
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++)
        sound &= mesh->triangles[i / 3].corner[i % 3] < mesh->vertex_count;
    return sound;
}

static bool report_too_fine(Problems *problems) {
    return report_error(problems, NOWHERE,
                        "the fused skin passes the limit of %s vertices; try a greater --thickness "
                        "or a lower --detail",
                        count_text(MAX_FUSED_VERTICES).text);
}

/* Comes down from above the highest point, so what it meets first is the outer surface. */
static bool follow_surface(BodyField *field, const Measures *measures, double side, Mesh *out,
                           Problems *problems) {
    Contour contour = {&field->field, side, .mesh.limit = MAX_FUSED_VERTICES};
    double above = measures->bounds.high.y - field->origin.y;
    Cell start = {0, (int64_t)((2 * above + 2 * field->bodies->least_radius) / side) + 2, 0};
    while (start.y > -2 && !(field_at(&field->field, (Point3){0, side * (double)start.y, 0}) < 0))
        start.y--;
    bool marched = march(&contour, start) && !field->failed;
    *out = contour.mesh;
    contour.mesh = (Mesh){0};
    contour_free(&contour);
    if (out->vertex_count >= MAX_FUSED_VERTICES)
        return report_too_fine(problems);
    if (marched && !is_sound(out))
        return report_error(problems, NOWHERE,
                            "the fused skin has no surface. Run: make test-fuse");
    if (!marched || !keep_outer_surface(out))
        return report_status("march", STATUS_NO_MEMORY, problems);
    finish_vertices(out, field->origin);
    return true;
}

bool make_shell(Bodies *bodies, double foot, ModelOptions options, Mesh *out, Problems *problems) {
    Measures measures = measure(bodies);
    measures.bounds.low.y = isnan(foot) ? measures.bounds.low.y : foot;
    double side = bodies->margin = choose_grid(bodies, &measures, options, problems);
    size_t struts = 0;
    if (side == 0)
        return false;
    progress_report(options.progress, "fusing", 0);
    if (!index_bodies(bodies))
        return report_status("", STATUS_NO_MEMORY, problems);
    /* Only bodies that are thickened a great deal overlap enough to pass in spite of this. */
    double squares = area_of(bodies) / (side * side);
    if (squares > 3.0 * MAX_FUSED_VERTICES &&
        side < 1e-3 * (measures.bounds.high.y - measures.bounds.low.y))
        return report_too_fine(problems);
    if (!add_struts(bodies, &struts))
        return report_status("", STATUS_NO_MEMORY, problems);
    if (struts)
        report_warning(problems, NOWHERE, "struts join %s loose %s to the rest",
                       count_text((double)struts).text, struts == 1 ? "piece" : "pieces");

    double floor = floor_of(bodies, &measures, foot);
    BodyField field = {{field_at},
                       bodies,
                       measures.top,
                       floor,
                       .expected = 2 * squares + 1,
                       .progress = options.progress};
    field.origin.y = floor + side * (round((measures.top.y - floor) / side - 0.5) + 0.5);
    bool made = follow_surface(&field, &measures, side, out, problems);
    free(field.near.items);
    free(field.capsules);
    return made;
}
