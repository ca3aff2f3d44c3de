"""HTML in which all text is escaped, unless it is marked as markup."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from html import escape

from ...core.assessment import verdicts
from ...core.text import one_in, tr
from ..plots.numbers import number
from ..review.case import OUT_OF_DATE, ReviewCase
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
@page { size: A4; margin: 15mm 16mm 16mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt Arial, sans-serif; color: #555; } }
body { font: 9.5pt/1.35 Arial, "Liberation Sans", sans-serif; color: #222; background: #fff; margin: 0 auto; }
h1 { font-size: 20pt; margin: 0; } h2 { font-size: 13pt; margin: 1.2em 0 .3em; }
h3 { font-size: 11.5pt; margin: 1.4em 0 .2em; border-bottom: 1px solid #222; }
h4 { font-size: 10pt; margin: 1em 0 .2em; color: #005a8c; }
h1, h2, h3, h4, h2 + p, thead { break-after: avoid; } tr, img, .warning, .whole, .pairs div { break-inside: avoid; }
p, ul { margin: .3em 0; } ul { padding-left: 1.4em; } p, td, th, h1, h2, h3, li { overflow-wrap: break-word; }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; margin: .3em 0 .6em; }
th, td { text-align: left; vertical-align: baseline; padding: 2px 8px 2px 0; border-bottom: 1px solid #ddd; }
th { border-color: #888; vertical-align: bottom; } td { max-width: 95mm; } a { color: #005a8c; text-decoration: none; }
.source { display: block; width: max-content; max-width: 30mm; }
.value, .verdict, .count { white-space: nowrap; } .count { margin-right: .8em; }
.small { font-size: 8pt; color: #555; font-weight: normal; }
.segments td { font-size: 11pt; font-weight: bold; padding: 4px 8px 4px 0; }
.segments tr:first-child:nth-last-child(n+7) td, .segments tr:first-child:nth-last-child(n+7) ~ tr td {
  font: inherit; padding: 2px 8px 2px 0; } /* a long list of segments is set as any other table */
.mechanisms td:nth-child(-n+3) { white-space: nowrap; padding-right: 12px; }
.glance, .basis { table-layout: fixed; } .steps { font-size: 8pt; } .steps td { padding: 1px 8px 1px 0; }
.steps th:first-child, .basis th:first-child { width: 38%; } .steps td { max-width: 75mm; }
.glance th:first-child { width: 24%; } .glance .verdict { white-space: normal; }
.pairs { columns: 2; column-gap: 7mm; font-size: 8pt; margin: .2em 0 .5em; }
.pairs div { display: flex; justify-content: space-between; gap: 3mm; padding: 1px 0; border-bottom: 1px solid #ddd; }
.pairs div > :last-child { flex: none; max-width: 55%; text-align: right; overflow-wrap: anywhere; }
img { max-width: 100%; } .map img { display: block; margin: auto; max-height: 90mm; }
.plots { margin-top: .5em; text-align: center; } .plots span { display: inline-block; vertical-align: top; }
.beside { float: right; width: 48%; margin: .8em 0 .3em 4mm; text-align: center; } .beside img { width: 100%; }
.plots, .pairs, .object, .appendix { clear: both; } h4:has(+ .pairs) { clear: both; }
.plots img { width: 100%; max-height: 110mm; object-fit: contain; }
.object { break-inside: avoid; margin-top: 9mm; border-top: 2px solid #222; } .object h2 { margin: .4em 0 0; }
.appendix { break-before: page; } .reason { white-space: pre-wrap; }
.warning { border-left: 4px solid #d55e00; padding: .1em .6em; }
@media screen { body { max-width: 178mm; padding: 1em; zoom: 1.2; } .appendix { margin-top: 4em; } }
"""


class Markup(str):
    """Text that is HTML already."""


def join(parts: Iterable[object], between: str = "") -> Markup:
    return Markup(between.join(part if isinstance(part, Markup) else escape(str(part)) for part in parts))


def tag(name: str, *parts: object, **attributes: str) -> Markup:
    """An element. `css_class` stands for the attribute `class`."""
    shown = "".join(f' {key.replace("css_class", "class")}="{escape(value)}"' for key, value in attributes.items())
    return Markup(f"<{name}{shown}>{join(parts)}</{name}>")


def table(header: Sequence[object], rows: Iterable[Sequence[object]], css_class: str = "") -> Markup:
    """Columns without any content are left out, and so is a table without rows."""
    rows = list(rows)
    kept = [index for index in range(len(rows[0]) if rows else 0) if any(row[index] != "" for row in rows)]
    head = tag("thead", tag("tr", *(tag("th", header[index]) for index in kept))) if header else ""
    body = (tag("tr", *(tag("td", row[index]) for index in kept)) for row in rows)
    return tag("table", head, tag("tbody", *body), css_class=css_class) if kept else Markup()


def pairs(lines: Iterable[tuple[object, object]]) -> Markup:
    """Labels with their values, in two columns."""
    rows = [tag("div", tag("span", label), " ", tag("span", value)) for label, value in lines]
    return tag("div", *rows, css_class="pairs") if rows else Markup()


def headed(level: str, heading: str, *parts: Markup) -> Markup:
    """A heading without anything under it is left out."""
    return join([tag(level, heading), *parts]) if any(parts) else Markup()


def probability(value: object, both: bool = True) -> Markup:
    """As one in so many where that form says something, and with `both` also as a number."""
    if not isinstance(value, float) or not math.isfinite(value):
        return Markup()
    odds, figure = one_in(value), number(value)
    beside = tag("span", f" ({figure})", css_class="small") if odds and both else ""
    return tag("span", odds or figure, beside, css_class="value")


def outcome(case: ReviewCase) -> Markup:
    """A verdict that is out of date is not shown."""
    return tag("b", tr(OUT_OF_DATE)) if case.state == OUT_OF_DATE else verdict(case.stored.verdict)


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
