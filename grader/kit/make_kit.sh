#!/bin/sh
# make_kit.sh LAB COURSE 'SET...': writes build/lsystems-kit.zip. Only what is named here goes in,
# and the stubs are written afresh, so answers that lie in lab/ cannot slip through.
set -eu
lab=$(pwd)/$1 course=$2 sets=$(echo "$3" | tr ',' ' ')
kit=build/kit/lsystems-kit

fail() {
    echo "No kit was written: $1" >&2
    exit 1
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
    if [ -f "lab/$1/handout.md" ]; then copy "lab/$1/handout.md"; fi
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

for set in $sets; do
    [ -f "tests/$set/exercises.ini" ] || fail "there is no set \`$set\`. \`make list\` shows them."
done
rm -rf build/kit
copy Makefile handout.md .gitignore lab/given tests/harness grader/core grader/student \
    lsystems/cli lsystems/draw lsystems/engine lsystems/examples lsystems/export lsystems/read \
    lsystems/solid lsystems/support lsystems/tools lsystems/view \
    docs/format.md docs/viewer.md docs/exports.md
rm -r "$kit/lsystems/engine/solved"
cp grader/kit/README.md "$kit/README.md"
"$lab" public-course "$course" >"$kit/grader/course.ini" || fail "the course file has an error."

for declaration in tests/*/exercises.ini; do
    set=$(basename "$(dirname "$declaration")")
    copy "lab/$set/$set.h"
    case " $sets " in
    *" $set "*) add_set "$set" ;;
    *) write_stand_ins "$set" >"$kit/lab/given/without_$set.c" ;;
    esac
done
(cd "$kit" && "$lab" list >/dev/null) ||
    fail "the sets ($sets) must include every one that they need and that the course grades."

find "$kit" -name '*.md' | while read -r page; do
    # A link to a page that is not in the kit becomes plain text.
    grep -o '\]([^)]*\.md)' "$page" | sed 's/^](//; s/)$//' | while read -r target; do
        if [ ! -f "$(dirname "$page")/$target" ]; then
            sed "s|\[\([^]]*\)\]($target)|\1|g" "$page" >"$page.new" && mv "$page.new" "$page"
        fi
    done
    grep -o 'pictures/[^)]*' "$page" | while read -r picture; do copy "docs/$picture"; done
    write_html "$page"
done
find "$kit" -type f \( -name '*~' -o -name '.*.sw?' -o -name '*.orig' -o -name '*.bak' \) -exec rm {} +

(cd build/kit && zip -q -r -X kit.zip lsystems-kit)
mv build/kit/kit.zip build/lsystems-kit.zip
echo "Wrote build/lsystems-kit.zip, with the sets: $sets"
