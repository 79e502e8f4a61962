/* What the program knows about the exercises that it runs on. With the solutions the table is
 * empty. With a student's answers, the `lab` program fills it in each time it builds them. */
#ifndef ANSWERS_EXERCISES_H
#define ANSWERS_EXERCISES_H

#include <stdbool.h>

typedef enum {
    EXERCISE_WRITTEN,
    EXERCISE_BORROWED, /* not written, so the solution stands in */
    EXERCISE_UNWRITTEN,
    EXERCISE_BROKEN
} ExerciseState;

typedef struct {
    const char *function, *exercise, *number, *set;
    const char *needs; /* the exercises that it may call, also through others, between spaces */
    ExerciseState state;
    const char *compiler_message; /* if it is broken */
} ExerciseFunction;

/* In the order of the exercises. Ends with a NULL function. */
extern const ExerciseFunction EXERCISE_FUNCTIONS[];

bool runs_students_code(void);

/* NULL if `function` is no exercise's, or these are the solutions. */
const ExerciseFunction *exercise_with(const char *function);

/* Whether `other` belongs to the same exercise, or to one that it needs. Either may be NULL. */
bool exercise_rests_on(const ExerciseFunction *exercise, const ExerciseFunction *other);

/* Whether `make view-NAME` has named this one. */
bool exercise_in_focus(const ExerciseFunction *exercise);

/* Whether one of its exercises is written, or in focus. */
bool has_begun_set(const char *set);

/* Whether calling it runs an answer, be that the student's or a solution. */
bool function_exists(const char *function);

/* Whether to take a shortcut through these functions, which have spaces between them. Borrowed
 * ones would put the student's practical out of work, so they count only for someone who has
 * finished it and has turned to their set. */
bool exercises_written(const char *functions);

#endif
