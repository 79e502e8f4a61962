#!/bin/sh
# Prints the grader's option for a machine that has no sandbox, and nothing on any other. Only for
# the project's own made-up submissions. It does not ask the grader, whose sandbox is under test.
[ "$(id -u)" = 0 ] || bwrap --unshare-all --ro-bind / / --proc /proc true 2>/dev/null ||
    echo --sandbox=none
