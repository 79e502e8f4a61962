#!/bin/sh
# compare.sh FOLDER [PLATFORM...]: runs try.sh here and in minimal Debian systems, which are kept in
# FOLDER, and fails unless all give the same points.
set -eu
[ "$(id -u)" = 0 ] || { echo "This needs root, to enter the other systems." >&2 && exit 1; }
mkdir -p "$1"
roots=$(cd "$1" && pwd)
shift
[ $# -gt 0 ] || set -- debian-11 debian-13 clang-19 no-root
PATH=$PATH:/usr/sbin:/sbin

# make_root NAME SUITE
make_root() {
    [ ! -x "$roots/$1/usr/bin/make" ] || return 0
    # shellcheck disable=SC2016 # apt's own field
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1)
    debootstrap --variant=minbase --include=make "$2" "$roots/$1" "$mirror"
}

# enter NAME COMMAND: the mounts are private, and end with the command.
# shellcheck disable=SC2016 # the inner shell expands these
enter() {
    cp /etc/resolv.conf /etc/hosts "$roots/$1/etc"
    env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root ${http_proxy:+"http_proxy=$http_proxy"} unshare --mount sh -ec '
        mount --bind "$0" "$0"; cd "$0"
        mount --rbind /proc proc; mount --rbind /dev dev
        mkdir -p mnt; pivot_root . mnt; cd /; umount -l /mnt; exec sh -ec "$1"' "$roots/$1" "$2"
}

# copy_project FOLDER
copy_project() {
    rm -rf "$1" && mkdir -p "$1"
    cp -R Makefile ./*.md .gitignore .gitattributes .devcontainer .vscode lab solutions tests grader lsystems docs "$1"
}

# try ROOT SUITE PLATFORM COMMAND_BEFORE_TRY_SH
try() {
    make_root "$1" "$2"
    copy_project "$roots/$1/srv/$3"
    enter "$1" "cd /srv/$3; $4 sh tests/platforms/try.sh"
    cp "$roots/$1/srv/$3/build/points" "$roots/$3.points"
}

try_platform() {
    case $1 in
    here) copy_project "$roots/here" && cd "$roots/here" && sh tests/platforms/try.sh && cp build/points ../here.points ;;
    debian-11) try debian-11 bullseye "$1" '' ;;
    debian-13) try debian-13 trixie "$1" '' ;;
    clang-19) try debian-13 trixie "$1" 'apt-get update -qq
        apt-get install -y -qq --no-install-recommends clang-19 libclang-rt-19-dev; CC=clang-19' ;;
    no-root) try no-root bookworm "$1" 'apt-get update -qq
        apt-get install -y -qq --no-install-recommends gcc libc6-dev
        rm -rf /home/student; id student || useradd student; install -d -o student /home/student; chown -R student .
        HOME=/home/student setpriv --reuid=student --regid=student --clear-groups' ;;
    *) echo "There is no such platform." && return 1 ;;
    esac
}

unset MAKEFLAGS MAKELEVEL MAKEFILES ONLY ROOTS
status=0
for platform in here "$@"; do
    log=$roots/$platform.log
    rm -f "$roots/$platform.points"
    (try_platform "$platform") >"$log" 2>&1 &
    if ! wait $!; then
        echo "$platform: FAILED, see $log" && status=1
    elif ! diff "$roots/here.points" "$roots/$platform.points"; then
        echo "$platform: OTHER POINTS" && status=1
    else
        echo "$platform: $(awk '$2 == "Compiler" { $1 = $2 = ""; print; exit }' "$log" | sed 's/^ *//'), the same $(wc -l <"$roots/here.points") scores"
    fi
done
exit "$status"
