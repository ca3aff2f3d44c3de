#!/bin/sh
# Installs what is missing on Debian 12 or 13: QGIS from Debian, and with "dev" the test tools in $VENV.
set -eu
cd "$(dirname "$0")/.."
VENV=${VENV:-.venv}

packages="qgis python3-qgis qgis-providers python3-gdal python3-scipy python3-shapely python3-pyproj
python3-matplotlib fonts-dejavu-core"
[ "${1:-}" = dev ] && packages="$packages python3-venv git xvfb xauth qttools5-dev-tools"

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

# The QGIS bindings belong to Debian's own Python and its numpy, so the environment shares those.
if [ "${1:-}" = dev ] && ! cmp -s requirements-dev.txt "$VENV/requirements-dev.txt"; then
    /usr/bin/python3 -m venv --system-site-packages "$VENV"
    "$VENV/bin/python" -m pip install --quiet -r requirements-dev.txt
    cp requirements-dev.txt "$VENV/"
fi
