"""Translatable text without Qt: the plugin supplies the translator."""

from __future__ import annotations

from collections.abc import Callable

_translator: Callable[[str], str] = str


def use_translator(translator: Callable[[str], str]) -> None:
    """Send all text through `translator`; `str` restores English."""
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """`text` in the user's language."""
    return _translator(text) if text else text


def N_(text: str) -> str:
    """Mark `text` for translation where it is declared; `tr` translates it where it is shown."""
    return text


def one_in(probability: float) -> str:
    """A probability as 1/21,200, or 1/21.200 in Dutch, to three digits. Empty where that form says nothing."""
    if not 1e-12 <= probability <= 0.1:
        return ""
    return "1/" + f"{float(f'{1 / probability:.3g}'):,.0f}".replace(",", tr("1,000")[1])
