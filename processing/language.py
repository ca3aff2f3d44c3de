"""Dutch or English, as QGIS itself is set."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.text import use_translator

CONTEXT = "Keringtoets"
_FOLDER = Path(__file__).parent.parent / "i18n"


def speak(locale: str | None = None) -> None:
    """Translate all text into the language of `locale`, such as nl_NL. One without a translation gets English."""
    language = (QgsApplication.locale() if locale is None else locale)[:2].lower()
    translator = QTranslator()
    if not translator.load(str(_FOLDER / f"keringtoets_{language}.qm")):
        use_translator(str)
        return

    @lru_cache(maxsize=4096)
    def translate(text: str) -> str:
        # As bytes, since PyQt takes a text for ASCII.
        return str(translator.translate(CONTEXT, text.encode(errors="replace"))) or text

    use_translator(translate)
