"""What Hydra-NL's report, uitvoer.html, tells of a calculation."""

from __future__ import annotations

import html
import re
from pathlib import Path
from typing import NamedTuple

from ..tables.cells import parse_number
from ..tables.files import read_text
from .curves import CREST, OTHER, variable_named

REPORT = "uitvoer.html"
_YEAR = re.compile(r"(?:scenario.*?voor|zichtjaar\W*|jaar\s*=)\s*(19\d\d|2[0-4]\d\d)\b", re.IGNORECASE)
_RD_RANGE = (-7000, 629_000)  # m


class HydraReport(NamedTuple):
    location: str = ""
    place: tuple[float, float] | None = None  # in RD
    year: int | None = None
    variable: str = ""


def read_report(path: Path) -> HydraReport:
    text = html.unescape(re.sub(r"<[^<>]*>", "", read_text(path)))

    def entry(label: str) -> str:
        found = re.search(rf"^[ \t]*{label}[ \t]*=(.*)$", text, re.IGNORECASE | re.MULTILINE)
        return found[1].strip() if found else ""

    x, y = (parse_number(entry(rf"{axis}-co\S{{1,2}}rdinaat").partition("(")[0], _in_rd) for axis in "XY")
    location = re.sub(r"\s*\(\s*-?\d+\s*,\s*\d+\s*\)$", "", entry("Locatie"))
    year = _YEAR.search(text.partition("Berekeningsresultaten:")[0])
    place = (x, y) if _in_rd(x) and _in_rd(y) else None
    return HydraReport(
        location, place, int(year[1]) if year else None, _variable(entry("Berekeningstype"), entry("Faalmechanisme"))
    )


def _in_rd(number: float) -> bool:
    return _RD_RANGE[0] <= number <= _RD_RANGE[1]


def _variable(kind: str, failure_mechanism: str) -> str:
    """Only a calculation that is known for one of the three variables counts as that."""
    if failure_mechanism or "belastingniveau" in kind.lower():
        return CREST
    return kind and (variable_named(kind) or variable_named(re.split(r"[,(]", kind)[0]) or OTHER)
