/* All that is built once for a whole class: the test programs, the solutions and the sandbox. */
#ifndef MARKING_RIG_H
#define MARKING_RIG_H

#include "grader/class/material.h"
#include "grader/class/sandbox/sandbox.h"
#include "grader/core/work.h"

/* What one exercise is tested with. */
typedef struct {
    char *program;    /* NULL if the course does not test the exercise */
    List replacement; /* the objects of its solution, to take the place of a student's */
    DigestText seed;
    DigestText key; /* changes with its tests, its solution, its seed, the limits or the grader */
} Station;

typedef struct {
    const Material *material;
    Sandbox sandbox;
    Builder builder;
    Work solutions;
    Station *stations; /* one for each exercise of the catalog */
    char *marks;       /* the folder of remembered marks */
} Rig;

typedef struct {
    const char *cache;
    const char *program; /* the grader itself: another version of it remembers nothing */
    unsigned jobs;
    Containment containment;
    List private_files; /* besides the material's: students' code must not be able to read them */
} RigOptions;

/* Also grades the solutions, which must earn every point. On failure says why in `error`.
 * Close the rig in both cases. */
bool rig_open(Rig *rig, const Material *material, const RigOptions *options, Text *error);
void rig_close(Rig *rig);

const Station *rig_station(const Rig *rig, const Exercise *exercise);

/* Objects of the solutions, added to `objects`. In references.c. */

/* The exercise and all that it calls, each function under the name solution_NAME. */
void add_references(Rig *rig, const Exercise *exercise, List *objects);

/* The exercise's functions under their own names, and its helpers under private ones. */
void add_replacement(Rig *rig, const Exercise *exercise, List *objects);

#endif
