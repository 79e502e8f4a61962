#include "exercises.h"

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

#include <stdlib.h>
#include <string.h>

bool runs_students_code(void) {
    return EXERCISE_FUNCTIONS[0].function != NULL;
}

const ExerciseFunction *exercise_with(const char *function) {
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++)
        if (equal(each->function, function))
            return each;
    return NULL;
}

bool exercise_rests_on(const ExerciseFunction *exercise, const ExerciseFunction *other) {
    if (!exercise || !other)
        return false;
    char *name = format(" %s ", other->exercise);
    bool rests = equal(exercise->exercise, other->exercise) || strstr(exercise->needs, name);
    free(name);
    return rests;
}

bool exercise_in_focus(const ExerciseFunction *exercise) {
    const char *name = getenv("LSYSTEMS_EXERCISE");
    return exercise && name && equal(name, exercise->exercise);
}

bool function_exists(const char *function) {
    const ExerciseFunction *exercise = exercise_with(function);
    /* A kit may leave a whole set out. */
    return exercise ? exercise->state == EXERCISE_WRITTEN || exercise->state == EXERCISE_BORROWED
                    : !runs_students_code();
}

bool has_begun_set(const char *set) {
    bool begun = false;
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++)
        begun |=
            equal(each->set, set) && (each->state == EXERCISE_WRITTEN || exercise_in_focus(each));
    return begun;
}

static bool has_turned_to(const char *set) {
    return has_begun_set(set) && function_exists("generation") &&
           function_exists("axiom_to_line2d") && function_exists("axiom_to_line3d");
}

bool exercises_written(const char *functions) {
    List names = {0};
    list_add_split(&names, functions, " ");
    bool written = true;
    for (size_t i = 0; i < names.count; i++) {
        const ExerciseFunction *exercise = exercise_with(names.items[i]);
        written &= exercise && exercise->state == EXERCISE_BORROWED
                       ? has_turned_to(exercise->set)
                       : function_exists(names.items[i]);
    }
    list_free(&names);
    return written;
}
