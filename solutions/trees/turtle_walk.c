#include "trees.h"

static Status step(Turtle *turtle, TurtleStack *stack, const Word *word, size_t index,
                   const TurtleSettings *settings, Drawing *out) {
    bool had_memory;
    switch (word->modules[index].symbol) {
    case '[':
        had_memory = turtle_push(stack, turtle);
        turtle->depth++;
        break;
    case ']': return turtle_pop(stack, turtle) ? STATUS_OK : STATUS_UNBALANCED;
    case '{':
        had_memory = drawing_open_polygon(out) && drawing_add_corner(out, turtle->position);
        break;
    case '}':
        if (out->open.count == 0)
            return STATUS_UNBALANCED;
        had_memory = drawing_close_polygon(out, turtle->colour);
        break;
    default: had_memory = turtle_act(turtle, word, index, settings, out); break;
    }
    return had_memory ? STATUS_OK : STATUS_NO_MEMORY;
}

Status turtle_walk(const Word *word, const TurtleSettings *settings, Drawing *out) {
    Turtle turtle = {.frame = settings->start, .width = settings->width, .segment = NONE};
    TurtleStack stack = {0};
    Status status = STATUS_OK;
    for (size_t i = 0; i < word->count && status == STATUS_OK; i++)
        status = step(&turtle, &stack, word, i, settings, out);
    if (status == STATUS_OK && (stack.count > 0 || out->open.count > 0))
        status = STATUS_UNBALANCED;
    free(stack.items);
    return status;
}
