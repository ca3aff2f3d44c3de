"""Which segment each finding counts for."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import permutations
from os.path import commonprefix
from typing import Optional

from ..assessment.verdicts import INVALID
from ..inputs.objects import Objects
from ..norms.segments import SEGMENT
from ..tables.names import name_key, segment_key
from ..text import tr
from .findings import MISSING, Finding, Stretch, without_repeats
from .mechanisms import ALONG_THE_DIKE
from .parts import size_of
from .per_mechanism import beside_its_segment
from .scenarios import combine_scenarios

# For a finding that names no segment: the nearest segment rows, and why it cannot be joined to them ("" if it can).
Locate = Callable[[Finding], tuple[Sequence[int], str]]
# The rows of all segments that a finding lies on, or None if it or they have no place.
LiesOn = Callable[[Finding], Optional[Sequence[int]]]
# Where a finding's line runs beside these segment rows, or None if it or they are no lines.
RunsBeside = Callable[[Finding, Sequence[int]], Optional[tuple[Stretch, ...]]]
# The stretches of these segment rows that lie near a finding, or None if it has no place or they are no lines.
Around = RunsBeside
_MONTHS = "jan feb (?:mar|mrt) apr (?:may|mei) jun jul aug sep o[ck]t nov dec"
_LOOK_ALIKES = str.maketrans("lio", "110")


@dataclass
class Placed:
    by_segment: dict[str, list[Finding]] = field(default_factory=lambda: defaultdict(list))
    elsewhere: list[Finding] = field(default_factory=list)  # they name a segment that is not there


def segment_keys(segments: Objects) -> list[str]:
    """Lines that bear one name are one segment. A line without a name is a segment by itself."""
    return [segment_key(name) or f"#{row + 1}" for row, name in enumerate(segments[SEGMENT])]


def place(
    findings: Iterable[Finding],
    segments: Objects,
    locate: Locate,
    lies_on: LiesOn,
    runs_beside: RunsBeside,
    around_it: Around,
) -> Placed:
    """By name, or else by distance. A finding between two segments counts for both.

    One that cannot be placed is never dropped: it is invalid in the nearest segment or, if it lies nowhere, in all.
    If it has no result, it is just missing there.
    One whose segment may be mistyped is invalid in the segments that may have been meant.
    """
    keys, findings = segment_keys(segments), list(findings)
    absent = _absent(findings)
    present = dict.fromkeys(keys)
    placed = Placed()
    similar = cache(lambda key, placeless: [other for other in present if _nearly_the_same(key, other, placeless)])
    for finding in combine_scenarios(findings):
        if finding.segment:
            key, around = segment_key(finding.segment), lies_on(finding)
            (placed.by_segment[key] if key in present else placed.elsewhere).append(finding)
            meant = {keys[row] for row in around or ()}
            if key not in present:
                meant.update(similar(key, around is None), present.keys() & re.split(r"[^\w-]+", key))  # "38-1, 38-2"
                meant.update(present.keys() & _before_a_spreadsheet(key))
            if key not in meant and (finding.open or finding.pf > 0):
                fault = tr("It names segment {0}, but may belong to this one.").format(finding.segment)
                for other in meant:
                    placed.by_segment[other].append(_invalid(finding, fault))
            continue
        rows, reason = locate(finding)
        if reason and finding.verdict != MISSING:
            finding = _invalid(finding, tr("It names no segment. {0}").format(reason))
        for key in {keys[row] for row in rows} or present:
            placed.by_segment[key].append(finding)
    for key, found in placed.by_segment.items():
        rows = [row for row, own in enumerate(keys) if own == key]
        placed.by_segment[key] = [
            beside_its_segment(_with_surroundings(one, rows, around_it), runs_beside(one, rows))
            if one.mechanism in ALONG_THE_DIKE
            else one
            for one in without_repeats(found)
        ]
        for mechanism, tag in dict.fromkeys((one.mechanism, tag) for one in found for tag in one.part_of):
            if (count := absent[mechanism, tag]) > 0:
                text = tr("{0} of the {1} objects, which a selection left out of the run")
                placed.by_segment[key].append(Finding(mechanism, text.format(count, size_of(tag))))
    return placed


def _absent(findings: Sequence[Finding]) -> dict[tuple[str, str], int]:
    """By mechanism and tag, how many objects of that whole no layer has. Several selections may add up to it."""
    tagged: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for one in findings:
        for tag in one.part_of:
            tagged[one.mechanism, tag].append(one)
    untagged: dict[tuple[str, int], list[Finding]] = defaultdict(list)
    for one in (one for one in findings if tagged and not one.part_of):
        untagged[one.mechanism, one.layer].append(one)
    absent = {}
    for (mechanism, tag), members in tagged.items():
        present = _objects(members)
        known = {identity for identity in present if any(identity)}
        # A layer that has these objects too, and from no selection, is the one that they were selected from.
        wholes = (_objects(others) for (name, _), others in untagged.items() if name == mechanism)
        counts = [sum(one.values()) for one in (present, *(one for one in wholes if known and known <= one.keys()))]
        absent[mechanism, tag] = size_of(tag) - max(counts)
    return absent


def _objects(findings: Iterable[Finding]) -> Counter[tuple[str, str]]:
    """Two rows of one layer are two objects, and equal rows of two layers are one."""
    layers: dict[int, dict[int, tuple[str, str]]] = defaultdict(dict)
    for one in findings:
        layers[one.layer][one.row] = one.code, one.place
    found: Counter[tuple[str, str]] = Counter()
    for rows in layers.values():
        found |= Counter(rows.values())
    return found


def _with_surroundings(finding: Finding, rows: Sequence[int], around: Around) -> Finding:
    at_one_place = finding.mechanism == "dike_piping" and (finding.cross_section or finding.screening)
    return replace(finding, around=around(finding, rows)) if at_one_place else finding


def _invalid(finding: Finding, fault: str) -> Finding:
    return replace(finding, verdict=INVALID, pf=float("nan"), fault=fault)


def _before_a_spreadsheet(key: str) -> set[str]:
    """The names that a spreadsheet may have turned into this date, such as 30-4 into 30-apr or 2026-04-30."""
    digits = key
    for number, month in enumerate(_MONTHS.split(), 1):
        digits = re.sub(f"{month}[a-z]*", str(number), digits)
    numbers = [str(int(part[-2:])) for part in re.findall(r"\d+", digits)[:3]]
    is_date = digits != key or len(numbers) > 2
    return {f"{one}-{other}" for one, other in permutations(numbers, 2)} if is_date else set()


def _nearly_the_same(name: str, other: str, placeless: bool) -> bool:
    """They look alike or, where no place tells the segments apart, differ by one slip of the keyboard."""
    one, two = (name_key(text).translate(_LOOK_ALIKES) for text in (name, other))
    if one == two or not placeless:
        return one == two
    start = len(commonprefix([one, two]))
    one, two = one[start:], two[start:]
    swapped = one[:2] == two[1::-1] and one[2:] == two[2:]
    return swapped or one[1:] == two[1:] or one[1:] == two or one == two[1:]
