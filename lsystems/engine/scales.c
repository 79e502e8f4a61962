#include "scales.h"

#include "lab/trees/trees.h"
#include "measure.h"

/* Unless the file says otherwise, as shares of the plant's size. */
static const double THICKEST_LINE = 0.028, THICKEST_LIMB = 0.048, THICKEST_STEM = 0.012,
                    LEAF_LENGTH = 0.05, DOT_SIZE = 0.01, CPFG_PIXEL = 0.0018;

static bool has_real_widths(const System *system) {
    return system_has(system, KEY_WIDTH_SCALE) ||
           system_choice(system, KEY_THICKNESS) != THICKNESS_TURTLE ||
           (system_uses_any(system, "!#") && !system->fractint);
}

/* Its leaves and petals are drawn in steps, and a tree's limbs would swallow them. So its stems are
 * thin, and nearly as thick at their tips. */
static bool is_herb(const Plant *plant) {
    return plant->drawing.polygon_count && !has_real_widths(plant->system);
}

void set_thickness(Plant *plant, Growth growth) {
    const System *system = plant->system;
    Thickness thickness = growth == GROW_BRANCHES && !has_real_widths(system)
                              ? THICKNESS_PIPE
                              : (Thickness)system_choice(system, KEY_THICKNESS);
    double width = system_number(system, KEY_WIDTH),
           narrowing = system_number(system, KEY_NARROWING);
    switch (thickness) {
    case THICKNESS_DEPTH: thickness_by_depth(&plant->drawing, width, narrowing); break;
    case THICKNESS_AGE: thickness_by_age(&plant->drawing, width, narrowing); break;
    case THICKNESS_POSITION:
        thickness_by_position(&plant->drawing, width, system_number(system, KEY_TAPER));
        break;
    case THICKNESS_PIPE:
        pipe_model(&plant->drawing, width,
                   system_number(system, KEY_PIPE_EXPONENT) * (is_herb(plant) ? 2.5 : 1));
        break;
    case THICKNESS_TURTLE: break;
    }
}

static void apply_declared_sizes(Plant *plant) {
    for (size_t i = 0; i < plant->drawing.organ_count; i++) {
        Organ *organ = &plant->drawing.organs[i];
        organ->size =
            times(plant->system->organs[organ->name].size,
                  (Point3){fabs(organ->size.x), fabs(organ->size.y), fabs(organ->size.z)});
    }
}

static void scale_organs_by_width(Plant *plant) {
    double scale =
        plant->width_scale > 0 ? plant->width_scale : DOT_SIZE * extent_size(&plant->extent);
    for (size_t i = 0; i < plant->drawing.organ_count; i++) {
        Organ *organ = &plant->drawing.organs[i];
        organ->size = times(organ->sized_by_width ? scale : 1, organ->size);
        organ->sized_by_width = false;
    }
}

/* Books give widths in pixels as often as in steps, so they are scaled down until the thickest
 * looks right. */
void choose_scales(Plant *plant, Growth growth) {
    const System *system = plant->system;
    const Drawing *drawing = &plant->drawing;
    double widest = 0, length = 0;
    for (size_t i = 0; i < drawing->segment_count; i++) {
        widest = fmax(widest, fabs(drawing->segments[i].width));
        length += norm(minus(drawing->segments[i].to, drawing->segments[i].from)) /
                  (double)drawing->segment_count;
    }
    apply_declared_sizes(plant);
    plant_measure(plant);
    double size = extent_size(&plant->extent);
    double thickest = size * (growth == GROW_BRANCHES ? THICKEST_LIMB : THICKEST_LINE);
    if (is_herb(plant))
        thickest = size * THICKEST_STEM;
    if (plant->figures.max_depth == 0) /* a curve must not touch itself */
        thickest = fmin(thickest, 0.35 * length);
    if (system_has(system, KEY_WIDTH_SCALE))
        plant->width_scale = system_number(system, KEY_WIDTH_SCALE);
    else if (system->cpfg && growth != GROW_BRANCHES)
        plant->width_scale = CPFG_PIXEL * size;
    else if (has_real_widths(system) || growth == GROW_BRANCHES)
        plant->width_scale =
            system_choice(system, KEY_THICKNESS) == THICKNESS_TURTLE && has_real_widths(system)
                ? fmin(1, thickest / widest)
                : thickest / fmax(widest, 1e-100);
    plant->leaf_length = system_has(system, KEY_LEAF_SIZE) ? system_number(system, KEY_LEAF_SIZE)
                                                           : LEAF_LENGTH * size;
    scale_organs_by_width(plant);
    if (drawing->leaf_count || drawing->organ_count)
        plant_measure(plant);
    plant->extent.not_finite |= !isfinite(widest);
}
