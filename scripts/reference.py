"""Write a reference page per algorithm from its declaration: python3 scripts/reference.py FOLDER."""

from __future__ import annotations

import sys
from pathlib import Path

from headless import qgis_with_plugin

if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    with qgis_with_plugin():
        from keringtoets.processing.manual import reference

        for name, text in reference.pages().items():
            (folder / name).write_text(text, encoding="utf-8")
