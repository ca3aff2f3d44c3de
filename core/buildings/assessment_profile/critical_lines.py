"""The critical lines for height, stability and piping, and their envelope (THESIS, 3.1.1).

The thesis gives only the principle. The lines are this project's own construction. Each is a ceiling: the ground
below it is needed, and past its ends none is.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...constants import FRESH_WATER
from ...dikes.slopes.section import DRAINED, UNDRAINED, Soil
from ...dikes.slopes.strength import drained_parameters
from ...inputs.lines import Line, height, highest, mirror
from ..ground import LEAST_CREST, WALL_WIDTH, between

LEAST_FREEBOARD = 0.5  # m
FREEBOARD_IN_WAVES = 4.0  # wave heights: few waves run up higher, even on a smooth and steep slope
REACH_IN_HEIGHTS, REACH_IN_DEPTHS = 4.0, 2.0  # past a toe: in heights of the slope, plus depths of the soft soil
DEEPEST_SOFT_SOIL = 20.0  # m under a toe, taken where no layer shows firm sand
RUN_OUT_SLOPE, RUN_OUT_DEPTH = 5.0, 5.0  # past that reach the line falls at 1:5, to 5 m under the toe
THINNEST_STRUT, LONGEST_STRUT = 4.0, 150.0  # m, of a lifted cover layer that passes a push on
STEEPEST = 4.0  # horizontal per vertical: the slope that sand keeps after a collapse
FIRM_PHI, FIRM_WEIGHT = 28.0, 18.0  # degrees and kN/m3: the least for sand that no deep slide enters
FIVE_PERCENT = 1.645  # standard deviations below the mean

_UPSIDE_DOWN = np.array([1, -1])
_STRAIGHT = 1e-6  # m2


class DikeShape(NamedTuple):
    surface: Line
    outer_toe: float
    outer_crest: float
    inner_crest: float
    inner_toe: float

    @property
    def crest_level(self) -> float:
        return float(between(self.surface, self.outer_toe, self.inner_toe)[:, 1].max())

    @property
    def lowest_behind(self) -> float:
        """The level of the lowest ground from the inner toe on."""
        return float(between(self.surface, self.inner_toe, max(self.inner_toe, self.surface[-1, 0]))[:, 1].min())


class ProfileSubsoil(NamedTuple):
    """What the line for stability takes from the soil."""

    slope: float  # of `safe_slope`
    firm: float  # of `firm_level`
    head: float = -np.inf  # m+NAP, the highest in the aquifer
    lifted: float = 0.0  # of `lifted_length`


def needed_crest(level: float, wave_height: float, present: float) -> float:
    """The level of the crest that a flood asks for. If the waves are unknown (NaN), all that is there is needed."""
    if np.isnan(wave_height):
        return max(level + LEAST_FREEBOARD, present)
    return level + max(LEAST_FREEBOARD, FREEBOARD_IN_WAVES * wave_height)


def height_line(dike: DikeShape, crest: float) -> Line:
    """The outer slope up to the needed `crest`, and 3 m of that crest. A crest with nothing to spare is all needed."""
    ground, edge = between(dike.surface, dike.outer_toe, dike.inner_toe), dike.inner_crest
    if crest < dike.crest_level:
        edge = max(dike.outer_crest, ground[ground[:, 1] >= crest, 0][0]) + LEAST_CREST
    return np.array([[dike.outer_toe, crest], [edge, crest]])


def safe_slope(soils: Sequence[Soil], factor: float, characteristic: bool) -> float:
    """The n of a slope 1:n that has the `factor` of safety in the weakest layer, even if it is soaked.

    In an endless slope with water up to its surface, F = n μ (γ - γw) / γ. μ is tan φ, or else the ratio S if that is
    lower. Cohesion and overconsolidation are left out. Without soils no slope is known to be safe.
    """

    def low(soil: Soil, name: str) -> float:
        mean = float(getattr(soil, name))
        return mean if characteristic else max(mean - FIVE_PERCENT * soil.sd.get(name, 0.0), 0.0)

    def resistance(soil: Soil) -> float:
        dilatancy = np.array(np.nan if soil.dilatancy is None else soil.dilatancy)
        drained = float(drained_parameters(np.array(0.0), np.array(low(soil, "phi")), dilatancy)[1])
        undrained = low(soil, "su_ratio")
        friction = {DRAINED: drained, UNDRAINED: undrained}.get(soil.model, min(drained, undrained))
        return friction * (1 - FRESH_WATER / soil.gamma_wet)

    weakest = min(map(resistance, soils), default=0.0)
    return max(factor / weakest, STEEPEST) if weakest > 0 else np.inf


def firm_level(soils: Sequence[Soil]) -> float:
    """The level below which all is firm sand; NaN if the lowest layer is none, or there are no layers."""
    firm = [one.model == DRAINED and one.phi >= FIRM_PHI and one.gamma_wet >= FIRM_WEIGHT for one in soils]
    tops = [np.inf if one.top is None else float(one.top[:, 1].min()) for one in soils]
    deepest_soft = min((top for top, is_firm in zip(tops, firm) if not is_firm), default=np.inf)
    under = [top for top in tops if top < deepest_soft]
    return max(under) if under else np.inf if soils and all(firm) else np.nan


def lifted_length(dike: DikeShape, soils: Sequence[Soil], aquifer_top: float, level: float, leakage: float) -> float:
    """How far behind the inner toe an outside `level` lifts the cover, which then passes a slide's push on.

    The head falls as in equation B.2, or not at all if the `leakage` length is unknown (NaN). A thin cover cracks, and
    passes nothing on.
    """
    foot = float(height(dike.surface, dike.inner_toe))
    if level <= foot or foot - aquifer_top < THINNEST_STRUT:
        return 0.0
    if not soils or np.isnan(aquifer_top):
        return LONGEST_STRUT
    tops = np.array([np.inf if soil.top is None else height(soil.top, dike.inner_toe) for soil in soils])
    order = np.argsort(-tops)
    thickness = -np.diff(np.r_[tops[order].clip(aquifer_top, foot), aquifer_top])
    held = max(float(thickness @ [soils[at].gamma_wet / FRESH_WATER - 1 for at in order]), 1e-9)  # m of head
    if np.isnan(leakage):
        return LONGEST_STRUT if level - foot > held else 0.0
    at_toe = (level - foot) * leakage / (leakage + dike.inner_toe - dike.outer_toe)
    return float(np.clip(leakage * np.log(at_toe / held), 0, LONGEST_STRUT))


def stability_line(dike: DikeShape, crest: Line, subsoil: ProfileSubsoil) -> Line:
    """All ground that a slip plane can reach, except what lies above the safe slope from the end of the `crest`.

    Once that slope comes out of the ground, the dike is steeper than is safe for certain, so all the rest is needed.
    The slope stops at the highest head in the aquifer, which could lift any lower ground.
    """
    (edge, top), (slope, firm, head, lifted) = crest[-1], subsoil
    outer = mirror(_past_toe(mirror(dike.surface), -dike.outer_toe, dike.crest_level, top, firm, 0))
    inner = _past_toe(dike.surface, dike.inner_toe, dike.crest_level, top, firm, lifted)
    x, z = between(dike.surface, edge, max(edge, dike.inner_toe)).T
    spare = z - (top - (x - edge) / slope)
    out = int(np.argmax(spare < 0)) if np.any(spare < 0) else None
    if out == 0 or edge >= dike.inner_toe:
        return np.vstack([outer, inner])
    end = x[-1] if out is None else float(np.interp(0, spare[[out, out - 1]], x[[out, out - 1]]))
    foot = max(float(height(dike.surface, dike.inner_toe)), head)
    levelled = min(end, edge + max(top - foot, 0) * slope) if np.isfinite(slope) else end
    low = top - (levelled - edge) / slope
    return np.vstack([outer, [edge, top], [levelled, low], [end, low], [end + WALL_WIDTH, top], inner])


def _past_toe(surface: Line, toe: float, crest: float, top: float, firm: float, lifted: float) -> Line:
    """Towards higher x: the end of the reach of slip planes, and the fall after it."""
    foot = float(height(surface, toe))
    soft = DEEPEST_SOFT_SOIL if np.isnan(firm) else max(foot - firm, 0)
    reach = toe + max(REACH_IN_HEIGHTS * (crest - foot) + REACH_IN_DEPTHS * soft, lifted, LEAST_CREST)
    start = min(max(between(surface, reach, reach + RUN_OUT_SLOPE * RUN_OUT_DEPTH)[:, 1].max(), foot), top)
    bottom = min(foot, start) - RUN_OUT_DEPTH
    return np.array([[reach - WALL_WIDTH, top], [reach, start], [reach + RUN_OUT_SLOPE * (start - bottom), bottom]])


def piping_line(dike: DikeShape, level: float, exit_level: float, length: float, foreland: float) -> Line:
    """The line that keeps every new exit, and every new entry, a seepage `length` away from the other side.

    It falls from the outside `level` at the entry point to `exit_level`, since a higher exit has less head. If the
    length of the `foreland` is unknown (NaN), it is not counted on, and yet it is kept: the dike may depend on it.
    """
    furthest = min(dike.inner_toe - length, dike.outer_toe)
    entry = dike.outer_toe if np.isnan(foreland) else max(dike.outer_toe - foreland, furthest)
    start = furthest if np.isnan(foreland) else entry
    # Foreland that lies above the falling line still keeps the water out of the sand.
    at_toe = level - (level - exit_level) * min((dike.outer_toe - entry) / length, 1)
    end = max(entry + length, dike.outer_toe + 2 * WALL_WIDTH)
    return np.array([[start, level], [dike.outer_toe, level], [dike.outer_toe + WALL_WIDTH, at_toe], [end, exit_level]])


def needed_ground(surface: Line, ceiling: Line) -> Line:
    """The ground, as far as it lies under `ceiling`."""
    ground = between(surface, ceiling[0, 0], ceiling[-1, 0])
    line = highest(ground * _UPSIDE_DOWN, ceiling * _UPSIDE_DOWN) * _UPSIDE_DOWN
    line = line[np.r_[True, np.abs(np.diff(line, axis=0)).sum(axis=1) > 1e-9]]
    (dx, dz), (next_dx, next_dz) = np.diff(line[:-1], axis=0).T, np.diff(line[1:], axis=0).T
    return np.asarray(line[np.r_[True, np.abs(dx * next_dz - dz * next_dx) > _STRAIGHT, True]])
