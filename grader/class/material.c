#include "material.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

/* A new string: the real path of `folder` if the material is there, or NULL. Frees `folder`. */
static char *try_root(char *folder) {
    char *solutions = format("%s/solutions", folder), *harness = format("%s/tests/harness", folder);
    char *root = is_folder(solutions) && is_folder(harness) ? realpath(folder, NULL) : NULL;
    free(solutions);
    free(harness);
    free(folder);
    return root;
}

static char *find_root(const char *program, const char *named, Text *error) {
    char *bin = path_folder(program);
    char *root = try_root(named ? copy_string(named) : format("%s/../share/lsystems", bin));
    if (!root && !named)
        root = try_root(format("%s/../..", bin));
    if (!root && named)
        text_printf(error, "%s has no tests/ and solutions/. --material names a checkout.\n",
                    named);
    else if (!root)
        text_printf(error,
                    "The tests and solutions are not in %s/../share/lsystems. Install again, "
                    "or name a checkout with --material.\n",
                    bin);
    free(bin);
    return root;
}

static void list_given(Material *material) {
    char *folder = format("%s/lab/given", material->root);
    List names = folder_list(folder, "");
    for (size_t i = 0; i < names.count; i++)
        if (ends_with(names.items[i], ".c") || ends_with(names.items[i], ".h"))
            list_take(&material->given, format("given/%s", names.items[i]));
    for (size_t i = 0; i < material->catalog.set_count; i++) {
        const char *set = material->catalog.sets[i].name;
        list_take(&material->given, format("%s/%s.h", set, set));
    }
    list_free(&names);
    free(folder);
}

bool material_open(Material *material, const char *program, const char *root,
                   const char *course_path, Text *error) {
    *material = (Material){.root = find_root(program, root, error)};
    if (!material->root || !catalog_load(&material->catalog, material->root, error))
        return false;
    list_given(material);
    material->course_path =
        course_path ? copy_string(course_path) : format("%s/%s", material->root, COURSE_FILE);
    return course_read(&material->course, &material->catalog, material->course_path, error);
}

void material_free(Material *material) {
    free(material->root);
    free(material->course_path);
    catalog_free(&material->catalog);
    course_free(&material->course);
    list_free(&material->given);
}

bool material_tests(const Material *material, const Exercise *exercise) {
    const Catalog *catalog = &material->catalog;
    for (const Exercise *other = exercise; other < catalog->exercises + catalog->count; other++)
        if (other->graded && (other == exercise || catalog_needs(catalog, other, exercise)))
            return true;
    return false;
}

bool material_uses_set(const Material *material, const ExerciseSet *set) {
    for (size_t i = 0; i < material->catalog.count; i++) {
        const Exercise *exercise = &material->catalog.exercises[i];
        if (exercise->set >= set && exercise->graded)
            return true;
    }
    return false;
}

Points material_maximum(const Material *material) {
    Points maximum = 0;
    for (size_t i = 0; i < material->catalog.count; i++)
        maximum +=
            material->catalog.exercises[i].graded ? material->catalog.exercises[i].points : 0;
    return maximum;
}
