"""What the notes of an assembly say."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..assessment.verdicts import FAIL
from ..text import tr
from .findings import Finding
from .mechanisms import mechanism_title, mechanism_titles
from .per_mechanism import CATEGORIES, MechanismResult

MOST_NAMED = 5  # per mechanism in a segment's note; the table of mechanisms names them all


def on_grade(grade: str, complete: bool, signal: float) -> Iterator[str]:
    if not complete:
        yield tr("Partial assembly: the grade may change with the open results.")
    if not grade:
        yield tr("There is no grade without the lower limit of the segment.")
    elif grade == "B" and math.isnan(signal):
        yield tr("Without a signal value, B is the best grade.")


def on_mechanisms(results: Sequence[MechanismResult], most: int | None = None) -> Iterator[str]:
    """A sentence for each category that occurs, with up to `most` names per mechanism, and then the length effects."""
    for name, category in CATEGORIES.items():
        parts = [
            f"{mechanism_title(r.mechanism)} ({_names(found, most)})" for r in results if (found := r.in_category(name))
        ]
        if parts:
            yield tr(category.sentence).format("; ".join(parts))
    yield from on_length_effects(results)
    for result in results:
        if any(f.verdict == FAIL and not f.known for f in result.findings):
            text = tr("For {0}, an object fails without a computed probability.")
            yield text.format(mechanism_title(result.mechanism))


def on_length_effects(results: Sequence[MechanismResult]) -> Iterator[str]:
    for result in results:
        if factors := [f.length_effect for f in result.known if not math.isnan(f.length_effect)]:
            yield tr("The length effect of {0} is {1:.3g}.").format(mechanism_title(result.mechanism), max(factors))


def on_coverage(results: Sequence[MechanismResult]) -> Iterator[str]:
    if covered := [result.mechanism for result in results if result.decided.findings]:
        yield tr("Only these mechanisms are counted: {0}.").format(mechanism_titles(covered))
    yield from on_untold_lengths(results)


def on_untold_lengths(results: Sequence[MechanismResult]) -> Iterator[str]:
    if untold := [result.mechanism for result in results if result.tells_no_length]:
        text = tr(
            "The results for {0} do not say how much dike they stand for. "
            "It is assumed that they include the weakest place."
        )
        yield text.format(mechanism_titles(untold))


def resting_on_blanks(results: Sequence[MechanismResult]) -> str:
    """The objects whose blanks may add most."""
    found = [finding for result in results for finding in result.findings if finding.high > finding.pf]
    worst = sorted(found, key=lambda finding: -finding.high)[:MOST_NAMED]
    return ", ".join(f"{finding.label} ({mechanism_title(finding.mechanism)})" for finding in worst)


def left_out(findings: Sequence[Finding]) -> str:
    names = sorted({finding.segment for finding in findings})
    shown = listed(names)
    return tr("Results left out because their segment is not in the segment layer: {0} ({1}).").format(
        len(findings), shown
    )


def listed(names: Sequence[str], most: int | None = MOST_NAMED) -> str:
    """The first `most` names, and how many more there are."""
    shown, others = ", ".join(names[:most]), len(names[most:]) if most else 0
    return tr("{0} and {1} more").format(shown, others) if others else shown


def _names(findings: Sequence[Finding], most: int | None) -> str:
    return listed([f"{f.label}: {f.fault.rstrip('.')}" if f.fault else f.label for f in findings], most)
