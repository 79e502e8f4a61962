#include "lab/models/models.h"
#include "tests/harness/check_limits.h"

TestSuite(fuse, .init = guard_begin, .fini = guard_end);

static Shown show_capsule(Capsule capsule) {
    return show("{%s to %s, radii %g and %g, limb %zu}", show_point(capsule.from).text,
                show_point(capsule.to).text, capsule.from_radius, capsule.to_radius, capsule.limb);
}

static void expect_distance(Capsule capsule, Point3 point, double expected) {
    calling("capsule_distance(%s, %s)", show_capsule(capsule).text, show_point(point).text);
    expect_number(capsule_distance(capsule, point), expected);
}

Test(fuse, measures_from_the_side_of_a_capsule) {
    expect_distance((Capsule){{0, 0, 0}, {0, 10, 0}, 1, 1, 0}, (Point3){3, 5, 4}, 4);
    expect_distance((Capsule){{0, 0, 0}, {0, 10, 0}, 2, 1, 0}, (Point3){4, 2, 0}, 2.2);
    expect_distance((Capsule){{1, 2, 3}, {5, 2, 3}, 1, 3, 0}, (Point3){4, 2, 4}, -1.5);
    expect_distance((Capsule){{0, 0, 0}, {0.5, 0, 0}, 1, 2, 0}, (Point3){0.25, 3, 0}, 1.5);
}

Test(fuse, rounds_the_ends_of_a_capsule) {
    Capsule capsule = {{0, 0, 0}, {0, 10, 0}, 2, 1, 0};
    expect_distance(capsule, (Point3){3, 14, 0}, 4);
    expect_distance(capsule, (Point3){0, -4, 3}, 3);
    expect_distance((Capsule){{1, 1, 1}, {1, 1, 1}, 2, 1, 0}, (Point3){1, 6, 1}, 3);
}

Test(fuse, blends_what_is_near) {
    static const double cases[][4] = {{1, 4, 2, 1},       {4, -1, 2, -1},       {1, 1, 2, 0.5},
                                      {2, 1, 4, 0.4375},  {-1, 0, 3, -4.0 / 3}, {3, 3, 0, 3},
                                      {INFINITY, 2, 1, 2}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        calling("smooth_min(%g, %g, %g)", cases[i][0], cases[i][1], cases[i][2]);
        expect_number(smooth_min(cases[i][0], cases[i][1], cases[i][2]), cases[i][3]);
    }
}

static const Capsule FORK[] = {{{0, 0, 0}, {0, 4, 0}, 1, 1, 7},
                               {{0, 4, 0}, {0, 8, 0}, 1, 1, 7},
                               {{0, 4, 0}, {4, 4, 0}, 1, 0.6, 3},
                               {{4, 4, 0}, {4, 8, 0}, 0.6, 0.2, 3}};

static void expect_field(const Capsule *list, size_t count, Point3 point, double expected) {
    Shown capsules = {""};
    for (size_t i = 0; i < count; i++)
        show_more(&capsules, "\n%s", show_capsule(list[i]).text);
    calling("limbs_distance(capsules, %zu, %s) with%s", count, show_point(point).text,
            capsules.text);
    expect_number(limbs_distance(list, count, point), expected);
}

Test(fuse, blends_between_limbs_and_not_within_one) {
    expect_field(FORK, 1, (Point3){0, 4, 3}, 2);
    expect_field(FORK, 2, (Point3){0, 4, 3}, 2);
    expect_field(FORK, 2, (Point3){0, 7, 2}, 1);
    expect_field(FORK, 3, (Point3){0, 4, 3}, 1.8);
    expect_field(FORK, 4, (Point3){0, 4, 2}, 0.8);
    expect_field(FORK, 4, (Point3){2.4, 8, 0}, 1.3);
    const Capsule tied[] = {{{0, 0, 0}, {0, -1, 0}, 1, 1, 0},
                            {{4, 0, 0}, {8, 0, 0}, 1, 3, 1},
                            {{4, 0, 0}, {4, 0, 4}, 1, 1, 1}};
    expect_field(tied, 3, (Point3){2, 0, 0}, 0.5);
    calling("limbs_distance(capsules, 0, (0, 0, 0))");
    expect_text(NULL, show("%g", limbs_distance(FORK, 0, (Point3){0})).text, "inf");
}

/* -1 at some corners of the cube (0, 0, 0), and 1 everywhere else. */
typedef struct {
    Field field;
    int corners;
} Corners;

static double pattern_at(Field *field, Point3 p) {
    bool in_cube = fabs(p.x - 0.5) < 1 && fabs(p.y - 0.5) < 1 && fabs(p.z - 0.5) < 1;
    return in_cube && ((Corners *)field)->corners >> (int)(p.x + 2 * p.y + 4 * p.z) & 1 ? -1 : 1;
}

static double volume_of(const Mesh *mesh) {
    double volume = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        volume +=
            dot(mesh->vertices[corner[0]].position,
                cross(mesh->vertices[corner[1]].position, mesh->vertices[corner[2]].position));
    }
    return volume / 6;
}

static int by_value(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

/* Each side of a triangle must be run once each way. */
static void expect_closed_surface(const Mesh *mesh) {
    static uint64_t sides[60000];
    size_t count = 3 * mesh->triangle_count;
    if (count == 0 || count > sizeof sides / sizeof *sides)
        fail("The surface has %zu triangles.", mesh->triangle_count);
    for (size_t i = 0; i < count; i++) {
        const uint32_t *corner = mesh->triangles[i / 3].corner;
        if (corner[i % 3] >= mesh->vertex_count)
            fail("Triangle %zu names vertex %u, which does not exist.", i / 3, corner[i % 3]);
        sides[i] = (uint64_t)corner[i % 3] << 32 | corner[(i + 1) % 3];
    }
    qsort(sides, count, sizeof *sides, by_value);
    for (size_t i = 0; i < count; i++) {
        uint64_t back = sides[i] << 32 | sides[i] >> 32;
        if (i > 0 && sides[i] == sides[i - 1])
            fail("Two triangles run the same way along one side. Is a loop filled twice?");
        if (!bsearch(&back, sides, count, sizeof *sides, by_value))
            fail("The surface has a gap: a side of a triangle has no neighbour.");
    }
    if (volume_of(mesh) < 0)
        fail("The surface is inside out. A line leads from where the walk enters the solid to\n"
             "where it leaves.");
}

/* It lives until the next call. */
static const Mesh *march_pattern(int corners) {
    static Contour contour;
    Corners pattern = {{pattern_at}, corners};
    Shown names = {""};
    for (int corner = 0; corner < 8; corner++)
        if (corners >> corner & 1)
            show_more(&names, " %d", corner);
    contour_free(&contour);
    contour = (Contour){.field = &pattern.field, .side = 1};
    calling("march(contour, (0, 0, 0)), where only these corners of that cube are inside:%s",
            names.text);
    expect_bool(march(&contour, (Cell){0, 0, 0}), true);
    return &contour.mesh;
}

Test(fuse, wraps_one_point) {
    const Mesh *mesh = march_pattern(1);
    expect_count("The number of triangles:", mesh->triangle_count, 8);
    expect_closed_surface(mesh);
    expect_text("The volume:", show("%.4f", volume_of(mesh)).text, "0.1667");
    expect_count("The number of triangles:", march_pattern(0)->triangle_count, 0);
}

Test(fuse, keeps_opposite_corners_apart) {
    expect_count("The number of triangles:", march_pattern(1 | 8)->triangle_count, 16);
    expect_count("The number of triangles:", march_pattern(1 | 128)->triangle_count, 16);
    expect_count("The number of triangles:", march_pattern(2 | 4 | 16 | 128)->triangle_count, 32);
}

Test(fuse, closes_every_pattern_of_corners) {
    for (int corners = 1; corners < 255; corners++)
        expect_closed_surface(march_pattern(corners));
}

typedef struct {
    Field field;
    double radius;
    size_t asked;
} Sphere;

static double sphere_at(Field *field, Point3 point) {
    ((Sphere *)field)->asked++;
    return norm(point) - ((Sphere *)field)->radius;
}

Test(fuse, follows_the_surface_only) {
    static Contour contour;
    Sphere sphere = {{sphere_at}, 7.6, 0};
    contour = (Contour){.field = &sphere.field, .side = 0.5};
    calling("march(contour, (15, 0, 0)), for a ball of radius 7.6 and cubes of side 0.5");
    expect_bool(march(&contour, (Cell){15, 0, 0}), true);
    expect_closed_surface(&contour.mesh);
    if (fabs(volume_of(&contour.mesh) / 1838.8 - 1) > 0.01)
        fail("The surface holds a volume of %.0f, and the ball has 1839.",
             volume_of(&contour.mesh));
    if (sphere.asked > 11000)
        fail("The field was asked at %zu points, and the surface has fewer than 11,000 near it.\n"
             "Queue only the cubes beyond a face that has a line.",
             sphere.asked);
}

static size_t attempt(void) {
    Sphere sphere = {{sphere_at}, 2.5, 0};
    Contour contour = {.field = &sphere.field, .side = 1};
    refuse_memory_soon();
    bool had_memory = march(&contour, (Cell){2, 0, 0});
    allow_memory();
    size_t made = had_memory ? contour.mesh.triangle_count : OUT_OF_MEMORY;
    contour_free(&contour);
    return made;
}

Test(fuse, copes_when_memory_runs_out) {
    expect_coping_without_memory("march(a ball of radius 2.5, (2, 0, 0))", attempt, 268);
}
