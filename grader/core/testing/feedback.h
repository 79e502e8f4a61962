/* Verdicts in words. All text that comes out is printable UTF-8. */
#ifndef CORE_FEEDBACK_H
#define CORE_FEEDBACK_H

#include "verdict.h"

/* Adds what there is to say about a verdict below its headline, in at most one screen. */
void feedback_explain(Text *out, const Verdict *verdict);

/* Adds one test's failure. */
void feedback_test(Text *out, const TestResult *test);

/* Adds lines as they are, but indented and printable. */
void feedback_lines(Text *out, const char *lines);

void feedback_warning(Text *out, const Warning *warning, const char *introduction);

/* A new string: the part of a mistake before its advice. */
char *mistake_name(const char *mistake);

#endif
