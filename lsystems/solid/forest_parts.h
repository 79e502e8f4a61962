/* The surfaces of a forest. Trees that have grown alike are meshed once. */
#ifndef SOLID_FOREST_PARTS_H
#define SOLID_FOREST_PARTS_H

#include "bodies.h"
#include "model_data.h"
#include "model_options.h"

/* As add_plant, for a plant of which only the system is set. It gets the figures. */
bool add_forest(Model *model, Plant *forest, ModelOptions options, Bodies *bodies,
                Problems *problems);

/* Where the placement takes a point of its shape. */
Point3 placed_point(const Placement *tree, Point3 point);

#endif
