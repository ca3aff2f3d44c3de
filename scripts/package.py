"""Build the zip that QGIS's "Install from ZIP" takes: python3 scripts/package.py FOLDER."""

from __future__ import annotations

import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "plugin.py", "metadata.txt", "icon.svg", "LICENSE", "README.md")
FOLDERS = ("core", "processing", "ui", "i18n")


def build(folder: Path) -> Path:
    paths = [ROOT / name for name in FILES]
    paths += sorted(p for name in FOLDERS for p in (ROOT / name).rglob("*") if p.is_file())
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / "keringtoets.zip"
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        for path in paths:
            relative = path.relative_to(ROOT)
            if not any(part.startswith((".", "__pycache__")) for part in relative.parts):
                archive.write(path, Path("keringtoets") / relative)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
