/* Cases for the turtles of W8, W11 and W12. A flat case runs axiom_to_line2d, with z = 0. */
#ifndef PRACTICAL_TURTLE_H
#define PRACTICAL_TURTLE_H

#include "lab/practical/practical.h"
#include "tests/harness/check_lines.h"

typedef enum { IN_SPACE, FLAT } Dimensions;

typedef struct {
    const char *word;
    Point3 start;
    double left, right, down, up, roll_right, roll_left, init;
    double distance; /* 0 stands for 1 */
    size_t count;
    Line3d lines[16];
} TurtleCase;

LSystem3d turtle_system(const TurtleCase *test);

/* Calls a function like axiom_to_line2d, and gives its lines a z of 0. */
typedef Status FlatTurtle(const char *word, Point2 start, const LSystem2d *system, Lines2d *out);
Status run_flat_turtle(FlatTurtle *turtle, const TurtleCase *test, Lines3d *out);

/* Announces the call and makes it. */
Status run_turtle(const TurtleCase *test, Dimensions dimensions, Lines3d *out);

void expect_turtle(const TurtleCase *test, Dimensions dimensions);

/* What W8 and W11 have in common. */
void expect_straight_lines(Dimensions dimensions);
void expect_left_and_right(Dimensions dimensions);
void expect_brackets(Dimensions dimensions);
void expect_nested_brackets(Dimensions dimensions);
void expect_ignored(const char *word, Dimensions dimensions);
void expect_unbalanced(Dimensions dimensions);
void expect_deep_and_long_words(Dimensions dimensions);
void expect_memory_to_run_out(Dimensions dimensions);

#endif
