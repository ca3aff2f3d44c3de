"""All mechanisms in one segment: their probability together, and how much of the norm that leaves."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..text import tr
from .findings import Finding
from .mechanisms import AT_STRUCTURES
from .per_mechanism import MechanismResult
from .rules import segment_probability

# Their rules show that the mechanism stays within its share of the norm, not that it is negligible.
APPROVED_TO_THEIR_SHARE = ("piping", "dike_piping", "slope")


@dataclass(frozen=True)
class SegmentResult:
    mechanisms: Sequence[MechanismResult]
    correlated: Sequence[str]
    norm: float  # per year
    budgets: Mapping[str, float]  # each mechanism's share of the norm, per year

    @property
    def complete(self) -> bool:
        return all(result.complete for result in self.mechanisms)

    @property
    def has_probability(self) -> bool:
        """Without any probability a zero would say nothing, unless no mechanism is relevant at all."""
        results = self.mechanisms
        return any(r.known for r in results) or (bool(results) and all(r.has_probability for r in results))

    @property
    def pf(self) -> float:
        """The probability of the known results."""
        return segment_probability({result.mechanism: result.pf for result in self.mechanisms}, self.correlated)

    @property
    def decided_pf(self) -> float:
        """The same without the open results, whose probability may be far too high."""
        return segment_probability({result.mechanism: result.decided.pf for result in self.mechanisms}, self.correlated)

    @property
    def highest_pf(self) -> float:
        """The same with the least favourable values for all blanks."""
        return segment_probability({one.mechanism: one.at_worst.pf for one in self.mechanisms}, self.correlated)

    @property
    def reserved(self) -> float:
        """The part of the norm that is kept for the mechanisms that were approved to their share."""
        return sum(self.budgets[name] for name in self.approved_to_their_share)

    @property
    def governing(self) -> str:
        """The mechanism with the highest probability, or "" if none has one above zero."""
        return max(self.mechanisms, key=lambda result: result.pf).mechanism if self.pf else ""

    @property
    def approved_to_their_share(self) -> list[str]:
        """The mechanisms that may take their whole budget, although no probability shows it."""
        approved = (result.mechanism for result in self.mechanisms if result.in_category("approved"))
        return [name for name in approved if name in APPROVED_TO_THEIR_SHARE]


def by_mechanism(findings: Sequence[Finding], expected: Sequence[str]) -> list[MechanismResult]:
    """The findings of one segment, by mechanism. An `expected` mechanism that has none is missing."""
    groups = defaultdict(list)
    for finding in findings:
        groups[finding.mechanism].append(finding)
    absent = {name: [Finding(name, tr("no results"))] for name in expected if name not in groups}
    return [MechanismResult(name, group) for name, group in sorted({**groups, **absent}.items())]


def with_absent_structures(mechanisms: Sequence[MechanismResult], expected: Sequence[str]) -> list[MechanismResult]:
    """With a missing finding for each structure that an expected mechanism lacks, among others that it shares."""
    of_structures = [one for one in mechanisms if one.mechanism in AT_STRUCTURES]
    codes = {one.mechanism: {f.code: f.label for f in one.findings} for one in of_structures}

    def completed(result: MechanismResult) -> MechanismResult:
        own = codes.get(result.mechanism, {"": ""}).keys()
        if "" in own or result.mechanism not in expected:
            return result
        absent = {
            code: others[code] for others in codes.values() if own < others.keys() for code in others.keys() - own
        }
        missing = [Finding(result.mechanism, label) for code, label in sorted(absent.items()) if code]
        return replace(result, findings=[*result.findings, *missing])

    return list(map(completed, mechanisms))
