"""Help texts, made from the declarations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ..core.assessment.method import Result
from ..core.inputs.declarations import Input, Random
from ..core.publications import Publication
from ..core.text import tr


def describe_input(item: Input) -> str:
    """What an input is, which values it takes, its default and its other spellings."""
    parts = [f"{item.title()}: {item.expected()}.", tr(item.help)]
    if default := item.shown_default():
        parts.append(tr("Default: {0}.").format(default))
    if item.aliases:
        parts.append(tr("Also called {0}.").format(", ".join(item.aliases)))
    return " ".join(filter(None, parts))


def describe_result(result: Result) -> str:
    return f"{tr(result.label)} ({tr(result.unit)})" if result.unit else tr(result.label)


def help_html(
    summary: str, publications: Sequence[tuple[Publication, str]], reads: Sequence[Input], writes: Sequence[Result]
) -> str:
    """One line of HTML, since QGIS makes a paragraph of every line."""
    parts = [f"<p>{escape(paragraph)}</p>" for paragraph in tr(summary).split("\n\n")]
    if publications:
        parts.append(
            _section(tr("Follows"), (escape(f"{source.title}: {where}".rstrip(": ")) for source, where in publications))
        )
        parts.append(f"<p>{escape(tr('This is not the statutory instrument.'))}</p>")
    if writes:
        parts.append(_section(tr("Writes"), (_entry(result.name, describe_result(result)) for result in writes)))
    if reads:
        parts.append(_section(tr("Reads"), (_entry(item.name, describe_input(item)) for item in reads)))
    if any(isinstance(item, Random) for item in reads):
        spreads = tr("An uncertain input x is given by its mean. A field sd_x or cv_x replaces its spread.")
        parts.append(f"<p>{escape(spreads)}</p>")
    return "".join(parts)


def _section(title: str, entries: Iterable[str]) -> str:
    return f"<h3>{escape(title)}</h3>" + "".join(f"<p>{entry}</p>" for entry in entries)


def _entry(name: str, description: str) -> str:
    return f"<b>{name}</b> {escape(description)}"
