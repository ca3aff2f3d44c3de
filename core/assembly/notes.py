"""What the notes of an assembly say."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..assessment.verdicts import FAIL
from ..text import tr
from .findings import Finding
from .per_mechanism import CATEGORIES, MechanismResult

MOST_NAMED = 5  # per mechanism in a segment's note; the table of mechanisms names them all


def on_grade(grade: str, complete: bool, signal: float) -> Iterator[str]:
    if not complete:
        yield tr("Partial assembly: the grade may change with the open results.")
    if not grade:
        yield tr("The grade needs norm, the lower limit.")
    elif grade == "B" and math.isnan(signal):
        yield tr("Without a signal value, B is the best grade.")


def on_mechanisms(results: Sequence[MechanismResult], most: int | None = None) -> Iterator[str]:
    """A sentence for each category that occurs, with up to `most` names per mechanism, and then the length effects."""
    for name, category in CATEGORIES.items():
        parts = [f"{r.mechanism} ({_names(found, most)})" for r in results if (found := r.in_category(name))]
        if parts:
            yield tr(category.sentence).format("; ".join(parts))
    for result in results:
        if factors := [f.length_effect for f in result.known if not math.isnan(f.length_effect)]:
            yield tr("The length effect of {0} is {1:.3g}.").format(result.mechanism, max(factors))
        if any(f.verdict == FAIL and not f.known for f in result.findings):
            yield tr("{0} has a result that fails without a probability.").format(result.mechanism)


def on_coverage(results: Sequence[MechanismResult]) -> Iterator[str]:
    if covered := [result.mechanism for result in results if result.decided.findings]:
        yield tr("It covers no other mechanisms than {0}.").format(", ".join(covered))
    if untold := [result.mechanism for result in results if result.tells_no_length]:
        text = tr("The results of {0} have no section_length. It is assumed that they include the weakest place.")
        yield text.format(", ".join(untold))


def resting_on_blanks(results: Sequence[MechanismResult]) -> str:
    """The objects whose blanks may add most."""
    found = [finding for result in results for finding in result.findings if finding.high > finding.pf]
    worst = sorted(found, key=lambda finding: -finding.high)[:MOST_NAMED]
    return ", ".join(f"{finding.label} ({finding.mechanism})" for finding in worst)


def left_out(findings: Sequence[Finding]) -> str:
    names = sorted({finding.segment for finding in findings})
    shown = ", ".join(names[:MOST_NAMED]) + (", ..." if len(names) > MOST_NAMED else "")
    return tr("Results left out because their segment is not in SEGMENTS: {0} ({1}).").format(len(findings), shown)


def _names(findings: Sequence[Finding], most: int | None) -> str:
    names = ", ".join(f"{f.label}: {f.fault.rstrip('.')}" if f.fault else f.label for f in findings[:most])
    others = len(findings[most:]) if most else 0
    return tr("{0} and {1} more").format(names, others) if others else names
