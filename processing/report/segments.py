"""The verdict of each segment, assembled from the results in the report itself."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.assembly import segment
from ...core.assembly.findings import MISSING, Finding, holds_findings
from ...core.assembly.locating import Places, findings_at, place_on_map
from ...core.assembly.mechanisms import USUAL, mechanism_key
from ...core.assembly.notes import left_out
from ...core.assembly.per_mechanism import CATEGORIES, MechanismResult
from ...core.assessment.verdicts import FAIL, INVALID, PASS, UNDECIDED
from ...core.inputs.objects import Objects
from ...core.inputs.reading import read_objects
from ...core.norms.budget import SEGMENT_INPUTS
from ...core.norms.segments import NORM, NORM_SIGNAL, SEGMENT, WHICH_NORM, chosen_norm
from ...core.places.joins import DEFAULT_SEGMENT_DISTANCE, attach_places
from ...core.tables.names import segment_key
from ...core.tables.table import Table
from ...core.text import tr
from ..reading.sources import Features
from ..review.case import OUT_OF_DATE, UNCHECKED, ReviewCase
from ..review.wording import verdict_label
from ..writing.fields import result_index
from .subjects import ReportedLayer, Subject

_SAME = 1e-3  # relative: a shapefile rounds a stored probability

Stored = Mapping[str, Any]  # what `assemble` wrote on a segment


@dataclass(frozen=True)
class Choices:
    """As for `assemble`."""

    norm: str
    expected: Sequence[str]
    correlated: Sequence[str]


@dataclass(frozen=True)
class Segment:
    """If it `is_partial`, `pf` holds only the decided results, so the true probability may be higher."""

    name: str
    verdict: str
    pf: float
    is_partial: bool
    norm: float
    norm_title: str
    grade: str
    remarks: Sequence[str]
    mechanisms: Sequence[MechanismResult]
    budgets: Mapping[str, float]
    stored_note: str = ""  # of an assembled layer that tells more than the report can


def assemble(
    layers: Sequence[ReportedLayer],
    subjects: Sequence[Subject],
    given: tuple[Features, Places] | None,
    choices: Choices,
) -> tuple[list[Segment], list[str]]:
    """The segments that have results, the worst first, and warnings.

    Without a `given` layer that has norms, the segments are those that the objects were assessed for.
    `subjects` includes those that are not assessed.
    """
    at = {where: subject for subject in subjects for where in subject.rows}
    found = [
        _checked(finding, at.get((index, finding.row)))
        for index, layer in enumerate(layers)
        if holds_findings(layer.features.table)
        for finding in findings_at(layer.features.table, layer.name, index, layer.places)
    ]
    stored = _stored(given[0]) if given else []
    segments = _read(given[0].table, choices, stored) if given else None
    if given and segments and chosen_norm(segments).name in segments.supplied:
        lines = given[1]
    else:
        found = [_with_its_segment(finding, at.get((finding.layer, finding.row))) for finding in found]
        assessed = {segment_key(f.segment) for f in found if f.verdict != MISSING or f.fault}
        found = [f for f in found if not f.segment or segment_key(f.segment) in assessed]
        segments = _read(_table_of_segments(layers, at, found), choices, [])
        lines, stored = [None] * segments.size, [{}] * segments.size
    if not (found and segments.size):
        return [], []
    attach_places(segments, lines)
    placed = place_on_map(found, [layer.places for layer in layers], segments, lines, DEFAULT_SEGMENT_DISTANCE)

    settings = segment.Settings(choices.correlated, choices.expected or USUAL, by_default=not choices.expected)
    assembled = segment.assemble(segments.subset(segments.rows()), placed, settings)
    if any(stored) and not choices.expected:
        # An assembled layer does not tell which mechanisms were expected, but it does tell whether any were missing.
        as_they_are = segment.Settings(choices.correlated, whole_length=False)
        for row, one in enumerate(segment.assemble(segments.subset(segments.rows()), placed, as_they_are)):
            assembled[row] = one if stored[row] and _differences(stored[row], assembled[row]) else assembled[row]

    members = defaultdict(list)
    for subject in subjects:
        members[segment_key(subject.segment)].append(subject)
    reported: dict[str, Segment] = {}
    for row, one in enumerate(assembled):
        if one.has_results:
            counted = [at[key] for f in placed.by_segment[one.key] if (key := (f.layer, f.row)) in at]
            cases = [case for subject in (*counted, *members[one.key]) for case in subject.cases]
            own = _segment(segments, row, one, list(_doubts(layers, cases)))
            if stored[row] and (differences := _differences(stored[row], one)):
                own = _beside_stored(own, stored[row], differences)
            reported[one.key] = min(reported.get(one.key, own), own, key=_rank)  # of the lines that bear one name
    return sorted(reported.values(), key=_rank), [left_out(placed.elsewhere)] if placed.elsewhere else []


def is_out_of_date(finding: Finding) -> bool:
    return finding.fault == OUT_OF_DATE


def _checked(finding: Finding, subject: Subject | None) -> Finding:
    """A result that is out of date counts as missing."""
    stale = (case.stored.prefix for case in (subject.cases if subject else ()) if case.state == OUT_OF_DATE)
    if finding.mechanism not in map(mechanism_key, stale):
        return finding
    return replace(finding, verdict=MISSING, pf=math.nan, high=math.nan, fault=OUT_OF_DATE)


def _with_its_segment(finding: Finding, subject: Subject | None) -> Finding:
    return replace(finding, segment=subject.segment) if subject and not finding.segment else finding


def _stored(features: Features) -> list[Stored]:
    indices = {r.name: index for r in segment.RESULTS if (index := result_index(features.fields, r.name)) >= 0}
    rows = ({name: cells[index] for name, index in indices.items()} for cells in features.table.rows)
    return [row if row.get("segment_verdict") else {} for row in rows]


def _read(table: Table, choices: Choices, stored: Sequence[Stored]) -> Objects:
    """An assembly that was held to the signal value stays so."""
    segments = read_objects(table, SEGMENT_INPUTS, {WHICH_NORM.name: choices.norm})
    required = (_number(one.get("segment_required")) for one in stored)
    if any(found < (1 - _SAME) * limit for found, limit in zip(required, segments[NORM])):
        segments.options[WHICH_NORM.name] = "signal"
    return segments


def _table_of_segments(
    layers: Sequence[ReportedLayer], at: Mapping[tuple[int, int], Subject], found: Sequence[Finding]
) -> Table:
    """What the objects know of their segments. Where they differ, the strictest norm and the longest length count."""
    fields = [read_objects(layer.features.table, SEGMENT_INPUTS) for layer in layers]
    records: dict[str, dict[str, Any]] = {}
    for (layer, row), name in {(f.layer, f.row): f.segment for f in found if f.segment}.items():
        record = records.setdefault(segment_key(name), {SEGMENT.name: name, NORM.name: None, NORM_SIGNAL.name: None})
        cases = at[layer, row].cases if (layer, row) in at else ()
        for objects, line in ((fields[layer], row), *((c.objects, c.line) for c in cases if c.objects)):
            for item in SEGMENT_INPUTS:
                if item is not SEGMENT and item.name in objects.origins and objects.origins[item.name][line]:
                    value, least_favourable = float(objects.values[item.name][line]), max
                    if item in (NORM, NORM_SIGNAL):
                        least_favourable = min
                    record[item.name] = least_favourable(record.get(item.name) or value, value)
    return Table.of(records.values())


def _doubts(layers: Sequence[ReportedLayer], cases: Sequence[ReviewCase]) -> Iterator[str]:
    """Why a sum that looks complete may not be."""
    if any(case.state == OUT_OF_DATE for case in cases):
        yield tr("Results that are out of date are not counted.")
    if any(case.state == UNCHECKED and case.stored.recipe for case in cases):
        yield tr("It cannot pass until all its results have been checked against their inputs.")
    if any(layer.is_filtered and holds_findings(layer.features.table) for layer in layers):
        yield tr("It cannot pass while a filter may hide some of its results.")


def _segment(segments: Objects, row: int, one: segment.Assembled, doubts: Sequence[str]) -> Segment:
    result, verdict, item = one.result, one.fields["segment_verdict"], chosen_norm(segments)
    is_partial = bool(doubts) or not result.complete
    remarks = [*(one.reasons if verdict != FAIL else ()), *doubts]
    if verdict == FAIL and is_partial:
        remarks.insert(0, tr("The known results alone exceed the norm."))
    verdict = UNDECIDED if verdict == INVALID or (doubts and verdict == PASS) else verdict
    has_pf = result.decided_pf > 0 if is_partial else result.has_probability
    return Segment(
        segments[SEGMENT][row] or one.key,
        verdict,
        result.decided_pf if has_pf else math.nan,
        is_partial,
        float(segments[item][row]),
        tr(WHICH_NORM.choices[segments.option(WHICH_NORM)]),
        "" if is_partial or verdict == UNDECIDED else one.fields["segment_grade"],
        remarks,
        result.mechanisms,
        result.budgets,
    )


def _differences(stored: Stored, own: segment.Assembled) -> set[str]:
    figures = ("segment_partial", *(f"segment_{name}" for name in CATEGORIES))
    found = {name for name in figures if not _is_same(_number(stored.get(name)), own.fields[name])}
    return found or ({"segment_verdict"} if stored["segment_verdict"] != own.fields["segment_verdict"] else set())


def _beside_stored(own: Segment, stored: Stored, differences: set[str]) -> Segment:
    """An assembled layer may count more than the report does, or be older. A pass needs both, and a fail either."""
    verdict = str(stored["segment_verdict"])
    if differences == {"segment_missing"} and _number(stored.get("segment_missing")) > 0:
        remark = tr("The assembled layer misses results. Its note stands under 'Basis of this report'.")
    else:
        remark = tr(
            "The assembled layer says '{0}', but it counted other results than this report does. Give the report "
            "the same layers, and assemble again if they have changed."
        ).format(verdict_label(verdict))
    return replace(
        own,
        verdict=FAIL if FAIL in (own.verdict, verdict) else UNDECIDED,
        pf=own.pf or math.nan,
        is_partial=True,
        grade="",
        remarks=[*own.remarks, remark],
        stored_note=str(stored.get("segment_note") or ""),
    )


def _number(cell: object) -> float:
    try:
        return float(str(cell).replace(",", "."))
    except ValueError:
        return math.nan


def _is_same(stored: float, computed: float) -> bool:
    both_absent = math.isnan(stored) and math.isnan(computed)
    return both_absent or math.isclose(stored, computed, rel_tol=_SAME, abs_tol=2e-15)


def _rank(one: Segment) -> tuple[object, ...]:
    usage = one.pf / one.norm
    return (FAIL, UNDECIDED, PASS).index(one.verdict), 0 if math.isnan(usage) else -usage, one.name
