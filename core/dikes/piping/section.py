"""The entry point and the exit points in a cross-section, each on the safe side."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...inputs.lines import Line, RowsInput, height, mirror
from ...inputs.objects import Objects
from ...text import tr
from ..slopes import inputs as drawn
from ..slopes.fields import Fields
from ..slopes.placing import placed_dike
from ..slopes.section import DRAINED, Section, Soil
from ..slopes.shape import drawing_problems
from ..slopes.soil_inputs import TOP

_LEAST_FALL = 0.02  # m: ground that is lower by less is no further exit point
_LEAST_DITCH = 0.25  # m deep
_NEAR_THE_TOE = 50.0  # m of land that give its level
_LOWEST_DIKE = 0.1  # m
# A drained layer within these limits may be sand: kN/m2, degrees and kN/m3.
_SAND_COHESION, _SAND_PHI, _SAND_WEIGHT = 5.0, 25.0, 16.0
_SAND_NAME = re.compile(r"(zand|sand|grind|gravel)\b", re.IGNORECASE)


class Subsoil(NamedTuple):
    """On one vertical. NaN is what the section does not tell."""

    cover_thickness: float
    cover_weight: float
    aquifer_thickness: float


class _Outline(Fields):
    """The fields of a cross-section that tell its shape. Where slip planes may enter is not among them."""

    def zone(self, item: RowsInput) -> None:
        return None


def read_section(objects: Objects, row: int, soils: list[Soil], turned: bool) -> Section:
    """With x rising towards the land, and with `soils` from top to bottom. `turned` swaps sides that are not known."""
    fields = _Outline(objects, row)
    layers = [soil if soil.top is None else replace(soil, top=fields.placed(soil.top, TOP)) for soil in soils]
    x = np.linspace(fields.surface[0, 0], fields.surface[-1, 0], 50)
    layers.sort(key=lambda soil: -math.inf if soil.top is None else -height(soil.top, x).mean())
    section = Section(fields.surface, tuple(layers), fields.line(drawn.PHREATIC), fields.line(drawn.AQUIFER_TOP))
    section = replace(placed_dike(fields, section), phreatic=None)
    if turned and section.side_unknown:
        section = section.mirrored()
    if section.slope_height < _LOWEST_DIKE:
        raise InputError(tr("surface shows no inner slope; expected a dike, drawn from outside to inside."))
    if not fields.has(drawn.INNER_TOE):
        section = replace(section, given_inner_toe=_toe_before_a_ditch(section))
    if not fields.has(drawn.OUTER_TOE):
        outside = replace(section, given_outer_toe=section.outer_toe).mirrored()
        section = replace(section, given_outer_toe=-_toe_before_a_ditch(outside))
    if (rise := fields.line(drawn.GUESSED_GROUND)) is not None:
        section = replace(section, leeway=rise if section.sign > 0 else mirror(rise))
    return replace(section, data_problems=(*section.data_problems, *drawing_problems(section, None)))


def _toe_before_a_ditch(section: Section) -> float:
    """The toe of a slip plane may lie in a ditch, past the place where the slope reaches the land."""
    land, toe = hinterland_level(section), section.inner_toe
    if land - float(ground_at(section, np.array(toe))) < _LEAST_DITCH:
        return toe
    x, z = section.surface[(section.surface[:, 0] >= section.crest[0]) & (section.surface[:, 0] <= toe)].T
    return float(x[(z < land + _LEAST_DITCH) & (x > section.crest[0])].min(initial=toe))


def entry_point(section: Section, foreland: float) -> float:
    """x at `foreland` metres from the outer toe, or where the aquifer is bare if that is nearer."""
    entry, top = section.outer_toe - foreland, _top_of_the_sand(section)
    if top is None:
        return entry
    x = np.unique(np.r_[entry, section.outer_toe, section.surface[:, 0], top[:, 0]])
    x = x[(x >= entry) & (x <= max(section.crest[0], entry))]
    cover = height(section.surface, x) - height(top, x)
    if not np.any(cover <= 0):
        return entry
    last = np.flatnonzero(cover <= 0)[-1]
    bare = float(np.interp(0, cover[last : last + 2], x[last : last + 2]))
    return section.outer_toe if top is section.surface else bare  # sand up to the surface is the dike's own core


def exit_points(section: Section, polder_level: float) -> Array:
    """x of the inner toe, and of the places behind it where lower ground or a thinner cover may govern."""
    top, toe = _top_of_the_sand(section), section.inner_toe
    x = np.unique(np.r_[toe, section.surface[:, 0], () if top is None else top[:, 0]])
    x = x[(x >= toe) & (x <= max(section.surface[-1, 0], toe))]
    ground = ground_at(section, x)
    falling = [ground, np.fmax(ground, polder_level), *([] if top is None else [ground - height(top, x)])]
    return np.asarray(x[sorted({at for values in falling for at in _lower_hull(x, values)})])


def ground_at(section: Section, x: Array) -> Array:
    """At a sheer step, its foot."""
    return np.asarray(np.minimum(height(section.surface, x - 1e-9), height(section.surface, x + 1e-9)))


def hinterland_level(section: Section) -> float:
    """The ground beside the ditches."""
    end = np.clip(section.surface[-1, 0], section.inner_toe, section.inner_toe + _NEAR_THE_TOE)
    ground = ground_at(section, np.linspace(section.inner_toe, end, 100))
    return float(max(ground[0], np.median(ground)))


def subsoil_at(section: Section, x: float) -> Subsoil:
    """The cover reaches from the ground to aquifer_top, or else to the first layer that may be sand."""
    ground = float(ground_at(section, np.array(x)))
    stated = math.nan if section.aquifer_top is None else min(float(height(section.aquifer_top, x)), ground)
    if not section.soils:
        return Subsoil(ground - stated, math.nan, math.nan)
    tops = np.array([ground, *(height(soil.top, x) if soil.top is not None else ground for soil in section.soils[1:])])
    tops = np.maximum.accumulate(np.minimum(tops, ground)[::-1])[::-1]  # where tops cross, the later one wins
    bottoms = np.r_[tops[1:], -np.inf]
    sand = np.array([may_be_sand(soil) for soil in section.soils]) & (tops > bottoms)
    top = stated if not math.isnan(stated) else tops[sand][0] if sand.any() else tops[-1]
    parts = np.maximum(tops - np.maximum(bottoms, top), 0)
    weight = parts @ [soil.gamma_wet for soil in section.soils] / parts.sum() if parts.any() else math.nan
    thickness = top - bottoms[sand][-1] if sand.any() else math.nan
    return Subsoil(ground - top, float(weight), thickness if 0 < thickness < math.inf else math.nan)


def may_be_sand(soil: Soil) -> bool:
    like_sand = soil.cohesion <= _SAND_COHESION and soil.phi >= _SAND_PHI and soil.gamma_wet >= _SAND_WEIGHT
    return soil.model == DRAINED and (like_sand or bool(_SAND_NAME.search(soil.name)))


def _top_of_the_sand(section: Section) -> Line | None:
    """aquifer_top, or else the top of the highest layer under the inner toe that may be sand."""
    if section.aquifer_top is not None or not section.soils:
        return section.aquifer_top
    level = float(ground_at(section, np.array(section.inner_toe))) - subsoil_at(section, section.inner_toe)[0]
    top = section.soil_at(section.inner_toe, level - 1e-6).top
    return section.surface if top is None else top


def _lower_hull(x: Array, values: Array) -> list[int]:
    """The corners of a string that is pulled tight under the points, from the first one to the lowest."""
    corners = [0]
    while (lower := corners[-1] + np.flatnonzero(values[corners[-1] :] < values[corners[-1]] - _LEAST_FALL)).size:
        slopes = np.round((values[lower] - values[corners[-1]]) / (x[lower] - x[corners[-1]]), 6)
        corners.append(int(lower[slopes == slopes.min()][-1]))
    return corners
