"""The entry point and the exit points in a cross-section, each on the safe side."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...constants import FRESH_WATER
from ...errors import InputError
from ...inputs.lines import Line, RowsInput, height, mirror
from ...inputs.objects import Objects
from ...text import tr
from .. import toes
from ..slopes import inputs as drawn
from ..slopes.fields import Fields
from ..slopes.placing import placed_dike
from ..slopes.section import DRAINED, Section, Soil
from ..slopes.shape import drawing_problems
from ..slopes.soil_inputs import TOP

_NOTABLE_CHANGE = 0.1  # m of head or of sand, by which other layers make a further exit point
_THINNEST_SAND = 0.5  # m, to go before a stated aquifer
_STEP, _MOST_STEPS = 0.5, 2000  # m between the verticals on which layers are compared
_LOWEST_DIKE = 0.1  # m
# A drained layer within these limits may be sand: kN/m2, degrees and kN/m3.
_SAND_COHESION, _SAND_PHI, _SAND_WEIGHT = 5.0, 25.0, 16.0
_SAND_NAME = re.compile(r"(zand|sand|grind|gravel)\b", re.IGNORECASE)
_CLAY_NAME = re.compile(r"(klei|clay|veen|peat|leem|loam)\b", re.IGNORECASE)


class Subsoil(NamedTuple):
    """On one vertical. NaN is what the section does not tell."""

    cover_thickness: float
    cover_weight: float
    aquifer_thickness: float


class Verticals(NamedTuple):
    """As `Subsoil`, on several verticals."""

    cover_thickness: Array
    cover_weight: Array
    aquifer_thickness: Array


class _Outline(Fields):
    """The fields of a cross-section that tell its shape. Where slip planes may enter is not among them."""

    def zone(self, item: RowsInput) -> None:
        return None


def read_section(objects: Objects, row: int, soils: list[Soil], turned: bool) -> Section:
    """With x rising towards the land, and with `soils` from top to bottom. `turned` swaps sides that are not known."""
    fields = _Outline(objects, row)
    layers = [soil if soil.top is None else replace(soil, top=fields.placed(soil.top, TOP)) for soil in soils]
    section = Section(
        fields.surface,
        _from_the_top(layers, fields.surface),
        fields.line(drawn.PHREATIC),
        fields.line(drawn.AQUIFER_TOP),
    )
    section = replace(placed_dike(fields, section), phreatic=None)
    if turned and section.side_unknown:
        section = section.mirrored()
    if section.slope_height < _LOWEST_DIKE:
        raise InputError(tr("`surface` shows no inner slope; expected a dike, drawn from outside to inside."))
    if not fields.has(drawn.INNER_TOE):
        section = replace(section, given_inner_toe=_toe_before_a_ditch(section))
    if (first := toes.first_low_ground(section.surface, section.crest[0], section.inner_toe)) < section.inner_toe:
        section = replace(section, given_inner_toe=first)
    if not fields.has(drawn.OUTER_TOE):
        outside = replace(section, given_outer_toe=section.outer_toe).mirrored()
        section = replace(section, given_outer_toe=-_toe_before_a_ditch(outside))
    if (rise := fields.line(drawn.GUESSED_GROUND)) is not None:
        section = replace(section, leeway=rise if section.sign > 0 else mirror(rise))
    return replace(section, data_problems=(*section.data_problems, *drawing_problems(section, None)))


def level_ground(level: float, soils: list[Soil], aquifer_top: Line | None) -> Section:
    """For an exit point without a cross-section, which may lie anywhere above the layers."""
    soils = [soil if soil.top is None else replace(soil, top=_rising(soil.top)) for soil in soils]
    aquifer_top = None if aquifer_top is None else _rising(aquifer_top)
    x = np.concatenate([[0.0], *(top[:, 0] for top in (aquifer_top, *(soil.top for soil in soils)) if top is not None)])
    surface = np.array([[x.min(), level], [x.max() + 1, level]])
    start = float(x.min())
    return Section(
        surface, _from_the_top(soils, surface), None, aquifer_top, given_inner_toe=start, given_outer_toe=start
    )


def _rising(line: Line) -> Line:
    return line[::-1] if line[-1, 0] < line[0, 0] else line


def _from_the_top(soils: list[Soil], surface: Line) -> tuple[Soil, ...]:
    x = np.linspace(surface[0, 0], surface[-1, 0], 50)
    return tuple(sorted(soils, key=lambda soil: -math.inf if soil.top is None else -height(soil.top, x).mean()))


def _toe_before_a_ditch(section: Section) -> float:
    """The toe of a slip plane may lie in a ditch, past the place where the slope reaches the land."""
    land, toe = hinterland_level(section), section.inner_toe
    if land - float(ground_at(section, np.array(toe))) < toes.LEAST_DITCH:
        return toe
    x, z = section.surface[(section.surface[:, 0] >= section.crest[0]) & (section.surface[:, 0] <= toe)].T
    return float(x[(z < land + toes.LEAST_DITCH) & (x > section.crest[0])].min(initial=toe))


def entry_point(section: Section, foreland: float) -> float:
    """x at `foreland` metres from the outer toe, or where the aquifer is bare if that is nearer."""
    entry, top = section.outer_toe - foreland, _top_of_the_sand(section)
    if top is None:
        return entry
    if top is section.surface:  # sand up to the surface is the dike's own core
        return section.outer_toe
    entry = toes.bare_place(section.surface, top, entry, section.crest[0])
    if section.aquifer_top is None:  # the foreland may have other sand than the inner toe
        x = verticals(section)
        bare = (x <= section.outer_toe) & (highest_sand(section, x) >= ground_at(section, x))
        entry = float(x[bare].max(initial=entry))
    return entry


def cut_in_foreland(section: Section, entry: float, cover: float) -> float:
    """x of `entry`, or of a nearer place where the aquifer may be bare. `cover` is NaN where the layers give it."""
    guessed_bed = section.leeway is not None and bool(height(section.leeway, section.surface[0, 0]) != 0)
    sand_known = _top_of_the_sand(section) is not None and not guessed_bed
    return toes.cut_in_foreland(section.surface, (section.outer_toe, section.inner_toe), entry, cover, sand_known)


def exit_points(section: Section, polder_level: float) -> Array:
    """x of the inner toe, and of the places behind it where lower ground or other layers may govern."""
    top, toe = _top_of_the_sand(section), section.inner_toe
    x = np.unique(np.r_[toe, section.surface[:, 0], () if top is None else top[:, 0], _corners_of_layers(section)])
    x = x[(x >= toe) & (x <= max(section.surface[-1, 0], toe))]
    ground = ground_at(section, x)
    falling = [ground, np.fmax(ground, polder_level), *([] if top is None else [ground - height(top, x)])]
    found = {at for values in falling for at in _lower_hull(x, values)}
    if top is not None:
        cover, weight, thickness = subsoil_along(section, x)
        uplift = np.nan_to_num(cover * (weight / FRESH_WATER - 1))
        for values in (cover, uplift, falling[1] + uplift, -np.nan_to_num(thickness, nan=1e3)):
            found.update(_new_lows(values))
    return np.asarray(x[sorted(found)])


def ground_at(section: Section, x: Array) -> Array:
    return toes.ground_at(section.surface, x)


def hinterland_level(section: Section) -> float:
    return toes.hinterland_level(section.surface, section.inner_toe)


def verticals(section: Section) -> Array:
    """x of all corners, and of close steps between them."""
    start, end = section.surface[[0, -1], 0]
    steps = np.linspace(start, end, min(int((end - start) / _STEP), _MOST_STEPS) + 1)
    top = () if section.aquifer_top is None else section.aquifer_top[:, 0]
    x = np.r_[steps, section.surface[:, 0], top, _corners_of_layers(section), section.outer_toe, section.inner_toe]
    return np.asarray(np.unique(x[(x >= start) & (x <= end)]))


def subsoil_at(section: Section, x: float) -> Subsoil:
    return Subsoil(*(float(values[0]) for values in subsoil_along(section, np.array([x]))))


def subsoil_along(section: Section, x: Array) -> Verticals:
    """The cover reaches from the ground to aquifer_top, or else to the first layer that may be sand."""
    ground, unknown = ground_at(section, x), np.full(len(x), np.nan)
    top = unknown if section.aquifer_top is None else np.minimum(height(section.aquifer_top, x), ground)
    if not section.soils:
        return Verticals(ground - top, unknown, unknown)
    tops, bottoms = _layers(section, x)
    sand = np.array([[may_be_sand(soil)] for soil in section.soils]) & (tops > bottoms)
    if section.aquifer_top is None:
        top = np.where(sand, tops, tops[-1]).max(axis=0)
    parts = np.maximum(tops - np.maximum(bottoms, top), 0)
    weight = [soil.gamma_wet for soil in section.soils] @ parts / np.where(parts.any(axis=0), parts.sum(axis=0), np.nan)
    thickness = top - np.where(sand, bottoms, np.inf).min(axis=0)
    return Verticals(ground - top, weight, np.where((thickness > 0) & np.isfinite(thickness), thickness, np.nan))


def highest_sand(section: Section, x: Array) -> Array:
    """The top of the first layer that may be sand, is not thin, and is not named as clay or peat; or NaN."""
    tops, bottoms = _layers(section, x)
    sand = np.array([[may_be_sand(soil) and not _CLAY_NAME.search(soil.name)] for soil in section.soils])
    return np.asarray(np.fmax.reduce(np.where(sand & (tops - bottoms >= _THINNEST_SAND), tops, np.nan), axis=0))


def _layers(section: Section, x: Array) -> tuple[Array, Array]:
    """Tops and bottoms, of shape (soils, verticals). Where tops cross, the later one wins."""
    ground = ground_at(section, x)
    tops = np.array([ground, *(height(soil.top, x) if soil.top is not None else ground for soil in section.soils[1:])])
    tops = np.maximum.accumulate(np.minimum(tops, ground)[::-1])[::-1]
    return tops, np.vstack([tops[1:], np.full(len(x), -np.inf)])


def _corners_of_layers(section: Section) -> Array:
    sloping = (soil.top for soil in section.soils if soil.top is not None and np.ptp(soil.top[:, 1]))
    return np.concatenate([np.zeros(0), *(np.r_[top[:, 0], toes.beside_steps(top)] for top in sloping)])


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
    while (lower := corners[-1] + np.flatnonzero(values[corners[-1] :] < values[corners[-1]] - toes.LEAST_FALL)).size:
        slopes = np.round((values[lower] - values[corners[-1]]) / (x[lower] - x[corners[-1]]), 6)
        corners.append(int(lower[slopes == slopes.min()][-1]))
    return corners


def _new_lows(values: Array) -> list[int]:
    """Where the values stop falling, if they are notably lower there than at all such places before."""
    lows = [0]
    for at in np.flatnonzero(values <= np.r_[values[1:], np.inf] + 1e-3):
        if values[at] < values[lows[-1]] - _NOTABLE_CHANGE:
            lows.append(int(at))
    return lows
