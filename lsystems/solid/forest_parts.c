#include "forest_parts.h"

#include "foliage.h"
#include "lab/meshes/meshes.h"
#include "lsystems/engine/forest.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "parts.h"
#include "plant_parts.h"

#include <ctype.h>
#include <stdio.h>

/* A tree's surfaces where it grew. */
typedef struct {
    uint64_t fingerprint;
    Model model;
} Shape;

typedef struct {
    TreeSink sink;
    Model *model;
    ModelOptions options;
    Bodies *bodies;
    Shape *shapes; /* of all trees if some may be alike, and otherwise of the last */
    size_t shape_count;
    double tree_count;
    bool repeats; /* the forest has fewer variants than trees */
} Planter;

Point3 placed_point(const Placement *tree, Point3 point) {
    double angle = tree->degrees * M_PI / 180, sine = sin(angle), cosine = cos(angle);
    Point3 turned = {cosine * point.x + sine * point.z, point.y, cosine * point.z - sine * point.x};
    return plus(tree->position, times(tree->scale, turned));
}

static void mix_in(uint64_t *fingerprint, Point3 point, double number) {
    const double numbers[] = {point.x, point.y, point.z, number};
    for (size_t i = 0; i < 4; i++) {
        uint64_t bits;
        memcpy(&bits, &numbers[i], sizeof bits);
        *fingerprint = random_bits(&(Random){*fingerprint ^ bits});
    }
}

static uint64_t fingerprint_of(const Tree *tree) {
    const Drawing *drawing = &tree->plant->drawing;
    uint64_t fingerprint = 0;
    for (const char *letter = tree->plant->system->source->name; *letter; letter++)
        mix_in(&fingerprint, (Point3){0}, *letter);
    for (size_t i = 0; i < drawing->segment_count; i++) {
        mix_in(&fingerprint, drawing->segments[i].from, drawing->segments[i].width);
        mix_in(&fingerprint, drawing->segments[i].to, drawing->segments[i].colour);
    }
    for (size_t i = 0; i < drawing->leaf_count; i++) {
        const Leaf *leaf = &drawing->leaves[i];
        mix_in(&fingerprint,
               plus(leaf->position, times(leaf->size, plus(leaf->heading, leaf->left))),
               leaf->colour);
    }
    for (size_t i = 0; i < drawing->organ_count; i++) {
        const Organ *organ = &drawing->organs[i];
        mix_in(&fingerprint, plus(organ->position, organ->heading), organ->name);
        mix_in(&fingerprint, plus(organ->size, organ->left), organ->colour);
    }
    for (size_t i = 0; i < drawing->corners.count; i++)
        mix_in(&fingerprint, drawing->corners.items[i], 0);
    for (size_t i = 0; i < drawing->polygon_count; i++)
        mix_in(&fingerprint, (Point3){0}, drawing->polygons[i].colour);
    return fingerprint;
}

/* The tree's file name, with its number. It has only letters that every format takes. */
static Placement placement_of(const Tree *tree, size_t number) {
    Placement placement = {
        .position = tree->position, .scale = tree->scale, .degrees = tree->degrees};
    const char *name = path_name(tree->plant->system->source->name);
    size_t length = strlen(name) - (ends_with(name, ".lsys") ? strlen(".lsys") : 0);
    snprintf(placement.name, sizeof placement.name, "%.*s_%u", (int)(length < 32 ? length : 32),
             name, (unsigned)number);
    for (char *letter = placement.name; *letter; letter++)
        if (!isalnum((unsigned char)*letter) && *letter != '-')
            *letter = '_';
    return placement;
}

static bool make_shape(const Planter *planter, const Tree *tree, Model *shape, Problems *problems) {
    /* A tree's least thickness is in its own units, and holds for the smallest of its placements.
     */
    ModelOptions options = planter->options;
    options.thickness *= extent_size(&tree->plant->extent) /
                         (0.6 * (options.height > 0 ? options.height : 1.25 * TREE_HEIGHT));
    options.height = 0;
    options.detail *= 0.5; /* it is seen from further away */
    return check_images(tree->plant->system, problems) &&
           add_plant(shape, tree->plant, options, planter->bodies, problems);
}

static bool place_parts(Model *forest, const Model *shape, Placement *placement,
                        Problems *problems) {
    for (const Part *part = shape->parts; part && part < shape->parts + shape->count; part++) {
        Mesh *mesh =
            add_part(forest, material_for(forest, *material_of(shape, part)), placement->shape);
        if (!place_mesh(mesh, &part->mesh, placement->position, placement->scale,
                        placement->degrees))
            return report_model_failure(forest, "place_mesh", problems);
    }
    placement->position = (Point3){0};
    placement->scale = 1;
    placement->degrees = 0;
    return true;
}

static bool move_parts(Model *forest, Model *shape, size_t index, Problems *problems) {
    for (Part *part = shape->parts; part && part < shape->parts + shape->count; part++) {
        *add_part(forest, material_for(forest, *material_of(shape, part)), index) = part->mesh;
        part->mesh = (Mesh){0};
    }
    model_free(shape);
    return model_vertex_count(forest) < MAX_VERTICES || report_model_failure(forest, "", problems);
}

static void place_capsules(Bodies *bodies, size_t first, const Placement *placement) {
    for (size_t i = first; i < bodies->capsule_count; i++) {
        Capsule *capsule = &bodies->capsules[i];
        *capsule =
            (Capsule){placed_point(placement, capsule->from), placed_point(placement, capsule->to),
                      placement->scale * capsule->from_radius,
                      placement->scale * capsule->to_radius, capsule->limb};
    }
}

static bool plant_tree(TreeSink *sink, const Tree *tree, Problems *problems) {
    Planter *planter = (Planter *)sink;
    Model *forest = planter->model;
    progress_report(planter->options.progress, "growing trees",
                    (double)forest->tree_count / planter->tree_count);
    forest->trees = make_room(forest->trees, forest->tree_count, sizeof(Placement));
    Placement *placement = &forest->trees[forest->tree_count++];
    *placement = placement_of(tree, forest->tree_count);

    bool remembers = planter->options.shares_shapes || (planter->repeats && !planter->bodies);
    uint64_t fingerprint = remembers ? fingerprint_of(tree) : 0;
    size_t index = 0, first_capsule = planter->bodies ? planter->bodies->capsule_count : 0;
    while (index < planter->shape_count && planter->shapes[index].fingerprint != fingerprint)
        index++;
    if (index == planter->shape_count || !remembers) {
        if (index == planter->shape_count) {
            planter->shapes = make_room(planter->shapes, planter->shape_count++, sizeof(Shape));
        } else {
            model_free(&planter->shapes[index].model);
        }
        planter->shapes[index] = (Shape){fingerprint, {.finish = forest->finish}};
        if (!make_shape(planter, tree, &planter->shapes[index].model, problems))
            return false;
    }
    if (planter->bodies)
        place_capsules(planter->bodies, first_capsule, placement);
    Model *shape = &planter->shapes[index].model;
    placement->shape = planter->options.shares_shapes ? index : forest->tree_count - 1;
    return planter->options.shares_shapes ? move_parts(forest, shape, index, problems)
                                          : place_parts(forest, shape, placement, problems);
}

bool add_forest(Model *model, Plant *forest, ModelOptions options, Bodies *bodies,
                Problems *problems) {
    const System *system = forest->system;
    Planter planter = {{plant_tree},
                       model,
                       options,
                       bodies,
                       .tree_count = system_number(system, KEY_TREES),
                       .repeats = system_has(system, KEY_VARIANTS)};
    bool added = forest_visit(system, &planter.sink, &forest->figures, problems);
    for (size_t i = 0; i < planter.shape_count; i++)
        model_free(&planter.shapes[i].model);
    free(planter.shapes);
    return added;
}
