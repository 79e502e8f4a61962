/* A system whose `forest` key names others. Their units differ, so each tree is scaled to be about
 * TREE_HEIGHT tall; `spacing` and `radius` are in those units. */
#ifndef ENGINE_FOREST_H
#define ENGINE_FOREST_H

#include "plant_data.h"

enum { TREE_HEIGHT = 10 };

/* One grown tree, and how it is to be placed. */
typedef struct {
    const Plant *plant;
    size_t kind;
    Point3 position;
    double scale, degrees;
} Tree;

/* Whoever wants the trees puts this first in a struct of their own. */
typedef struct TreeSink {
    bool (*take)(struct TreeSink *sink, const Tree *tree, Problems *problems);
} TreeSink;

/* Grows the trees one by one, and adds up their figures. */
bool forest_visit(const System *forest, TreeSink *sink, Figures *figures, Problems *problems);

/* Fills a plant, whose `system` is set, with the lines of all its trees. */
bool forest_draw(Plant *plant, Problems *problems);

#endif
