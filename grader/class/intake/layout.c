#include "layout.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

bool is_paperwork(const char *path) {
    static const char *const endings[] = {".csv", ".xlsx", ".ods", ".ini", ".md", ".txt", ".json"};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (ends_with(path, endings[i]) && !strchr(path, '/'))
            return true;
    return false;
}

static bool is_moodle(const List *paths) {
    Owner owner;
    bool found = false;
    for (size_t i = 0; i < paths->count && !found; i++)
        found = owner_parse(&owner, LAYOUT_MOODLE, paths->items[i]);
    if (found)
        owner_free(&owner);
    return found;
}

/* Names such as fern_2031_05_lab.zip fit too, but then many people share the "id". */
static bool has_shared_id(List *people) {
    list_sort(people);
    for (size_t i = 1; i < people->count; i++) {
        const char *last = people->items[i - 1], *next = people->items[i];
        if (strncmp(last, next, strcspn(last, "/") + 1) == 0 && !equal(last, next))
            return true;
    }
    return false;
}

static bool is_canvas(const List *paths) {
    List people = {0};
    size_t others = 0;
    for (size_t i = 0; i < paths->count; i++) {
        Owner owner;
        if (!owner_parse(&owner, LAYOUT_CANVAS, paths->items[i])) {
            others += !is_paperwork(paths->items[i]);
            continue;
        }
        list_take(&people, format("%s/%s", owner.id, owner.name));
        owner_free(&owner);
    }
    bool canvas = people.count > others && !has_shared_id(&people);
    list_free(&people);
    return canvas;
}

static bool is_exercise_file(const char *path, const Catalog *catalog) {
    SourceName name;
    if (!source_name_parse(&name, path))
        return false;
    bool found = name.kind == 'c' && catalog_find(catalog, name.stem);
    free(name.stem);
    return found;
}

/* Whether the top is that of a checkout, or of its lab/. One student called Speed does not make it
 * so. */
static bool has_project_folders(const List *paths, const Catalog *catalog) {
    size_t sets = 0, others = 0;
    for (size_t i = 0; i < paths->count; i++) {
        char *top = copy_bytes(paths->items[i], strcspn(paths->items[i], "/"));
        bool folder = paths->items[i][strlen(top)] == '/' && !equal(top, "given");
        sets += folder && catalog_find_set(catalog, top);
        others += folder && !catalog_find_set(catalog, top);
        free(top);
    }
    return list_has(paths, "lab/") || sets > others;
}

Layout layout_detect(const List *paths, const Catalog *catalog, bool in_archive) {
    if (is_moodle(paths))
        return LAYOUT_MOODLE;
    if (is_canvas(paths))
        return LAYOUT_CANVAS;
    size_t archives = 0, answers = 0;
    for (size_t i = 0; i < paths->count; i++) {
        archives += is_archive_name(paths->items[i]);
        answers += is_exercise_file(paths->items[i], catalog);
    }
    if (in_archive)
        return archives >= 2 && answers == 0 ? LAYOUT_FOLDER : LAYOUT_ONE;
    /* A checkout may well hold a submission.zip, and an older one. */
    return (answers > 0 || has_project_folders(paths, catalog)) && archives <= 2 ? LAYOUT_ONE
                                                                                 : LAYOUT_FOLDER;
}
