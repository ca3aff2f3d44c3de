"""Subsoil scenarios: rows of one section that exclude each other, each with its weight."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..assessment.verdicts import INVALID, UNDECIDED
from ..inputs.subsoil import WEIGHT_ROUNDING, missing_weight
from ..text import tr
from .findings import Finding


def combine_scenarios(findings: Iterable[Finding]) -> list[Finding]:
    """The scenarios of a section as one finding, whose probability is their weighted sum."""
    groups = defaultdict(list)
    for at, finding in enumerate(findings):
        groups[finding.layer, finding.mechanism, finding.screening, finding.segment, finding.code or at].append(finding)
    weighted = {key for key, group in groups.items() if any(not math.isnan(one.weight) for one in group)}
    return [one for key, group in groups.items() for one in (_combined(group) if key in weighted else group)]


def _combined(scenarios: Sequence[Finding]) -> list[Finding]:
    total = sum(one.weight for one in scenarios)
    if not abs(total - 1) <= WEIGHT_ROUNDING:
        fault = tr("The values of scenario_probability of its rows do not add up to 1.")
        return [replace(scenarios[0], verdict=INVALID, pf=math.nan, fault=fault)]
    known = [one for one in scenarios if one.known]
    if not known:
        return list(scenarios)
    worst = max(known, key=lambda one: one.pf)
    verdicts = {one.verdict for one in known}
    verdict = worst.verdict if len(verdicts) == 1 else UNDECIDED if UNDECIDED in verdicts else ""
    pf = sum(one.weight * one.pf for one in known) / total
    high = sum(one.weight * one.at_worst.pf for one in known) / total
    high += missing_weight([one.weight for one in scenarios])
    # What rounding left out of the weights may belong to the worst.
    rest = max(0.0, 1 - total) * (worst.pf - pf)
    return [
        replace(worst, verdict=verdict, pf=pf + rest, high=high + rest),
        *(one for one in scenarios if not one.known),
    ]
