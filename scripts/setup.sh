#!/bin/sh
# Installs what is missing on Debian 12 or 13: QGIS from Debian, with "dev" the test tools in $VENV, and with
# "peers" the programs that the benchmarks compare with, in $VENV/peers.
set -eu
cd "$(dirname "$0")/.."
VENV=${VENV:-.venv}

packages="qgis python3-qgis qgis-providers python3-gdal python3-scipy python3-shapely python3-pyproj
python3-matplotlib fonts-dejavu-core"
# In a virtual environment, pyproj finds its data by way of proj-bin.
case ${1:-} in
dev)
    packages="$packages python3-venv python3-setuptools python3-wheel proj-bin git xvfb xauth qttools5-dev-tools"
    packages="$packages postgresql postgresql-postgis python3-pandas python3-pip"
    ;;
peers) packages="$packages python3-venv git" ;;
esac

missing=
for package in $packages; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing="$missing $package"
done
if [ -n "$missing" ]; then
    echo "Installing:$missing"
    [ "$(id -u)" = 0 ] && sudo= || sudo=sudo
    $sudo apt-get update -qq
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
fi

# The QGIS bindings belong to Debian's own Python and its numpy, so an environment shares those.
environment() {
    folder=$1 requirements=$2
    shift 2
    cmp -s "$requirements" "$folder/installed.txt" && return
    /usr/bin/python3 -m venv --system-site-packages "$folder"
    "$folder/bin/python" -m pip install --quiet "$@" -r "$requirements"
    cp "$requirements" "$folder/installed.txt"
}

case ${1:-} in
dev)
    environment "$VENV" requirements-dev.txt
    # Without its dependencies, or pip would put another matplotlib before that of QGIS.
    version=$(sed -n 's/^VERSION = "\(.*\)"/\1/p' core/formats/hrd/installing.py)
    ls -d "$VENV"/lib/*/site-packages/pydra_core-"$version".dist-info >/dev/null 2>&1 ||
        "$VENV/bin/python" -m pip install --quiet --no-deps "pydra-core==$version"
    ;;
peers) environment "$VENV/peers" benchmarks/requirements.txt --no-deps ;;
esac
