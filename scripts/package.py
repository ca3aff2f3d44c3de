"""Build the zip that QGIS's "Install from ZIP" takes: python3 scripts/package.py FOLDER."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "plugin.py", "metadata.txt", "icon.svg", "LICENSE", "README.md")
FOLDERS = ("core", "processing", "ui", "i18n", "docs")
FIRST_RELEASE = "6810d7d"  # the commit of 0.1


def contents() -> list[Path]:
    """The files that make up the plugin, relative to its root."""
    found = sorted(path.relative_to(ROOT) for name in FOLDERS for path in (ROOT / name).rglob("*") if path.is_file())
    return [
        *map(Path, FILES),
        *(p for p in found if not any(part.startswith((".", "__pycache__")) for part in p.parts)),
    ]


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / "keringtoets.zip"
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        for path in contents():
            archive.write(ROOT / path, "keringtoets" / path)
    return target


def build_first_release(folder: Path) -> Path:
    """Release 0.1 from the history, as the baseline of a benchmark."""
    target = folder.resolve() / "keringtoets-0.1.zip"
    command = ["git", "archive", "--prefix=keringtoets/", f"--output={target}", FIRST_RELEASE]
    subprocess.run(command, cwd=ROOT, check=True)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
