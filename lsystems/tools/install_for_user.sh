#!/bin/sh
# install_for_user.sh PACKAGE...: unpacks Debian or Ubuntu packages, and those that they need and the
# machine lacks, under $LSYSTEMS_PACKAGES. The Makefile reads env.mk there, and a shell can read env.sh.
set -eu
home=$LSYSTEMS_PACKAGES
root=$home/root
case $home in *[!A-Za-z0-9_./@+-]* | [!/]*)
    echo "Packages cannot go to \"$home\": make needs a full path with no spaces or signs." >&2
    echo "Put \`export LSYSTEMS_PACKAGES=/another/folder\` in your shell's profile." >&2
    exit 1 ;;
esac

# apt with lists and a cache of the user's own. It checks signatures as it does for root.
own_apt() {
    apt-get -qq -o Dir::State::lists="$home/apt/lists" -o Dir::Cache="$home/apt" \
        -o Debug::NoLocking=1 -o APT::Sandbox::User="$(id -un)" -c "$home/apt/no-hooks" "$@"
}

download() {
    mkdir -p "$home/apt/lists/partial" "$home/apt/archives/partial" "$root"
    printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$home/apt/no-hooks"
    own_apt update || echo "Not all package lists could be read. Going on." >&2
    own_apt install -y --download-only --no-install-recommends "$@"
}

# A link may point at a full path, or at a library that the machine has and the root has not.
mend_links() {
    find "$root" -type l | while read -r link; do
        target=$(readlink "$link")
        case $target in /*) ;; *) target=$(dirname "${link#"$root"}")/$target ;; esac
        if [ -e "$root$target" ]; then ln -sfn "$root$target" "$link"
        elif [ -e "$target" ]; then ln -sfn "$target" "$link"
        fi
    done
    # The package makes this link as it is installed.
    [ ! -e "$root/usr/bin/pkgconf" ] || [ -e "$root/usr/bin/pkg-config" ] || ln -s pkgconf "$root/usr/bin/pkg-config"
    find "$root" -name '*.pc' -type f -exec sed -i -E "s#(=|-I|-L)/usr#\\1$root/usr#g" {} +
}

# Each search path, and the folders to put before what it holds.
search_paths() {
    triplet=$(basename "$(dirname "$(ldd /bin/sh | awk '/libc\.so/ { print $3 }')")")
    lib=$root/usr/lib/$triplet
    echo "PATH $root/usr/bin:$root/bin"
    echo "C_INCLUDE_PATH $root/usr/include:$root/usr/include/$triplet"
    echo "LIBRARY_PATH $lib:$root/usr/lib"
    echo "LD_LIBRARY_PATH $lib:$root/lib/$triplet:$root/usr/lib:$lib/pulseaudio"
    echo "PKG_CONFIG_PATH $lib/pkgconfig:$root/usr/lib/pkgconfig:$root/usr/share/pkgconfig"
    echo "XDG_DATA_DIRS $root/usr/share"
}

# shellcheck disable=SC2016 # the dollars are for make and for the other shell
write_settings() {
    search_paths | while read -r name folders; do
        printf 'export %s="%s${%s:+:$%s}"\n' "$name" "$folders" "$name" "$name"
    done >"$home/part" && mv "$home/part" "$home/env.sh"
    {
        echo "WITH_PACKAGES := . $home/env.sh;"
        search_paths | while read -r name folders; do
            printf 'export %s := $(if $(findstring %s,$(%s)),$(%s),%s$(if $(%s),:$(%s)))\n' \
                "$name" "$root" "$name" "$name" "$folders" "$name" "$name"
            [ "$name" != LD_LIBRARY_PATH ] || echo "LDFLAGS += -Wl,--disable-new-dtags,-rpath,$folders"
        done
    } >"$home/part" && mv "$home/part" "$home/env.mk"
}

download "$@"
for package in "$home"/apt/archives/*.deb; do
    [ ! -f "$package" ] || dpkg-deb -x "$package" "$root"
done
rm -rf "$home/apt"
mend_links
write_settings
echo "They are in $home, where make finds them. Delete that folder to remove them."
