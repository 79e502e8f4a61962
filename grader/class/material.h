/* The instructor's side of grading: lab/, tests/, solutions/ and grader/, as a checkout lays them
 * out. It is only ever read. */
#ifndef CLASS_MATERIAL_H
#define CLASS_MATERIAL_H

#include "grader/core/course.h"

typedef struct {
    char *root;
    char *course_path;
    Catalog catalog;
    Course course;
    List given; /* lab/given/ and each set's header, by their paths under lab/ */
} Material;

/* `root` and `course_path` may be NULL for those that came with `program`. On failure says why in
 * `error`. Free `material` in both cases. */
bool material_open(Material *material, const char *program, const char *root,
                   const char *course_path, Text *error);
void material_free(Material *material);

/* Whether the exercise is graded, or is needed by one that is. */
bool material_tests(const Material *material, const Exercise *exercise);

/* Whether its code may be needed: it is a tested exercise's set, or comes before one. */
bool material_uses_set(const Material *material, const ExerciseSet *set);

/* What all graded exercises are worth. */
Points material_maximum(const Material *material);

#endif
