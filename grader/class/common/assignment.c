#include "assignment.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

/* A new string: the real path of `folder` if it is a checkout, or NULL. Frees `folder`. */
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

static void list_given(Assignment *assignment) {
    char *folder = format("%s/lab/given", assignment->root);
    List names = folder_list(folder, "");
    for (size_t i = 0; i < names.count; i++)
        if (ends_with(names.items[i], ".c") || ends_with(names.items[i], ".h"))
            list_take(&assignment->given, format("given/%s", names.items[i]));
    for (size_t i = 0; i < assignment->catalog.set_count; i++) {
        const char *set = assignment->catalog.sets[i].name;
        list_take(&assignment->given, format("%s/%s.h", set, set));
    }
    list_free(&names);
    free(folder);
}

bool assignment_open(Assignment *assignment, const char *program, const char *root,
                     const char *course_path, Text *error) {
    *assignment = (Assignment){.root = find_root(program, root, error)};
    if (!assignment->root || !catalog_load(&assignment->catalog, assignment->root, error))
        return false;
    list_given(assignment);
    assignment->course_path =
        course_path ? copy_string(course_path) : format("%s/%s", assignment->root, COURSE_FILE);
    return course_read(&assignment->course, &assignment->catalog, assignment->course_path, error);
}

void assignment_free(Assignment *assignment) {
    free(assignment->root);
    free(assignment->course_path);
    catalog_free(&assignment->catalog);
    course_free(&assignment->course);
    list_free(&assignment->given);
}

bool assignment_tests(const Assignment *assignment, const Exercise *exercise) {
    const Catalog *catalog = &assignment->catalog;
    for (const Exercise *other = exercise; other < catalog->exercises + catalog->count; other++)
        if (other->graded && (other == exercise || catalog_needs(catalog, other, exercise)))
            return true;
    return false;
}

bool assignment_uses_set(const Assignment *assignment, const ExerciseSet *set) {
    for (size_t i = 0; i < assignment->catalog.count; i++) {
        const Exercise *exercise = &assignment->catalog.exercises[i];
        if (exercise->set >= set && exercise->graded)
            return true;
    }
    return false;
}

Points assignment_maximum(const Assignment *assignment) {
    Points maximum = 0;
    for (size_t i = 0; i < assignment->catalog.count; i++)
        maximum +=
            assignment->catalog.exercises[i].graded ? assignment->catalog.exercises[i].points : 0;
    return maximum;
}
