#include "model.h"

#include "lab/meshes/meshes.h"
#include "lsystems/draw/palette.h"
#include "lsystems/engine/forest.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"

#include <stdio.h>

static size_t vertex_count(const Model *model) {
    size_t count = 0;
    for (size_t i = 0; i < model->count; i++)
        count += model->parts[i].mesh.vertex_count;
    return count;
}

/* The part with this material, which is added if it is new. It moves when another is added. */
static Part *part_for(Model *model, Surface surface, Rgb colour, const char *image_path) {
    size_t i = 0;
    while (i < model->count &&
           !(model->parts[i].surface == surface && model->parts[i].colour == colour &&
             equal(model->parts[i].image_path ? model->parts[i].image_path : "",
                   image_path ? image_path : "")))
        i++;
    if (i == model->count) {
        model->parts = make_room(model->parts, model->count, sizeof(Part));
        model->parts[model->count++] =
            (Part){surface, colour, image_path ? copy_string(image_path) : NULL, {0}, {0}};
    }
    Part *part = &model->parts[i];
    part->mesh.limit = MAX_VERTICES + 1 - (vertex_count(model) - part->mesh.vertex_count);
    return part;
}

static bool explain(const Model *model, const char *function, Problems *problems) {
    if (vertex_count(model) >= MAX_VERTICES)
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
                 path);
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
                               foliage_colour(system, leaf.colour), path)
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
        Part *part =
            part_for(model, SURFACE_POLYGON, foliage_colour(plant->system, polygon.colour), NULL);
        failed = add_polygon(&part->mesh, drawing->corners.items + polygon.first, polygon.count)
                     ? NULL
                     : "";
    }
    skeleton_free(&skeleton);
    return !failed || explain(model, failed, problems);
}

static bool load_image(const char *path, Canvas *image, size_t offset, Problems *problems) {
    Text cause = {0};
    bool loaded = png_load(path, image, &cause) ||
                  report_error(problems, offset, "cannot read the PNG image %s: %s", path,
                               text_string(&cause));
    text_free(&cause);
    return loaded;
}

/* Tries the user's images before any long work. A photographed leaf keeps its proportions. */
static bool check_images(const System *system, double *leaf_width, Problems *problems) {
    bool loaded = true;
    *leaf_width = system_number(system, KEY_LEAF_WIDTH);
    for (Key key = KEY_LEAF_IMAGE; loaded && key <= KEY_BARK_IMAGE; key++) {
        char *path = image_path(system, key);
        Canvas image = {0};
        loaded = !path || load_image(path, &image, system->settings[key].offset, problems);
        if (path && loaded && key == KEY_LEAF_IMAGE && !system_has(system, KEY_LEAF_WIDTH))
            *leaf_width = (double)image.width / image.height;
        canvas_free(&image);
        free(path);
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
        added = place_mesh(&part_for(forest, part->surface, part->colour, part->image_path)->mesh,
                           &part->mesh, tree->position, tree->scale, tree->degrees) ||
                explain(forest, "place_mesh", problems);
    }
    model_free(&one);
    return added;
}

/* Balls look better with their facets showing than as lumpy spheres. */
static void flatten_normals(Mesh *mesh) {
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        Vertex *a = &mesh->vertices[corner[0]], *b = &mesh->vertices[corner[1]],
               *c = &mesh->vertices[corner[2]];
        a->normal = b->normal = c->normal = normalised(plus(a->normal, plus(b->normal, c->normal)));
    }
}

static bool finish_part(Part *part, Problems *problems) {
    for (size_t i = 0; i < 3 * part->mesh.triangle_count; i++)
        if (part->mesh.triangles[i / 3].corner[i % 3] >= part->mesh.vertex_count)
            return report_error(
                problems, NOWHERE,
                "a triangle names a vertex that does not exist. Run: make test-meshes");
    if (part->surface == SURFACE_BALL && part->mesh.vertex_count == 3 * part->mesh.triangle_count)
        flatten_normals(&part->mesh);
    if (!part->image_path)
        return part->surface > SURFACE_LEAF ||
               (part->surface == SURFACE_BARK ? paint_bark : paint_leaf)(&part->image,
                                                                         part->colour) ||
               report_status("", STATUS_NO_MEMORY, problems);
    bool loaded = load_image(part->image_path, &part->image, NOWHERE, problems);
    if (loaded && part->surface == SURFACE_LEAF)
        cut_out_leaf(&part->image);
    return loaded;
}

static void part_free(Part *part) {
    free(part->image_path);
    canvas_free(&part->image);
    mesh_free(&part->mesh);
}

static bool finish(Model *model, Problems *problems) {
    for (size_t i = model->count; i-- > 0;) {
        if (model->parts[i].mesh.triangle_count == 0) {
            part_free(&model->parts[i]);
            model->parts[i] = model->parts[--model->count];
        } else if (!finish_part(&model->parts[i], problems)) {
            return false;
        }
    }
    model->extent = extent_empty();
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < model->count; i++)
            for (size_t k = 0; k < model->parts[i].mesh.vertex_count; k++)
                extent_add(&model->extent, model->parts[i].mesh.vertices[k].position);
        extent_close_box(&model->extent);
    }
    return !model->extent.not_finite ||
           report_error(problems, NOWHERE, "the solid has a position that is not finite");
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
    built = built && finish(model, problems);
    plant->interpret_seconds = seconds_now() - start - plant->derive_seconds;
    return built;
}

void model_free(Model *model) {
    for (size_t i = 0; i < model->count; i++)
        part_free(&model->parts[i]);
    free(model->parts);
    *model = (Model){0};
}

PartName part_name(const Model *model, size_t index) {
    static const char *const names[] = {"bark", "leaves", "foliage", "polygons"};
    size_t earlier = 0;
    for (size_t i = 0; i < index; i++)
        earlier += model->parts[i].surface == model->parts[index].surface;
    PartName name;
    snprintf(name.text, sizeof name.text, "%s%.0zu", names[model->parts[index].surface],
             earlier ? earlier + 1 : 0);
    return name;
}
