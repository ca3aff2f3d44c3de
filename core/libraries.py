"""The libraries that the plugin needs, and how to get those that are missing. This module needs none of them."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Sequence
from importlib import import_module

from .text import tr

# A part of each that fails to import if the library is absent, too old or broken.
NEEDED = {"numpy": "numpy.typing", "scipy": "scipy.special", "shapely": "shapely.validation"}
FOR_PLOTS = "matplotlib"


def missing_libraries() -> list[str]:
    missing = []
    for name, part in NEEDED.items():
        try:
            import_module(part)
        except Exception:  # a library that was built for another numpy raises anything
            missing.append(name)
    return missing


def advice(names: Sequence[str]) -> str:
    """What is missing, and how to install it on this system."""
    text = tr("Keringtoets needs these Python libraries, which this QGIS lacks: {0}.").format(", ".join(names))
    return f"{text} {_how_to_install(names)} {tr('Then start QGIS again.')}"


def _how_to_install(names: Sequence[str]) -> str:
    plain, packages = " ".join(names), " ".join(f"python3-{name}" for name in names)
    if os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        command = f"conda install -c conda-forge {plain}"
    elif sys.platform == "win32":
        text = tr("Start OSGeo4W Setup, choose Advanced Install, and add {0}. Or run in the OSGeo4W Shell: {1}")
        return text.format(packages, f"python -m pip install --user {plain}") + "."
    elif os.environ.get("FLATPAK_ID"):
        command = f"flatpak run --devel --command=pip3 {os.environ['FLATPAK_ID']} install --user {plain}"
    elif sys.platform != "darwin" and (manager := next(filter(shutil.which, ("apt", "dnf", "zypper")), "")):
        command = f"sudo {manager} install {packages}"
    else:
        version = f"{sys.version_info[0]}.{sys.version_info[1]}"
        text = tr("Install them with the pip of the Python {0} that QGIS uses, in {1}: {2}")
        return text.format(version, sys.prefix, f"pip install --user {plain}") + "."
    return tr("Run in a terminal: {0}").format(command) + "."
