#include "catalog.h"

#include "ini.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool points_parse(const char *text, Points *points) {
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end || !(value >= 0 && value <= 1e6))
        return false;
    *points = (Points)(value * 100 + 0.5); // NOLINT(bugprone-incorrect-roundings): not negative
    return true;
}

PointsText points_text(Points points) {
    PointsText shown;
    int length = snprintf(shown.text, sizeof shown.text, "%s%ld.%02ld", points < 0 ? "-" : "",
                          labs(points) / 100, labs(points) % 100);
    shown.text[length - (points % 100 == 0 ? 3 : points % 10 == 0)] = '\0';
    return shown;
}

static bool is_identifier(const char *name) {
    bool valid = *name && !isdigit((unsigned char)*name);
    for (; *name; name++)
        valid &= isalnum((unsigned char)*name) || *name == '_';
    return valid;
}

static void replace(char **field, const char *value) {
    free(*field);
    *field = copy_string(value);
}

/* Each of these returns what is wrong with the entry, or NULL. */
static const char *set_key(ExerciseSet *set, const IniEntry *entry) {
    if (equal(entry->key, "title"))
        replace(&set->title, entry->value);
    else if (equal(entry->key, "handout"))
        replace(&set->handout, entry->value);
    else if (equal(entry->key, "why"))
        replace(&set->why, entry->value);
    else if (equal(entry->key, "order"))
        set->order = strtol(entry->value, NULL, 10);
    else if (equal(entry->key, "graded"))
        set->graded = equal(entry->value, "yes");
    else if (equal(entry->key, "stateless_tests"))
        set->stateless_tests = equal(entry->value, "yes");
    else
        return "a set's keys are title, handout, why, order, graded and stateless_tests";
    return NULL;
}

static const char *exercise_key(const Catalog *catalog, Exercise *exercise, const IniEntry *entry) {
    if (equal(entry->key, "title")) {
        replace(&exercise->title, entry->value);
    } else if (equal(entry->key, "number")) {
        if (catalog_find(catalog, entry->value))
            return "another exercise has this number";
        replace(&exercise->number, entry->value);
    } else if (equal(entry->key, "view")) {
        replace(&exercise->view, entry->value);
    } else if (equal(entry->key, "hint")) {
        list_add(&exercise->hints, entry->value);
    } else if (equal(entry->key, "points")) {
        if (!points_parse(entry->value, &exercise->points))
            return "points must be a number such as 5 or 7.5";
        exercise->graded = exercise->set->graded && exercise->points > 0;
    } else if (equal(entry->key, "functions")) {
        list_free(&exercise->functions);
        list_add_split(&exercise->functions, entry->value, " ,");
        for (size_t i = 0; i < exercise->functions.count; i++)
            if (!is_identifier(exercise->functions.items[i]) ||
                catalog_owner(catalog, exercise->functions.items[i]) != exercise)
                return "each function needs a C name that no other exercise has";
    } else if (equal(entry->key, "needs")) {
        list_add_split(&exercise->needs, entry->value, " ,");
        for (size_t i = 0; i < exercise->needs.count; i++) {
            const Exercise *needed = catalog_find(catalog, exercise->needs.items[i]);
            if (!needed || needed == exercise)
                return "an exercise can only need exercises that are declared before it";
        }
    } else {
        return "an exercise's keys are number, title, points, functions, needs, view and hint";
    }
    return NULL;
}

static const char *add_exercise(Catalog *catalog, const ExerciseSet *set, const char *name) {
    if (!is_identifier(name))
        return "an exercise is named like its file, without .c";
    if (catalog_find(catalog, name) || catalog_find_set(catalog, name))
        return "this name is taken by another exercise or set";
    Exercise exercise = {.name = copy_string(name),
                         .number = copy_string(""),
                         .title = copy_string(name),
                         .view = copy_string(""),
                         .set = set};
    list_add(&exercise.functions, name);
    catalog->exercises = make_room(catalog->exercises, catalog->count, sizeof exercise);
    catalog->exercises[catalog->count++] = exercise;
    return NULL;
}

/* Reads either the set's own keys or its exercises. */
static bool read_set(Catalog *catalog, ExerciseSet *set, const char *root, bool exercises,
                     Text *error) {
    char *path = format("%s/tests/%s/exercises.ini", root, set->name);
    Ini ini;
    bool read = ini_read(&ini, path, error);
    for (size_t i = 0; read && i < ini.count; i++) {
        const IniEntry *entry = &ini.entries[i];
        const char *wrong = NULL;
        if (!exercises && !*entry->section && entry->key)
            wrong = set_key(set, entry);
        else if (exercises && !entry->key)
            wrong = add_exercise(catalog, set, entry->section);
        else if (exercises && *entry->section)
            wrong = exercise_key(catalog, &catalog->exercises[catalog->count - 1], entry);
        if (wrong)
            text_printf(error, "%s:%u: `%s`: %s\n", path, entry->line,
                        entry->key ? entry->key : entry->section, wrong);
        const Exercise *namesake =
            wrong && !entry->key ? catalog_find(catalog, entry->section) : NULL;
        if (namesake)
            text_printf(error, "The other is in tests/%s/exercises.ini.\n", namesake->set->name);
        read = !wrong;
    }
    ini_free(&ini);
    free(path);
    return read;
}

static bool read_causes(Catalog *catalog, const ExerciseSet *set, const char *root, Text *error) {
    char *path = format("%s/tests/%s/causes.ini", root, set->name);
    bool read = causes_read(&catalog->causes, path, error);
    free(path);
    return read;
}

static int compare_sets(const void *first, const void *second) {
    const ExerciseSet *a = first, *b = second;
    return a->order != b->order ? (a->order < b->order ? -1 : 1) : strcmp(a->name, b->name);
}

bool catalog_load(Catalog *catalog, const char *root, Text *error) {
    char *tests = format("%s/tests", root);
    List names = folder_list(tests, "");
    *catalog = (Catalog){.sets = allocate(names.count, sizeof(ExerciseSet)), .leak_penalty = 2500};
    bool loaded = true;
    for (size_t i = 0; loaded && i < names.count; i++) {
        const char *name = names.items[i];
        char *path = format("%s/%s/exercises.ini", tests, name);
        if (file_exists(path)) {
            ExerciseSet *set = &catalog->sets[catalog->set_count++];
            *set = (ExerciseSet){.name = copy_string(name),
                                 .title = copy_string(name),
                                 .handout = format("lab/%s/handout.md", name),
                                 .why = copy_string(""),
                                 .order = 1000};
            loaded = read_set(catalog, set, root, false, error);
        }
        free(path);
    }
    qsort(catalog->sets, catalog->set_count, sizeof(ExerciseSet), compare_sets);
    for (size_t i = 0; loaded && i < catalog->set_count; i++)
        loaded = read_set(catalog, &catalog->sets[i], root, true, error) &&
                 read_causes(catalog, &catalog->sets[i], root, error);
    if (loaded && catalog->count == 0)
        text_printf(error, "%s: no set of exercises is declared here\n", tests);
    list_free(&names);
    free(tests);
    return loaded && catalog->count > 0;
}

void catalog_free(Catalog *catalog) {
    for (size_t i = 0; i < catalog->count; i++) {
        Exercise *exercise = &catalog->exercises[i];
        free(exercise->name);
        free(exercise->number);
        free(exercise->title);
        free(exercise->view);
        list_free(&exercise->functions);
        list_free(&exercise->needs);
        list_free(&exercise->hints);
    }
    for (size_t i = 0; i < catalog->set_count; i++) {
        free(catalog->sets[i].name);
        free(catalog->sets[i].title);
        free(catalog->sets[i].handout);
        free(catalog->sets[i].why);
    }
    free(catalog->exercises);
    causes_free(&catalog->causes);
    free(catalog->sets);
    *catalog = (Catalog){0};
}

static bool loosely_equal(const char *typed, const char *name) {
    for (bool any = false;; typed++, name++, any = true) {
        typed += strspn(typed, "_-");
        name += strspn(name, "_-");
        if (!*name)
            return any && (!*typed || equal(typed, ".c"));
        if (tolower((unsigned char)*typed) != tolower((unsigned char)*name))
            return false;
    }
}

const Exercise *catalog_find(const Catalog *catalog, const char *name) {
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        bool found = loosely_equal(name, exercise->name) || loosely_equal(name, exercise->number);
        for (size_t k = 0; k < exercise->functions.count; k++)
            found |= loosely_equal(name, exercise->functions.items[k]);
        if (found)
            return exercise;
    }
    return NULL;
}

const ExerciseSet *catalog_find_set(const Catalog *catalog, const char *name) {
    for (size_t i = 0; i < catalog->set_count; i++)
        if (loosely_equal(name, catalog->sets[i].name))
            return &catalog->sets[i];
    return NULL;
}

const Exercise *catalog_owner(const Catalog *catalog, const char *function) {
    for (size_t i = 0; i < catalog->count; i++)
        if (list_has(&catalog->exercises[i].functions, function))
            return &catalog->exercises[i];
    return NULL;
}

char *catalog_suggest(const Catalog *catalog, const char *typed) {
    List names = {0};
    for (size_t i = 0; i < catalog->count; i++) {
        list_add(&names, catalog->exercises[i].name);
        list_add_all(&names, &catalog->exercises[i].functions);
        list_add(&names, catalog->exercises[i].number);
    }
    for (size_t i = 0; i < catalog->set_count; i++)
        list_add(&names, catalog->sets[i].name);
    const char *nearest = list_nearest(&names, typed);
    char *suggestion = nearest && *nearest ? copy_string(nearest) : NULL;
    list_free(&names);
    return suggestion;
}

size_t catalog_index(const Catalog *catalog, const Exercise *exercise) {
    return (size_t)(exercise - catalog->exercises);
}

bool catalog_needs(const Catalog *catalog, const Exercise *exercise, const Exercise *other) {
    for (size_t i = 0; i < exercise->needs.count; i++) {
        const Exercise *needed = catalog_find(catalog, exercise->needs.items[i]);
        if (needed == other || (needed > other && catalog_needs(catalog, needed, other)))
            return true;
    }
    return false;
}
