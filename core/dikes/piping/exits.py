"""From the fields of an object to its exit points, each with a value for every input."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, Rows
from ...assessment.withholding import withhold_verdict
from ...errors import InputError
from ...inputs.declarations import Input, Random
from ...inputs.lines import parse_line
from ...inputs.objects import DEFAULT, DERIVED, TRIED, Objects
from ...text import tr
from ..foreland import MAY_LEAK, effective_foreland, lost_by_leaking
from ..piping_rule import LENGTH_BEHIND, whole_seepage_length
from ..slopes import inputs as drawn
from ..slopes.guesses import with_kindest_ground
from ..slopes.section import Soil
from ..slopes.soils import LAYERS
from . import conflicts, inputs, section
from .inputs import COVER_THICKNESS, COVER_WEIGHT, DAMPING, EXIT_LEVEL, SEEPAGE_LENGTH
from .leakage import damping_at

# Marks: what was derived from a section on the safe side, or without knowing its wet side.
NO_FORELAND, DRY_DITCH, CUT_COVER, COVER_BY_SOILS = "no_foreland", "dry_ditch", "cut_cover", "cover_by_soils"
SIDE_UNKNOWN, BY_SECTION, LOWEST_GROUND = "piping_side_unknown", "by_section", "lowest_ground"
CUT_FORELAND = "cut_foreland"
# Marks of trials: the other answers.
WIDE_FORELAND, FULL_DITCH, WHOLE_COVER, TURNED = "wide_foreland", "full_ditch", "whole_cover", "piping_turned"
HIGHEST_GROUND, WHOLE_FORELAND = "highest_ground", "whole_foreland"
WIDEST_FORELAND = 100.0  # m that count
DITCH_FREEBOARD = 0.2  # m: the least by which a ditch stands below the land
_SHALLOW = 0.1  # m: a dip in the ground that is no ditch
_FROM_SOILS = (COVER_THICKNESS, COVER_WEIGHT, inputs.AQUIFER_THICKNESS)


def blank(item: Input) -> str:
    """The mark of the objects that leave `item` open."""
    return f"blank_{item.name}"


def at_worst(item: Input) -> str:
    """The mark of a trial in which `item` has its least favourable value."""
    return f"worst_{item.name}"


def at_best(item: Input) -> str:
    return f"best_{item.name}"


MARKS = (
    NO_FORELAND,
    DRY_DITCH,
    CUT_COVER,
    COVER_BY_SOILS,
    SIDE_UNKNOWN,
    BY_SECTION,
    LOWEST_GROUND,
    CUT_FORELAND,
    MAY_LEAK,
    *conflicts.MARKS,
    *map(blank, inputs.BLANKS),
)


class Exits(NamedTuple):
    """Exit points, with those of one object together. Lengths are in metres."""

    objects: Objects
    scenario_rows: Rows  # for each exit point, the scenario that it belongs to
    x: Array  # in the cross-section, or NaN
    behind_toe: Array
    leakage_length: Array  # NaN unless the damping follows from it
    leaky_length: Array  # the part of a stated seepage length that a leaking foreland takes off, for the damping

    @property
    def to_the_toe(self) -> Array:
        """The length from the entry point to the inner toe that damps the head."""
        return np.asarray(np.maximum(self.objects[SEEPAGE_LENGTH] - self.behind_toe - self.leaky_length, 0))

    def subset(self, rows: Rows) -> Exits:
        return Exits(self.objects.subset(rows), *(column[rows] for column in self[1:]))

    def lengthened(self, extra: Array) -> Exits:
        """With the entry point `extra` metres further out."""
        longer = self.subset(self.objects.rows())
        longer.objects.values[SEEPAGE_LENGTH.name] += extra
        _derive_damping(longer)
        return longer


class _Exit(NamedTuple):
    """What a section tells of one exit point. NaN leaves it to the fields of the object."""

    x: float = math.nan
    behind_toe: float = math.nan
    seepage_length: float = math.nan
    exit_level: float = math.nan
    cover_thickness: float = math.nan
    cover_weight: float = math.nan
    aquifer_thickness: float = math.nan
    land_cover: float = math.nan  # the thickness of the cover beside the ditches


def need_exits(objects: Objects, where: Mask | None = None) -> Exits:
    """The exit points of the objects in `where` that stay valid. An object that lacks what they need is rejected."""
    where = np.ones(objects.size, dtype=bool) if where is None else where
    on_section = where & _needs_its_section(objects)
    objects.ignore(~on_section, inputs.SECTION_INPUTS)
    objects.ignore(objects.given(DAMPING), (drawn.LEAKAGE_LENGTH, drawn.COVER_PERMEABILITY))
    objects.need(SEEPAGE_LENGTH, EXIT_LEVEL, where=where & ~on_section, instead=[drawn.SURFACE])
    length = whole_seepage_length(objects)
    lost = lost_by_leaking(objects, objects[SEEPAGE_LENGTH], objects.given(SEEPAGE_LENGTH))

    found: list[tuple[int, _Exit]] = []
    for row in objects.rows(where & objects.valid):
        try:
            found += [(row, one) for one in (_in_section(objects, row) if on_section[row] else _at_point(objects, row))]
        except InputError as error:
            objects.reject(row, drawn.SURFACE if on_section[row] else COVER_THICKNESS, str(error))
    scenario_rows = np.array([row for row, _ in found], dtype=int)
    derived = dict(zip(_Exit._fields, np.array([one for _, one in found]).reshape(-1, len(_Exit._fields)).T))
    points = objects.subset(scenario_rows)
    behind_toe = np.nan_to_num(np.where(points.given(SEEPAGE_LENGTH), 0, derived["behind_toe"]))
    behind_toe += np.nan_to_num(length[scenario_rows] - points[SEEPAGE_LENGTH])
    points.values[SEEPAGE_LENGTH.name] = (length - lost)[scenario_rows]
    points.clear(LENGTH_BEHIND, points.rows())
    foreland = points[drawn.FORELAND_LENGTH]
    leaky = points.given(SEEPAGE_LENGTH) * (foreland - effective_foreland(foreland, points[inputs.LEAKAGE_FORELAND]))
    leaky = np.maximum(leaky - lost[scenario_rows], 0)

    points.clear(COVER_THICKNESS, derived["cover_thickness"] < points[COVER_THICKNESS])
    for item in (COVER_WEIGHT, inputs.AQUIFER_THICKNESS):
        points.clear(item, ~np.isnan(derived[item.name]))
    for item in (SEEPAGE_LENGTH, EXIT_LEVEL, COVER_THICKNESS, COVER_WEIGHT, inputs.AQUIFER_THICKNESS):
        points.fill(item, derived[item.name])
    for item in (item for item in inputs.BLANKS if item is not DAMPING):
        _fill_blank(objects, scenario_rows, points, item)
    leakage = _leakage_length(points, np.fmax(derived["land_cover"], points[COVER_THICKNESS]))
    exits = Exits(points, scenario_rows, derived["x"], behind_toe, leakage, leaky)
    _derive_damping(exits)
    _fill_blank(objects, scenario_rows, points, DAMPING)
    return exits


def _needs_its_section(objects: Objects) -> Mask:
    """Where there is a surface, and it can add to the other fields or contradict them."""
    has_soils = np.not_equal(objects.attached.get(LAYERS, np.full(objects.size, None)), np.array(None))
    has_top = objects.given(drawn.AQUIFER_TOP) | objects.faulty(drawn.AQUIFER_TOP)
    tells = ~(objects.given(SEEPAGE_LENGTH) & objects.given(EXIT_LEVEL)) | has_top | has_soils
    return np.asarray(tells & (objects.given(drawn.SURFACE) | objects.faulty(drawn.SURFACE)))


def _fill_blank(objects: Objects, scenario_rows: Rows, points: Objects, item: Random) -> None:
    values = inputs.BLANKS[item]
    objects.mark(scenario_rows[~points.given(item)], blank(item))
    supposed = [points.marked(at_worst(item)), points.marked(at_best(item))]
    points.fill(item, np.select(supposed, [values.worst, values.best], values.usual), DEFAULT)


def _leakage_length(points: Objects, cover: Array) -> Array:
    """Equation B.1, λ = √(k D d / kv), unless it is stated. Without a cover it tells nothing."""
    transmissivity = points[inputs.PERMEABILITY] * points[inputs.AQUIFER_THICKNESS]
    by_cover = np.sqrt(transmissivity * np.where(cover > 0, cover, np.nan) / points[drawn.COVER_PERMEABILITY])
    length = np.where(points.given(drawn.LEAKAGE_LENGTH), points[drawn.LEAKAGE_LENGTH], by_cover)
    return np.where(points.given(DAMPING), np.nan, length)


def _derive_damping(exits: Exits) -> None:
    """It is taken no lower than may be typed."""
    points, rows = exits.objects, ~np.isnan(exits.leakage_length)
    damping = damping_at(exits.leakage_length, exits.to_the_toe, exits.behind_toe)
    points.put(DAMPING, np.maximum(damping[rows], DAMPING.low), DERIVED, rows)


def _at_point(objects: Objects, row: int) -> list[_Exit]:
    """Its own fields tell all, but aquifer_top and SOILS may contradict them. The ground is no higher than the exit."""
    layers = objects.attached[LAYERS][row] if LAYERS in objects.attached else None
    soils = list(layers.soils) if layers is not None and not layers.faults else []
    top = parse_line(objects[drawn.AQUIFER_TOP][row]) if objects.origins[drawn.AQUIFER_TOP.name][row] else None
    if (top is None and not soils) or objects.origins[EXIT_LEVEL.name][row] == DEFAULT:
        return [_Exit()]
    ground = section.level_ground(float(objects[EXIT_LEVEL][row]), soils, top)
    ground = conflicts.with_shallowest_sand(objects, row, ground)
    found = section.subsoil_along(ground, section.exit_points(ground, math.nan))
    if ground.aquifer_top is None:
        found = found._replace(cover_thickness=found.cover_thickness * math.nan)
    columns = [
        conflicts.least_favourable(objects, row, item, values if objects.origins[item.name][row] else values * math.nan)
        for item, values in zip(_FROM_SOILS, found)
    ]
    if np.isnan(columns).all():
        return [_Exit()]
    return [_Exit(cover_thickness=d, cover_weight=weight, aquifer_thickness=sand) for d, weight, sand in zip(*columns)]


def _in_section(objects: Objects, row: int) -> list[_Exit]:
    def has(item: Input) -> bool:
        return bool(objects.origins[item.name][row])

    def supposed(mark: str) -> bool:
        return bool(objects.marked(mark)[row])

    dike = section.read_section(objects, row, _soils(objects, row), supposed(TURNED))
    if supposed(HIGHEST_GROUND):
        dike = with_kindest_ground(dike)
    for problem in dike.data_problems:
        withhold_verdict(objects, row, problem)
    dike = conflicts.with_shallowest_sand(objects, row, dike)
    land, polder = section.hinterland_level(dike), float(objects[drawn.POLDER_LEVEL][row])
    polder = land - DITCH_FREEBOARD if supposed(FULL_DITCH) and math.isnan(polder) else polder
    polder = min(polder, land) if not math.isnan(polder) else polder  # higher water would run off
    x = section.exit_points(dike, polder)
    ground = section.ground_at(dike, x)
    cover, weight, thickness = section.subsoil_along(dike, x)
    weight = conflicts.least_favourable(objects, row, COVER_WEIGHT, weight)
    thickness = conflicts.least_favourable(objects, row, inputs.AQUIFER_THICKNESS, thickness)
    land_cover = float(np.max(cover + np.maximum(land - ground, 0)))

    no_foreland = not has(SEEPAGE_LENGTH) and not has(drawn.FORELAND_LENGTH)
    foreland = WIDEST_FORELAND if no_foreland and supposed(WIDE_FORELAND) else objects[drawn.FORELAND_LENGTH][row]
    stated = float(objects[COVER_THICKNESS][row])
    known_entry = section.entry_point(dike, foreland)
    foreland_cover = stated
    if np.isnan(cover).all() and not has(COVER_THICKNESS):
        foreland_cover = inputs.BLANKS[COVER_THICKNESS].worst
    cut_entry = section.cut_in_foreland(dike, dike.outer_toe - foreland, foreland_cover)
    bare = dike.outer_toe - (known_entry if no_foreland or supposed(WHOLE_FORELAND) else max(known_entry, cut_entry))
    entry = dike.outer_toe - float(effective_foreland(np.array(bare), objects[inputs.LEAKAGE_FORELAND][row]))

    by_soils = dike.aquifer_top is None and bool(dike.soils) and not has(COVER_THICKNESS)
    if has(COVER_THICKNESS):
        by_top = (
            cover if dike.aquifer_top is not None and objects.origins[COVER_THICKNESS.name][row] != TRIED else np.nan
        )
        cut = np.fmin(np.maximum(stated - np.maximum(land - ground, 0), 0), by_top)
        if has(SEEPAGE_LENGTH) and has(EXIT_LEVEL):
            cut = np.fmin(stated, conflicts.least_favourable(objects, row, COVER_THICKNESS, by_top + np.zeros(len(x))))
        cover, land_cover = np.full(len(x), stated) if supposed(WHOLE_COVER) else cut, stated
    elif by_soils and supposed(at_best(COVER_THICKNESS)):
        cover = np.maximum(cover, inputs.BLANKS[COVER_THICKNESS].best)
    marks = {
        BY_SECTION: not has(SEEPAGE_LENGTH) or not has(EXIT_LEVEL),
        SIDE_UNKNOWN: dike.side_unknown,
        LOWEST_GROUND: dike.leeway is not None,
        NO_FORELAND: no_foreland,
        DRY_DITCH: not has(EXIT_LEVEL) and not has(drawn.POLDER_LEVEL) and ground.min() < land - DITCH_FREEBOARD,
        CUT_COVER: cover.min() < stated - _SHALLOW,
        COVER_BY_SOILS: by_soils,
        CUT_FORELAND: not has(SEEPAGE_LENGTH) and cut_entry > dike.outer_toe - foreland and not no_foreland,
    }
    for name in (name for name, applies in marks.items() if applies):
        objects.mark(row, name)
    columns = dike.sign * x, x - dike.inner_toe, x - entry, np.fmax(ground, polder), cover, weight, thickness
    return [_Exit._make((*values, land_cover)) for values in zip(*columns)]


def _soils(objects: Objects, row: int) -> list[Soil]:
    """Its rows in SOILS."""
    if LAYERS not in objects.attached:
        return []
    if (layers := objects.attached[LAYERS][row]) is None:
        objects.note(row, tr("The table SOILS has no rows for this section."))
        return []
    if layers.faults:
        raise InputError(" ".join(layers.faults[:3]))
    for problem in layers.data_problems:
        withhold_verdict(objects, row, problem)
    return list(layers.soils)
