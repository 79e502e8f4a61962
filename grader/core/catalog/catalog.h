/* The exercises, as each set declares them in tests/<set>/exercises.ini. */
#ifndef CORE_CATALOG_H
#define CORE_CATALOG_H

#include "causes.h"
#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

/* Hundredths of a point, so that sums are exact. */
typedef long Points;

typedef struct {
    char *name, *title, *handout;
    char *why; /* a sentence on what it gives someone who has done the sets before it */
    long order;
    bool graded;
    bool stateless_tests; /* none depends on a static variable that another has changed */
} ExerciseSet;

typedef struct {
    char *name; /* of its file, without .c */
    char *number, *title;
    char *view; /* an example in which it matters, perhaps with a number of generations */
    const ExerciseSet *set;
    List functions;
    List needs; /* the names of exercises that it may call, all declared before it */
    List hints;
    Points points;
    bool graded; /* it counts for `make test` and has a column in the gradebook */
} Exercise;

typedef struct {
    ExerciseSet *sets;
    size_t set_count;
    Exercise *exercises; /* set by set, in order */
    size_t count;
    Causes causes;
    Points leak_penalty; /* the percentage of an exercise's points that a leak costs */
} Catalog;

/* Reads the sets under `root`. On failure says why in `error`. Free `catalog` in both cases. */
bool catalog_load(Catalog *catalog, const char *root, Text *error);
void catalog_free(Catalog *catalog);

/* By file name, function or number. Case, _ and - and a final .c do not matter. NULL if none. */
const Exercise *catalog_find(const Catalog *catalog, const char *name);
const ExerciseSet *catalog_find_set(const Catalog *catalog, const char *name);

/* The exercise that has a function of exactly this name, or NULL. */
const Exercise *catalog_owner(const Catalog *catalog, const char *function);

/* A new string: the name that `typed` is most likely a slip for. NULL if none is close. */
char *catalog_suggest(const Catalog *catalog, const char *typed);

size_t catalog_index(const Catalog *catalog, const Exercise *exercise);

/* Whether `exercise` needs `other`, directly or through others. */
bool catalog_needs(const Catalog *catalog, const Exercise *exercise, const Exercise *other);

/* Reads "12" or "7.5". */
bool points_parse(const char *text, Points *points);

/* As a person would write them, with a dot: "12", "7.5". */
typedef struct {
    char text[32];
} PointsText;

PointsText points_text(Points points);

#endif
