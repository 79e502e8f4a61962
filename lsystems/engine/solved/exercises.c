#include "lsystems/engine/exercises.h"

const ExerciseFunction EXERCISE_FUNCTIONS[] = {{0}};
