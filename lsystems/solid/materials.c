#include "materials.h"

#include "lsystems/draw/image.h"
#include "lsystems/draw/palette.h"
#include "lsystems/engine/failures.h"
#include "textures.h"

#include <stdlib.h>

char *image_path(const System *system, Key key) {
    return system_has(system, key) ? source_neighbour(system->source, system->settings[key].text)
                                   : NULL;
}

static bool load_image(const char *path, Canvas *image, size_t offset, Problems *problems) {
    Text cause = {0};
    bool loaded =
        image_load(path, image, &cause) ||
        report_error(problems, offset, "cannot read the image %s: %s", path, text_string(&cause));
    text_free(&cause);
    return loaded;
}

bool image_proportion(const Source *source, const char *name, size_t offset, double *proportion,
                      Problems *problems) {
    char *path = source_neighbour(source, name);
    Canvas image = {0};
    bool loaded = load_image(path, &image, offset, problems);
    *proportion = loaded ? (double)image.width / image.height : 1;
    canvas_free(&image);
    free(path);
    return loaded;
}

/* Browns and greys. Furrows in green or pink would make a herb a cactus. */
static bool is_woody(Rgb colour) {
    Rgb red = colour >> 16, green = colour >> 8 & 0xff, blue = colour & 0xff;
    return red >= green && green >= blue && red < 3 * green && red - blue < 125;
}

Material limb_material(const System *system, Finish finish, int colour, char *bark_image) {
    bool natural = finish == FINISH_NATURAL, has_bark = system_has(system, KEY_BARK_COLOUR);
    Rgb own = has_bark ? system->settings[KEY_BARK_COLOUR].colours[0] : USUAL_BARK;
    if (natural && (has_bark || bark_image || !has_own_colours(system)))
        return (Material){SURFACE_BARK, own, .image_path = bark_image};
    if (!has_bark && !has_own_colours(system))
        return (Material){SURFACE_TUBE, .colour = depth_colour(0.5, true)};
    own = has_bark ? own : numbered_colour(system, colour, false);
    return (Material){natural && is_woody(own) ? SURFACE_BARK : SURFACE_STEM, .colour = own};
}

double tube_shade(const Plant *plant, const Segment *segment, Point3 position) {
    long depths = plant->figures.max_depth - plant->least_depth;
    double share = depths > 0 ? (double)(segment->depth - plant->least_depth) / (double)depths
                              : height_shade(&plant->extent, position.y);
    return 0.04 + 0.92 * fmax(0, fmin(1, share)); /* an image repeats, so its very edges mix */
}

static bool paint_image(Material *material) {
    switch (material->surface) {
    case SURFACE_BARK:
    case SURFACE_TWIG: return paint_bark(&material->image, material->colour);
    case SURFACE_TUBE: return paint_shades(&material->image);
    case SURFACE_LEAF:
    case SURFACE_BLADE: return paint_leaf(&material->image, material->colour);
    case SURFACE_PETAL: return paint_petal(&material->image, material->base, material->colour);
    default: return true;
    }
}

static bool make_image(Material *material, Problems *problems) {
    if (material->image_path
            ? !load_image(material->image_path, &material->image, NOWHERE, problems)
            : !paint_image(material))
        return material->image_path ? false : report_status("", STATUS_NO_MEMORY, problems);
    if (material->image_path && is_cut_out(material->surface))
        cut_out_leaf(&material->image);
    if (material->surface == SURFACE_TWIG) {
        material->colour = mean_colour(&material->image);
        material->image.width = material->image.height = 1; /* readers of OBJ disagree on colours */
        material->image.pixels[0] = OPAQUE | material->colour;
    }
    return true;
}

bool make_images(Model *model, Problems *problems) {
    for (size_t i = 0; i < model->material_count; i++)
        if (!make_image(&model->materials[i], problems))
            return false;
    return true;
}
