"""The inputs of one object, each once, whichever mechanisms used it."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from ...core.inputs.identity import ID, NAME
from ...core.inputs.objects import DEFAULT, DERIVED, FIELD, JOIN, PARAMETER
from ...core.norms.segments import SEGMENT
from ...core.text import tr
from ..review import wording
from . import html
from .html import Markup, tag
from .subjects import Subject

_IN_THE_HEADING = (ID, NAME, SEGMENT)


def inputs(subject: Subject, stated: bool, with_symbols: bool) -> Iterator[Markup]:
    """Those that were `stated`, or else the derived values and the defaults, under a heading for each origin.

    `with_symbols` adds the name by which a formula in the appendix knows an input.
    """
    users: dict[tuple[str, str, str, str], list[str]] = defaultdict(list)
    words: set[str] = set()
    for case in subject.cases:
        if explained := case.explained:
            words.update(word for step in explained.trace.steps for word in re.findall(r"\w+", step.formula))
            for line in wording.input_lines(explained):
                if line.used and line.value and line.item not in _IN_THE_HEADING:
                    key = line.origin, line.item.name, line.item.title(), f"{line.value} {line.unit}".strip()
                    users[key].append(subject.mechanism(case))
    values = Counter(title for _, _, title, _ in users)
    by_origin = defaultdict(list)
    for (origin, name, title, value), mechanisms in users.items():
        remarks = [*([name] if with_symbols and name in words else []), *(mechanisms if values[title] > 1 else [])]
        label = html.join([title, tag("span", f" ({', '.join(remarks)})", css_class="small") if remarks else ""])
        by_origin[origin].append((label, value))
    for origin, heading in _headings(by_origin, stated):
        yield tag("h4", heading)
        yield html.pairs(by_origin[origin])


def _headings(origins: dict[str, list[tuple[Markup, str]]], stated: bool) -> Iterator[tuple[str, str]]:
    own = {
        tr(FIELD): tr("Inputs of the object"),
        tr(JOIN): tr("Inputs from its segment, its loads and other layers"),
        tr(PARAMETER): tr("Inputs for the whole run"),
    }
    others = {tr(DERIVED): tr("Derived values"), tr(DEFAULT): tr("Default values")}
    headings = {**own, **{origin: origin for origin in origins if origin not in {*own, *others}}} if stated else others
    return ((origin, heading) for origin, heading in headings.items() if origin in origins)
