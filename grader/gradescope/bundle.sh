#!/bin/sh
# bundle.sh COURSE_FILE ZIP, in the project's root: packs the autograder for Gradescope.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work/bundle/project/lsystems"
cp -R Makefile grader lab solutions tests "$work/bundle/project"
for folder in lsystems/*; do
    [ "$folder" = lsystems/examples ] || cp -R "$folder" "$work/bundle/project/lsystems"
done
cp "$1" "$work/bundle/project/grader/course.ini"
cp grader/gradescope/setup.sh grader/gradescope/run_autograder "$work/bundle"
chmod +x "$work/bundle/setup.sh" "$work/bundle/run_autograder"
(cd "$work/bundle" && zip -qr ../bundle.zip .)
mkdir -p "$(dirname "$2")"
cp "$work/bundle.zip" "$2.part"
mv "$2.part" "$2"
echo "Upload $2 to Gradescope as the autograder. It holds the solutions and the seed."
