/* What a plant's surfaces are made of, and their images. */
#ifndef SOLID_MATERIALS_H
#define SOLID_MATERIALS_H

#include "model_data.h"

/* A new string: the path of the image that the key names. NULL if it is not given. */
char *image_path(const System *system, Key key);

/* Tries an image that the source names, and gives its width over its height. An error points at
 * `offset`. */
bool image_proportion(const Source *source, const char *name, size_t offset, double *proportion,
                      Problems *problems);

/* Of a limb with that colour number. `bark_image` may be NULL, and is not copied. */
Material limb_material(const System *system, Finish finish, int colour, char *bark_image);

/* The v of a SURFACE_TUBE at `position` on `segment`, which gives it the colour of that line. */
double tube_shade(const Plant *plant, const Segment *segment, Point3 position);

/* Loads or paints the image of each material that has one. */
bool make_images(Model *model, Problems *problems);

#endif
