#include "meshes.h"

Point3 lattice_turn(Point3 direction, unsigned char symbol) {
    static const Point2 compass[8] = {{1, 0},  {1, -1}, {0, -1}, {-1, -1},
                                      {-1, 0}, {-1, 1}, {0, 1},  {1, 1}};
    if (symbol == '+' || symbol == '-') {
        size_t now = 0;
        while (now < 8 && (compass[now].x != direction.x || compass[now].y != direction.z))
            now++;
        size_t next = now == 8 ? (symbol == '+' ? 0 : 4) : (now + (symbol == '+' ? 1 : 7)) % 8;
        return (Point3){compass[next].x, direction.y, compass[next].y};
    }
    direction.y = fmax(-1, fmin(1, direction.y + (symbol == '*') - (symbol == '/')));
    return norm(direction) == 0 ? (Point3){1, 0, 0} : direction;
}

static Matrix facing(Point3 direction) {
    Point3 left = any_perpendicular(direction);
    return frame_of(direction, left, cross(direction, left));
}

Status lattice_walk(const Word *word, const TurtleSettings *settings, Drawing *out) {
    Turtle turtle = {.frame = facing((Point3){0, 1, 0}), .width = settings->width, .segment = NONE};
    TurtleStack stack = {0};
    Status status = STATUS_OK;
    for (size_t i = 0; i < word->count && status == STATUS_OK; i++) {
        unsigned char symbol = word->modules[i].symbol;
        if (symbol == '[') {
            status = turtle_push(&stack, &turtle) ? STATUS_OK : STATUS_NO_MEMORY;
            turtle.depth++;
        } else if (symbol == ']') {
            status = turtle_pop(&stack, &turtle) ? STATUS_OK : STATUS_UNBALANCED;
        } else if (settings->draws[symbol] || settings->is_leaf[symbol] || strchr("f!'", symbol)) {
            status = turtle_act(&turtle, word, i, settings, out) ? STATUS_OK : STATUS_NO_MEMORY;
        } else {
            turtle.frame = facing(lattice_turn(frame_axis(turtle.frame, HEADING), symbol));
        }
    }
    free(stack.items);
    return status == STATUS_OK && stack.count > 0 ? STATUS_UNBALANCED : status;
}
