"""The probability, grade and verdict of a segment, from its findings."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import codes
from ..arrays import Array
from ..assessment.method import Result, note_result, verdict_result
from ..assessment.verdicts import FAIL, INVALID, PASS
from ..assessment.withholding import final_verdicts, reasons_withheld, withhold_pass
from ..errors import InputError
from ..inputs.declarations import PER_YEAR
from ..inputs.objects import Objects
from ..norms import budget
from ..norms.segments import (
    NORM,
    NORM_SIGNAL,
    SEGMENT,
    SEGMENT_LENGTH,
    chosen_norm,
    norm_in_force,
    take_length_from_lines,
)
from ..reliability.variables import reliability_index
from ..text import N_, tr
from . import notes
from .mechanisms import BUDGETS, mechanism_titles
from .per_mechanism import CATEGORIES, MechanismResult, with_length_effect
from .per_segment import SegmentResult, by_mechanism, with_absent_structures
from .placing import Placed, segment_keys
from .rules import grade, within

_PF = N_("Failure probability; empty while results are open")
_PARTIAL = N_("Failure probability of the known results")
RESULTS = (
    verdict_result("segment"),
    Result("segment_grade", N_("Grade, from A+ to D; empty while results are open"), text=True),
    Result("segment_pf", _PF, PER_YEAR),
    Result("segment_beta", N_("Reliability index")),
    Result("segment_partial", _PARTIAL, PER_YEAR),
    Result("segment_required", N_("Required probability"), PER_YEAR),
    Result("segment_driver", N_("Mechanism with the highest probability"), text=True, labels=codes.MECHANISMS),
    *(Result(f"segment_{name}", category.label) for name, category in CATEGORIES.items()),
    note_result("segment"),
)
MECHANISM_RESULTS = (
    Result("segment", SEGMENT.label, text=True),
    Result("mechanism", N_("Failure mechanism"), text=True, labels=codes.MECHANISMS),
    Result("pf", _PF, PER_YEAR),
    Result("partial", _PARTIAL, PER_YEAR),
    Result("budget", N_("The mechanism's share of the norm"), PER_YEAR),
    Result("worst", N_("Object with the highest probability"), text=True),
    Result("results", N_("Number of results")),
    *(Result(name, category.label) for name, category in CATEGORIES.items()),
    Result("note", N_("Reasons, assumptions and warnings"), text=True),
)

Record = dict[str, Any]


@dataclass(frozen=True)
class Settings:
    correlated: Sequence[str] = ()
    expected: Sequence[str] = ()  # mechanisms that are missing in a segment that has no result for them
    by_default: bool = False  # nobody said which are expected
    whole_length: bool = True  # a mechanism must cover the segment, and all its structures
    partial: bool = False  # grade the known results, although some are open


@dataclass(frozen=True)
class Assembled:
    """One segment: its `RESULTS`, and the `MECHANISM_RESULTS` of each mechanism."""

    key: str
    fields: Record
    mechanisms: list[Record]
    has_results: bool
    result: SegmentResult
    reasons: Sequence[str]  # why its input is invalid, or why it gets no pass


def assemble(segments: Objects, placed: Placed, settings: Settings) -> list[Assembled]:
    """One for each of `segments`, which were read with `budget.SEGMENT_INPUTS`."""
    take_length_from_lines(segments)
    keys, norms = segment_keys(segments), _read_norms(segments)
    lengths, length_effects = segments[SEGMENT_LENGTH], _read_length_effects(segments)

    results = []
    for row, key in enumerate(keys):
        findings = placed.by_segment.get(key, [])
        for name, effects in length_effects.items():
            findings = with_length_effect(findings, name, effects[row], lengths[row])
        budgets = {name: norms[row] * segments[item.share][row] for name, item in BUDGETS.items()}
        mechanisms = by_mechanism(findings, settings.expected if findings or not settings.by_default else ())
        if settings.whole_length:
            mechanisms = [one.with_gap(lengths[row]) for one in with_absent_structures(mechanisms, settings.expected)]
        results.append(SegmentResult(mechanisms, settings.correlated, norms[row], budgets))

    computed = np.array([_judge(segments, row, result) for row, result in enumerate(results)], dtype=object)
    verdicts = final_verdicts(segments, computed)

    assembled = []
    for row, (key, result) in enumerate(zip(keys, results)):
        has_results = bool(placed.by_segment.get(key))
        fields = _segment_record(segments, row, result, verdicts[row], settings.partial)
        sentences = [*_segment_notes(segments, row, result, fields)]
        if settings.by_default and any(one.findings[0].row < 0 for one in result.mechanisms):
            sentences.append(tr("If these mechanisms do not apply here, list those that do in EXPECTED."))
        if not settings.whole_length:
            sentences.append(tr("TRUST_DEFAULTS is on."))
        if has_results and placed.elsewhere:
            sentences.append(notes.left_out(placed.elsewhere))
        fields["segment_note"] = " ".join(sentences)
        name = segments[SEGMENT][row] or key
        records = [_mechanism_record(name, one, result.budgets, settings.partial) for one in result.mechanisms]
        reasons = [*segments.faults[row].values()] or reasons_withheld(segments, row, PASS)
        assembled.append(Assembled(key, fields, records, has_results, result, reasons))
    return assembled


def _read_norms(segments: Objects) -> Array:
    norms = norm_in_force(segments)
    if (item := chosen_norm(segments)).name in segments.lacking:
        text = tr("The layer SEGMENTS has no field {0}. Accepted spellings: {1}.")
        raise InputError(text.format(item.named(), ", ".join((item.name, *item.aliases))))
    return norms


def _read_length_effects(segments: Objects) -> dict[str, Array]:
    """On a copy, since a segment needs its length only if it has cross-sections."""
    copy = segments.subset(segments.rows())
    budget.slope_required(copy)
    budget.dike_piping_required(copy)
    return {name: copy[item.length_effect] for name, item in BUDGETS.items() if item in budget.ALONG_THE_DIKE}


def _judge(segments: Objects, row: int, result: SegmentResult) -> str:
    """A segment fails on its decided results alone. It passes only if all are decided, and fit within the norm."""
    if segments.faults[row]:
        return INVALID
    if not result.mechanisms:
        withhold_pass(segments, row, tr("There are no results in this segment."))
    elif not within(result.decided_pf, result.norm):
        return FAIL
    elif not result.complete:
        withhold_pass(segments, row, tr("Open results leave the verdict undecided."))
    elif not within(result.highest_pf, result.norm):
        text = tr(
            "With the least favourable values for their empty fields, these objects take the segment past the "
            "norm: {0}."
        )
        withhold_pass(segments, row, text.format(notes.resting_on_blanks(result.mechanisms)))
    elif not within(result.highest_pf + result.reserved, result.norm):
        text = tr("Approved without a probability, {0} may take more of the norm than is left.")
        withhold_pass(segments, row, text.format(mechanism_titles(result.approved_to_their_share)))
    return PASS


def _segment_record(segments: Objects, row: int, result: SegmentResult, verdict: str, partial: bool) -> Record:
    """The fields of `RESULTS`, but for the note."""
    fields: Record = {field.name: "" if field.text else math.nan for field in RESULTS}
    fields["segment_verdict"] = verdict
    for name in CATEGORIES:
        fields[f"segment_{name}"] = sum(len(mechanism.in_category(name)) for mechanism in result.mechanisms)
    if verdict == INVALID:
        return fields
    fields["segment_required"] = result.norm
    if result.has_probability:
        pf = result.pf
        fields.update(segment_partial=pf, segment_driver=result.governing)
        if result.complete or partial:
            # A pass is graded by what is proven. Any other result only by what is computed, which may be too kind.
            proven = (result.highest_pf if verdict == PASS else pf) + result.reserved
            fields.update(segment_pf=pf, segment_grade=grade(proven, segments[NORM_SIGNAL][row], segments[NORM][row]))
            fields["segment_beta"] = float(reliability_index(np.array([pf]))[0]) if pf else math.nan
    return fields


def _segment_notes(segments: Objects, row: int, result: SegmentResult, fields: Record) -> Iterator[str]:
    yield from segments.faults[row].values()
    yield from segments.notes[row]
    if segments.faults[row] or not result.mechanisms:
        return
    if fields["segment_verdict"] == FAIL and not result.complete:
        yield tr("The known results alone exceed the norm.")
    if not math.isnan(fields["segment_pf"]):
        yield from notes.on_grade(fields["segment_grade"], result.complete, segments[NORM_SIGNAL][row])
        if fields["segment_grade"] != grade(result.pf, segments[NORM_SIGNAL][row], segments[NORM][row]):
            yield tr("The grade allows for blanks, and for the share of the norm that rules approve.")
    elif result.complete:
        yield tr("No result has a probability, so there is no grade.")
    yield from notes.on_mechanisms(result.mechanisms, notes.MOST_NAMED)
    yield from notes.on_coverage(result.mechanisms)


def _mechanism_record(segment: str, result: MechanismResult, budgets: Mapping[str, float], partial: bool) -> Record:
    """The fields of `MECHANISM_RESULTS`."""
    known_pf = result.pf if result.has_probability else math.nan
    return {
        "segment": segment,
        "mechanism": result.mechanism,
        "pf": known_pf if result.complete or partial else math.nan,
        "partial": known_pf,
        "budget": budgets.get(result.mechanism, math.nan),
        "worst": result.worst.label if result.worst else "",
        "results": sum(finding.row >= 0 for finding in result.findings),
        **{name: len(result.in_category(name)) for name in CATEGORIES},
        "note": " ".join(notes.on_mechanisms([result])),
    }
