#!/usr/bin/env bash
# bench.sh STUDENTS BASELINE, in the project's root. Times the grader on a made-up class from an
# empty cache, before and after the first release on the same class, so that a drift in the machine's
# speed favours neither. Then a regrade with one changed upload, and a shell loop over `make test` on
# the first BASELINE uploads, scaled to the whole class.
set -euo pipefail
export LC_ALL=C
students=$1
baseline=$(($2 < students ? $2 : students))
root=$PWD
release=869b2b2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
TIMEFORMAT='%R %U %S'

# Runs a command, and sets `wall` and `cpu` to its seconds.
measure() {
    { time "$@" >"$work/log" 2>&1; } 2>"$work/time" || { cat "$work/log" >&2; exit 1; }
    read -r wall cpu < <(awk '{ print $1, $2 + $3 }' "$work/time")
}

# Also notes the peak memory of the grader's own process.
grade() {
    "$root/build/bin/lsystems-grader" grade "$work/download.zip" -o "$work/results" \
        --worksheet "$work/worksheet.csv" &
    while peak=$(grep VmHWM "/proc/$!/status" 2>/dev/null); do
        echo "$peak" >"$work/peak"
        sleep "$1"
    done
    wait $!
}

pack() {
    (cd "$work/download" && rm -f ../download.zip && zip -qr ../download.zip .)
}

upload() {
    echo "$work"/download/*_$((1001 + $1))_assignsubmission_file/submission.zip
}

loop() {
    for ((i = 0; i < baseline; i++)); do
        rm -rf lab/practical
        cp -R "$root/lab/practical" lab/
        unzip -qoj "$(upload $i)" -d lab/practical
        { make test || true; } | grep Score:
    done
}

row() {
    awk -v what="$1" -v wall="$2" -v cpu="$3" 'BEGIN { printf "  %-44s %8.1f s %8.1f s CPU\n", what, wall, cpu }'
}

# compare WHAT: how the first run did beside what was measured last.
compare() {
    awk -v what="$1" -v a="$wall" -v b="$first_wall" -v c="$cpu" -v d="$first_cpu" \
        'BEGIN { printf "  The grader is %.2f times as fast, and %.2f times by CPU time%s.\n", a / b, c / d, what }'
}

# It is built from the history, and grades with its own tests.
time_release() {
    mkdir "$work/release"
    git archive "$release" | tar -x -C "$work/release"
    measure make -C "$work/release" -j "$(nproc)" build/bin/lsystems-grader
    measure "$work/release/build/bin/lsystems-grader" grade "$work/download.zip" \
        -o "$work/release/results" --worksheet "$work/worksheet.csv"
    row "first run of commit $release" "$wall" "$cpu"
}

first_run() {
    rm -rf "$work/results"
    measure grade 0.5
    row "first run, $(awk '{ printf "%.0f", $2 / 1024 }' "$work/peak") MB in the grader's process" "$wall" "$cpu"
}

mean() {
    awk -v a="$1" -v b="$2" 'BEGIN { print (a + b) / 2 }'
}

echo "Grading $students made-up submissions on $(nproc) cores"
build/tools/sample_class "$students" "$work"
pack
first_run
first_wall=$wall first_cpu=$cpu

if git cat-file -e "$release" 2>/dev/null; then
    time_release
    release_wall=$wall release_cpu=$cpu
    first_run
    first_wall=$(mean "$first_wall" "$wall") first_cpu=$(mean "$first_cpu" "$cpu")
    wall=$release_wall cpu=$release_cpu
    compare " (target: 2)"
else
    echo "  Commit $release is not in this copy's history, so it is not compared."
fi

echo 'int changed_helper;' >"$work/changed.c"
mkdir -p "$work/lab/practical" && mv "$work/changed.c" "$work/lab/practical/"
(cd "$work" && zip -q "$(upload 0)" lab/practical/changed.c)
pack
measure grade 0.05
grep -q "($((students - 1)) unchanged)" "$work/log"
row "regrade with one changed upload" "$wall" "$cpu"
awk -v a="$wall" -v b="$first_wall" 'BEGIN { printf "  The regrade takes %.1f%% of the first run.\n", 100 * a / b }'

[ "$baseline" -gt 0 ] || exit 0
mkdir "$work/checkout"
cp -R Makefile grader lab lsystems solutions tests "$work/checkout"
cd "$work/checkout"
unset MAKEFLAGS MAKELEVEL
LAB_FOLDER=solutions make test >/dev/null 2>&1
measure loop
read -r wall cpu < <(awk -v n="$students" -v b="$baseline" '{ print $1 * n / b, ($2 + $3) * n / b }' "$work/time")
row "loop over make test, scaled from $baseline" "$wall" "$cpu"
compare ""
