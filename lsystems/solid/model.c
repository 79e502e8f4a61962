/* From a plant to its surfaces, by way of the exercises. */
#include "model.h"

#include "lab/meshes/meshes.h"
#include "lsystems/draw/palette.h"
#include "lsystems/engine/forest.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/machine.h"
#include "organ_parts.h"
#include "triangulate.h"

static bool explain(const Model *model, const char *function, Problems *problems) {
    if (model_vertex_count(model) >= MAX_VERTICES)
        return report_error(problems, NOWHERE,
                            "the solid passes the limit of %s vertices; try fewer generations, "
                            "`sides` or `subdivide`",
                            count_text(MAX_VERTICES).text);
    return report_status(function, STATUS_NO_MEMORY, problems);
}

/* Returns the function that failed, or NULL. */
static const char *build_skeleton(const Plant *plant, Skeleton *skeleton, double *thickest) {
    const System *system = plant->system;
    double size = extent_size(&plant->extent);
    if (!skeleton_build(&plant->drawing, 1e-7 * size, skeleton))
        return "skeleton_build";
    for (size_t i = 0; i < skeleton->edge_count; i++) {
        Edge *edge = &skeleton->edges[i];
        edge->from_radius = edge->to_radius =
            fmax(fmin(fabs(edge->from_radius) * plant->width_scale, 100 * size), 2e-4 * size);
        *thickest = fmax(*thickest, edge->from_radius);
    }
    if (!join_limbs(skeleton))
        return "join_limbs";
    if (system_number(system, KEY_SUBDIVIDE) > 1 &&
        !subdivide(skeleton, (size_t)system_number(system, KEY_SUBDIVIDE)))
        return "subdivide";
    for (int round = 0; round < (int)system_number(system, KEY_SMOOTH); round++)
        if (!smooth(skeleton))
            return "smooth";
    if (skeleton->branch_points.count > 0) /* a trunk flares towards its roots */
        skeleton->edges[0].from_radius *= 1.3;
    return NULL;
}

static char *image_path(const System *system, Key key) {
    return system_has(system, key) ? source_neighbour(system->source, system->settings[key].text)
                                   : NULL;
}

static const char *add_bark(Model *model, const System *system, const Skeleton *skeleton,
                            double thickest) {
    if (skeleton->edge_count == 0)
        return NULL;
    char *path = image_path(system, KEY_BARK_IMAGE);
    Part *part =
        part_for(model, SURFACE_BARK,
                 system_has(system, KEY_BARK_COLOUR) ? system->settings[KEY_BARK_COLOUR].colours[0]
                                                     : USUAL_BARK,
                 0, path);
    free(path);
    SkinOptions options = {(size_t)system_number(system, KEY_SIDES), thickest,
                           system_number(system, KEY_ROUGHNESS)};
    return skin(skeleton, options, &(Random){system->seed + 4}, &part->mesh) ? NULL : "skin";
}

static const char *add_foliage(Model *model, const Plant *plant, const Drawing *drawing,
                               double leaf_width) {
    const System *system = plant->system;
    Foliage foliage = (Foliage)system_choice(system, KEY_FOLIAGE);
    char *path = foliage == FOLIAGE_LEAVES ? image_path(system, KEY_LEAF_IMAGE) : NULL;
    bool added = true;
    for (size_t i = 0; added && i < drawing->leaf_count; i++) {
        Leaf leaf = drawing->leaves[i];
        leaf.heading = normalised(leaf.heading);
        Mesh *mesh = &part_for(model, foliage == FOLIAGE_LEAVES ? SURFACE_LEAF : SURFACE_BALL,
                               foliage_colour(system, leaf.colour), 0, path)
                          ->mesh;
        added = foliage == FOLIAGE_LEAVES
                    ? add_leaf_card(mesh, leaf, plant->leaf_length, leaf_width * plant->leaf_length,
                                    system_number(system, KEY_LEAF_TURN))
                    : add_polyhedron(mesh, leaf.position, fabs(leaf.size) * plant->leaf_length / 2,
                                     foliage == FOLIAGE_BALLS20 ? 20 : 80);
    }
    free(path);
    return added ? NULL : foliage == FOLIAGE_LEAVES ? "add_leaf_card" : "add_polyhedron";
}

static const char *add_tip_foliage(Model *model, const Plant *plant, const Skeleton *skeleton,
                                   double leaf_width) {
    const System *system = plant->system;
    int each = (int)system_number(system, KEY_TIP_LEAVES);
    if (each == 0)
        return NULL;
    Drawing tips = {.limit = MAX_VERTICES};
    bool added = true;
    for (int i = 0; added && i < each; i++)
        added = leaves_at_tips(skeleton, &tips);
    /* Several leaves at one tip have to point different ways. */
    if (added && (each > 1 || system_has(system, KEY_JITTER_LEAF)))
        jitter_leaves(&tips,
                      system_has(system, KEY_JITTER_LEAF) ? system_number(system, KEY_JITTER_LEAF)
                                                          : 70,
                      &(Random){system->seed + 5});
    const char *failed = added ? add_foliage(model, plant, &tips, leaf_width) : "leaves_at_tips";
    drawing_free(&tips);
    return failed;
}

static bool add_plant(Model *model, const Plant *plant, double leaf_width, Problems *problems) {
    const Drawing *drawing = &plant->drawing;
    if ((double)drawing->segment_count * system_number(plant->system, KEY_SUBDIVIDE) >
        MAX_SOLID_LINES)
        return report_error(problems, plant->system->settings[KEY_ITERATIONS].offset,
                            "%s lines are too many for a solid, whose limit is %s after "
                            "subdividing; try fewer generations",
                            count_text((double)drawing->segment_count).text,
                            count_text(MAX_SOLID_LINES).text);
    Skeleton skeleton = {0};
    double thickest = 0;
    const char *failed = build_skeleton(plant, &skeleton, &thickest);
    failed = failed ? failed : add_bark(model, plant->system, &skeleton, thickest);
    failed = failed ? failed : add_foliage(model, plant, drawing, leaf_width);
    failed = failed ? failed : add_tip_foliage(model, plant, &skeleton, leaf_width);
    for (size_t i = 0; !failed && i < drawing->polygon_count; i++) {
        Polygon polygon = drawing->polygons[i];
        Part *part = part_for(model, SURFACE_POLYGON, foliage_colour(plant->system, polygon.colour),
                              0, NULL);
        failed = add_polygon(&part->mesh, drawing->corners.items + polygon.first, polygon.count)
                     ? NULL
                     : "";
    }
    skeleton_free(&skeleton);
    if (!failed && !add_organs(model, plant, &failed, problems))
        return false;
    return !failed || explain(model, failed, problems);
}

/* Tries the user's images before any long work. A photographed leaf keeps its proportions. */
static bool check_images(const System *system, double *leaf_width, Problems *problems) {
    bool loaded = true;
    *leaf_width = system_number(system, KEY_LEAF_WIDTH);
    for (Key key = KEY_LEAF_IMAGE; loaded && key <= KEY_BARK_IMAGE; key++) {
        const Setting *image = &system->settings[key];
        double proportion = *leaf_width;
        loaded = !image->given || image_proportion(system->source, image->text, image->offset,
                                                   &proportion, problems);
        if (key == KEY_LEAF_IMAGE && !system_has(system, KEY_LEAF_WIDTH))
            *leaf_width = proportion;
    }
    return loaded;
}

typedef struct {
    TreeSink sink;
    Model *model;
} Planter;

static bool plant_tree(TreeSink *sink, const Tree *tree, Problems *problems) {
    Model *forest = ((Planter *)sink)->model, one = {0};
    double leaf_width;
    bool added = check_images(tree->plant->system, &leaf_width, problems) &&
                 add_plant(&one, tree->plant, leaf_width, problems);
    for (size_t i = 0; added && i < one.count; i++) {
        const Part *part = &one.parts[i];
        added =
            place_mesh(
                &part_for(forest, part->surface, part->colour, part->base, part->image_path)->mesh,
                &part->mesh, tree->position, tree->scale, tree->degrees) ||
            explain(forest, "place_mesh", problems);
    }
    model_free(&one);
    return added;
}

bool model_build(Model *model, Plant *plant, const System *system, Problems *problems) {
    *model = (Model){0};
    *plant = (Plant){.system = system};
    double start = seconds_now(), leaf_width;
    bool built =
        system_has(system, KEY_FOREST)
            ? forest_visit(system, &(Planter){{plant_tree}, model}.sink, &plant->figures, problems)
            : check_images(system, &leaf_width, problems) &&
                  plant_grow(plant, system, GROW_BRANCHES, problems) &&
                  add_plant(model, plant, leaf_width, problems);
    model->ground = plant->extent.low.y;
    built = built && model_finish(model, problems);
    plant->interpret_seconds = seconds_now() - start - plant->derive_seconds;
    return built;
}
