"""What a building adds to failure by overtopping, by opening the sod: THESIS, 4.1.1 and 4.2.2."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..constants import GRAVITY
from ..dikes.slopes.ground import layer_tops
from ..dikes.slopes.section import Section, Soil
from ..explanation import Step
from ..inputs.declarations import LEVEL_UNIT, PER_YEAR, Flag
from ..inputs.lines import height
from ..loads.site import Site
from ..loads.sites import LOADS
from ..loads.table import HS
from ..loads.yearly import yearly_terms
from ..publications import THESIS
from ..text import N_, tr
from . import ground
from .contribution import Contribution, Doubt
from .profiles import COLLAPSED
from .system import System

CLOSED_SOD = Flag(
    "closed_sod",
    N_("The sod around the building is closed, and its edges are protected"),
    ("gesloten_zode",),
    N_("It matters only on a slope steeper than 1:4 with less than 0.4 m of clay."),
    default=True,
)

CLOSED_LIMIT, OPEN_LIMIT = 10.0, 0.1  # l/s/m, 4.2.2
THICK_CLAY, GENTLE_SLOPE = 0.4, 1 / 4  # 4.2.2: with either, an open sod keeps the limit of a closed one
NEAR_THE_TOE = 10.0  # m, this project's choice: 4.1.1 only says "close to the inner slope"
LIGHTEST_CLAY = 14.0  # kN/m3: a lighter soil with cohesion is peat, or organic

# TAW, Technisch Rapport Golfoploop en Golfoverslag bij Dijken (2002): the factor, and the exponent with its deviation.
_BREAKING, _NOT_BREAKING = (0.067, 4.75, 0.5), (0.2, 2.6, 0.35)
_WEIR = 0.55  # q = this × sqrt(g h³), for a broad crest
_STEP, _SLOPE_RUN = 0.25, 2.0  # m: where the ground is looked at, and over how far its slope is measured


class HeadOnWaves(NamedTuple):
    """At each outside level. An unknown period is infinite, which gives the most overtopping."""

    hs: Array
    tm10: Array


class Sod(NamedTuple):
    """On the land side of the dike, where the building disturbs it."""

    clay: float  # m: the least thickness
    slope: float  # the steepest, as a tangent

    @property
    def limit(self) -> float:
        """The discharge (l/s/m) that it takes once it is open."""
        return OPEN_LIMIT if self.clay < THICK_CLAY and self.slope > GENTLE_SLOPE + 1e-6 else CLOSED_LIMIT


def chance_of_more(limit: float, freeboard: Array, waves: HeadOnWaves, slope: float) -> Array:
    """The chance that more than `limit` l/s/m comes over a smooth outer `slope` (a tangent), with head-on waves.

    q / √(g Hs³) = min(0.067 ξ / √tan α exp(-b Rc / (Hs ξ)), 0.2 exp(-c Rc / Hs)), in which b and c are uncertain.
    Water above the crest adds the flow over a weir.
    """
    hs = np.maximum(waves.hs, 1e-6)
    left = limit / 1000 - _WEIR * np.sqrt(GRAVITY * np.maximum(-freeboard, 0) ** 3)
    allowed = np.maximum(left, 1e-300) / np.sqrt(GRAVITY * hs**3)
    relative = np.maximum(freeboard, 1e-9) / hs
    breaker = np.clip(slope * waves.tm10 * np.sqrt(GRAVITY / (2 * np.pi * hs)), 1e-6, 1e3)

    def exceeded(scale: Array | float, distance: Array, factor: float, mean: float, sd: float) -> Array:
        return np.asarray(ndtr((np.log(factor * scale / allowed) / distance - mean) / sd))

    breaking = exceeded(breaker / np.sqrt(slope), relative / breaker, *_BREAKING)
    return np.where(left > 0, np.minimum(breaking, exceeded(1.0, relative, *_NOT_BREAKING)), 1.0)


def sod_of(section: Section, start: float, end: float, slope_from: float, sand_core: bool) -> Sod:
    """Between two distances. The steepest ground is sought there, and on the inner slope from `slope_from`."""
    x = np.arange(start, end + _STEP, _STEP)
    tops = layer_tops(section, x)
    thickness = tops - np.vstack([tops[1:], tops[-1] - 2 * THICK_CLAY])
    is_clay = np.array([_is_clay(soil) for soil in section.soils])[:, None]
    clay = np.sum(thickness * np.logical_and.accumulate(is_clay | (thickness == 0)), axis=0)
    # A column of soil knows nothing of the dike's body, so a core of sand shows only if SOILS has sand in that body.
    foot = section.crest[1] - section.slope_height
    if sand_core and _is_clay(section.soil_at(section.crest[0], (section.crest[1] + foot) / 2)):
        clay = np.zeros(1)
    x = np.arange(min(start, slope_from), max(end, section.inner_toe), _STEP)
    fall = height(section.surface, x) - height(section.surface, x + _SLOPE_RUN)
    return Sod(float(clay.min()), float(fall.max()) / _SLOPE_RUN)


def _is_clay(soil: Soil) -> bool:
    return (soil.cohesion > 0 or soil.su_ratio > 0) and soil.gamma_wet >= LIGHTEST_CLAY


def added_overtopping(
    system: System, bounds: tuple[float, ...], site: Site, hs: float, closed_sod: float, sand_core: bool
) -> Contribution:
    """`bounds` are those of the dike's zones. `hs` and `closed_sod` are the building's own, or NaN.

    While the building stands, the sod keeps its limit if it is closed. The collapse of a basement opens it, and may
    lower the crest too. Water above such a crest is counted with the slope.
    """
    base, house, after = system.base, system.house, system.profiles[COLLAPSED]
    start, end = house.start, house.end
    if house.floor is not None:
        start, end = ground.disturbance_zone(base.surface, house.pit, house.residual_slope)[[0, -1], 0]
    if start > bounds[-1] + NEAR_THE_TOE:
        return Contribution(steps=_out_of_reach)
    standing = sod_of(base, max(house.start, bounds[1]), max(house.end, bounds[1]), bounds[2], sand_core)
    limit_open = standing.limit if house.start <= bounds[-1] + NEAR_THE_TOE else CLOSED_LIMIT
    fallen = standing
    if house.floor is not None:
        fallen = sod_of(after.section, max(start, bounds[1]), max(end, bounds[1]), bounds[2], sand_core)

    levels, weights = yearly_terms(np.ones_like, system.floods)
    crest, slope = base.crest[1], _outer_slope(base, bounds)
    rim = min(crest, after.breach_level)
    collapsed = system.collapsed(levels) * (house.floor is not None)

    def added(limit: float, waves: HeadOnWaves | None) -> float:
        """Without `waves`: under any waves at all."""
        if waves is None:
            harmed = limit < CLOSED_LIMIT, min(limit, fallen.limit) < CLOSED_LIMIT or rim < crest
            return float(weights @ ((1 - collapsed) * harmed[0] + collapsed * harmed[1]))
        alone = chance_of_more(CLOSED_LIMIT, crest - levels, waves, slope)
        stands = chance_of_more(limit, crest - levels, waves, slope) - alone
        lies = (chance_of_more(min(limit, fallen.limit), rim - levels, waves, slope) - alone) * (
            levels <= after.breach_level
        )
        return max(float(weights @ ((1 - collapsed) * stands + collapsed * lies)), 0.0)

    calm = HeadOnWaves(np.zeros(1), np.ones(1))
    waves = _waves(site, levels) if "hs" in site.curves else calm if hs == 0 else None
    usual, worst = limit_open if closed_sod == 0 else CLOSED_LIMIT, CLOSED_LIMIT if closed_sod == 1 else limit_open
    pf, high = added(usual, waves or calm), added(worst, waves)
    # Joint statistics may show that the waves come from another side, or not with the highest levels.
    low = pf if "tm10" in site.curves and not site.states and hs != 0 else added(usual, calm)
    doubts = []
    if worst < usual:
        doubts.append(Doubt(tr("Is the sod around it closed, with protected edges?"), (CLOSED_SOD.name,)))
    if waves is None and high > pf:
        doubts.append(
            Doubt(
                tr("Do waves reach the dike? Give them in LOADS, or give `hs` = 0 if there are none."), (HS.name, LOADS)
            )
        )
    return Contribution(pf, low, high, tuple(doubts), partial(_steps, fallen, usual, house.floor is not None, rim, pf))


def _waves(site: Site, levels: Array) -> HeadOnWaves:
    """Those that are as rare as the level."""
    rarity = site.curves["h"].log_frequency(levels)
    hs, tm10 = (
        np.maximum(site.curves[name].value_at_log(rarity), 0) if name in site.curves else np.full(1, np.inf)
        for name in HeadOnWaves._fields
    )
    return HeadOnWaves(hs, tm10)


def _outer_slope(base: Section, bounds: tuple[float, ...]) -> float:
    """The steepest mean slope from the edge of the crest down to any point in the lower three quarters."""
    toe, edge = bounds[0], max(bounds[1], bounds[0] + _STEP)
    x = np.linspace(toe, toe + 0.75 * (edge - toe), 10)
    return max(float(np.max((height(base.surface, edge) - height(base.surface, x)) / (edge - x))), 0.01)


def _out_of_reach() -> Iterator[Step]:
    text = tr("It lies more than {0:g} m behind the toe.").format(NEAR_THE_TOE)
    yield Step(tr("Added by overtopping"), "", text, 0.0, tr(PER_YEAR), THESIS.cite("4.1.1"))


def _steps(sod: Sod, standing: float, collapses: bool, rim: float, pf: float) -> Iterator[Step]:
    source, unit = THESIS.cite("4.2.2"), "l/s/m"
    formula = f"∫ (P(q > qc) - P(q > {CLOSED_LIMIT:g})) f(h) dh"
    yield Step(tr("Added by overtopping"), formula, "", pf, tr(PER_YEAR), source)
    yield Step(tr("Clay under the sod"), "", "", sod.clay, "m", source, 1)
    yield Step(tr("Steepest slope on the land side"), "", "", f"1:{1 / max(sod.slope, 0.01):.1f}", "", source, 1)
    yield Step(tr("Overtopping limit while it stands"), "qc", "", standing, unit, source, 1)
    if collapses:
        yield Step(tr("Overtopping limit after its collapse"), "qc", "", min(standing, sod.limit), unit, source, 1)
        yield Step(tr("Crest after its collapse"), "", "", rim, LEVEL_UNIT, THESIS.cite("4.2.1"), 1)
