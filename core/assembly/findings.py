"""Reading results, Keringtoets's own or another program's, as one finding per object and mechanism."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import ndtr

from .. import codes
from ..assessment.verdicts import FAIL, INVALID, NOT_RELEVANT, PASS, UNDECIDED
from ..errors import InputError
from ..inputs.declarations import PER_YEAR, Choice, Input, Number
from ..inputs.identity import ID, NAME
from ..inputs.objects import Objects
from ..inputs.reading import read_objects
from ..inputs.subsoil import SCENARIO_PROBABILITY
from ..norms.segments import SEGMENT
from ..tables import cells
from ..tables.names import find_fields
from ..tables.table import Table
from ..text import N_, tr
from .mechanisms import ALONG_THE_DIKE, OF_A_CROSS_SECTION, SCREENING, mechanism_key, result_prefixes
from .parts import Parts, stored_parts

_ONE_IN_INFINITY = re.compile(r"1\s*[/:]\s*(oneindig|infinity|inf|\u221e)", re.IGNORECASE)  # as Riskeer writes zero
_NEGLIGIBLE = 1e-15  # beside a probability of zero, programs write a large beta in place of infinity
MISSING = "missing"  # in place of a verdict, where there is neither a verdict nor a probability


@dataclass(frozen=True, eq=False)
class Probability(Number):
    """Also written as one in so many, such as 1/12.500."""

    unit: str = PER_YEAR
    high: float = 1.0

    def parse(self, cell: object) -> float:
        if isinstance(cell, str) and _ONE_IN_INFINITY.fullmatch(cell.strip()):
            return 0.0
        if isinstance(cell, str) and re.match(r"\s*1\s*[/:]", cell) and (chance := cells.parse_norm(cell)) > 0:
            return chance
        return super().parse(cell)


_BETA_ROUNDING = 0.06

VERDICT_SPELLINGS = {
    PASS: ("voldoet",),
    FAIL: ("voldoet niet",),
    UNDECIDED: ("onbeslist", "nog geen oordeel"),
    NOT_RELEVANT: ("NR", "ND", "niet relevant"),
    INVALID: ("ongeldig", "ongeldige invoer"),
}
MECHANISM = Input("mechanism", N_("Failure mechanism"), ("mechanisme", "faalmechanisme", "toetsspoor"))
PF = Probability("pf", N_("Failure probability of the section or structure"), ("faalkans", "failure_probability"))
BETA = Number(
    "beta",
    N_("Reliability index of the section or structure"),
    ("betrouwbaarheidsindex", "reliability_index"),
    low=-40,
    high=100,
)
VERDICT = Choice(
    "verdict",
    N_("Verdict"),
    ("oordeel",),
    N_('For a result without a probability. "Not relevant" counts as zero.'),
    choices=VERDICT_SPELLINGS,
    labels=codes.VERDICTS,
)
ASSEMBLY = Choice(
    "assembly",
    N_("How the mechanism adds up"),
    ("assemblagemethode",),
    N_("P1: independent sections. P2: length_effect times the worst cross-section."),
    default="P1",
    choices={"P1": ("P1: onafhankelijke vakken",), "P2": ("P2: slechtste doorsnede",)},
    labels={"P1": N_("P1: independent sections"), "P2": N_("P2: worst cross-section")},
)
LENGTH_EFFECT = Number(
    "length_effect", N_("Length effect N of the mechanism, for P2"), ("N", "lengte_effect"), low=1, high=10_000
)
PF_PROFILE = Probability(
    "pf_profile",
    N_("Failure probability of the cross-section, for P2"),
    ("faalkans_doorsnede",),
    N_("By default `pf`."),
)
SECTION_LENGTH = Number(
    "section_length",
    N_("Length of dike that a section or a cross-section stands for"),
    ("vaklengte",),
    N_("For the coverage of the segment, and for the length effect of slope stability and of piping under a dike."),
    unit="m",
    low=5,  # a smaller number is in kilometres
    high=500_000,
)
SECTION_NAME = Input("vaknaam", "")
CROSS_SECTION_NAME = Input("section", "", ("doorsnede",))  # dike_piping takes it for a missing id
ROW_INPUTS = (MECHANISM, PF, BETA, VERDICT, ASSEMBLY, LENGTH_EFFECT, PF_PROFILE)
INPUTS = (SEGMENT, ID, NAME, *ROW_INPUTS, SECTION_LENGTH, SCENARIO_PROBABILITY)


Stretch = tuple[int, float, float]  # the row of a segment's line, and from and to in metres along it


@dataclass(frozen=True)
class Finding:
    """What is known of one object for one mechanism."""

    mechanism: str
    label: str
    verdict: str = MISSING  # "" for a bare probability
    pf: float = math.nan
    high: float = math.nan  # pf with the least favourable values for its blanks, where that is known
    required: float = math.nan  # its own requirement, where that is told
    weight: float = math.nan  # of its subsoil scenario
    fault: str = ""  # why it cannot be used, if that is found here
    length_effect: float = math.nan  # with it, pf is a cross-section's and adds up by P2
    cross_section: bool = False  # pf is a cross-section's, and its length effect follows from the segment
    along: bool = False  # all the same, its line runs along the dike
    section_length: float = math.nan
    line_length: float = math.nan
    stretches: tuple[Stretch, ...] | None = None  # where its line runs beside its segment's, if both have one
    around: tuple[Stretch, ...] | None = None  # the most of its segment that it may stand for, by its place
    screening: bool = False
    # Where it comes from, and what tells its object from others.
    layer: int = -1
    row: int = -1
    segment: str = ""
    code: str = ""
    place: str = ""
    part_of: Parts = ()

    @property
    def known(self) -> bool:
        return not math.isnan(self.pf)

    @property
    def at_worst(self) -> Finding:
        return replace(self, pf=self.high) if self.high > self.pf else self

    @property
    def open(self) -> bool:
        """Whether it leaves the segment's probability unknown."""
        return self.verdict in (MISSING, INVALID, UNDECIDED) or (self.verdict == FAIL and not self.known)


def read_findings(
    table: Table, title: str, layer: int = 0, places: Sequence[str] = (), lengths: Sequence[float] = ()
) -> list[Finding]:
    """The findings in a table of rows by mechanism, or else in its fields m_pf and m_verdict.

    `title` names the table in messages.
    `places` tells where each row lies, "" if nowhere, and `lengths` how long its line is.
    """
    names = (ID, NAME, SECTION_NAME, CROSS_SECTION_NAME)
    identities = read_objects(table, (SEGMENT, *names, SECTION_LENGTH, SCENARIO_PROBABILITY))
    prefixes, part_of = result_prefixes(table.fields), stored_parts(table)
    if "stph" in prefixes or SCREENING in prefixes:
        identities.fill(ID, identities[CROSS_SECTION_NAME], where=identities.given(SCENARIO_PROBABILITY))

    def origin(row: int) -> dict[str, Any]:
        code = identities[ID][row] or identities[NAME][row] or identities[SECTION_NAME][row]
        return {
            "label": identities[NAME][row] or code or f"{title} #{row + 1}",
            "layer": layer,
            "row": row,
            "segment": "" if SEGMENT.name in identities.faults[row] else identities[SEGMENT][row],
            "code": code,
            "section_length": identities[SECTION_LENGTH][row],
            "weight": identities[SCENARIO_PROBABILITY][row],
            "line_length": lengths[row] if lengths else math.nan,
            "place": places[row] if places else "",
            "part_of": part_of[row],
        }

    by_rows = _has_row_per_result(table)
    if not holds_findings(table):
        text = tr("{0} holds no results. Expected fields such as 'closure_pf', or the fields 'mechanism' and 'pf'.")
        raise InputError(text.format(title))
    parts = [*(_from_rows(table) if by_rows else ()), *(part for p in prefixes for part in _from_fields(table, p))]

    def finding(row: int, outcome: dict[str, Any]) -> Finding:
        used = (SCENARIO_PROBABILITY, *([SECTION_LENGTH] if outcome["mechanism"] in ALONG_THE_DIKE else ()))
        if fault := " ".join(filter(None, (identities.faults[row].get(item.name) for item in used))):
            outcome = {**outcome, "verdict": INVALID, "pf": math.nan, "fault": fault}
        return Finding(**origin(row), **outcome)

    return [finding(row, outcome) for row, outcome in parts]


def holds_findings(table: Table) -> bool:
    return _has_row_per_result(table) or bool(result_prefixes(table.fields))


def _has_row_per_result(table: Table) -> bool:
    has_field = [bool(find_fields(table.fields, item.name, item.aliases)) for item in (MECHANISM, PF, BETA, VERDICT)]
    return has_field[0] and any(has_field[1:])


def without_repeats(findings: Iterable[Finding]) -> list[Finding]:
    """Drop what a second layer repeats of the same object, and screenings that a probability has overtaken."""
    by_object = defaultdict(list)
    for finding in _without_needless_details(list(findings)):
        by_object[finding.mechanism, finding.code, "" if finding.code else finding.place].append(finding)
    kept: list[Finding] = []
    for (_, code, place), group in by_object.items():
        if not code and not place:
            kept += group
            continue
        first_layer: dict[tuple[object, ...], int] = {}
        for one in group:
            overtaken = one.screening and any(o.known and _may_be_same(one, o) for o in group)
            # Equal numbers under an equal name are no proof: sections of two tables may both be called 1.
            content = (one.place, one.verdict, repr(one.pf))
            repeated = bool(one.place) and first_layer.setdefault(content, one.layer) != one.layer
            if not overtaken and not repeated:
                kept.append(one)
    return kept


def _without_needless_details(findings: Sequence[Finding]) -> list[Finding]:
    """A detailed result that is open does not undo a screening in its own rows, unless its numbers go against that.

    A row that has neither of the two counts once.
    """

    def object_of(one: Finding) -> tuple[object, ...]:
        return one.layer, one.code or one.row, one.place if math.isnan(one.weight) else ""

    screenings = defaultdict(set)
    for one in (one for one in findings if one.screening):
        screenings[object_of(one)].add(one.verdict)

    def is_needless(one: Finding) -> bool:
        verdicts = screenings.get(object_of(one)) if one.mechanism == mechanism_key(SCREENING) else None
        if not (verdicts and one.cross_section and one.open):
            return False
        agrees = one.verdict != FAIL and (not one.known or one.pf <= one.required)
        return one.verdict == MISSING or (verdicts == {PASS} and agrees)

    return [one for one in findings if not is_needless(one)]


def _may_be_same(one: Finding, other: Finding) -> bool:
    """The scenarios of one object need not lie in one place."""
    scenarios = one.layer == other.layer and not math.isnan(one.weight)
    return one.place == other.place or not (one.place and other.place) or scenarios


def _from_rows(table: Table) -> Iterator[tuple[int, dict[str, Any]]]:
    objects = read_objects(table, ROW_INPUTS)
    by_p2 = objects[ASSEMBLY] == "P2"
    objects.ignore(~by_p2, (LENGTH_EFFECT, PF_PROFILE))
    objects.need(MECHANISM)
    _take_beta(objects, PF, BETA)
    objects.need(LENGTH_EFFECT, where=by_p2 & objects.given(PF, PF_PROFILE))
    objects.fill(PF_PROFILE, objects[PF])
    objects.fill(PF, objects[PF_PROFILE], where=~by_p2)
    names, verdicts, stated = objects[MECHANISM], objects[VERDICT], objects.given(ASSEMBLY)
    for row in range(objects.size):
        if all(map(cells.is_missing, table.rows[row])):
            continue  # the empty lines of a spreadsheet
        outcome = _outcome(objects, row, verdicts[row], objects[PF_PROFILE if by_p2[row] else PF][row])
        factor = objects[LENGTH_EFFECT][row] if by_p2[row] else math.nan
        if by_p2[row]:  # the mechanism cannot be safer than one of its sections
            outcome["high"] = objects[PF][row] / factor
        elif not stated[row]:  # its length effect may or may not be meant to count
            outcome["high"] = min(objects[LENGTH_EFFECT][row] * objects[PF_PROFILE][row], 1)
        yield row, {"mechanism": mechanism_key(names[row]) or "?", "length_effect": factor, **outcome}


def _from_fields(table: Table, prefix: str) -> Iterator[tuple[int, dict[str, Any]]]:
    pf = Probability(f"{prefix}_pf", "")
    verdict = Choice(f"{prefix}_verdict", "", choices=VERDICT_SPELLINGS, labels=codes.VERDICTS)
    cross_section = any(find_fields(table.fields, name) for name in OF_A_CROSS_SECTION.get(prefix, ()))
    # A name that a shapefile has cut to the bare prefix is the verdict's.
    only_verdict = find_fields(table.fields, pf.name) == find_fields(table.fields, verdict.name) != []
    high = Probability(f"{prefix}_high", "")
    beta = replace(BETA, name=f"{prefix}_beta", aliases=())
    unread = {item.name: () for item in (pf, high, beta) if only_verdict}
    objects = read_objects(table, (pf, high, beta, verdict), replaced=unread)
    requirement = Probability(f"{prefix}_required", "")
    required = read_objects(table, [requirement])[requirement]
    if prefix != SCREENING:  # its beta is the required one
        _take_beta(objects, pf, beta)
    shared = {"mechanism": mechanism_key(prefix), "cross_section": cross_section, "screening": prefix == SCREENING}
    for row in range(objects.size):
        outcome = _outcome(objects, row, objects[verdict][row], objects[pf][row])
        yield row, {**shared, "high": objects[high][row], "required": required[row], **outcome}


def _take_beta(objects: Objects, pf: Number, beta: Number) -> None:
    objects.ignore(objects.given(pf), [beta])
    objects.fill(pf, ndtr(-objects[beta]))
    contradicted = ndtr(-objects[beta] - _BETA_ROUNDING) > np.maximum(objects[pf], _NEGLIGIBLE)
    objects.reject(contradicted, pf, tr("`beta` gives a higher probability than `pf`; expected the same."))


def _outcome(objects: Objects, row: int, verdict: str, pf: float) -> dict[str, Any]:
    if objects.faults[row] or verdict == INVALID:
        return {"verdict": INVALID, "fault": " ".join(objects.faults[row].values())}
    return {"verdict": verdict or (MISSING if math.isnan(pf) else ""), "pf": float(pf)}
