#include "foliage.h"

#include "lab/meshes/meshes.h"
#include "lsystems/draw/palette.h"
#include "lsystems/read/limits.h"
#include "materials.h"
#include "organ_parts.h"
#include "parts.h"
#include "triangulate.h"

static bool proportion_of(const System *system, Key key, double *proportion, Problems *problems) {
    const Setting *image = &system->settings[key];
    return !image->given ||
           image_proportion(system->source, image->text, image->offset, proportion, problems);
}

bool check_images(const System *system, Problems *problems) {
    double proportion;
    return proportion_of(system, KEY_LEAF_IMAGE, &proportion, problems) &&
           proportion_of(system, KEY_BARK_IMAGE, &proportion, problems);
}

/* Balls look better with their facets showing than as lumpy spheres. */
static void flatten_normals(Mesh *mesh, size_t first) {
    for (size_t i = first; mesh->vertex_count == 3 * mesh->triangle_count && i < mesh->vertex_count;
         i += 3) {
        Vertex *a = &mesh->vertices[i], *b = a + 1, *c = a + 2;
        a->normal = b->normal = c->normal = normalised(plus(a->normal, plus(b->normal, c->normal)));
    }
}

/* Returns the function that failed, or NULL. */
static const char *add_leaves(Model *model, const Plant *plant, const Drawing *drawing,
                              double width) {
    const System *system = plant->system;
    Foliage foliage = (Foliage)system_choice(system, KEY_FOLIAGE);
    bool flat = foliage == FOLIAGE_LEAVES, added = true;
    char *path = flat ? image_path(system, KEY_LEAF_IMAGE) : NULL;
    Mesh *mesh = NULL;
    double ground = foot_height(plant);
    for (size_t i = 0; added && i < drawing->leaf_count; i++) {
        Leaf leaf = drawing->leaves[i];
        leaf.heading = normalised(leaf.heading);
        if (!mesh || leaf.colour != drawing->leaves[i - 1].colour)
            mesh = mesh_for(model,
                            (Material){flat ? SURFACE_LEAF : SURFACE_BALL,
                                       foliage_colour(system, leaf.colour), .image_path = path});
        size_t first = mesh->vertex_count;
        added = flat ? add_leaf_card(mesh, leaf, plant->leaf_length, width * plant->leaf_length,
                                     system_number(system, KEY_LEAF_TURN))
                     : add_polyhedron(mesh, leaf.position, fabs(leaf.size) * plant->leaf_length / 2,
                                      foliage == FOLIAGE_BALLS20 ? 20 : 80);
        if (!flat && first % 3 == 0)
            flatten_normals(mesh, first);
        for (size_t k = first; k < mesh->vertex_count; k++)
            if (mesh->vertices[k].position.y < ground)
                mesh->vertices[k].position.y = ground;
    }
    free(path);
    return added ? NULL : flat ? "add_leaf_card" : "add_polyhedron";
}

bool add_tip_leaves(const Limbs *limbs, Drawing *out) {
    const System *system = limbs->plant->system;
    int each = (int)system_number(system, KEY_TIP_LEAVES);
    size_t first = out->leaf_count;
    for (int i = 0; i < each; i++)
        if (!leaves_at_tips(&limbs->skeleton, out))
            return false;
    /* Several leaves at one tip have to point different ways. */
    bool has_jitter = system_has(system, KEY_JITTER_LEAF);
    if (out->leaf_count > first && (each > 1 || has_jitter))
        jitter_leaves(
            &(Drawing){.leaves = out->leaves + first, .leaf_count = out->leaf_count - first},
            has_jitter ? system_number(system, KEY_JITTER_LEAF) : 70, &(Random){system->seed + 5});
    return true;
}

static bool add_polygons(Model *model, const Plant *plant) {
    const Drawing *drawing = &plant->drawing;
    for (size_t i = 0; i < drawing->polygon_count; i++) {
        Polygon polygon = drawing->polygons[i];
        Material material = {SURFACE_POLYGON,
                             .colour = foliage_colour(plant->system, polygon.colour)};
        if (!add_polygon(mesh_for(model, material), drawing->corners.items + polygon.first,
                         polygon.count))
            return false;
    }
    return true;
}

bool add_foliage(Model *model, const Limbs *limbs, Problems *problems) {
    const Plant *plant = limbs->plant;
    double width = system_number(plant->system, KEY_LEAF_WIDTH);
    if (!system_has(plant->system,
                    KEY_LEAF_WIDTH) && /* a photographed leaf keeps its proportions */
        !proportion_of(plant->system, KEY_LEAF_IMAGE, &width, problems))
        return false;
    Drawing tips = {.limit = MAX_VERTICES};
    const char *failed = add_tip_leaves(limbs, &tips) ? NULL : "leaves_at_tips";
    failed = failed ? failed : add_leaves(model, plant, &plant->drawing, width);
    failed = failed ? failed : add_leaves(model, plant, &tips, width);
    failed = failed || add_polygons(model, plant) ? failed : "";
    drawing_free(&tips);
    if (!failed && !add_organs(model, plant, &failed, problems))
        return false;
    return !failed || report_model_failure(model, failed, problems);
}
