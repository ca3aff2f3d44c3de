"""The manual in a browser. It ships as Markdown, and is converted into the user's profile when it is first needed."""

from __future__ import annotations

import hashlib
import re
import shutil
from html import escape
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.text import tr
from . import reference
from .markdown import html_name, to_html

_PLUGIN = Path(__file__).parent.parent.parent
DOCS = _PLUGIN / "docs"
CONTENTS = "../README.md"  # pages are named from the folder docs
_STYLE = """
:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 64em; margin: 0 auto; padding: 1em 1.5em 3em }
nav { border-bottom: 1px solid #8886; padding-bottom: .5em }
table { border-collapse: collapse; display: block; overflow-x: auto; margin: 1em 0; font-size: 15px }
th, td { border: 1px solid #8886; padding: .3em .6em; text-align: left; vertical-align: top }
th, code, pre { background: #8882 }
code, pre { font: 14px ui-monospace, Consolas, monospace; border-radius: 3px }
code { padding: .1em .2em }
pre { padding: .8em; overflow-x: auto }
img { max-width: 100% }
li > p { margin: .3em 0 }
"""


def open_page(page: str = CONTENTS) -> None:
    """Show a page, such as "methods/closure.md", in the browser."""
    QDesktopServices.openUrl(QUrl(page_url(page)))


def page_url(page: str = CONTENTS) -> str:
    path, mark, anchor = html_name(page).partition("#")
    return (_converted() / "docs" / path).resolve().as_uri() + mark + anchor


def _converted() -> Path:
    """The folder with the manual as HTML. It is made again when the plugin has changed, or the folder is gone."""
    sources = [_PLUGIN / "README.md", _PLUGIN / "LICENSE", *sorted(path for path in DOCS.rglob("*") if path.is_file())]
    made_from = (*sources, *sorted(_PLUGIN.glob("i18n/*.qm")), Path(__file__))
    edition = hashlib.sha256(repr([(path, path.stat().st_mtime_ns) for path in made_from]).encode()).hexdigest()
    name = Path("keringtoets-manual", tr("en"))
    try:
        return _convert(sources, QgsApplication.qgisSettingsDirPath() / name, edition)
    except OSError:  # a profile that is read-only or full
        return _convert(sources, QgsProcessingUtils.tempFolder() / name, edition)


def _convert(sources: list[Path], folder: Path, edition: str) -> Path:
    stamp = folder / "edition.txt"
    if stamp.is_file() and stamp.read_text(encoding="utf-8") == edition:
        return folder
    translated = {} if tr("en") == "en" else reference.pages()
    for source in sources:
        relative = source.relative_to(_PLUGIN)
        target = folder / html_name(relative.as_posix())
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.suffix != ".html":
            shutil.copyfile(source, target)
            continue
        text = source.read_text(encoding="utf-8")
        if source.parent.name == "reference":
            text = translated.get(source.name, text)
        target.write_text(_page(text if source.suffix else f"```\n{text}\n```", relative), encoding="utf-8")
    stamp.write_text(edition, encoding="utf-8")  # last, so that a conversion that broke off is done again
    return folder


def _page(markdown: str, path: Path) -> str:
    heading = re.search("^# (.*)", markdown, re.MULTILINE)
    up = "../" * (len(path.parts) - 1)
    links = {"README.html#manual": tr("Manual"), "docs/reference/README.html": tr("Reference")}
    menu = " · ".join(f'<a href="{up}{target}">{escape(title)}</a>' for target, title in links.items())
    return (
        '<!DOCTYPE html>\n<meta charset="utf-8"><meta name="viewport" content="width=device-width">\n'
        f"<title>{escape(heading[1] if heading else path.stem)}</title><style>{_STYLE}</style>\n"
        f"<nav><b>Keringtoets</b> · {menu}</nav>\n{to_html(markdown)}\n"
    )
