"""Signs that a cross-section is not drawn as its maker meant it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...inputs.lines import Line, height, mirror
from ...text import N_, named, tr
from .section import Section

TWO_RIDGES = N_("The surface has two ridges, so it is unclear which is the dike; give dike_x or inner_toe.")
GAP = 0.05  # m between two lines that are meant to meet
_HIGHER_WATER, _WELL_UP = 0.5, 0.75  # m above the other end, and slope heights under the crest
_CREST_RELIEF = 0.25  # m below the highest point that still belong to the crest
_BURIED = 1.0  # m under the surface
_SHALLOW = 0.25  # m of water on the inner slope that may be a slip of the pen
_LOWEST_RIDGE = 1.0  # m above the ground between it and the crest
_RIDGE_SHORTFALL = 0.4  # of the crest's height: a ridge that is lower by more, such as a summer dike, is ignored


def drawing_problems(section: Section, polder_level: float | None) -> Iterator[str]:
    if has_second_ridge(section):
        yield tr(TWO_RIDGES)
    if _starts_in_the_dike(section):
        yield tr("`phreatic` starts inside the dike, so its outside level is not known; start it at the outside water.")
    if _open_water_falls(section):
        yield tr(
            "`phreatic` falls before it reaches the dike; expected level outside water, with the same x as `surface`."
        )
    if _ends_on_the_slope(section):
        yield tr("The surface may end halfway down the inner slope; draw it past the toe, or give inner_toe.")
    if _ends_in_the_air(section):
        yield tr("`phreatic` ends above the hinterland, so water props up the slope; draw it past the inner toe.")
        return
    for name, state in (("phreatic", section), ("daily_phreatic", section.daily)):
        depth = _water_on_the_slope(section, state, polder_level)
        if depth > _SHALLOW:
            text = tr(
                "{0} lies up to {1:.1f} m above the inner slope, so water props it up; if water does stand there, "
                "give its level as polder_level."
            )
            yield text.format(named(name), depth)


def has_second_ridge(section: Section) -> bool:
    """Whether other ground than the highest could be the dike. Only the slope of the highest one is searched."""
    if section.given_inner_toe is not None:
        return False
    (crest_x, crest_z), slope_height = section.crest, section.slope_height
    for surface, x in ((section.surface, crest_x), (mirror(section.surface), -crest_x)):
        z = surface[surface[:, 0] <= x, 1]
        top = np.maximum.accumulate(z)
        high = crest_z - top < _RIDGE_SHORTFALL * np.minimum(crest_z - z, slope_height or np.inf)
        if np.any(high & (top - z > max(_LOWEST_RIDGE, slope_height / 2))):
            return True
    # On the outside a much lower ridge can be the dike too, unless the water runs over it.
    z = section.surface[section.surface[:, 0] <= crest_x, 1]
    top, water = np.maximum.accumulate(z), -np.inf if section.outer_level is None else section.outer_level
    land = max(crest_z - slope_height, float(section.surface[-1, 1]))
    return bool(np.any((top - z > _LOWEST_RIDGE) & (top > max(water, land + _LOWEST_RIDGE))))


def crest_edge(surface: Line, crest_x: float, crest_z: float) -> float:
    """x where the crest ends, towards higher x."""
    x, z = surface[surface[:, 0] >= crest_x].T
    return float(x[np.logical_and.accumulate(z >= crest_z - _CREST_RELIEF)].max(initial=crest_x))


def on_ridge_at(section: Section, x: float) -> Section:
    """With the toes of the ridge on which `x` lies. Unchanged if that does not tell one ridge from another."""
    surface = section.surface
    start, end = -_end_of_ridge(mirror(surface), -x), _end_of_ridge(surface, x)
    ridge = Section(surface[(surface[:, 0] >= start) & (surface[:, 0] <= end)], ())
    on_it = ridge.outer_toe <= x <= ridge.inner_toe and ridge.slope_height > _LOWEST_RIDGE
    if not on_it or has_second_ridge(ridge) or section.given_inner_toe is not None:
        return section
    outer_toe = ridge.outer_toe if section.given_outer_toe is None else section.given_outer_toe
    return replace(section, given_inner_toe=ridge.inner_toe, given_outer_toe=outer_toe)


def _end_of_ridge(surface: Line, start: float) -> float:
    """The last x before the ground, having fallen from the ridge, rises to another one."""
    x, z = np.vstack([[start, float(height(surface, start))], surface[surface[:, 0] > start]]).T
    fallen = np.logical_or.accumulate(np.maximum.accumulate(z) - z > _LOWEST_RIDGE)
    top = z[~fallen].max()
    low = np.minimum.accumulate(np.where(fallen, z, np.inf))
    again = fallen & (z - low > np.maximum(_LOWEST_RIDGE, (top - np.minimum(low, top)) / 2))
    return float(x[again.argmax() - 1] if again.any() else x[-1])


def seems_reversed(section: Section) -> bool:
    """Whether a flood stands against the inner slope, or there is only an outer one. A deep river is no sign."""
    outer_height = section.mirrored().slope_height
    if section.slope_height < outer_height / 10:
        return True
    return section.phreatic is not None and outer_height > 0 and shows_the_wet_side(section.mirrored())


def shows_the_wet_side(section: Section) -> bool:
    """Whether the water stands higher outside than inside, and well up the slope."""
    if section.phreatic is None:
        return False
    outside, inside = section.phreatic[[0, -1], 1]
    lower_slope = min(section.slope_height, section.mirrored().slope_height or np.inf)
    return bool(outside - inside > _HIGHER_WATER and section.crest[1] - outside < _WELL_UP * lower_slope)


def _starts_in_the_dike(section: Section) -> bool:
    """Whether the first point of the phreatic line is groundwater, and so no outside level."""
    if section.phreatic is None or len(section.phreatic) == 1:
        return False
    x, z = section.phreatic[0]
    has_outer_slope = section.mirrored().slope_height > _LOWEST_RIDGE
    return bool(has_outer_slope and x > section.outer_toe and z < height(section.surface, x) - _BURIED)


def _open_water_falls(section: Section) -> bool:
    """Whether the water that stands against the outer slope is lower than the outside level."""
    if section.phreatic is None:
        return False
    x = np.linspace(section.outer_toe, section.crest[0], 200)
    water = height(section.phreatic, x)
    standing = water[water > height(section.surface, x) + GAP]
    return bool(standing.size and standing.min() < section.phreatic[0, 1] - _SHALLOW)


def _ends_on_the_slope(section: Section) -> bool:
    """Whether the surface still falls at its last point, and is higher there than at the outer toe."""
    last_x, last_z = section.surface[-1]
    unfinished = section.given_inner_toe is None and section.inner_toe == last_x and section.slope_height > 0
    return bool(unfinished and last_z > height(section.surface, section.outer_toe) + _SHALLOW)


def _hinterland(section: Section) -> float:
    """Its level; a ditch at the toe may be full."""
    return max(section.crest[1] - section.slope_height, float(section.surface[-1, 1]))


def _ends_in_the_air(section: Section) -> bool:
    """Whether the hinterland is under water only because the phreatic line runs on past its last point."""
    if section.phreatic is None:
        return False
    x, z = section.phreatic[-1]
    return bool((len(section.phreatic) == 1 or x < section.inner_toe) and z > _hinterland(section) + GAP)


def _water_on_the_slope(section: Section, state: Section | None, polder_level: float | None) -> float:
    """The greatest depth of the water of `state` that no hinterland or polder level accounts for."""
    if state is None or state.phreatic is None:
        return 0.0
    x = np.r_[section.surface[:, 0], state.phreatic[:, 0]].clip(section.crest[0], section.inner_toe)
    held = max(_hinterland(section), -np.inf if polder_level is None else polder_level)
    return float(np.max(height(state.phreatic, x) - np.maximum(height(section.surface, x), held)))
