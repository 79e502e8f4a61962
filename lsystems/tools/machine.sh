# shellcheck shell=sh
# What this machine lacks of packages.txt, and the command that mends it. Other scripts source this.

TOOLS=$(dirname "$0")
PATH=$PATH:/usr/sbin:/sbin

has() {
    command -v "$1" >/dev/null 2>&1
}

# The package manager, by the table's column: 1 apt, 2 dnf, 3 pacman, 4 Homebrew. 0 for another.
manager() {
    if [ "$(uname)" = Darwin ]; then echo 4
    elif has apt-get; then echo 1
    elif has dnf; then echo 2
    elif has pacman; then echo 3
    else echo 0
    fi
}

# Asks for no password, since a refused sudo is reported to the machine's keepers.
may_be_root() {
    [ "$(id -u)" = 0 ] && return
    has sudo || return
    case " $(id -Gn) " in *' sudo '* | *' wheel '* | *' admin '*) return ;; esac
    sudo -n -l >/dev/null 2>&1
}

has_header() {
    # shellcheck disable=SC2046,SC2086 # both hold several words
    echo "#include <$1>" | ${CC:-cc} $(pkg-config --cflags "$2" 2>/dev/null) -E - >/dev/null 2>&1
}

# is_too_old LIBRARY [LEAST]
is_too_old() {
    [ -n "${2:-}" ] && ! pkg-config --atleast-version="$2" "$1" 2>/dev/null && pkg-config --exists "$1" 2>/dev/null
}

# The same places as lsystems/view/paint/fonts.c.
has_font() {
    if [ -n "${LSYSTEMS_FONT:-}" ]; then [ -f "$LSYSTEMS_FONT" ]; return; fi
    [ "$(uname)" = Darwin ] && return
    echo "${XDG_DATA_DIRS:-}:/usr/share" | tr ':' '\n' | while read -r folder; do
        find "$folder/fonts" -name DejaVuSansMono.ttf 2>/dev/null
    done | grep -q . || [ -f "$(fc-match -f '%{file}' monospace 2>/dev/null)" ]
}

present() {
    case $1 in
    compiler) { [ -f /usr/include/stdio.h ] && has "${CC:-cc}"; } || has_header stdio.h c ;;
    header) { [ -f "/usr/include/$2" ] || has_header "$2" "$3"; } && ! is_too_old "$3" "${4:-}" ;;
    library) pkg-config --atleast-version="${3:-0}" "$2" 2>/dev/null ;;
    command) has "$2" ;;
    debugger) has gdb || has lldb ;;
    python) /usr/bin/python3 -c "import $2" 2>/dev/null ;;
    font) has_font ;;
    fuzzer) ls "$(clang -print-resource-dir 2>/dev/null)"/lib/*/libclang_rt.fuzzer* >/dev/null 2>&1 ;;
    esac
}

# Prints the rows of those groups that are not met, without the group.
lacking() {
    while IFS='|' read -r group check names; do
        case " $* " in *" $group "*) ;; *) continue ;; esac
        # shellcheck disable=SC2086 # a check is several words
        present $check </dev/null || echo "$check|$names"
    done <"$TOOLS/packages.txt"
}

# packages_of ROWS MANAGER
packages_of() {
    echo "$1" | cut -d'|' -f$(($2 + 1)) | tr ' ' '\n' | grep . | LC_ALL=C sort -u | paste -s -d' ' -
}

describe_check() {
    [ "$1" != header ] || shift
    case $1 in
    compiler) echo "no C compiler (${CC:-cc})" ;;
    font) echo "no font${LSYSTEMS_FONT:+ at $LSYSTEMS_FONT, which LSYSTEMS_FONT names}" ;;
    debugger) echo "no gdb or lldb" ;;
    fuzzer) echo "no libFuzzer" ;;
    *) if is_too_old "$2" "${3:-}"; then
        echo "$2 $(pkg-config --modversion "$2") is too old ($3 is needed)"
    else echo "no $2"; fi ;;
    esac
}

# describe ROWS
describe() {
    echo "$1" | while IFS='|' read -r check _; do
        # shellcheck disable=SC2086 # a check is several words
        describe_check $check
    done | paste -s -d, - | sed 's/,/, /g'
}

# remedy ROWS: one line, and never an empty one.
remedy() {
    way=$(manager)
    packages=$(packages_of "$1" $((way ? way : 1)))
    case $way:$1 in
    4:*compiler\|* | 4:*debugger\|*) echo "xcode-select --install" ;;
    4:*) if [ -z "$packages" ]; then echo "use the dev container: this part needs Linux"
    elif has brew; then echo "brew install $packages"
    else echo "install Homebrew (https://brew.sh), then brew install $packages"; fi ;;
    1:*) if may_be_root; then echo "sudo apt-get install $packages"
    elif present compiler; then echo "make setup-user"
    else echo "ask whoever keeps this machine for apt-get install $packages"; fi ;;
    2:*criterion*) echo "build Criterion from https://github.com/Snaipe/Criterion${packages:+, and sudo dnf install $packages}" ;;
    2:*) echo "sudo dnf install ${packages:-$(packages_of "$1" 1)}" ;;
    3:*) echo "sudo pacman -S $packages   (some are in the AUR)" ;;
    *) echo "install what Debian calls $packages" ;;
    esac
}
