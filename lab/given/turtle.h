/* The full turtle's settings and state, and a stack for its brackets. */
#ifndef LAB_TURTLE_H
#define LAB_TURTLE_H

#include "drawing.h"

/* The symbols that turn by an angle. */
#define TURNING_SYMBOLS "+-&^><\\/"

typedef struct {
    Matrix start;      /* the first frame */
    double angle[256]; /* in degrees, for each of the TURNING_SYMBOLS when it has no parameter */
    double step, width;
    double narrowing; /* ! without a parameter multiplies the width by this */
    bool draws[256], is_leaf[256];
    Point3 tropism;
    double susceptibility;
    /* Only for the set `models`: see commands.h. */
    bool is_organ[256], is_ordinary[256];
} TurtleSettings;

typedef struct {
    Point3 position;
    Matrix frame;
    double width;
    int colour, depth;
    size_t segment; /* the last that was drawn on the way here from the root, or NONE */
} Turtle;

/* Start with `TurtleStack stack = {0};`, and end with free(stack.items). */
typedef struct {
    Turtle *items;
    size_t count, capacity;
} TurtleStack;

/* False: out of memory. */
bool turtle_push(TurtleStack *stack, const Turtle *turtle);

/* False: the stack is empty, and `turtle` is as it was. */
bool turtle_pop(TurtleStack *stack, Turtle *turtle);

/* A parameter as a colour number: rounded towards zero and kept from 0 to a million. */
int colour_number(double parameter);

#endif
