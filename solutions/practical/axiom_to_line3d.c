#include "practical.h"

typedef struct {
    Point3 position;
    Matrix orientation;
} Turtle3d;

/* The orientation after `symbol`. Multiplying on the right turns about the turtle's own axes. */
static Matrix turned(Matrix orientation, char symbol, const LSystem3d *system) {
    switch (symbol) {
    case '+': return mult_mat(orientation, r_u(system->left_angle));
    case '-': return mult_mat(orientation, r_u(-system->right_angle));
    case '&': return mult_mat(orientation, r_l(system->down_angle));
    case '^': return mult_mat(orientation, r_l(-system->up_angle));
    case '>': return mult_mat(orientation, r_h(system->roll_right_angle));
    case '<': return mult_mat(orientation, r_h(-system->roll_left_angle));
    default: return orientation;
    }
}

Status axiom_to_line3d(const char *word, Point3 start, const LSystem3d *system, Lines3d *out) {
    size_t brackets = 0;
    for (const char *symbol = word; *symbol; symbol++)
        brackets += *symbol == '[';
    Turtle3d *stack = malloc((brackets + 1) * sizeof *stack);
    if (!stack)
        return STATUS_NO_MEMORY;

    Turtle3d turtle = {start, r_u(system->init_angle)};
    int depth = 0;
    Status status = STATUS_OK;
    for (; *word && status == STATUS_OK; word++) {
        if (*word == 'F' || *word == 'G') {
            Point3 to = move3d(turtle.position, turtle.orientation, system->distance);
            if (!lines3d_push(out, (Line3d){turtle.position, to, depth}))
                status = STATUS_NO_MEMORY;
            turtle.position = to;
        } else if (*word == '[') {
            stack[depth++] = turtle;
        } else if (*word == ']') {
            if (depth == 0)
                status = STATUS_UNBALANCED;
            else
                turtle = stack[--depth];
        } else {
            turtle.orientation = turned(turtle.orientation, *word, system);
        }
    }
    free(stack);
    return status == STATUS_OK && depth > 0 ? STATUS_UNBALANCED : status;
}
