#!/bin/sh
# macos.sh 'FLAGS' FILE...: compiles the files for Apple silicon, and for Intel those that differ by
# system, with the macOS headers that come with Zig's clang. Nothing is linked or run.
set -eu
flags=$1
shift
work=$(pwd)/build/macos
zig=$work/zig/bin/zig

if [ ! -x "$zig" ]; then
    if [ "$(uname -sm)" != 'Linux x86_64' ] || ! command -v micromamba >/dev/null; then
        echo "Skipped the macOS compile: it needs x86-64 Linux, and micromamba to install Zig."
        exit 0
    fi
    mkdir -p "$work"
    micromamba create --quiet --yes --prefix "$work/zig" --override-channels --channel conda-forge zig=0.13.0
fi

# The libraries' headers, apart from those of Linux, which lie beside them.
rm -rf "$work/include"
mkdir -p "$work/include/mach-o"
for header in criterion/criterion.h SDL2/SDL.h SDL2/_real_SDL_config.h sanitizer/asan_interface.h \
    png.h pngconf.h pnglibconf.h zlib.h zconf.h gif_lib.h jpeglib.h jconfig.h jmorecfg.h jerror.h; do
    path=$(echo "#include <$header>" | cc -M -MG -x c - 2>/dev/null | tr ' ' '\n' | grep -m 1 "^/.*/$header\$") || continue
    case $header in */*) path=$(dirname "$path") ;; esac
    cp -RL "$path" "$work/include"
done
# Zig leaves this one of Apple's headers out.
cat >"$work/include/mach-o/getsect.h" <<'END'
#include <mach-o/loader.h>
uint8_t *getsegmentdata(const struct mach_header_64 *header, const char *name, unsigned long *size);
END

headers=$work/zig/lib/zig
# compile PROCESSOR, with the files on standard input. A function that macOS does not declare is an error.
# shellcheck disable=SC2016 # the inner shell expands these
compile() {
    ZIG=$zig FLAGS="$flags --target=$1-apple-macos11 -nostdinc -isystem $headers/include \
        -isystem $headers/libc/include/any-macos-any \
        -isystem $work/include -isystem $work/include/SDL2 -DSDL_DISABLE_ARM_NEON_H -DSDL_DISABLE_IMMINTRIN_H \
        -DLAB_SANITIZED -Wno-nullability-completeness -Werror=implicit-function-declaration \
        -Werror=int-conversion -Werror=incompatible-pointer-types -Werror=format" \
        xargs -P "$(getconf _NPROCESSORS_ONLN)" -n 1 \
        sh -c '"$ZIG" clang $FLAGS -I"lab/$(basename "$(dirname "$0")")" -c "$0" -o /dev/null'
}

printf '%s\n' "$@" | compile aarch64
by_system=$(grep -l -E '__(APPLE|x86_64|aarch64|SSE2?|linux)__|<(sys/|unistd|signal|SDL)' "$@")
echo "$by_system" | compile x86_64
echo "Compiled $# files for macOS on Apple silicon, and $(echo "$by_system" | wc -l) of them on Intel too."
