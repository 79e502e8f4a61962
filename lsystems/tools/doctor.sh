#!/bin/sh
# doctor.sh LAB: says on one screen what works on this machine, and what mends the rest. It needs no
# compiler. What takes one to find out comes from `LAB doctor`, in the same columns.
set -u
# shellcheck source=lsystems/tools/machine.sh
. "$(dirname "$0")/machine.sh"
lab=$1 status=0

row() {
    printf '%-5s %-12s %s\n' "$1" "$2" "$3"
    [ $# -lt 4 ] || printf '%18s To mend it: %s\n' '' "$4"
    [ "$1" != FAULT ] || status=1
}

# group_row STATE_IF_LACKING TITLE 'GROUP...' WHAT_IS_THERE
group_row() {
    # shellcheck disable=SC2086 # several groups
    rows=$(lacking $3)
    if [ -z "$rows" ]; then row ok "$2" "$4"; else row "$1" "$2" "$(describe "$rows")" "$(remedy "$rows")"; fi
    [ -z "$rows" ]
}

version_of() {
    pkg-config --modversion "$1" 2>/dev/null || echo installed
}

system_name() {
    if [ "$(uname)" = Darwin ]; then echo "macOS $(sw_vers -productVersion)"; return; fi
    sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' /etc/os-release 2>/dev/null | grep . || uname
}

check_tests() {
    # shellcheck disable=SC2086 # $CC may be several words
    group_row FAULT Compiler compiler "$(${CC:-cc} --version 2>/dev/null | head -n 1)" || return
    group_row FAULT Criterion tests "$(version_of criterion)" || return
    if said=$(${MAKE:-make} -s "$lab" 2>&1); then
        "$lab" doctor || status=1
    else
        row FAULT Tests "the lab does not build: $(echo "$said" | grep -m 1 -i -E 'error|denied|space')" \
            "make clean restore, in a folder that you may write in"
    fi
}

check_display() {
    if [ "$(uname)" = Darwin ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
        row ok Display "${WAYLAND_DISPLAY:-${DISPLAY:-native}}"
    else
        row note Display "none, so no window can open" "make picture writes build/picture.png instead"
    fi
}

if may_be_root; then rights='with root'; else rights='no root'; fi
echo "$(system_name), $(uname -m), kernel $(uname -r), $rights"
echo "$(${MAKE:-make} --version | head -n 1), lab $VERSION"
[ ! -f "$LSYSTEMS_PACKAGES/env.mk" ] || echo "Your own packages: $LSYSTEMS_PACKAGES"
echo
check_tests
group_row note Debugger debugger "$(command -v gdb lldb | head -n 1)"
group_row FAULT Viewer 'viewer font' "SDL $(version_of sdl2), SDL_ttf $(version_of SDL2_ttf), a font"
check_display
group_row FAULT 'Handing in' submit zip
if [ -d grader/class ]; then group_row note 'Class grader' 'grader sandbox' 'its libraries, bubblewrap'; fi
case $(pwd) in /mnt/[a-z]/*) row note Folder "it is on a Windows drive, which is slow from WSL" "move it to ~" ;; esac
echo
if [ "$status" = 0 ]; then echo "The lab works on this machine."; else echo "Mend the first FAULT, then run make doctor again."; fi
exit "$status"
