#!/bin/sh
# In a fresh copy of the project: goes a student's way from the kit to a submission, grades that and a
# made-up class, and scores the answers of the self-check. All the points go to build/points.
set -eux
make setup doctor kit
make -j2 all build/tools/scores build/tools/sample_class

(
    cd build/kit/lsystems-kit
    if make test-derivation; then exit 1; fi
    cp ../../../solutions/practical/*.c lab/practical
    make test submit
    make -j2 picture
    test -s build/picture.png
)

# The grader is no make target, so it needs the settings for a user's own packages.
settings=$HOME/.local/share/lsystems-packages/env.sh
# shellcheck source=/dev/null
[ ! -f "$settings" ] || . "$settings"
sandbox=$(sh tests/support/sandbox_option.sh)
build/tools/sample_class 8 build/class
mkdir build/class/download/Made-up_Kit_2000_assignsubmission_file
cp build/kit/lsystems-kit/submission.zip build/class/download/Made-up_Kit_*
build/bin/lsystems-grader grade build/class/download -o build/class/results ${sandbox:+"$sandbox"}
grep '^2000,.*,100,100,' build/class/results/grades.csv

sed 1d build/class/results/grades.csv | cut -d, -f1-15 >build/points
build/tools/scores >>build/points
