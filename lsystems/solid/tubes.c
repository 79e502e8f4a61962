#include "tubes.h"

#include "lab/given/array.h"
#include "lab/meshes/meshes.h"
#include "limb_walk.h"
#include "materials.h"
#include "parts.h"

/* At a detail of 1, as a share of the plant's size: less than a pixel of a usual picture. */
static const double UNSEEN = 1.0 / 900;

/* What is used again for each limb. */
typedef struct {
    Model *model;
    const Plant *plant;
    LimbWalk walk;
    SkinOptions options;
    Random random;
    char *bark_image;
    bool is_curve;
    double floor; /* nothing reaches below this; NAN if there is none */

    Skeleton skeleton; /* of the limb at hand */
    Mesh tube;
    size_t ring_size; /* its vertices are its rings, and then the two apexes */
    bool is_twig, has_foot;
    Indices copies; /* where a vertex has gone, for the stretch before its ring and the one after */
} Tubes;

static Point3 direction_to(const LimbWalk *walk, size_t joint) {
    return normalised(minus(walk->joints[joint].position, walk->joints[joint - 1].position));
}

/* A limb that ends where others start needs a round end for them to start in. */
static bool add_dome(LimbWalk *walk) {
    static const double angles[] = {0.5, 1, 1.53};
    Joint end = walk->joints[walk->count - 1];
    Point3 ahead = times(end.radius, direction_to(walk, walk->count - 1));
    for (size_t i = 0; i < sizeof angles / sizeof *angles; i++)
        if (!add_joint(walk, (Joint){plus(end.position, times(sin(angles[i]), ahead)),
                                     cos(angles[i]) * end.radius, end.segment, false}))
            return false;
    return true;
}

static bool shape_ends(Tubes *tubes) {
    LimbWalk *walk = &tubes->walk;
    Joint *start = &walk->joints[0], end = walk->joints[walk->count - 1];
    tubes->has_foot = !tubes->is_curve && walk->fork_radius == 0 && direction_to(walk, 1).y > 0.3;
    if (tubes->has_foot && start->position.y == tubes->floor &&
        tubes->model->finish == FINISH_NATURAL)
        start->radius *= 1.3; /* a trunk flares towards its roots */
    /* A side limb starts within its parent, however rough the two are. */
    if (!tubes->is_curve && start->radius < 1.3 * walk->fork_radius)
        start->radius =
            fmin(start->radius, walk->fork_radius * fmax(0.6, 0.96 - 2 * tubes->options.roughness));
    return !end.is_fork || end.radius < walk->tolerance || add_dome(walk);
}

static bool skin_limb(Tubes *tubes) {
    const LimbWalk *walk = &tubes->walk;
    Skeleton *skeleton = &tubes->skeleton;
    skeleton->points.count = skeleton->edge_count = 0;
    tubes->tube.vertex_count = tubes->tube.triangle_count = 0;
    for (size_t i = 0; i < walk->count; i++)
        if (!points_push(&skeleton->points, walk->joints[i].position) ||
            (i > 0 && !skeleton_add_edge(skeleton, (Edge){i - 1, i, walk->joints[i - 1].radius,
                                                          walk->joints[i].radius,
                                                          i + 1 < walk->count ? i : NONE})))
            return false;
    tubes->is_twig = walk->joints[0].radius < walk->tolerance;
    SkinOptions options = tubes->options;
    options.most_sides = tubes->is_twig ? 3 : options.most_sides;
    tubes->ring_size = skin_sides(options, walk->joints[0].radius) + 1;
    return skin(skeleton, options, &tubes->random, &tubes->tube);
}

/* Whether the start or the end of the tube is cut off flat, and not pointed. */
static bool is_flat(const Tubes *tubes, bool at_end) {
    const LimbWalk *walk = &tubes->walk;
    return at_end ? tubes->is_curve : walk->fork_radius == 0;
}

static void flatten_ends(Tubes *tubes) {
    const LimbWalk *walk = &tubes->walk;
    Vertex *vertices = tubes->tube.vertices, *apexes = vertices + walk->count * tubes->ring_size;
    Point3 start = walk->joints[0].position, along = direction_to(walk, 1);
    if (is_flat(tubes, false))
        apexes[0].position = start;
    if (is_flat(tubes, true))
        apexes[1].position = walk->joints[walk->count - 1].position;
    for (size_t i = 0; tubes->has_foot && i < tubes->ring_size; i++) {
        Point3 *position = &vertices[i].position;
        *position = plus(*position, times((start.y - position->y) / along.y, along));
        position->y = start.y;
        apexes[0].normal = (Point3){0, -1, 0};
    }
}

/* Stretch k leads from ring k - 1 to ring k. Those before the first ring and after the last are the
 * caps. */
static size_t stretch_of(const Tubes *tubes, Triangle triangle) {
    size_t last = triangle.corner[0] > triangle.corner[1] ? triangle.corner[0] : triangle.corner[1],
           apex = tubes->walk.count * tubes->ring_size;
    last = triangle.corner[2] > last ? triangle.corner[2] : last;
    return last == apex ? 0 : last / tubes->ring_size;
}

static const Segment *segment_of(const LimbWalk *walk, size_t stretch) {
    return walk->joints[stretch < walk->count ? stretch : walk->count - 1].segment;
}

/* Whether the light changes abruptly at this ring. */
static bool is_crease(const Tubes *tubes, size_t ring, Surface surface) {
    const LimbWalk *walk = &tubes->walk;
    if (tubes->is_twig || ring == 0 || ring + 1 == walk->count)
        return !tubes->is_twig && is_flat(tubes, ring > 0);
    return surface != SURFACE_BARK &&
           dot(direction_to(walk, ring), direction_to(walk, ring + 1)) < 0.7;
}

/* The index in `mesh` of the tube's vertex, as that stretch sees it. NONE: out of memory. */
static size_t copy_vertex(Tubes *tubes, size_t index, size_t stretch, Surface surface, Mesh *mesh) {
    const LimbWalk *walk = &tubes->walk;
    size_t size = tubes->ring_size, apex = walk->count * size;
    if (surface == SURFACE_TWIG) /* it needs neither a seam nor apexes */
        index = index >= apex ? (index - apex) * (apex - size)
                              : index - (index % size == size - 1 ? size - 1 : 0);
    size_t ring = index / size, *copy = &tubes->copies.items[2 * index + (stretch > ring)];
    if (*copy != NONE)
        return *copy;
    Vertex vertex = tubes->tube.vertices[index];
    bool creased = index < apex && is_crease(tubes, ring, surface);
    if (creased && (stretch == 0 || stretch == walk->count)) {
        vertex.normal = tubes->tube.vertices[apex + (stretch > 0)].normal;
    } else if (creased) {
        Point3 along = direction_to(walk, stretch),
               offset = minus(vertex.position, walk->joints[ring].position);
        vertex.normal = normalised(minus(offset, times(dot(offset, along), along)));
    }
    vertex.position.y = vertex.position.y < tubes->floor ? tubes->floor : vertex.position.y;
    if (surface == SURFACE_TUBE) {
        vertex.u = 0.5;
        vertex.v = tube_shade(tubes->plant, segment_of(walk, stretch), vertex.position);
    }
    if (!mesh_add_vertex(mesh, vertex))
        return NONE;
    if (!creased && segment_of(walk, ring)->colour == segment_of(walk, ring + 1)->colour)
        tubes->copies.items[2 * index] = tubes->copies.items[2 * index + 1] =
            mesh->vertex_count - 1;
    return *copy = mesh->vertex_count - 1;
}

static Material material_at(const Tubes *tubes, size_t stretch) {
    Material material = limb_material(tubes->plant->system, tubes->model->finish,
                                      segment_of(&tubes->walk, stretch)->colour, tubes->bark_image);
    if (tubes->is_twig && material.surface == SURFACE_BARK)
        material.surface = SURFACE_TWIG;
    return material;
}

/* Hands each triangle of the tube to the part of its colour. */
static bool deal_out(Tubes *tubes) {
    Indices *copies = &tubes->copies;
    size_t count = 2 * tubes->tube.vertex_count,
           *items = array_reserve(copies->items, &copies->capacity, count, sizeof *items);
    if (!items)
        return false;
    memset(copies->items = items, 0xff, count * sizeof *items);
    Mesh *mesh = NULL;
    Material material = {0};
    for (size_t i = 0, before = 0; i < tubes->tube.triangle_count; i++) {
        Triangle triangle = tubes->tube.triangles[i];
        size_t stretch = stretch_of(tubes, triangle), corners[3];
        if (!mesh ||
            segment_of(&tubes->walk, stretch)->colour != segment_of(&tubes->walk, before)->colour)
            mesh = mesh_for(tubes->model, material = material_at(tubes, stretch));
        before = stretch;
        for (size_t k = 0; k < 3; k++)
            if ((corners[k] = copy_vertex(tubes, triangle.corner[k], stretch, material.surface,
                                          mesh)) == NONE)
                return false;
        if (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0] &&
            !mesh_add_triangle(mesh, corners[0], corners[1], corners[2]))
            return false;
    }
    return true;
}

/* A student's M7 may not have the contract's vertices yet. What it makes is then shown as it is. */
static bool keeps_contract(const Tubes *tubes) {
    const Mesh *tube = &tubes->tube;
    bool keeps = tube->vertex_count == tubes->walk.count * tubes->ring_size + 2;
    for (size_t i = 0; i < tube->triangle_count; i++)
        for (size_t k = 0; k < 3; k++)
            keeps &= tube->triangles[i].corner[k] < tube->vertex_count;
    return keeps;
}

static const char *add_limb(Tubes *tubes) {
    if (!shape_ends(tubes) || !skin_limb(tubes))
        return "skin";
    if (!keeps_contract(tubes))
        return skin(&tubes->skeleton, tubes->options, &tubes->random,
                    mesh_for(tubes->model, material_at(tubes, 0)))
                   ? NULL
                   : "skin";
    flatten_ends(tubes);
    return deal_out(tubes) ? NULL : "";
}

const char *add_tubes(Model *model, const Limbs *limbs, double detail) {
    const Plant *plant = limbs->plant;
    const System *system = plant->system;
    bool is_rough = system_has(system, KEY_ROUGHNESS) ||
                    limb_material(system, model->finish, 0, NULL).surface == SURFACE_BARK;
    double sides = system_number(system, KEY_SIDES) * (detail > 0 ? sqrt(detail) : 1);
    Tubes tubes = {
        model,
        plant,
        {limbs, .tolerance = detail > 0 ? UNSEEN * extent_size(&plant->extent) / detail : 0},
        {(size_t)sides, limbs->thickest, is_rough ? system_number(system, KEY_ROUGHNESS) : 0},
        {system->seed + 4},
        image_path(system, KEY_BARK_IMAGE),
        is_curve(plant),
        .floor = foot_height(plant)};
    const char *failed = NULL;
    while (!failed && next_limb(&tubes.walk))
        failed = add_limb(&tubes);
    failed = !failed && tubes.walk.failed ? "" : failed;
    limb_walk_free(&tubes.walk);
    skeleton_free(&tubes.skeleton);
    mesh_free(&tubes.tube);
    free(tubes.copies.items);
    free(tubes.bark_image);
    return failed;
}
