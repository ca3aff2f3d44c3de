"""Which segment each finding counts for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from ..assessment.verdicts import INVALID
from ..inputs.objects import Objects
from ..norms.segments import SEGMENT
from ..tables.names import segment_key
from ..text import tr
from .findings import Finding, without_repeats

# For a finding that names no segment: the nearest segment rows, and why it cannot be joined to them ("" if it can).
Locate = Callable[[Finding], tuple[Sequence[int], str]]


@dataclass
class Placed:
    by_segment: dict[str, list[Finding]] = field(default_factory=lambda: defaultdict(list))
    elsewhere: list[Finding] = field(default_factory=list)  # they name a segment that is not there


def segment_keys(segments: Objects) -> list[str]:
    """Lines that bear one name are one segment. A line without a name is a segment by itself."""
    return [segment_key(name) or f"#{row + 1}" for row, name in enumerate(segments[SEGMENT])]


def place(findings: Iterable[Finding], segments: Objects, locate: Locate) -> Placed:
    """By name, or else by distance. A finding between two segments counts for both.

    One that cannot be placed is never dropped: it is invalid in the nearest segment or, if it lies nowhere, in all.
    """
    keys = segment_keys(segments)
    present = dict.fromkeys(keys)
    placed = Placed()
    for finding in findings:
        if finding.segment:
            key = segment_key(finding.segment)
            (placed.by_segment[key] if key in present else placed.elsewhere).append(finding)
            continue
        rows, reason = locate(finding)
        if reason:
            fault = tr("It names no segment. {0}").format(reason)
            finding = replace(finding, verdict=INVALID, pf=float("nan"), fault=fault)
        for key in {keys[row] for row in rows} or present:
            placed.by_segment[key].append(finding)
    for key, found in placed.by_segment.items():
        placed.by_segment[key] = without_repeats(found)
    return placed
