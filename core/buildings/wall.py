"""The basement wall as a method: its unity check, and its chance of collapse at one head or in a year."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtri

from ..arrays import Array, Mask, Rows
from ..assessment.method import Columns, Method, Result, note_result, status_result
from ..assessment.probability import DESIGN_POINT, EXTRAPOLATED, INACCURATE, NOTABLE_SHARE
from ..assessment.verdicts import COMPUTED
from ..explanation import Step
from ..inputs.declarations import LEVEL_RANGE, Number, level
from ..inputs.lines import RowsInput
from ..inputs.objects import Objects
from ..loads.curve import Curve
from ..loads.sites import LOAD_INPUTS, need_sites
from ..loads.yearly import Yearly, yearly_probability
from ..reliability.form import LOAD, DesignPoint
from ..reliability.variables import reliability_index
from ..text import N_, tr
from . import explanation
from .masonry import HEAD, BasementWalls, Collapse, WallCheck, WallFragility
from .wall_inputs import BANK_HEIGHT, GROUND_SLOPE, M_WALL, PHI, PROPERTIES, UNDRAINED_STRENGTH, WALL_HEIGHT

WALL_HEAD = Number(
    "wall_head",
    N_("Groundwater above the foot of the wall"),
    ("waterhoogte_wand",),
    N_("With wall_foot or head_curve, it is the least that there is in any year."),
    unit="m",
    high=WALL_HEIGHT.high,
)
WALL_FOOT = level(
    "wall_foot",
    N_("Level of the foot of the wall"),
    ("peil_wandvoet",),
    N_("For a yearly probability in which the groundwater is as high as the outside water, which is safe."),
)
HEAD_CURVE = RowsInput(
    "head_curve",
    N_("Groundwater above the foot, for rising outside levels"),
    ("grondwaterverloop",),
    N_("For a yearly probability. Above its last point the groundwater rises as fast as the outside water."),
    columns=(("level", *LEVEL_RANGE), ("head", -20, 20)),
)

CURVES = "wall_curves"  # a column that is no field: `WallCurves` per wall
_CHARACTERISTIC = float(ndtri(0.05))  # equation 6.49
_FLOOD_INDICES = np.linspace(-6, 12, 1801)


class WallCurves(NamedTuple):
    """The fragility against the head and, for a yearly probability, outside levels with the chance at each."""

    fragility: WallFragility
    by_level: tuple[Array, Array] | None = None


class WallYear(NamedTuple):
    """The yearly probability of collapse, its design point, and outside levels with the chance at each."""

    probability: Yearly
    head: float
    level: float
    flood_index: float  # the level as a standard normal value
    by_level: tuple[Array, Array]


class WallResults(NamedTuple):
    """Per wall. The checks hold at the given head or, for a yearly probability, at that of the design point."""

    fragilities: list[WallFragility]
    years: list[WallYear | None]
    collapse: Collapse
    check: WallCheck
    characteristic_check: Array


def _assess(objects: Objects, out: Columns) -> None:
    yearly = _read(objects)
    sites = need_sites(objects, yearly)
    out[CURVES], out[DESIGN_POINT] = np.full((2, objects.size), None)
    undrained = objects.given(UNDRAINED_STRENGTH)
    for where, walls_of in ((~undrained, BasementWalls.of), (undrained, BasementWalls.in_undrained_soil)):
        if (rows := objects.rows(objects.valid & where)).size:
            found = _compute(objects, rows, walls_of(objects, rows), yearly, sites)
            _write(objects, out, rows, found)
            _explain(objects, out, rows, found.check, yearly)
    objects.note(~yearly, tr("The probability holds for the given wall_head, and is no yearly one."))
    objects.note(~objects.given(*M_WALL.spreads), tr("Model uncertainty is left out; cv_m_wall adds it."))


def _explain(objects: Objects, out: Columns, rows: Rows, check: WallCheck, yearly: Mask) -> None:
    def steps(row: int) -> Iterator[Step]:
        return explanation.basement_wall(check, int(np.searchsorted(rows, row)), out["wall_pf"][row], yearly[row])

    objects.explain(rows, steps)


def _read(objects: Objects) -> Mask:
    """Reject what is missing or impossible, and return where the probability is a yearly one."""
    objects.need(*PROPERTIES)
    objects.need(BANK_HEIGHT, where=objects.given(UNDRAINED_STRENGTH) & (objects[GROUND_SLOPE] > 0))
    yearly = objects.given(WALL_FOOT, HEAD_CURVE)
    objects.need(WALL_HEAD, where=~yearly, instead=[WALL_FOOT, HEAD_CURVE])
    both = tr("{0} and {1} are both given; expected one of them.").format(WALL_FOOT.named(), HEAD_CURVE.named())
    objects.reject(objects.given(WALL_FOOT) & objects.given(HEAD_CURVE), WALL_FOOT, both)
    too_high = objects[WALL_HEAD] > objects[WALL_HEIGHT]
    objects.reject(too_high, WALL_HEAD, tr("wall_head is above wall_height; expected groundwater below the ground."))
    for row in objects.rows(objects.given(HEAD_CURVE)):
        rises = np.diff(HEAD_CURVE.rows(objects[HEAD_CURVE][row]), axis=0)
        if np.any(rises[:, 0] <= 0) or np.any(rises[:, 1] < 0):
            objects.reject(row, HEAD_CURVE, tr("head_curve is out of order; expected both level and head to rise."))
    steep = objects[GROUND_SLOPE] > objects[PHI]
    objects.note(steep, tr("ground_slope is steeper than `phi`, where the formula for the earth pressure ends."))
    return yearly


def _head_by_level(objects: Objects, row: int) -> Callable[[Array], Array]:
    text, least = objects[HEAD_CURVE][row], np.nan_to_num(objects[WALL_HEAD][row])
    levels, heads = (HEAD_CURVE.rows(text) if text else np.array([[objects[WALL_FOOT][row], 0]])).T
    top = objects[WALL_HEIGHT][row]
    return lambda level: np.clip(np.interp(level, levels, heads) + np.maximum(level - levels[-1], 0), least, top)


def _compute(objects: Objects, rows: Rows, walls: BasementWalls, yearly: Mask, sites: Array) -> WallResults:
    fragilities = walls.fragilities()
    years = [
        _over_the_year(fragility, _head_by_level(objects, row), sites[row].curves["h"]) if yearly[row] else None
        for row, fragility in zip(rows, fragilities)
    ]
    heads = np.array([year.head if year else given for year, given in zip(years, objects[WALL_HEAD][rows])])
    check = walls.at_means(heads)
    characteristic = check.bending.moment / check.bending.capacity(walls.strength(_CHARACTERISTIC))
    return WallResults(fragilities, years, walls.collapse(heads), check, characteristic)


def _over_the_year(fragility: WallFragility, head_at: Callable[[Array], Array], curve: Curve) -> WallYear:
    """Equation 6.1: the integral of P(collapse | h) f(h) dh over the year's highest level h."""
    probability = yearly_probability(lambda level: fragility.chance(head_at(level)), curve)
    levels = curve.value_at_log(np.log(-log_ndtr(_FLOOD_INDICES)))
    at = np.argmin(_FLOOD_INDICES**2 + np.maximum(fragility.beta(head_at(levels)), 0) ** 2)
    shown = levels[(_FLOOD_INDICES > -1) & (_FLOOD_INDICES < 6)]
    by_level = shown, fragility.chance(head_at(shown))
    return WallYear(probability, float(head_at(levels[at])), float(levels[at]), float(_FLOOD_INDICES[at]), by_level)


def _write(objects: Objects, out: Columns, rows: Rows, found: WallResults) -> None:
    for row, fragility, year, pf, accurate, point in zip(rows, found.fragilities, found.years, *found.collapse):
        out["wall_pf"][row] = year.probability.pf if year else pf
        out[CURVES][row] = WallCurves(fragility, year.by_level if year else None)
        out[DESIGN_POINT][row] = _with_flood(point, year.flood_index, year.level) if year else point
        if year and year.probability.beyond > NOTABLE_SHARE:
            objects.note(row, tr(EXTRAPOLATED).format(year.probability.beyond))
        if not accurate or (year and not fragility.accurate):
            objects.note(row, tr(INACCURATE))
    out["wall_beta"][rows] = reliability_index(out["wall_pf"][rows])
    out["wall_uc"][rows], out["wall_uc_low"][rows] = found.check.unity_check, found.characteristic_check
    out["wall_water"][rows], out["wall_status"][rows] = found.check.means[HEAD], COMPUTED


def _with_flood(point: DesignPoint, index: float, outside: float) -> DesignPoint:
    """The design point at one head, with the flood that gives this head as a further variable."""
    beta = float(np.copysign(np.hypot(point.beta, index), point.beta + abs(index))) or 1.0
    alphas = {name: alpha * point.beta / beta for name, alpha in point.alphas.items()}
    return DesignPoint(point.mode, beta, {**point.values, LOAD: outside}, {**alphas, LOAD: -index / beta})


METHOD = Method(
    inputs=(*PROPERTIES, UNDRAINED_STRENGTH, BANK_HEIGHT, WALL_HEAD, WALL_FOOT, HEAD_CURVE, *LOAD_INPUTS),
    results=(
        status_result("wall"),
        Result(
            "wall_pf", N_("Probability of collapse: at the given groundwater, or per year if that follows the floods")
        ),
        Result("wall_beta", N_("Reliability index")),
        Result("wall_uc", N_("Moment over capacity, with every input at its mean")),
        Result("wall_uc_low", N_("The same, with the flexural strength that 5% falls short of")),
        Result("wall_water", N_("Groundwater in the unity checks: as given, or that of the design point"), "m"),
        note_result("wall"),
    ),
    assess=_assess,
)
