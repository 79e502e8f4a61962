#include "lsystems/answers/exercises.h"

const ExerciseFunction EXERCISE_FUNCTIONS[] = {{0}};
