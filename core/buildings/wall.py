"""The basement wall as a method: its unity check, and its chance of collapse at one head or in a year."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtri

from ..arrays import Array, Mask, Rows
from ..assessment.method import Columns, Method, Result, note_result, status_result
from ..assessment.probability import DESIGN_POINT, NOTABLE_SHARE
from ..assessment.verdicts import COMPUTED
from ..explanation import Step
from ..inputs.declarations import LEVEL_RANGE, Number, level
from ..inputs.lines import RowsInput
from ..inputs.objects import Objects
from ..loads.curve import Curve
from ..loads.sites import LOAD_INPUTS, need_sites
from ..loads.yearly import yearly_probability
from ..publications import THESIS
from ..reliability.form import LOAD, DesignPoint
from ..reliability.variables import reliability_index
from ..text import N_, tr
from .masonry import STRENGTH, BasementWalls, WallFragility
from .wall_inputs import GROUND_SLOPE, M_WALL, PHI, PROPERTIES, WALL_HEIGHT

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

CURVES = "wall_curves"  # a column that is no field: `Curves` per wall
_CHARACTERISTIC = float(ndtri(0.05))  # equation 6.49
_FLOOD_INDICES = np.linspace(-6, 12, 1801)


class Curves(NamedTuple):
    """The fragility against the head and, for a yearly probability, outside levels with the chance at each."""

    fragility: WallFragility
    by_level: tuple[Array, Array] | None = None


def _assess(objects: Objects, out: Columns) -> None:
    yearly = _check(objects)
    sites = need_sites(objects, yearly)
    rows = objects.rows(objects.valid)
    if not rows.size:
        return
    walls = BasementWalls.of(objects, rows)
    head, flood_index, flood_level = objects[WALL_HEAD][rows], np.zeros(len(rows)), np.zeros(len(rows))
    out[CURVES], out[DESIGN_POINT] = np.full((2, objects.size), None)
    for i, (row, fragility) in enumerate(zip(rows, walls.fragilities())):
        out[CURVES][row] = Curves(fragility)
        if yearly[row]:
            head[i], flood_index[i], flood_level[i] = _over_the_year(
                objects, out, row, fragility, sites[row].curves["h"]
            )

    found = walls.collapse(head)
    out["wall_pf"][rows] = np.where(yearly[rows], out["wall_pf"][rows], found.probability)
    out["wall_beta"][rows] = reliability_index(out["wall_pf"][rows])
    for row, point, index, outside in zip(rows, found.design_points, flood_index, flood_level):
        out[DESIGN_POINT][row] = _with_flood(point, index, outside) if yearly[row] else point
    mean = walls.at_means(head)
    out["wall_uc"][rows] = mean.moment / mean.capacity(walls.variables[STRENGTH].mean)
    out["wall_uc_low"][rows] = mean.moment / mean.capacity(walls.strength(_CHARACTERISTIC))
    out["wall_water"][rows], out["wall_status"][rows] = head, COMPUTED

    rough = np.array([not out[CURVES][row].fragility.accurate for row in rows]) & yearly[rows]
    objects.note(rows[rough | ~found.accurate], tr("The probability could not be computed accurately enough."))
    objects.note(~yearly, tr("wall_pf holds for the given wall_head, and is no yearly probability."))
    objects.note(~objects.given(*M_WALL.spreads), tr("Model uncertainty is left out; cv_m_wall adds it."))
    objects.explain(rows, lambda row: _steps(objects, out, row))


def _check(objects: Objects) -> Mask:
    """Reject what is missing or impossible, and return where the probability is a yearly one."""
    objects.need(*PROPERTIES)
    yearly = objects.given(WALL_FOOT, HEAD_CURVE)
    objects.need(WALL_HEAD, where=~yearly, instead=[WALL_FOOT, HEAD_CURVE])
    both = tr("{0} and {1} are both given; expected one of them.").format(WALL_FOOT.name, HEAD_CURVE.name)
    objects.reject(objects.given(WALL_FOOT) & objects.given(HEAD_CURVE), WALL_FOOT, both)
    too_high = objects[WALL_HEAD] > objects[WALL_HEIGHT]
    objects.reject(too_high, WALL_HEAD, tr("wall_head is above wall_height; expected groundwater below the ground."))
    for row in objects.rows(objects.given(HEAD_CURVE)):
        rises = np.diff(HEAD_CURVE.rows(objects[HEAD_CURVE][row]), axis=0)
        if np.any(rises[:, 0] <= 0) or np.any(rises[:, 1] < 0):
            objects.reject(row, HEAD_CURVE, tr("head_curve is out of order; expected both level and head to rise."))
    steep = objects[GROUND_SLOPE] > objects[PHI]
    objects.note(steep, tr("ground_slope is steeper than phi, where the formula for the earth pressure ends."))
    return yearly


def _head_by_level(objects: Objects, row: int) -> Callable[[Array], Array]:
    text, least = objects[HEAD_CURVE][row], np.nan_to_num(objects[WALL_HEAD][row])
    levels, heads = (HEAD_CURVE.rows(text) if text else np.array([[objects[WALL_FOOT][row], 0]])).T
    top = objects[WALL_HEIGHT][row]
    return lambda level: np.clip(np.interp(level, levels, heads) + np.maximum(level - levels[-1], 0), least, top)


def _over_the_year(
    objects: Objects, out: Columns, row: int, fragility: WallFragility, curve: Curve
) -> tuple[float, float, float]:
    """Write the integral (6.1), and return the head, the flood's index and its level in the design point."""
    head_at = _head_by_level(objects, row)
    year = yearly_probability(lambda level: fragility.chance(head_at(level)), curve)
    out["wall_pf"][row] = year.pf
    if year.beyond > NOTABLE_SHARE:
        text = tr("{0:.0%} of the probability comes from past the ends of the load curve, by extrapolation.")
        objects.note(row, text.format(year.beyond))
    levels = curve.value_at_log(np.log(-log_ndtr(_FLOOD_INDICES)))
    shown = levels[(_FLOOD_INDICES > -1) & (_FLOOD_INDICES < 6)]
    out[CURVES][row] = Curves(fragility, (shown, fragility.chance(head_at(shown))))
    at = np.argmin(_FLOOD_INDICES**2 + np.maximum(fragility.beta(head_at(levels)), 0) ** 2)
    return float(head_at(levels[at])), float(_FLOOD_INDICES[at]), float(levels[at])


def _with_flood(point: DesignPoint, index: float, outside: float) -> DesignPoint:
    """The design point at one head, with the flood that gives this head as a further variable."""
    beta = float(np.copysign(np.hypot(point.beta, index), point.beta + abs(index))) or 1.0
    alphas = {name: alpha * point.beta / beta for name, alpha in point.alphas.items()}
    return DesignPoint(point.mode, beta, {**point.values, LOAD: outside}, {**alphas, LOAD: -index / beta})


def bending_steps(walls: BasementWalls, head: float) -> Iterator[Step]:
    """The calculation of one wall with every input at its mean."""
    mean = walls.at_means(np.array([head]))
    ka, pressure, moment, modulus, compression = (float(part[0]) for part in mean)
    x = {
        name: float(v[0]) for name, v in {**walls.constants, **{n: v.mean for n, v in walls.variables.items()}}.items()
    }
    height, strength = x["wall_height"], x[STRENGTH]
    numbers = f"φ = {x['phi']:.3g}°, β = {x['ground_slope']:.3g}°"
    yield Step(tr("Coefficient of active earth pressure"), "Ka(φ, β)", numbers, ka, source=THESIS.cite("7.13"))
    numbers = f"({x['soil_weight']:.3g} × {height:.3g} - 10 × {head:.3g}) × {ka:.3g} + 10 × {head:.3g}"
    yield Step(tr("Pressure at the foot"), "q = (γ h - p) Ka + p", numbers, pressure, "kN/m²", THESIS.cite("7.15"))
    formula = "Me = m (q h² / (9 √3) + Ka s h² / 8)"
    numbers = f"{x['m_wall']:.3g} × ({pressure:.3g} / 15.59 + {ka:.3g} × {x['ground_load']:.3g} / 8) × {height:.3g}²"
    yield Step(tr("Largest moment"), formula, numbers, moment, "kNm/m", THESIS.cite("7.16"))
    yield Step(
        tr("Compression in the masonry"), "σ = N / (l t) + 0.58 ρ g h", "", compression, "kN/m²", THESIS.cite("7.19")
    )
    numbers = f"({1000 * strength:.4g} + {compression:.3g}) × {modulus:.3g}"
    capacity = float(mean.capacity(np.array(strength))[0])
    yield Step(tr("Moment capacity"), "Mr = (f + σ) t² / 6", numbers, capacity, "kNm/m", THESIS.cite("7.21"))
    numbers = f"{moment:.3g} / {capacity:.3g}"
    yield Step(tr("Unity check"), "Me / Mr", numbers, moment / capacity, source=THESIS.cite("6.50"))


def _steps(objects: Objects, out: Columns, row: int) -> Iterator[Step]:
    alone: Rows = np.array([row])
    yield from bending_steps(BasementWalls.of(objects, alone), out["wall_water"][row])
    by_level = out[CURVES][row].by_level
    formula, source = ("∫ P(Mr < Me | h) f(h) dh", "6.1") if by_level else ("P(Mr < Me)", "7.3")
    yield Step(tr("Probability of collapse"), formula, "", out["wall_pf"][row], source=THESIS.cite(source))


METHOD = Method(
    inputs=(*PROPERTIES, WALL_HEAD, WALL_FOOT, HEAD_CURVE, *LOAD_INPUTS),
    results=(
        status_result("wall"),
        Result("wall_pf", N_("Probability of collapse: at wall_head, or per year with wall_foot or head_curve")),
        Result("wall_beta", N_("Reliability index")),
        Result("wall_uc", N_("Moment over capacity, with every input at its mean")),
        Result("wall_uc_low", N_("The same, with the flexural strength that 5% falls short of")),
        Result("wall_water", N_("Head in the unity checks: wall_head, or that of the design point"), "m"),
        note_result("wall"),
    ),
    assess=_assess,
)
