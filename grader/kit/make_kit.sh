#!/bin/sh
# make_kit.sh LAB COURSE 'SET...' 'SOLVED...': writes build/lsystems-kit.zip, with the solutions of
# the sets in SOLVED. Only what is named here goes in, and the stubs are written afresh, so answers
# that lie in lab/ cannot slip through.
set -eu
lab=$(pwd)/$1 course=$2 sets=$(echo "$3" | tr ',' ' ') solved=$(echo "${4:-}" | tr ',' ' ')
kit=build/kit/lsystems-kit

fail() {
    echo "No kit was written: $1" >&2
    exit 1
}

is_among() {
    case " $2 " in *" $1 "*) return 0 ;; *) return 1 ;; esac
}

copy() {
    for path; do
        mkdir -p "$kit/$(dirname "$path")"
        cp -RL "$path" "$kit/$path"
    done
}

# The exercises of a set, by name.
exercises() {
    sed -n 's/^\[\(.*\)\][[:space:]]*$/\1/p' "tests/$1/exercises.ini"
}

# The viewer calls the functions of every set. Those of a set that is left out say so.
write_stand_ins() {
    echo '/* Stands in for the sets of exercises that are not in this kit. */'
    echo '#include "not_started.h"'
    for name in $(exercises "$1"); do
        "$lab" stub "$name" | sed -n 's/^[A-Za-z][^(]*[ *]\([a-z_0-9]*\)(.*/\
void \1(void) {\
    not_started(__func__);\
}/p'
    done
}

add_set() {
    copy "tests/$1"
    for name in $(exercises "$1"); do
        "$lab" stub "$name" >"$kit/lab/$1/$name.c"
    done
    echo 'include ../Makefile' >"$kit/lab/$1/Makefile"
    if [ -f "lab/$1/handout.md" ]; then copy "lab/$1/handout.md"; fi
    if is_among "$1" "$solved"; then copy "solutions/$1"/*.c; fi
}

# A regular expression for what the page must not mention.
lacking_for() {
    case $1 in
    "$kit"/handout.md) folder=practical ;;
    "$kit"/lab/*/handout.md) folder=$(basename "$(dirname "$1")") ;;
    *) folder= ;;
    esac
    [ -d "$kit/solutions/$folder" ] || printf '%s' 'solution-NAME|solutions/|'
    for set in $left_out; do printf '%s' "$set/handout|test-${set}[^a-z_]|\`$set\` set|set \`$set\`|"; done
    echo 'make kit'
}

prepare_page() {
    awk -v lacking="$(lacking_for "$1")" -f grader/kit/trim_page.awk "$1" >"$1.new"
    mv "$1.new" "$1"
    # A link to any other page that is not in the kit becomes plain text.
    grep -o '\]([^)]*\.md)' "$1" | sed 's/^](//; s/)$//' | while read -r target; do
        if [ ! -f "$(dirname "$1")/$target" ]; then
            sed "s|\[\([^]]*\)\]($target)|\1|g" "$1" >"$1.new" && mv "$1.new" "$1"
        fi
    done
    grep -o 'pictures/[^)]*' "$1" | while read -r picture; do copy "docs/$picture"; done
    write_html "$1"
}

write_html() {
    {
        echo '<!DOCTYPE html><html lang="en"><meta charset="utf-8">'
        echo '<meta name="viewport" content="width=device-width, initial-scale=1">'
        echo "<title>$(head -n 1 "$1" | cmark-gfm | sed 's/<[^>]*>//g')</title>"
        echo "<style>$(cat grader/kit/handout.css)</style>"
        cmark-gfm --extension table "$1" | sed 's/\(href="[^":]*\)\.md\([#"]\)/\1.html\2/g'
    } >"${1%.md}.html"
}

for set in $sets $solved; do
    [ -f "tests/$set/exercises.ini" ] || fail "there is no set \`$set\`. \`make list\` shows them."
    is_among "$set" "$sets" || sets="$sets $set"
done
rm -rf build/kit
copy Makefile handout.md .gitignore .gitattributes .devcontainer .vscode \
    lab/Makefile lab/given tests/harness grader/core grader/student \
    docs/format.md docs/viewer.md docs/exports.md
for folder in lsystems/*/; do copy "${folder%/}"; done
rm -r "$kit/lsystems/answers/solved" "$kit/lsystems/examples/expected/record.sh"
cp grader/kit/README.md "$kit/README.md"
"$lab" public-course "$course" >"$kit/grader/course.ini" || fail "the course file has an error."

left_out=
for declaration in tests/*/exercises.ini; do
    set=$(basename "$(dirname "$declaration")")
    copy "lab/$set/$set.h"
    if is_among "$set" "$sets"; then
        add_set "$set"
    else
        write_stand_ins "$set" >"$kit/lab/given/without_$set.c"
        left_out="$left_out $set"
    fi
done
(cd "$kit" && "$lab" list >/dev/null) ||
    fail "the sets ($sets) must include every one that they need and that the course grades."

find "$kit" -name '*.md' | while read -r page; do prepare_page "$page"; done
find "$kit" -type f \( -name '*~' -o -name '.*.sw?' -o -name '*.orig' -o -name '*.bak' \) -exec rm {} +

# `make restore` takes the given files from here.
mkdir "$kit/.originals"
(cd "$kit/lab" && tar -cf - given/*.c ./*/*.h) | tar -xf - -C "$kit/.originals"

(cd build/kit && zip -q -r -X kit.zip lsystems-kit)
mv build/kit/kit.zip build/lsystems-kit.zip
echo "Wrote build/lsystems-kit.zip, with the sets: $sets"
[ -z "$solved" ] || echo "It holds the solutions of: $solved"
for set in $solved; do
    for name in $(exercises "$set"); do
        if grep -q "^$name: .*[1-9]" "$kit/grader/course.ini"; then
            echo "Warning: the course gives points for \`$set\`, and students get its solutions." >&2
            break
        fi
    done
done
