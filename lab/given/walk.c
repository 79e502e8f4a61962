#include "walk.h"

#include "array.h"

#include <stdlib.h>

Walk walk_start(const TurtleSettings *settings) {
    return (Walk){.turtle = {.frame = settings->start, .width = settings->width, .segment = NONE},
                  .scale = 1};
}

bool walk_push(Walk *walk) {
    SavedTurtle *saved =
        array_reserve(walk->saved, &walk->saved_capacity, walk->saved_count + 1, sizeof *saved);
    if (!saved)
        return false;
    walk->saved = saved;
    saved[walk->saved_count++] = (SavedTurtle){walk->turtle, walk->scale};
    return true;
}

bool walk_pop(Walk *walk) {
    if (walk->saved_count == 0)
        return false;
    SavedTurtle last = walk->saved[--walk->saved_count];
    walk->turtle = last.turtle;
    walk->scale = last.scale;
    return true;
}

void walk_free(Walk *walk) {
    free(walk->saved);
    free(walk->dotted.items);
    *walk = (Walk){0};
}
