"""Signs that a cross-section is not drawn as its maker meant it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...inputs.lines import height, mirror
from ...text import N_, tr
from .section import Section

TWO_RIDGES = N_("The surface has two ridges, so it is unclear which is the dike; give inner_toe.")
GAP = 0.05  # m between two lines that are meant to meet
_HIGHER_INSIDE = 0.5  # m: water that stands this much higher at the inner end shows which end is outside
_SHALLOW = 0.25  # m of water on the inner slope that may be a slip of the pen
_LOWEST_RIDGE = 1.0  # m above the ground between it and the crest
_RIDGE_SHORTFALL = 0.4  # of the crest's height: a ridge that is lower by more, such as a summer dike, is ignored


def drawing_problems(section: Section, polder_level: float | None) -> Iterator[str]:
    if has_second_ridge(section):
        yield tr(TWO_RIDGES)
    if _ends_in_the_air(section):
        yield tr("phreatic ends above the hinterland, so water props up the slope; draw it past the inner toe.")
        return
    for name, state in (("phreatic", section), ("daily_phreatic", section.daily)):
        depth = _water_on_the_slope(section, state, polder_level)
        if depth > _SHALLOW:
            text = tr(
                "{0} lies up to {1:.1f} m above the inner slope, so water props it up; if water does stand there, "
                "give its level as polder_level."
            )
            yield text.format(name, depth)


def has_second_ridge(section: Section) -> bool:
    """Whether other ground than the highest could be the dike. Only the slope of the highest one is searched."""
    if section.given_inner_toe is not None:
        return False
    crest_x, crest_z = section.crest
    for surface, x in ((section.surface, crest_x), (mirror(section.surface), -crest_x)):
        z = surface[surface[:, 0] <= x, 1]
        top = np.maximum.accumulate(z)
        high = crest_z - top < _RIDGE_SHORTFALL * np.minimum(crest_z - z, section.slope_height or np.inf)
        if np.any(high & (top - z > max(_LOWEST_RIDGE, section.slope_height / 2))):
            return True
    return False


def seems_reversed(section: Section) -> bool:
    """Whether the water is higher inside or, without water, the slope is mainly on the outside."""
    outer_height = section.mirrored().slope_height
    if section.phreatic is None:
        return section.slope_height < outer_height / 2
    rise = section.phreatic[-1, 1] - section.phreatic[0, 1]
    return outer_height > 0 and (rise > _HIGHER_INSIDE or section.slope_height < outer_height / 10)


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
