#ifndef TESTS_PROJECT_H
#define TESTS_PROJECT_H

#include "tests/support/answers.h"

#include <criterion/criterion.h>

/* Copies the project, and what has been built of it, to the folder `name` in the test's folder. */
static inline void copy_project(const char *name) {
    assert_status(
        shell("mkdir -p '%s/build' && cd \"$ROOT\" && cp -Rp Makefile *.md .ci .clang* .gitignore "
              ".gitattributes "
              ".devcontainer .vscode "
              "lab solutions tests grader lsystems docs \"$OLDPWD/%s\" && "
              "cp -Rp build/obj build/bin build/tools build/generated \"$OLDPWD/%s/build\" && "
              "mkdir -p build/cache && ln -s \"$ROOT/build/cache\" \"$OLDPWD/%s/build/cache\"",
              name, name, name, name),
        0);
}

#endif
