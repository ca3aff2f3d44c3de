"""One mechanism in one segment: its probability, and what is left open."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ..assessment.verdicts import FAIL, INVALID, PASS, UNDECIDED
from ..text import N_, tr
from .findings import MISSING, Finding, Stretch
from .mechanisms import ALONG_THE_DIKE, mechanism_title
from .rules import mechanism_probability

NEARLY_WHOLE = 0.95  # of a segment's length; sections and segments are seldom drawn on the same line
EXIT_REACH = 250.0  # m to either side for which an exit point without section_length may stand; our own choice
_MOSTLY = 0.9  # of a line's length


class Category(NamedTuple):
    """Findings that are counted in a field of their own, and named in the note."""

    verdict: str
    label: str  # of the count
    sentence: str
    only_without_probability: bool = False


# By the ending of the count's field.
CATEGORIES = {
    "missing": Category(MISSING, N_("Number of results that are missing"), N_("Missing: {0}.")),
    "invalid": Category(INVALID, N_("Number of invalid results"), N_("Invalid: {0}.")),
    "undecided": Category(UNDECIDED, N_("Number of undecided results"), N_("Undecided: {0}.")),
    "failing": Category(
        FAIL, N_("Number of results that fail their own requirement"), N_("Failing their own requirement: {0}.")
    ),
    "approved": Category(
        PASS,
        N_("Number of results approved without a probability"),
        N_("Approved without a probability: {0}."),
        only_without_probability=True,
    ),
}


@dataclass(frozen=True)
class MechanismResult:
    mechanism: str
    findings: Sequence[Finding]

    @property
    def complete(self) -> bool:
        return not any(finding.open for finding in self.findings)

    @property
    def known(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.known]

    @property
    def decided(self) -> MechanismResult:
        """The same without its open findings."""
        return replace(self, findings=[finding for finding in self.findings if not finding.open])

    @property
    def has_probability(self) -> bool:
        """Without any known result a zero would say nothing, unless the mechanism is not relevant."""
        return bool(self.known) or (self.complete and not self.in_category("approved"))

    @property
    def pf(self) -> float:
        """The probability of the known results."""
        known = self.known
        return mechanism_probability(
            (f.pf for f in known if math.isnan(f.length_effect)),
            (f.pf * f.length_effect for f in known if not math.isnan(f.length_effect)),
        )

    @property
    def worst(self) -> Finding | None:
        return max((f for f in self.known if f.pf > 0), key=attrgetter("pf"), default=None)

    def in_category(self, name: str) -> list[Finding]:
        category = CATEGORIES[name]
        found = (finding for finding in self.findings if finding.verdict == category.verdict)
        return [finding for finding in found if not (category.only_without_probability and finding.known)]

    @property
    def at_worst(self) -> MechanismResult:
        """The same with the least favourable values for the blanks of its objects."""
        return replace(self, findings=[finding.at_worst for finding in self.findings])

    def with_gap(self, segment_length: float) -> MechanismResult:
        """With a missing finding, where its sections are known or likely to cover only a part of the segment."""
        on_the_map = [f for f in self.findings if _runs_along(f)]
        others = (f for f in self.findings if not _runs_along(f))
        lengths = {(f.code, f.place, 0 if f.code or f.place else id(f)): _length_along(f) for f in others}
        told = [length for length in lengths.values() if not math.isnan(length)]
        told += [_length_of(stretch for f in on_the_map for stretch in f.stretches or ())] if on_the_map else []
        if not told and (around := [stretch for f in self.findings for stretch in f.around or ()]):
            return self._with_gap_between_points(_length_of(around), segment_length)
        covered = sum(told)
        if self.mechanism not in ALONG_THE_DIKE or not told or covered >= NEARLY_WHOLE * segment_length:
            return self
        gap = tr("results cover only {0:.0f} of the segment's {1:.0f} m").format(covered, segment_length)
        if math.isnan(segment_length):
            gap = tr("results cover {0:.0f} m, and the length of the segment is not known").format(covered)
        return replace(self, findings=[*self.findings, Finding(self.mechanism, gap)])

    def _with_gap_between_points(self, covered: float, segment_length: float) -> MechanismResult:
        if covered >= NEARLY_WHOLE * segment_length:
            return self
        text = tr(
            "only {0:.0f} of the segment's {1:.0f} m lie within {2:.0f} m of a result; "
            "add results, or give the length of dike that each stands for"
        )
        gap = Finding(self.mechanism, text.format(covered, segment_length, EXIT_REACH))
        return replace(self, findings=[*self.findings, gap])

    @property
    def tells_no_length(self) -> bool:
        """Whether its exit points or cross-sections are only taken to cover the segment."""
        told = any(_runs_along(f) or not math.isnan(_length_along(f)) for f in self.findings)
        return self.complete and not told and any(f.cross_section or f.screening for f in self.findings)


def _runs_along(finding: Finding) -> bool:
    """Whether the map tells what it covers. A line that is much shorter than its section_length does not."""
    is_section = (finding.along or not finding.cross_section) and not finding.line_length < finding.section_length / 2
    return finding.stretches is not None and is_section


def _length_of(stretches: Iterable[Stretch]) -> float:
    """What lies in several counts once."""
    length, reached = 0.0, (-1, 0.0)
    for line, start, end in sorted(stretches):
        length += max(end - max((line, start), reached)[1], 0)
        reached = max((line, end), reached)
    return length


def _length_along(finding: Finding) -> float:
    """How much dike it stands for, or NaN. The line of a cross-section runs across the dike, and tells nothing."""
    by_line = math.isnan(finding.section_length) and not finding.cross_section
    return finding.line_length if by_line else finding.section_length


def beside_its_segment(finding: Finding, stretches: tuple[Stretch, ...] | None) -> Finding:
    """With the `stretches` that it covers. Piping that was computed for a line along the dike stands for that line."""
    covered = _length_of(stretches or ())
    if not (finding.cross_section and finding.mechanism == "dike_piping" and covered > _MOSTLY * finding.line_length):
        return replace(finding, stretches=stretches)
    return replace(
        finding, stretches=stretches, along=True, section_length=float(np.fmax(finding.section_length, covered))
    )


def with_length_effect(
    findings: Sequence[Finding], mechanism: str, length_effect: float, segment_length: float
) -> list[Finding]:
    """Scale one mechanism's probabilities of cross-sections, given the length effect N of the whole segment.

    If all tell how much dike they stand for, each gets its part of N: 1 + a L / b over its own length. Otherwise
    the worst stands for the whole segment.
    """

    def counts(finding: Finding) -> bool:
        return finding.mechanism == mechanism and finding.cross_section and finding.known

    cross_sections = list(filter(counts, findings))
    by_length = not any(math.isnan(f.section_length / segment_length) for f in cross_sections)

    def scaled(finding: Finding) -> Finding:
        if math.isnan(length_effect):
            fault = tr("The segment needs a length, or a length effect for {0}.").format(mechanism_title(mechanism))
            return replace(finding, verdict=INVALID, pf=math.nan, fault=fault)
        if not by_length:
            return replace(finding, length_effect=length_effect)
        factor = 1 + (length_effect - 1) * finding.section_length / segment_length
        return replace(finding, pf=min(1.0, finding.pf * factor), high=min(1.0, finding.at_worst.pf * factor))

    return [scaled(f) if counts(f) else f for f in findings]
