#include "layout.h"

#include "listing.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A checkout may well hold a submission.zip, and an older one. */
enum { MOST_COPIES = 2 };

static bool has_name_of(Layout layout, const List *paths) {
    Owner owner;
    bool found = false;
    for (size_t i = 0; i < paths->count && !found; i++)
        found = owner_parse(&owner, layout, paths->items[i]);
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

static const Exercise *exercise_of(const char *path, const Catalog *catalog) {
    SourceName name;
    if (!source_name_parse(&name, path))
        return NULL;
    const Exercise *exercise = name.kind == 'c' ? catalog_find(catalog, name.stem) : NULL;
    free(name.stem);
    return exercise;
}

/* Whether the top is that of a checkout, of its lab/ or of a set. One student called Speed does not
 * make it so. */
static bool is_top_of_work(const List *paths, const Catalog *catalog) {
    List folders = {0};
    size_t sets = 0;
    bool work = false;
    for (size_t i = 0; i < paths->count && !work; i++) {
        const char *path = paths->items[i];
        char *top = copy_bytes(path, strcspn(path, "/"));
        bool folder = path[strlen(top)] == '/';
        work = folder ? equal(top, "lab") : exercise_of(path, catalog) != NULL;
        if (folder && !equal(top, "given") && !list_has(&folders, top)) {
            list_add(&folders, top);
            sets += catalog_find_set(catalog, top) != NULL;
        }
        free(top);
    }
    work |= 2 * sets > folders.count;
    list_free(&folders);
    return work;
}

static bool may_be_student(const char *folder, const Catalog *catalog) {
    static const char *const others[] = {"lab",    "solutions", "tests", "grader", "lsystems",
                                         "docs",   "build",     "src",   "old",    "new",
                                         "backup", "original",  "final", "stubs"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (strcasecmp(folder, others[i]) == 0)
            return false;
    return !catalog_find_set(catalog, folder);
}

/* How many things at the top could each be a whole submission: those that answer `exercise`, or are
 * or hold an archive. */
static size_t count_rivals(const List *paths, const Exercise *const *answers,
                           const Exercise *exercise, const Catalog *catalog) {
    List tops = {0};
    for (size_t i = 0; i < paths->count && tops.count <= MOST_COPIES; i++) {
        const char *path = paths->items[i];
        if (answers[i] ? answers[i] != exercise || !strchr(path, '/') : !is_archive_name(path))
            continue;
        char *top = copy_bytes(path, strcspn(path, "/"));
        if (may_be_student(top, catalog) && !list_has(&tops, top))
            list_add(&tops, top);
        free(top);
    }
    size_t count = tops.count;
    list_free(&tops);
    return count;
}

static Layout layout_of_files(const List *paths, const Catalog *catalog, bool likely_one) {
    const Exercise **answers = allocate(paths->count, sizeof *answers);
    for (size_t i = 0; i < paths->count; i++)
        answers[i] = exercise_of(paths->items[i], catalog);
    size_t most = 0;
    for (size_t i = 0; i < catalog->count && most <= MOST_COPIES; i++) {
        size_t rivals = count_rivals(paths, answers, &catalog->exercises[i], catalog);
        most = rivals > most ? rivals : most;
    }
    free(answers);
    bool one = is_top_of_work(paths, catalog) ? most <= MOST_COPIES : likely_one && most < 2;
    return one ? LAYOUT_ONE : LAYOUT_FOLDER;
}

static Layout layout_of_platform(const List *paths) {
    for (Layout layout = LAYOUT_MOODLE; layout < LAYOUT_CANVAS; layout++)
        if (has_name_of(layout, paths))
            return layout;
    return is_canvas(paths) ? LAYOUT_CANVAS : LAYOUT_UNKNOWN;
}

static void unwrap(List *paths) {
    char *wrapper = find_wrapper(paths);
    List inner = {0};
    for (size_t i = 0; i < paths->count; i++)
        if (starts_with(paths->items[i], wrapper))
            list_add(&inner, paths->items[i] + strlen(wrapper));
    list_free(paths);
    *paths = inner;
    free(wrapper);
}

Layout layout_detect(const char *input, const char *skip, const Catalog *catalog, bool likely_one) {
    bool folder = is_folder(input);
    List paths = folder ? list_folder(input, skip) : list_files(input, skip);
    Layout layout = layout_of_platform(&paths);
    if (!layout && folder) {
        list_free(&paths);
        paths = list_files(input, skip);
    }
    if (!layout && !folder)
        unwrap(&paths);
    layout = layout ? layout : layout_of_files(&paths, catalog, likely_one);
    list_free(&paths);
    return layout;
}
