#!/bin/sh
# Gradescope runs this once, as root, to build the image that grades every submission.
set -eu
source=${AUTOGRADER:-/autograder}/source
cd "$source/project"

if ! command -v make >/dev/null || ! sh lsystems/tools/packages.sh need compiler tests grader 2>/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends make gcc libc6-dev \
        binutils pkg-config libcriterion-dev libarchive-dev libjansson-dev libcsv-dev libseccomp-dev
fi
make -j2 CFLAGS=-O0 build/bin/lsystems-grader

# Students' code runs as another user, who must not get at the solutions.
chmod 700 "$source"

# Builds the tests ahead of time, and fails now if the solutions do not pass on this system.
build/bin/lsystems-grader grade solutions --layout one -o "$source/results"
