/* What hidden tests are written with. They live in grader/hidden/<set>/<exercise>.c:
 *
 *     TestSuite(hidden, .init = guard_begin, .fini = guard_end);
 *     SOLUTION(degree_to_rad);
 *
 *     static void agrees(Draw *draw, const void *recipe) {
 *         double degrees = draw_fraction(draw, 720);
 *         calling("degree_to_rad(%g)", degrees);
 *         expect_number(degree_to_rad(degrees), solution_degree_to_rad(degrees));
 *     }
 *
 *     Test(hidden, keeps_fractions) { for_all(agrees, NULL, MANY_CASES); }
 *
 * Each is named after a public test, which counts only if both pass. It must try what that test
 * tries and no more, or one slip would cost twice. Tests of a suite named `gallery` earn nothing:
 * the pictures that they attach go into the student's report. */
#ifndef HIDDEN_PROPERTY_H
#define HIDDEN_PROPERTY_H

#include "tests/harness/check.h"

/* Declares solution_FUNCTION, for a function of the exercise or one that its solution calls. */
#define SOLUTION(function) __typeof__(function) solution_##function

enum { FEW_CASES = 3, MANY_CASES = 40 };

/* A source of choices. Make the input simpler for a smaller choice, and shrinking needs no more. */
typedef struct Draw Draw;

/* From `least` to `most`. */
unsigned draw_between(Draw *draw, unsigned least, unsigned most);

/* Whether to add one more item to an input. Later cases say yes for longer. */
bool draw_more(Draw *draw);

/* A whole number, or one with two decimals, from -most to most. */
double draw_whole(Draw *draw, unsigned most);
double draw_fraction(Draw *draw, unsigned most);

/* One of the bytes of a string. */
char draw_symbol(Draw *draw, const char *symbols);

/* Tries a property on inputs that follow from the course's seed, small ones first. If one fails a
 * check, the test fails on the smallest input that could be made of it. */
typedef void Property(Draw *draw, const void *recipe);
void for_all(Property *property, const void *recipe, unsigned cases);

#endif
