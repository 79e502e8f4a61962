#!/usr/bin/env bash
# Takes the pictures of the real window in docs/pictures/, on a display of its own. `make gallery`
# runs this from the project's root.
set -euo pipefail
work=$(mktemp -d)
# shellcheck source=tests/support/display.sh
. tests/support/display.sh
start_display "$work/display"
trap 'kill $server; rm -rf "$work"' EXIT
program=$PWD/build/bin/lsystems
screenshot() {
    "$program" view "$2" &
    sleep 4
    xdotool mousemove 1270 700 key --delay 200 "${@:3}" sleep 1
    import -window root -crop "${crop:-1280x800+0+0}" +repage "$work/window.png"
    kill $!
    wait $! || true
    convert "$work/window.png" -strip -define png:compression-level=9 "PNG24:docs/pictures/$1"
}
screenshot viewer.png spruce3d r
screenshot debugger.png six-angles d Down period period period period period period period period Right Right

# A student's window, as the practical gets written.
root=$PWD
mkdir -p "$work/student/build/lab"
cp -R lab "$work/student"
cp build/lab/lsystems "$work/student/build/lab"
ln -s "$root/tests" "$root/lsystems" "$work/student"
program=$work/student/build/lab/lsystems
solve() {
    for name; do cp "solutions/practical/$name.c" "$work/student/lab/practical"; done
    (cd "$work/student" && "$root/build/tools/lab" library build/lab/libwork.so)
}
solve derivation generation
crop=888x338+392+106 screenshot words.png fern Shift_L
solve degree_to_rad mult_mat_vector mult_mat r2d move2d
screenshot cards.png fern Shift_L
solve axiom_to_line2d rotations move3d
crop=888x800+392+0 screenshot fern-and-cards.png fern Shift_L
solve axiom_to_line3d
crop=888x800+392+0 screenshot bush.png bush3d Shift_L
