"""The inputs of objects, each once, whichever mechanisms used it."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ...core.inputs.identity import ID, NAME
from ...core.inputs.objects import DEFAULT, DERIVED, JOIN
from ...core.norms.segments import SEGMENT
from ...core.text import tr
from ..review import wording
from ..review.wording import InputLine
from . import html
from .html import Markup, tag
from .subjects import Subject

_IN_THE_HEADING = (ID, NAME, SEGMENT)

Used = list[tuple[InputLine, str]]  # each with the mechanism that used it


class Inputs:
    """What is stated stands on an object's page, and what is derived in its appendix. Defaults hold for all."""

    def __init__(self, subjects: Sequence[Subject]) -> None:
        self._subjects = subjects
        self._used = {subject: list(_used(subject)) for subject in subjects}
        self._of_segments = self._shared_by_segments()

    def stated(self, subject: Subject) -> Markup:
        own = [use for use in self._used[subject] if use[0].origin not in map(tr, (JOIN, DERIVED, DEFAULT))]
        shared = {line.item.name for line, _ in self._of_segments.get(subject.segment, ())}
        joined = [use for use in self._from(JOIN, [subject]) if use[0].item.name not in shared]
        heading = tr("Inputs from its segment, its loads and other layers")
        return html.join([_listing(tr("Inputs of the object"), own), _listing(heading, joined)])

    def of_segments(self) -> Markup:
        heading = tr("Inputs for segment {0}, where an object does not state its own")
        return html.join(_listing(heading.format(name), used) for name, used in self._of_segments.items())

    def derived(self, subject: Subject) -> Markup:
        return _listing(tr("Derived values"), self._from(DERIVED, [subject]))

    def defaults(self) -> Markup:
        return _listing(
            tr("Default values, for inputs that were left blank"), self._from(DEFAULT, self._subjects), "h3"
        )

    def symbols(self) -> Markup:
        """The inputs that the formulas call by the name of their field."""
        traces = (case.explained.trace for one in self._subjects for case in one.cases if case.explained)
        words = {word for trace in traces for step in trace.steps for word in re.findall(r"\w+", step.formula)}
        items = (line.item for used in self._used.values() for line, _ in used)
        lines = sorted({(item.title(), item.name) for item in items if item.name in words}, key=lambda line: line[1])
        return html.headed("h3", tr("Symbols in the formulas"), html.pairs(lines))

    def _shared_by_segments(self) -> dict[str, Used]:
        """The joined inputs that several objects of a segment use, all with one value."""
        uses = defaultdict(list)
        for subject in (subject for subject in self._subjects if subject.segment):
            for use in self._from(JOIN, [subject]):
                uses[subject.segment, use[0].item.name].append((subject, use))
        shared: dict[str, Used] = defaultdict(list)
        for (segment, _), found in uses.items():
            if len({subject for subject, _ in found}) > 1 and len({line.value for _, (line, _) in found}) == 1:
                shared[segment].append(found[0][1])
        return shared

    def _from(self, origin: str, subjects: Sequence[Subject]) -> Used:
        return [use for subject in subjects for use in self._used[subject] if use[0].origin == tr(origin)]


def _used(subject: Subject) -> Iterator[tuple[InputLine, str]]:
    for case in sorted(subject.cases, key=subject.mechanism):
        for line in wording.input_lines(case.explained) if case.explained else ():
            if line.used and line.value and line.item not in _IN_THE_HEADING:
                yield line, subject.mechanism(case)


def _listing(heading: str, used: Used, level: str = "h4") -> Markup:
    """Only an input that has several values names the mechanisms of each."""
    users: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for line, mechanism in used:
        users[line.item.title(), f"{line.value} {line.unit}".strip()][mechanism] = None
    values = Counter(title for title, _ in users)

    def label(title: str, mechanisms: dict[str, None]) -> Markup:
        whose = tag("span", f" ({', '.join(mechanisms)})", css_class="small")
        return html.join([title, whose if values[title] > 1 else ""])

    return html.headed(
        level, heading, html.pairs((label(title, names), value) for (title, value), names in users.items())
    )
