"""The probability, grade and verdict of a segment, from its findings."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..assessment.method import Result, note_result, verdict_result
from ..assessment.verdicts import FAIL, INVALID, PASS, UNDECIDED
from ..errors import InputError
from ..inputs.declarations import PER_YEAR
from ..inputs.objects import Objects
from ..norms import budget
from ..norms.segments import NORM, NORM_SIGNAL, SEGMENT, SEGMENT_LENGTH, norm_in_force, take_length_from_lines
from ..reliability.variables import reliability_index
from ..text import N_, tr
from .findings import Finding
from .mechanisms import BUDGETS
from .per_mechanism import CATEGORIES, MechanismResult, listing, with_length_effect
from .placing import Placed, segment_keys
from .rules import grade, segment_probability, within

MOST_NAMED = 5  # per mechanism in a segment's note; the table of mechanisms names them all
NEARLY_WHOLE = 0.9  # of a segment's length; sections and segments are seldom drawn on the same line
# Their rules show that the mechanism stays within its share of the norm, not that it is negligible.
APPROVED_TO_THEIR_SHARE = ("piping", "dike_piping", "slope")

_COUNTS = {
    "missing": N_("Number of results that are missing"),
    "invalid": N_("Number of invalid results"),
    "undecided": N_("Number of undecided results"),
    "failing": N_("Number of results that fail their own requirement"),
    "approved": N_("Number of results approved without a probability"),
}
_PF = N_("Failure probability; empty while results are open")
_PARTIAL = N_("Failure probability of the known results")
RESULTS = (
    verdict_result("segment"),
    Result("segment_grade", N_("Grade, from A+ to D; empty while results are open"), text=True),
    Result("segment_pf", _PF, PER_YEAR),
    Result("segment_beta", N_("Reliability index")),
    Result("segment_partial", _PARTIAL, PER_YEAR),
    Result("segment_required", N_("Required probability"), PER_YEAR),
    Result("segment_driver", N_("Mechanism with the highest probability"), text=True),
    *(Result(f"segment_{kind}", label) for kind, label in _COUNTS.items()),
    note_result("segment"),
)
MECHANISM_RESULTS = (
    Result("segment", SEGMENT.label, text=True),
    Result("mechanism", N_("Failure mechanism"), text=True),
    Result("pf", _PF, PER_YEAR),
    Result("partial", _PARTIAL, PER_YEAR),
    Result("budget", N_("The mechanism's share of the norm"), PER_YEAR),
    Result("worst", N_("Object with the highest probability"), text=True),
    Result("results", N_("Number of results")),
    *(Result(kind, label) for kind, label in _COUNTS.items()),
    Result("note", N_("Reasons, assumptions and warnings"), text=True),
)

Record = dict[str, Any]


@dataclass(frozen=True)
class Settings:
    correlated: Sequence[str] = ()
    expected: Sequence[str] = ()  # mechanisms that are missing in a segment that has no result for them
    partial: bool = False  # grade the known results, although some are open


@dataclass(frozen=True)
class Assembled:
    """One segment: its `RESULTS`, and the `MECHANISM_RESULTS` of each mechanism."""

    key: str
    fields: Record
    mechanisms: list[Record]
    has_results: bool


def assemble(segments: Objects, placed: Placed, settings: Settings) -> list[Assembled]:
    """One for each of `segments`, which were read with `budget.SEGMENT_INPUTS`."""
    take_length_from_lines(segments)
    norms = norm_in_force(segments)
    if segments.lacking:
        text = tr("SEGMENTS has no field {0}. Accepted spellings: {1}.")
        item = NORM if NORM.name in segments.lacking else NORM_SIGNAL
        raise InputError(text.format(item.name, ", ".join((item.name, *item.aliases))))
    # On a copy, since a segment needs its length only if it has cross-sections.
    for_slopes = segments.subset(segments.rows())
    budget.slope_required(for_slopes)

    assembled = []
    for row, key in enumerate(segment_keys(segments)):
        found = placed.by_segment.get(key, [])
        found = with_length_effect(found, for_slopes[budget.SLOPE.length_effect][row], segments[SEGMENT_LENGTH][row])
        tallies = _tallies(found, settings.expected)
        budgets = {name: norms[row] * segments[item.share][row] for name, item in BUDGETS.items()}
        fields, notes = _judge(segments, row, norms[row], tallies, budgets, settings)
        if found and placed.elsewhere:
            notes.append(left_out(placed.elsewhere))
        fields["segment_note"] = " ".join((*notes, *segments.notes[row]))
        name = segments[SEGMENT][row] or key
        mechanisms = [_mechanism(name, t, budgets.get(t.mechanism, math.nan), settings) for t in tallies]
        assembled.append(Assembled(key, fields, mechanisms, bool(found)))
    return assembled


def left_out(findings: Sequence[Finding]) -> str:
    names = sorted({finding.segment for finding in findings})
    shown = ", ".join(names[:MOST_NAMED]) + (", ..." if len(names) > MOST_NAMED else "")
    return tr("Results left out because their segment is not in SEGMENTS: {0} ({1}).").format(len(findings), shown)


def _tallies(findings: Sequence[Finding], expected: Sequence[str]) -> list[MechanismResult]:
    groups = defaultdict(list)
    for finding in findings:
        groups[finding.mechanism].append(finding)
    absent = {name: [Finding(name, tr("no results"))] for name in expected if name not in groups}
    return [MechanismResult(name, group) for name, group in sorted({**groups, **absent}.items())]


def _judge(
    segments: Objects,
    row: int,
    norm: float,
    tallies: Sequence[MechanismResult],
    budgets: dict[str, float],
    settings: Settings,
) -> tuple[Record, list[str]]:
    fields: Record = {result.name: "" if result.text else math.nan for result in RESULTS}
    fields.update({f"segment_{kind}": sum(len(t.of_kind(kind)) for t in tallies) for kind in CATEGORIES})
    if segments.faults[row]:
        return {**fields, "segment_verdict": INVALID}, list(segments.faults[row].values())
    fields.update(segment_verdict=UNDECIDED, segment_required=norm)
    if not tallies:
        return fields, [tr("There are no results in this segment.")]

    chances = {tally.mechanism: tally.pf for tally in tallies}
    pf = segment_probability(chances, settings.correlated)
    complete = all(tally.complete for tally in tallies)
    # Without any probability a zero would say nothing, unless no mechanism is relevant at all.
    has_number = any(tally.known for tally in tallies) or (complete and not fields["segment_approved"])
    reserved = [t.mechanism for t in tallies if t.mechanism in APPROVED_TO_THEIR_SHARE and t.of_kind("approved")]
    notes = []
    # The probability of an undecided result may be far too high, so it fails no segment.
    decided = {t.mechanism: MechanismResult(t.mechanism, [f for f in t.findings if not f.open]).pf for t in tallies}
    if not within(segment_probability(decided, settings.correlated), norm):
        fields["segment_verdict"] = FAIL
        if not complete:
            notes.append(tr("The known results alone exceed the norm."))
    elif not complete:
        notes.append(tr("Open results leave the verdict undecided."))
    elif not within(pf + sum(budgets[name] for name in reserved), norm):
        text = tr("Approved without a probability, {0} may take more of the norm than is left.")
        notes.append(text.format(", ".join(reserved)))
    else:
        fields["segment_verdict"] = PASS

    if has_number:
        fields.update(segment_partial=pf, segment_driver=max(chances, key=chances.__getitem__) if pf else "")
    if has_number and (complete or settings.partial):
        signal, lower_limit = segments[NORM_SIGNAL][row], segments[NORM][row]
        fields.update(segment_pf=pf, segment_grade=grade(pf, signal, lower_limit))
        fields["segment_beta"] = float(reliability_index(np.array([pf]))[0]) if pf else math.nan
        notes += _grade_remarks(complete, signal, fields["segment_grade"])
    elif complete:
        notes.append(tr("No result has a probability, so there is no grade."))
    notes += listing(tallies, MOST_NAMED)
    notes += [remark for tally in tallies for remark in tally.remarks()]
    length = segments[SEGMENT_LENGTH][row]
    for tally in (tally for tally in tallies if tally.covered_length < NEARLY_WHOLE * length):
        text = tr("The results for {0} cover only {1:.0f} of the segment's {2:.0f} m.")
        notes.append(text.format(tally.mechanism, tally.covered_length, length))
    if covered := [t.mechanism for t in tallies if any(not finding.open for finding in t.findings)]:
        notes.append(tr("It covers no other mechanisms than {0}.").format(", ".join(covered)))
    return fields, notes


def _grade_remarks(complete: bool, signal: float, given: str) -> Iterator[str]:
    if not complete:
        yield tr("Partial assembly: the grade may change with the open results.")
    if not given:
        yield tr("The grade needs norm, the lower limit.")
    elif given == "B" and math.isnan(signal):
        yield tr("Without a signal value, B is the best grade.")


def _mechanism(segment: str, tally: MechanismResult, allowed: float, settings: Settings) -> Record:
    has_number = tally.known or (tally.complete and not tally.of_kind("approved"))
    partial = tally.pf if has_number else math.nan
    return {
        "segment": segment,
        "mechanism": tally.mechanism,
        "pf": partial if tally.complete or settings.partial else math.nan,
        "partial": partial,
        "budget": allowed,
        "worst": tally.worst.label if tally.worst else "",
        "results": sum(finding.row >= 0 for finding in tally.findings),
        **{kind: len(tally.of_kind(kind)) for kind in CATEGORIES},
        "note": " ".join((*listing([tally]), *tally.remarks())),
    }
