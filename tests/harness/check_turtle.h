/* What the tests of the turtles that walk a Word have in common. */
#ifndef HARNESS_CHECK_TURTLE_H
#define HARNESS_CHECK_TURTLE_H

#include "check_drawing.h"

typedef Status WordTurtle(const Word *word, const TurtleSettings *settings, Drawing *out);

typedef struct {
    const char *name;
    WordTurtle *walk;
    TurtleSettings settings;
} TurtleUnderTest;

/* Makes the call that was just announced. If its result is wrong, the feedback traces it. */
Status walk_traced(const TurtleUnderTest *turtle, const char *text, Drawing *out);

/* See check_limits.h. `text` gives `all` segments, leaves and corners. */
void expect_turtle_without_limits(const TurtleUnderTest *turtle);
void expect_turtle_coping(const TurtleUnderTest *turtle, const char *text, size_t all);

#endif
