#!/bin/sh
# Checks and installs the system packages that make targets need.
#   packages.sh need GROUP...           fails, naming the command that mends it, if one is missing
#   packages.sh setup [GOAL...]         installs those that the make goals lack; with no goal, all
#   packages.sh setup-user [GOAL...]    the same under $LSYSTEMS_PACKAGES, with no root
set -eu
# shellcheck source=lsystems/tools/machine.sh
. "$(dirname "$0")/machine.sh"

groups_for() {
    echo compiler tests viewer font submit
    [ "$(uname)" != Darwin ] || return 0 # lldb comes with the compiler, and the grader needs Linux
    echo debugger
    [ -d grader/class ] || return 0 # a student's kit
    [ $# -gt 0 ] || [ "$action" = setup-user ] || set -- check
    for goal; do
        case $goal in
        test | test-* | hint-* | debug-* | watch* | view | view-* | picture* | run-* | restore | submit | doctor) ;;
        check-macos | check-platforms) echo "${goal#check-}" ;;
        check* | bench*) echo grader sandbox kit check ;;
        lint | fuzz | kit | gallery) echo grader sandbox "$goal" ;;
        *) echo grader sandbox ;;
        esac
    done
}

give_up() {
    echo "$1: $(describe "$2")." >&2
    echo "To mend it: $(remedy "$2")" >&2
    exit 1
}

install_with_apt() {
    if [ "$(id -u)" = 0 ]; then as_root='env'; else as_root='sudo'; fi
    "$as_root" apt-get update -qq || echo "The package lists could not be updated. Going on." >&2
    "$as_root" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" ||
        { echo "That failed. \`make setup-user\` needs no root." >&2 && exit 1; }
}

# shellcheck disable=SC2086 # $packages is several words
install_groups() {
    rows=$(lacking "$@") way=$(manager)
    if [ -z "$rows" ]; then
        echo "All packages are there."
        return
    fi
    case $way:$action in
    1:*) ;;
    4:setup) { has brew && present compiler; } || give_up "This machine has" "$rows" ;;
    *) give_up "\`make $action\` cannot install packages here, and this machine has" "$rows" ;;
    esac
    packages=$(packages_of "$rows" "$way")
    echo "Installing $packages"
    if [ "$way" = 4 ]; then brew install $packages
    elif [ "$action" = setup ] && may_be_root; then install_with_apt $packages
    elif present compiler; then sh "$TOOLS/install_for_user.sh" $packages
    else give_up "A compiler cannot be installed with no root, and this machine has" "$rows"
    fi
}

action=$1
shift
if [ "$action" = need ]; then
    rows=$(lacking "$@")
    case $1 in lint | fuzz | gallery | kit) goal=" $1" ;; platforms) goal=" check-$1" ;; *) goal= ;; esac
    [ -z "$rows" ] || give_up "Run \`make setup$goal\`. This machine has" "$rows"
else
    # shellcheck disable=SC2046 # several groups
    install_groups $(groups_for "$@")
fi
