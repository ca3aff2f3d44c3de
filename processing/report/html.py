"""HTML in which all text is escaped, unless it is marked as markup."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ...core.assessment import verdicts
from ..review.wording import verdict_label
from ..writing.styling.styles import LOOKS

SIGNS = {
    verdicts.FAIL: "▲",
    verdicts.INVALID: "✚",
    verdicts.UNDECIDED: "◆",
    verdicts.PASS: "●",
    verdicts.NOT_RELEVANT: "■",
    verdicts.COMPUTED: "●",
}

_STYLE = """
@page { size: A4; margin: 16mm; }
body { font: 10pt/1.4 "Segoe UI", "DejaVu Sans", sans-serif; color: #222; max-width: 190mm; margin: 1em auto; }
h1 { font-size: 20pt; margin: 0; } h2 { font-size: 15pt; margin: 1.2em 0 .3em; }
h3 { font-size: 12pt; margin: 1.3em 0 .3em; border-bottom: 1px solid #222; } h4 { margin: .9em 0 .2em; }
h2, h3, h4 { break-after: avoid; } tr, img, .warning { break-inside: avoid; }
p, ul { margin: .4em 0; } p, td, h2, li { overflow-wrap: break-word; }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; margin: .3em 0; }
th, td { text-align: left; vertical-align: top; padding: 2px 10px 2px 0; border-bottom: 1px solid #ddd; }
th { border-color: #888; } .value { white-space: nowrap; } td { max-width: 80mm; } a { color: #0072b2; }
img { max-width: 100%; } .plots span { display: inline-block; } .plots img { width: 100%; }
.object { break-before: page; } .small { font-size: 8.5pt; color: #555; } .verdict { white-space: nowrap; }
.warning { border-left: 4px solid #d55e00; padding: .2em .6em; } .reason { white-space: pre-wrap; }
@media screen { .object { border-top: 3px solid #222; margin-top: 3em; } }
"""


class Markup(str):
    """Text that is HTML already."""


def join(parts: Iterable[object]) -> Markup:
    return Markup("".join(part if isinstance(part, Markup) else escape(str(part)) for part in parts))


def tag(name: str, *parts: object, **attributes: str) -> Markup:
    """An element. `css_class` stands for the attribute `class`."""
    shown = "".join(f' {key.replace("css_class", "class")}="{escape(value)}"' for key, value in attributes.items())
    return Markup(f"<{name}{shown}>{join(parts)}</{name}>")


def table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> Markup:
    """Columns without any content are left out, and so is a table without rows."""
    rows = list(rows)
    kept = [index for index in range(len(rows[0]) if rows else 0) if any(row[index] != "" for row in rows)]
    head = tag("thead", tag("tr", *(tag("th", header[index]) for index in kept))) if header else ""
    body = (tag("tr", *(tag("td", row[index]) for index in kept)) for row in rows)
    return tag("table", head, tag("tbody", *body)) if kept else Markup()


def verdict(value: str) -> Markup:
    sign = tag("span", f"{SIGNS[value]} ", style=f"color:{LOOKS[value].colour}") if value in SIGNS else ""
    return tag("span", sign, verdict_label(value), css_class="verdict")


def warning(text: str) -> Markup:
    return tag("p", text, css_class="warning") if text else Markup()


def document(title: str, language: str, parts: Iterable[Markup]) -> str:
    policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
    head = Markup(f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">')
    head = tag("head", head, tag("title", title), tag("style", Markup(_STYLE)))
    return "<!DOCTYPE html>\n" + tag("html", head, tag("body", Markup("\n".join(parts))), lang=language)
