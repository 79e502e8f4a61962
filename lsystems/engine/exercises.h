/* What the program knows about the exercises that it runs on. With the solutions the table is
 * empty. With a student's answers, the `lab` program fills it in each time it builds them. */
#ifndef ENGINE_EXERCISES_H
#define ENGINE_EXERCISES_H

#include <stdbool.h>

typedef enum { EXERCISE_WRITTEN, EXERCISE_UNWRITTEN, EXERCISE_BROKEN } ExerciseState;

typedef struct {
    const char *function, *exercise, *number;
    ExerciseState state;
} ExerciseFunction;

/* Ends with a NULL function. */
extern const ExerciseFunction EXERCISE_FUNCTIONS[];

bool runs_students_code(void);

/* NULL if `function` is no exercise's, or these are the solutions. */
const ExerciseFunction *exercise_with(const char *function);

/* Whether all of the functions, which have spaces between them, are there to be called. */
bool exercises_written(const char *functions);

/* From now on a student's function that crashes, exits, or runs for too long or out of memory ends
 * the process with a sentence on standard error that names its exercise. Each call starts the
 * clock again. It does nothing with the solutions. */
void watch_exercises(void);

/* That sentence comes after this, on a line of its own. */
#define BLAME_MARK "lab: "

#endif
