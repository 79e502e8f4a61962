/* The instructor's side of grading: lab/, tests/, solutions/ and grader/, as a checkout lays them
 * out. It is only ever read. */
#ifndef CLASS_ASSIGNMENT_H
#define CLASS_ASSIGNMENT_H

#include "grader/core/catalog/course.h"

typedef struct {
    char *root;
    char *course_path;
    Catalog catalog;
    Course course;
    List given; /* lab/given/ and each set's header, by their paths under lab/ */
} Assignment;

/* `root` and `course_path` may be NULL for those that came with `program`. On failure says why in
 * `error`. Free `assignment` in both cases. */
bool assignment_open(Assignment *assignment, const char *program, const char *root,
                     const char *course_path, Text *error);
void assignment_free(Assignment *assignment);

/* Whether the exercise is graded, or is needed by one that is. */
bool assignment_tests(const Assignment *assignment, const Exercise *exercise);

/* Whether its code may be needed: it is a tested exercise's set, or comes before one. */
bool assignment_uses_set(const Assignment *assignment, const ExerciseSet *set);

/* What all graded exercises are worth. */
Points assignment_maximum(const Assignment *assignment);

#endif
