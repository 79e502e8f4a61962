#!/bin/sh
# Knows which system packages each make target needs.
#   packages.sh need GROUP...      fails, naming the command that mends it, if one is missing
#   packages.sh install [GOAL...]  installs those that the make goals lack; with no goal, all
set -eu

# group | how to tell that it is there | Debian and Ubuntu | Fedora | Arch | Homebrew
table() {
    cat <<'END'
compiler|compiler|gcc libc6-dev binutils|gcc glibc-devel libasan libubsan|gcc|llvm
tests|header criterion/criterion.h criterion|libcriterion-dev||criterion|criterion
debugger|command gdb|gdb|gdb|gdb|gdb
viewer|command pkg-config|pkg-config|pkgconf|pkgconf|pkgconf
viewer|library libpng|libpng-dev|libpng-devel|libpng|libpng
viewer|library libjpeg|libjpeg-dev|libjpeg-turbo-devel|libjpeg-turbo|jpeg-turbo
viewer|header gif_lib.h libgif|libgif-dev|giflib-devel|giflib|giflib
viewer|library sdl2|libsdl2-dev|SDL2-devel|sdl2|sdl2
viewer|library SDL2_ttf|libsdl2-ttf-dev|SDL2_ttf-devel|sdl2_ttf|sdl2_ttf
font|font|fonts-dejavu-core|dejavu-sans-fonts dejavu-sans-mono-fonts|ttf-dejavu|
submit|command zip|zip|zip|zip|
grader|command pkg-config|pkg-config|pkgconf|pkgconf|
grader|library libarchive|libarchive-dev|libarchive-devel|libarchive|
grader|library jansson|libjansson-dev|jansson-devel|jansson|
grader|header csv.h libcsv|libcsv-dev|libcsv-devel|libcsv|
grader|library libseccomp|libseccomp-dev|libseccomp-devel|libseccomp|
sandbox|command bwrap|bubblewrap|bubblewrap|bubblewrap|
kit|command zip|zip|zip|zip|
kit|command cmark-gfm|cmark-gfm||cmark-gfm|cmark-gfm
check|command Xvfb|xvfb|xorg-x11-server-Xvfb|xorg-server-xvfb|
check|command xdotool|xdotool|xdotool|xdotool|
check|command unzip|unzip|unzip|unzip|
check|command rsvg-convert|librsvg2-bin|librsvg2-tools|librsvg|librsvg
check|command assimp|assimp-utils|assimp|assimp|assimp
check|python ezdxf|python3-ezdxf|python3-ezdxf|python-ezdxf|
lint|command clang|clang|clang|clang|
lint|command clang-format|clang-format|clang-tools-extra|clang|clang-format
lint|command clang-tidy|clang-tidy|clang-tools-extra|clang|llvm
lint|command shellcheck|shellcheck|ShellCheck|shellcheck|shellcheck
gallery|command montage|imagemagick|ImageMagick|imagemagick|imagemagick
gallery|command Xvfb|xvfb|xorg-x11-server-Xvfb|xorg-server-xvfb|
gallery|command xdotool|xdotool|xdotool|xdotool|
fuzz|command clang|clang|clang|clang|
fuzz|fuzzer|libclang-rt-dev|compiler-rt|compiler-rt|llvm
END
}

has_header() {
    # shellcheck disable=SC2046,SC2086 # both hold several words
    echo "#include <$1>" | ${CC:-cc} $(pkg-config --cflags "$2" 2>/dev/null) -E - >/dev/null 2>&1
}

present() {
    case $1 in
    compiler) { [ -f /usr/include/stdio.h ] && command -v "${CC:-cc}" >/dev/null; } || has_header stdio.h c ;;
    header) [ -f "/usr/include/$2" ] || has_header "$2" "$3" ;;
    command) command -v "$2" >/dev/null ;;
    library) pkg-config --exists "$2" 2>/dev/null ;;
    python) /usr/bin/python3 -c "import $2" 2>/dev/null ;;
    font) [ "$(uname)" = Darwin ] || find /usr/share/fonts -name DejaVuSansMono.ttf 2>/dev/null | grep -q . ;;
    fuzzer) ls "$(clang -print-resource-dir 2>/dev/null)"/lib/*/libclang_rt.fuzzer* >/dev/null 2>&1 ;;
    esac
}

# Prints the missing packages of the groups, as column $1 of the table names them.
missing() {
    column=$1
    shift
    table | while IFS='|' read -r group check names; do
        case " $* " in *" $group "*) ;; *) continue ;; esac
        # shellcheck disable=SC2086 # a check is several words
        present $check </dev/null || echo "$names" | cut -d'|' -f"$column"
    done | sort -u | tr '\n' ' ' | sed 's/^ *//; s/ *$//'
}

name_packages() {
    echo "  Debian, Ubuntu:  sudo apt-get install $(missing 1 "$@")"
    echo "  Fedora:          sudo dnf install $(missing 2 "$@")"
    echo "  Arch:            sudo pacman -S $(missing 3 "$@")   (some are in the AUR)"
    echo "  macOS:           brew install $(missing 4 "$@")"
    case $(missing 1 "$@") in *criterion*)
        echo "Where Criterion has no package, see https://github.com/Snaipe/Criterion" ;;
    esac
}

groups_for() {
    echo compiler tests debugger viewer font submit
    [ -d grader/class ] || return 0 # a student's kit
    [ $# -gt 0 ] || set -- check
    for goal; do
        case $goal in
        test | test-* | hint-* | debug-* | watch* | view | view-* | picture* | run-* | restore | submit) ;;
        check*) echo grader sandbox kit check ;;
        lint | fuzz | kit | gallery) echo grader sandbox "$goal" ;;
        *) echo grader sandbox ;;
        esac
    done
}

install_groups() {
    packages=$(missing 1 "$@")
    if [ -z "$packages" ]; then
        echo "All packages are there."
        return
    fi
    if [ "$(id -u)" = 0 ]; then as_root='env'; else as_root='sudo'; fi
    if ! command -v apt-get >/dev/null || ! command -v "$as_root" >/dev/null; then
        echo "Packages are missing, and this needs apt-get and root to install them itself:" >&2
        name_packages "$@" >&2
        exit 1
    fi
    echo "Installing $packages"
    "$as_root" apt-get update -qq || echo "The package lists could not be updated. Going on." >&2
    # shellcheck disable=SC2086 # several packages
    "$as_root" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages
}

action=$1
shift
if [ "$action" = install ]; then
    # shellcheck disable=SC2046 # several groups
    install_groups $(groups_for "$@")
elif [ -n "$(missing 1 "$@")" ]; then
    case $1 in lint | fuzz | gallery) goal=" $1" ;; *) goal= ;; esac
    echo "A package is missing. Run \`make setup$goal\`, or install it yourself:" >&2
    name_packages "$@" >&2
    exit 1
fi
