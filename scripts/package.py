"""Build the zip that QGIS's "Install from ZIP" takes: python3 scripts/package.py FOLDER."""

from __future__ import annotations

import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "plugin.py", "metadata.txt", "icon.svg", "LICENSE", "README.md")
FOLDERS = ("core", "processing", "ui", "i18n", "docs")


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


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
