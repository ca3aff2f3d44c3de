"""Help texts, made from the declarations."""

from __future__ import annotations

from html import escape

from ..core.inputs.declarations import Input
from ..core.text import tr
from .manual import page_url
from .manual.reference import EXPLAINED_IN

MODELS_PAGE = "models.md"


def describe_input(item: Input) -> str:
    """What an input is, which values it takes, its default and its other spellings."""
    parts = [f"{item.title()}: {item.expected()}.", tr(item.help)]
    if default := item.shown_default():
        parts.append(tr("Default: {0}.").format(default))
    if item.aliases:
        parts.append(tr("Also called {0}.").format(", ".join(item.aliases)))
    return " ".join(filter(None, parts))


def help_url(algorithm: str) -> str:
    return page_url(EXPLAINED_IN.get(algorithm, f"reference/{algorithm}.md"))


def algorithm_help(algorithm: str, summary: str, follows_publications: bool) -> str:
    """What it does, and where to read on. The rest of `summary` and the fields are on its reference page."""
    paragraphs = [tr(summary).partition("\n\n")[0]]
    if follows_publications:
        paragraphs.append(tr("This is not the statutory instrument."))
    fields = page_url(f"reference/{algorithm}.md")
    return _html(paragraphs, {help_url(algorithm): tr("How it works"), fields: tr("Fields, parameters and sources")})


def model_help(description: str) -> str:
    return _html(tr(description).split("\n\n"), {page_url(MODELS_PAGE): tr("How it works")})


def _html(paragraphs: list[str], links: dict[str, str]) -> str:
    """One line, since QGIS makes a paragraph of every line."""
    anchors = (f'<a href="{escape(url)}">{escape(words)}</a>' for url, words in links.items())
    return "".join(f"<p>{part}</p>" for part in (*map(escape, paragraphs), *anchors))
