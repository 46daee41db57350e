#!/bin/sh
# packages.sh install PACKAGE...   installs those of these Debian packages that are missing
# packages.sh advise GOALS PACKAGE...   only says which are, and how to get them
set -eu

missing_of() {
    for package; do
        dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
            printf ' %s' "$package"
    done
}

has() {
    command -v "$1" >/dev/null
}

refuse() {
    printf 'setup: %s\n' "$@" >&2
    exit 1
}

install_missing() {
    has dpkg-query && has apt-get ||
        refuse "this is not Debian. Install your system's equivalents of:" "    $*"
    missing=$(missing_of "$@")
    [ -n "$missing" ] || return 0
    as_root=
    if [ "$(id -u)" != 0 ]; then
        has sudo ||
            refuse "this needs root, and there is no sudo. As root, run:" \
                "    apt-get update && apt-get install$missing"
        as_root=sudo
    fi
    echo "setup: installing$missing"
    apt="$as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120"
    # One broken source in the user's list need not stop the others.
    $apt update || echo "setup: apt-get update failed; trying with the lists at hand" >&2
    $apt install -y --no-install-recommends $missing
}

advise() {
    goals=$1
    shift
    if ! has dpkg-query; then
        echo "On Debian, this needs the packages: $*"
        return
    fi
    missing=$(missing_of "$@")
    [ -z "$missing" ] ||
        printf '%s\n' "These Debian packages are missing:$missing" \
            "'make setup $goals' installs them."
}

action=$1
shift
case $action in
install) install_missing "$@" ;;
advise) advise "$@" >&2 ;;
*) refuse "unknown action '$action'" ;;
esac
