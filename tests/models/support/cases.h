/* What the tests of this set share. What these functions return lives until the test ends. */
#ifndef MODELS_CASES_H
#define MODELS_CASES_H

#include "lab/models/models.h"
#include "tests/harness/check_drawing.h"

/* As word_from, but an @ that no digit follows is a symbol. */
Word *modules(const char *text);

/* Births are compared if `expected` gives any, as in "F@2". */
void expect_modules_as(const Word *actual, const char *expected);

/* Rules with " ; " between them. Their `line` counts from 1. */
Grammar *rules(const char *text);
const Rule *first_rule(const char *text);

/* It heads along y with L = -x, so that a shape's own axes are the world's. The step is 1, the
 * width 8 and each angle 90. F and G draw, L is a leaf and K an organ. */
TurtleSettings *upright(void);

/* Generation 5, the seed 0, G5 and G6, upright() and a budget of 1000. */
Rewriter *new_rewriter(void);

/* At (1, 2, 3), heading along x with L = z and U = -y, with the scale 2 and the colour 5. */
Walk tilted_walk(void);

void expect_near(const char *what, double actual, double expected);
void expect_axes(Matrix frame, Point3 heading, Point3 left);

/* "(0, 0, 0) (0, 1, 0) (1, 1, 0)" for each polygon, joined by "; ". */
void expect_polygons(const Drawing *drawing, const char *expected);

/* It already holds a triangle, which what is appended must leave alone. */
Mesh *used_mesh(void);
enum { USED = 3 };

/* Checks how much was appended, that the new triangles use only new vertices and face the way of
 * their normals, and that no two run along one side the same way. Returns their area. */
double expect_surface(const Mesh *mesh, size_t vertices, size_t triangles);

/* `index` counts from the first new vertex. */
void expect_vertex(const Mesh *mesh, size_t index, Vertex expected);

#endif
