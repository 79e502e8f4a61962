/* A plain L-system: an axiom, at most one rule for each symbol, and the turtle's settings. */
#ifndef LAB_LSYSTEM_H
#define LAB_LSYSTEM_H

/* successor[(unsigned char)symbol] replaces `symbol`. NULL: no rule. "": erase it. */
typedef struct {
    const char *successor[256];
} Rules;

/* Angles are in degrees. `distance` is the length of one line. */
typedef struct {
    const char *axiom;
    Rules rules;
    double left_angle, right_angle, init_angle, distance;
} LSystem2d;

typedef struct {
    const char *axiom;
    Rules rules;
    double left_angle, right_angle, down_angle, up_angle, roll_right_angle, roll_left_angle,
        init_angle, distance;
} LSystem3d;

#endif
