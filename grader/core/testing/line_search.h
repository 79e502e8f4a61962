/* Finds the line of a slip by experiment: it makes small edits to a copy of a wrong answer, until
 * one passes every test. Only the line is told, so the student still has to see what is wrong with
 * it. */
#ifndef TESTING_LINE_SEARCH_H
#define TESTING_LINE_SEARCH_H

#include "grader/core/explain/excerpt.h"
#include "testing.h"

/* Whether the verdict has a wrong result of which neither a cause nor a line is known. */
bool line_search_applies(const Builder *builder, const Verdict *verdict);

/* Gives up after `seconds`, and the place has no file then. */
Place line_search(Builder *builder, const Work *work, TestLimits limits, const Verdict *verdict,
                  double seconds);

#endif
