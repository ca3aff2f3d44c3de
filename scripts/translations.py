"""Keep the Qt translation files in step with the code: python3 scripts/translations.py.

Adds new texts to i18n/keringtoets_nl.ts, drops those that are gone, and compiles the .qm file. Fill in what it lists
as untranslated with Qt Linguist, and run it again.
"""

from __future__ import annotations

import ast
import json
import shutil
import subprocess
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
DUTCH = ROOT / "i18n" / "keringtoets_nl.ts"
CONTEXT = "Keringtoets"


def texts_in(path: Path) -> Iterator[str]:
    """The texts that a module passes to `tr` or `N_`, or the layer titles in a file of the example."""
    if path.suffix == ".json":
        topic = json.loads(path.read_text(encoding="utf-8"))
        yield from (layer["title"] for layer in topic.get("layers", {}).values() if "title" in layer)
        yield from (title for run in topic.get("runs", ()) for _, title in run.get("outputs", {}).values())
        return
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        is_marked = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "N_")
        if is_marked and isinstance(node, ast.Call) and isinstance(node.args[0], ast.Constant):
            yield str(node.args[0].value)


def source_texts() -> list[str]:
    paths = [path for folder in ("core", "processing", "ui") for path in (ROOT / folder).rglob("*.py")]
    paths += (ROOT / "processing" / "example" / "data").glob("*.json")
    return sorted({text for path in paths for text in texts_in(path)})


def read(path: Path = DUTCH) -> dict[str, str]:
    """The finished translations."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()  # noqa: S314 (the project's own file)
    return {
        message.findtext("source", ""): translation.text
        for message in messages
        if (translation := message.find("translation")) is not None and translation.text and not translation.attrib
    }


def write(translations: Mapping[str, str], path: Path = DUTCH) -> None:
    root = ElementTree.Element("TS", version="2.1", language="nl_NL", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in translations else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([compiler, "-silent", "-nounfinished", path], check=True)


if __name__ == "__main__":
    known = read()
    write(known)
    for missing in (text for text in source_texts() if text not in known):
        print("Untranslated:", missing)
