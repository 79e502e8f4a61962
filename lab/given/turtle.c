#include "turtle.h"

#include "array.h"

bool turtle_push(TurtleStack *stack, const Turtle *turtle) {
    Turtle *items = array_reserve(stack->items, &stack->capacity, stack->count + 1, sizeof *turtle);
    if (!items)
        return false;
    stack->items = items;
    items[stack->count++] = *turtle;
    return true;
}

bool turtle_pop(TurtleStack *stack, Turtle *turtle) {
    if (stack->count == 0)
        return false;
    *turtle = stack->items[--stack->count];
    return true;
}

int colour_number(double parameter) {
    return parameter > 1e6 ? 1000000 : parameter > 0 ? (int)parameter : 0;
}
