#ifndef TESTS_STUDENT_VIEWER_H
#define TESTS_STUDENT_VIEWER_H

#include "tests/support/answers.h"

/* A student's project with the stubs and no solutions, whose viewer is the real one on a library
 * of its own. */
static inline void lay_out_student_viewer(void) {
    lay_out_solved_lab();
    assert_status(shell("cp -R \"$ROOT/lab\" . && mkdir build/lab && cp "
                        "\"$ROOT/build/lab/lsystems\" build/lab/ && "
                        "lab library build/lab/libwork.so"),
                  0);
}

#endif
