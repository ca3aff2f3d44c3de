"""One mechanism in one segment: its probability, and what is left open."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

from ..assessment.verdicts import FAIL, INVALID, PASS, UNDECIDED
from ..text import N_, tr
from .findings import MISSING, Finding
from .rules import mechanism_probability

# What is counted and named, by the ending of its field. Each also says whether it needs a probability to be absent.
CATEGORIES = {
    "missing": (MISSING, False, N_("Missing: {0}.")),
    "invalid": (INVALID, False, N_("Invalid: {0}.")),
    "undecided": (UNDECIDED, False, N_("Undecided: {0}.")),
    "failing": (FAIL, False, N_("Failing their own requirement: {0}.")),
    "approved": (PASS, True, N_("Approved without a probability: {0}.")),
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

    def of_kind(self, kind: str) -> list[Finding]:
        verdict, bare, _ = CATEGORIES[kind]
        return [f for f in self.findings if f.verdict == verdict and not (bare and f.known)]

    @property
    def covered_length(self) -> float:
        """How much dike the results stand for; NaN if unknown. Only for piping does a line surely run along it."""
        along = self.mechanism == "dike_piping"
        return sum(f.line_length if along and math.isnan(f.section_length) else f.section_length for f in self.findings)

    def remarks(self) -> Iterator[str]:
        if factors := [f.length_effect for f in self.known if not math.isnan(f.length_effect)]:
            yield tr("{0} is {1:.3g} times its worst cross-section.").format(self.mechanism, max(factors))
        if any(f.verdict == FAIL and not f.known for f in self.findings):
            yield tr("{0} has a result that fails without a probability.").format(self.mechanism)


def with_length_effect(findings: Sequence[Finding], length_effect: float, segment_length: float) -> list[Finding]:
    """Scale probabilities of cross-sections, given the length effect N of the whole segment.

    If all tell how much dike they stand for, each gets its part of N: 1 + a L / b over its own length. Otherwise
    the worst stands for the whole segment.
    """
    cross_sections = [f for f in findings if f.cross_section and f.known]
    by_length = not any(math.isnan(f.section_length / segment_length) for f in cross_sections)

    def scaled(finding: Finding) -> Finding:
        if math.isnan(length_effect):
            fault = tr("The length effect needs segment_length or n_slope in SEGMENTS.")
            return replace(finding, verdict=INVALID, pf=math.nan, fault=fault)
        if not by_length:
            return replace(finding, length_effect=length_effect)
        factor = 1 + (length_effect - 1) * finding.section_length / segment_length
        return replace(finding, pf=min(1.0, finding.pf * factor))

    return [scaled(f) if f.cross_section and f.known else f for f in findings]


def listing(tallies: Sequence[MechanismResult], most: int | None = None) -> Iterator[str]:
    """A sentence for each kind that occurs, with up to `most` names per mechanism."""
    for kind, (_, _, text) in CATEGORIES.items():
        parts = [f"{t.mechanism} ({_names(found, most)})" for t in tallies if (found := t.of_kind(kind))]
        if parts:
            yield tr(text).format("; ".join(parts))


def _names(findings: Sequence[Finding], most: int | None) -> str:
    names = ", ".join(f"{f.label}: {f.fault.rstrip('.')}" if f.fault else f.label for f in findings[:most])
    others = len(findings[most:]) if most else 0
    return tr("{0} and {1} more").format(names, others) if others else names
