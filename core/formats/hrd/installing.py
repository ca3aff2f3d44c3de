"""Finding pydra-core, and installing it in a folder of its own."""

from __future__ import annotations

import importlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path

from ...errors import InputError
from ...stopping import stop_if_asked
from ...text import tr

VERSION = "0.0.12"
# By module. Each is installed only if it cannot be found, so that no library of QGIS gets a rival.
_PACKAGES = {
    "pydra_core": f"pydra-core=={VERSION}",
    "pandas": "pandas==2.2.3" if sys.version_info < (3, 14) else "pandas==2.3.3",
    "pytz": "pytz",
    "tzdata": "tzdata",
    "dateutil": "python-dateutil",
}
_POLL = 0.2  # s


def folder_in(profile: Path) -> Path:
    """One for each Python, since pandas is compiled."""
    return profile / "keringtoets-libraries" / f"python{sys.version_info[0]}.{sys.version_info[1]}"


def what_is_wrong(folder: Path) -> str:
    """Why the library cannot be imported, also from `folder`; or else an empty text."""
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.append(str(folder))
    importlib.invalidate_caches()
    try:
        importlib.import_module("pydra_core")
    except Exception as error:  # a library that was built for another numpy raises anything
        return str(error) or type(error).__name__
    return ""


def version() -> str:
    return str(getattr(sys.modules.get("pydra_core"), "__version__", VERSION))


def missing_packages() -> list[str]:
    needed = ["pydra_core"] if find_spec("pandas") else list(_PACKAGES)
    return [_PACKAGES[module] for module in needed if not find_spec(module)]


def install(folder: Path) -> None:
    """With pip, from the index that it is set to use. Nothing is left in `folder` if that fails or is cancelled."""
    if packages := missing_packages() if what_is_wrong(folder) else []:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
                _pip(["--no-deps", "--only-binary", ":all:", "--target", str(Path(scratch) / "new"), *packages])
                for part in (Path(scratch) / "new").iterdir():
                    shutil.rmtree(folder / part.name, ignore_errors=True)
                    part.replace(folder / part.name)
        except OSError as error:
            raise InputError(_failed(str(error))) from None
    if reason := what_is_wrong(folder):
        raise InputError(_failed(reason))


def _failed(reason: str) -> str:
    return tr("pydra-core could not be installed: {0}. The manual gives the steps by hand.").format(reason.rstrip("."))


def _pip(arguments: list[str]) -> None:
    command = [_python(), "-m", "pip", "install", "--quiet", "--no-input", "--disable-pip-version-check", *arguments]
    flags = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, creationflags=flags)
        try:
            while process.poll() is None:
                stop_if_asked()
                time.sleep(_POLL)
        finally:
            process.kill()
            process.wait()
        if process.returncode:
            log.seek(0)
            raise InputError(_failed((log.read().decode(errors="replace").strip().splitlines() or ["pip"])[-1]))


def _python() -> str:
    """The interpreter that belongs to this QGIS. On Windows and macOS `sys.executable` is QGIS itself."""
    if Path(sys.executable).name.lower().startswith("python"):
        return sys.executable
    names = ("python.exe", f"bin/python{sys.version_info[0]}.{sys.version_info[1]}", "bin/python3", "python")
    places = (Path(base) / name for base in (sys.exec_prefix, Path(sys.executable).parent) for name in names)
    return str(next((path for path in places if path.is_file() and os.access(path, os.X_OK)), "python3"))
