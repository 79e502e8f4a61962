#include "cases.h"

#include <ctype.h>

enum { MOST_KEPT = 64 };

static bool is_birth(const char *at) {
    return *at == '@' && isdigit((unsigned char)at[1]);
}

Word *modules(const char *text) {
    Shown masked = show("%s", text);
    for (char *at = masked.text; *at; at++)
        if (*at == '@' && !is_birth(at))
            *at = '`';
    Word *word = word_from(masked.text);
    for (size_t i = 0; i < word->count; i++)
        if (word->modules[i].symbol == '`')
            word->modules[i].symbol = '@';
    return word;
}

void expect_modules_as(const Word *actual, const char *expected) {
    bool births = false;
    for (const char *at = expected; *at; at++)
        births |= is_birth(at);
    expect_text(births ? "Each module is followed by @ and its birth." : NULL,
                show_modules(actual, births).text, expected);
}

Grammar *rules(const char *text) {
    Grammar *grammar = grammar_from("", "");
    Notation notation = {0};
    for (unsigned line = 1; *text; line++) {
        const char *gap = strstr(text, " ; "), *end = gap ? gap : text + strlen(text),
                   *arrow = strstr(text, " ->");
        Rule rule = {0};
        cr_assert(arrow &&
                      parse_rule(&notation, (Span){text, arrow}, (Span){arrow + 3, end}, &rule),
                  "The test's own rule is wrong: %s", notation.error);
        rule.line = line;
        grammar_add(grammar, rule);
        text = gap ? gap + 3 : end;
    }
    return grammar;
}

const Rule *first_rule(const char *text) {
    const RuleList *list = rules(text)->of;
    while (list->count == 0)
        list++;
    return list->rules;
}

TurtleSettings *upright(void) {
    static TurtleSettings settings = {.start = {3, 3, {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}},
                                      .step = 1,
                                      .width = 8,
                                      .narrowing = 0.5,
                                      .draws = {['F'] = true, ['G'] = true},
                                      .is_leaf = {['L'] = true},
                                      .is_organ = {['K'] = true}};
    for (const char *symbol = TURNING_SYMBOLS; *symbol; symbol++)
        settings.angle[(unsigned char)*symbol] = 90;
    return &settings;
}

Rewriter *new_rewriter(void) {
    static Rewriter rewriter;
    rewriter = (Rewriter){.bindings = {{[GENERATION_VARIABLE] = 5}},
                          .left = left_context,
                          .right = right_context,
                          .turtle = upright(),
                          .applied = 77,
                          .budget = 1000};
    return &rewriter;
}

Walk tilted_walk(void) {
    Walk walk = walk_start(upright());
    walk.turtle.position = (Point3){1, 2, 3};
    walk.turtle.frame = frame_of((Point3){1, 0, 0}, (Point3){0, 0, 1}, (Point3){0, -1, 0});
    walk.turtle.colour = 5;
    walk.scale = 2;
    return walk;
}

void expect_near(const char *what, double actual, double expected) {
    if (!near(actual, expected))
        fail_comparison(what, show_number(expected).text, show_number(actual).text);
}

void expect_axes(Matrix frame, Point3 heading, Point3 left) {
    expect_point("H:", frame_axis(frame, HEADING), heading);
    expect_point("L:", frame_axis(frame, LEFT), left);
    expect_point("U:", frame_axis(frame, UP), cross(heading, left));
}

void expect_polygons(const Drawing *drawing, const char *expected) {
    Shown shown = {""};
    for (size_t i = 0; i < drawing->polygon_count; i++)
        for (size_t k = 0; k < drawing->polygons[i].count; k++)
            show_more(&shown, "%s%s",
                      k   ? " "
                      : i ? "; "
                          : "",
                      show_rounded(drawing->corners.items[drawing->polygons[i].first + k]).text);
    expect_text("The corners of each polygon:", shown.text, expected);
}

Mesh *used_mesh(void) {
    static Mesh meshes[MOST_KEPT];
    static size_t used;
    cr_assert_lt(used, MOST_KEPT);
    Mesh *mesh = &meshes[used++];
    for (size_t i = 0; i < USED; i++)
        mesh_add_vertex(mesh, (Vertex){{0, 0, 0}, {0, 0, 0}, 0, 0});
    mesh_add_triangle(mesh, 0, 1, 2);
    return mesh;
}

static bool share_a_side(const uint32_t *a, const uint32_t *b) {
    for (size_t i = 0; i < 9; i++)
        if (a[i / 3] == b[i % 3] && a[(i / 3 + 1) % 3] == b[(i % 3 + 1) % 3])
            return true;
    return false;
}

double expect_surface(const Mesh *mesh, size_t vertices, size_t triangles) {
    expect_count("The number of new vertices:", mesh->vertex_count - USED, vertices);
    expect_count("The number of new triangles:", mesh->triangle_count - 1, triangles);
    double area = 0;
    for (size_t i = 1; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        for (size_t k = 0; k < 3; k++)
            if (corner[k] < USED || corner[k] >= mesh->vertex_count)
                fail("A new triangle names vertex %u, but the new vertices are %d to %zu.",
                     corner[k], USED, mesh->vertex_count - 1);
        Vertex a = mesh->vertices[corner[0]], b = mesh->vertices[corner[1]],
               c = mesh->vertices[corner[2]];
        Point3 front = cross(minus(b.position, a.position), minus(c.position, a.position));
        if (!(dot(front, plus(a.normal, plus(b.normal, c.normal))) > 1e-9))
            fail("The triangle %s %s %s has no area, or faces away from its normals.",
                 show_rounded(a.position).text, show_rounded(b.position).text,
                 show_rounded(c.position).text);
        for (size_t k = 1; k < i; k++)
            if (share_a_side(corner, mesh->triangles[k].corner))
                fail("The new triangles %zu and %zu overlap: both run the same way along one side.",
                     k - 1, i - 1);
        area += norm(front) / 2;
    }
    return area;
}

void expect_vertex(const Mesh *mesh, size_t index, Vertex expected) {
    Vertex actual = mesh->vertices[USED + index];
    expect_point(show("The position of new vertex %zu:", index).text, actual.position,
                 expected.position);
    expect_point(show("The normal of new vertex %zu:", index).text, actual.normal, expected.normal);
    expect_near(show("u of new vertex %zu:", index).text, actual.u, expected.u);
    expect_near(show("v of new vertex %zu:", index).text, actual.v, expected.v);
}
