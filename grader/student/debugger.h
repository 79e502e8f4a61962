/* gdb or lldb on one test. Nothing else needs either. */
#ifndef STUDENT_DEBUGGER_H
#define STUDENT_DEBUGGER_H

#include "grader/core/testing/programs.h"
#include "grader/core/testing/test_result.h"

/* "gdb" or "lldb": $DEBUGGER, or else the one that is installed. NULL if there is none. */
const char *debugger_name(void);

/* Turns this process into the debugger, stopped in the exercise's function. Returns on failure. */
void debugger_open(Builder *builder, const Work *work, TestLimits limits, const Exercise *exercise,
                   const char *test_name);

/* Runs a test that crashed again, and adds the values that its marked line names. */
void debugger_add_values(Text *out, Builder *builder, const Work *work, TestLimits limits,
                         const Exercise *exercise, const TestResult *crash);

#endif
