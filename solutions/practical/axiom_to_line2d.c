#include "practical.h"

typedef struct {
    Point2 position;
    Matrix orientation;
} Turtle2d;

Status axiom_to_line2d(const char *word, Point2 start, const LSystem2d *system, Lines2d *out) {
    /* The stack never holds more turtles than the word has opening brackets. */
    size_t brackets = 0;
    for (const char *symbol = word; *symbol; symbol++)
        brackets += *symbol == '[';
    Turtle2d *stack = malloc((brackets + 1) * sizeof *stack);
    if (!stack)
        return STATUS_NO_MEMORY;

    Turtle2d turtle = {start, r2d(system->init_angle)};
    size_t depth = 0;
    Status status = STATUS_OK;
    for (; *word && status == STATUS_OK; word++) {
        switch (*word) {
        case 'F':
        case 'G': {
            Point2 to = move2d(turtle.position, turtle.orientation, system->distance);
            if (!lines2d_push(out, (Line2d){turtle.position, to}))
                status = STATUS_NO_MEMORY;
            turtle.position = to;
            break;
        }
        case '+': turtle.orientation = mult_mat(turtle.orientation, r2d(system->left_angle)); break;
        case '-':
            turtle.orientation = mult_mat(turtle.orientation, r2d(-system->right_angle));
            break;
        case '[': stack[depth++] = turtle; break;
        case ']':
            if (depth == 0)
                status = STATUS_UNBALANCED;
            else
                turtle = stack[--depth];
            break;
        default: break;
        }
    }
    free(stack);
    return status == STATUS_OK && depth > 0 ? STATUS_UNBALANCED : status;
}
