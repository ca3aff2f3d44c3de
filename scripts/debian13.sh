#!/bin/sh
# Runs a command in this checkout on Debian 13, which has QGIS 3.40: sh scripts/debian13.sh make test
# On any other release that happens in a chroot, which is made on first use and needs root.
set -eu
script=$(realpath "$0")
checkout=$(dirname "$(dirname "$script")")
cd "$checkout"
grep -qx VERSION_CODENAME=trixie /etc/os-release && exec "$@"

root=${DEBIAN13:-${XDG_CACHE_HOME:-$HOME/.cache}/keringtoets/debian13}
data=${KERINGTOETS_DATA:-$checkout/../shared/data}
[ "$(id -u)" = 0 ] || exec sudo env DEBIAN13="$root" KERINGTOETS_DATA="$data" CI="${CI:-}" sh "$script" "$@"

if [ ! -d "$root" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap >/dev/null; }
    echo "Making Debian 13 in $root"
    rm -rf "$root.partial"
    mkdir -p "$root.partial"
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$root.partial" >/dev/null
    mv "$root.partial" "$root"
fi

# The chroot finds and trusts the same servers as this machine.
certificates=/etc/ssl/host-certificates.crt
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root$certificates"
mkdir -p "$root/src/checkout" "$root/src/shared/data"

# The mounts live in a namespace of their own, so they end with the command and the chroot is safe to delete.
# shellcheck disable=SC2016
exec unshare --mount sh -euc '
    root=$1 checkout=$2 data=$3
    shift 3
    mount --bind "$root" "$root"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind -o ro "$checkout" "$root/src/checkout"
    [ ! -d "$data" ] || mount --bind -o ro "$data" "$root/src/shared/data"
    exec chroot "$root" "$@"
' sh "$root" "$checkout" "$data" /usr/bin/env -i --chdir=/src/checkout \
    PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 TERM="${TERM:-dumb}" CI="${CI:-}" \
    VENV=/opt/venv PYTHONPYCACHEPREFIX=/var/cache/python PIP_CERT="$certificates" "$@"
