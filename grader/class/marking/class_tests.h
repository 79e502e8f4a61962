/* All that is built once for a whole class: the test programs, the solutions and the sandbox. */
#ifndef MARKING_CLASS_TESTS_H
#define MARKING_CLASS_TESTS_H

#include "grader/class/common/assignment.h"
#include "grader/class/sandbox/sandbox.h"
#include "grader/core/library/work.h"

/* What one exercise is tested with. */
typedef struct {
    char *program;    /* NULL if the course does not test the exercise */
    List replacement; /* the objects of its solution, to take the place of a student's */
    bool has_hidden;
    DigestText seed;
    DigestText key; /* changes with its tests, its solution, its seed, the limits or the grader */
} ExerciseTests;

typedef struct {
    const Assignment *assignment;
    Sandbox sandbox;
    Builder builder;
    Catalog solved; /* a view of the catalog that ends with the last set that is tested */
    Work solutions;
    List outside_calls;       /* the builder's */
    char **headers;           /* for each of those sets, its precompiled header or NULL */
    ExerciseTests *exercises; /* one for each exercise of the catalog */
    char *marks;              /* the folder of remembered marks */
} ClassTests;

typedef struct {
    const char *cache;
    const char *program; /* the grader itself: another version of it remembers nothing */
    unsigned jobs;
    Containment containment;
    List private_files; /* besides the assignment's: students' code must not be able to read them */
} ClassTestsOptions;

/* On failure says why in `error`. Close `tests` in both cases. */
bool class_tests_open(ClassTests *tests, const Assignment *assignment,
                      const ClassTestsOptions *options, Text *error);
void class_tests_close(ClassTests *tests);

const ExerciseTests *class_tests_of(const ClassTests *tests, const Exercise *exercise);

#endif
