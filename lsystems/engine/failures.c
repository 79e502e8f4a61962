#include "failures.h"

#include "lsystems/answers/exercises.h"

bool report_status(const char *function, Status status, Problems *problems) {
    const ExerciseFunction *exercise = exercise_with(function);
    if (exercise)
        return report_error(problems, NOWHERE,
                            "%s %s failed on a valid input (%s). Run: make test-%s",
                            exercise->number, function, status_name(status), exercise->exercise);
    return report_error(problems, NOWHERE,
                        "there is not enough memory for this; try fewer generations");
}

bool report_too_long(const System *system, unsigned generation, double limit, const char *what,
                     Problems *problems) {
    if (generation == 0)
        return report_error(problems, system->axiom.offset,
                            "what the axiom expands to passes the limit of %s %s",
                            count_text(limit).text, what);
    return report_error(
        problems, system->settings[KEY_ITERATIONS].offset,
        "generation %u passes the limit of %s %s. The highest generation that fits is %u",
        generation, count_text(limit).text, what, generation - 1);
}

bool report_not_finite(const Rule *culprit, unsigned generation, Problems *problems) {
    return report_error(
        problems, culprit ? culprit->offset : NOWHERE,
        "in generation %u this gives a value that is not finite; look for a division by zero, the "
        "root of a negative number, or a value that grows without end",
        generation);
}
