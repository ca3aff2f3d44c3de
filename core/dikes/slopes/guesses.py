"""What a section from the map leaves open: the ground in its ditches and under buildings, and the head in the aquifer.

Each is taken at its least favourable, so that no guess can give a pass, whichever method reads the section.
A fail must also hold with the most favourable. The values are this project's choice.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...inputs.lines import Line, height, in_order
from .section import Leakage, Section

LONGEST_LEAKAGE, SHORTEST_LEAKAGE = 10_000.0, 10.0  # m: the head is that of the outside water, or hardly rises
_STEP = 0.5  # m at which the rise is followed where the crest cuts it off


def with_guessed_ground(section: Section, rise: Line) -> Section:
    """`rise` is how much higher the ground may be. That loads the upper half of the slope, and supports the lower."""
    surface, (crest_x, crest_z), toe = section.surface, section.crest, section.inner_toe
    slope = surface[(surface[:, 0] >= crest_x) & (surface[:, 0] <= toe)]
    halfway = float(np.interp(section.slope_height / 2, np.maximum.accumulate(crest_z - slope[:, 1]), slope[:, 0]))
    fine = np.arange(section.outer_toe, toe, _STEP)
    x = np.unique(np.r_[rise[:, 0], surface[:, 0], fine[height(rise, fine) > 0]])
    x = x[(x >= surface[0, 0]) & (x <= surface[-1, 0])]
    room = np.clip(height(rise, x), 0, np.maximum(crest_z - height(surface, x), 0))  # a higher crest would be kinder
    load, support = room * ((x >= section.outer_toe) & (x < halfway)), room * (x >= halfway)
    if not load.any() and not support.any():
        return section
    loaded = _raised(section, np.column_stack([x, load])) if load.any() else section
    return replace(loaded, leeway=np.column_stack([x, support - load]))


def undamped_head(section: Section, polder_level: float, foreland_length: float) -> Section:
    return replace(section, seepage=Leakage(polder_level, LONGEST_LEAKAGE, foreland_length), head_guessed=True)


def with_kindest_head(section: Section) -> Section:
    if not section.head_guessed or section.seepage is None:
        return section
    return replace(section, seepage=section.seepage._replace(leakage_length=SHORTEST_LEAKAGE))


def with_kindest_ground(section: Section) -> Section:
    return section if section.leeway is None else _raised(section, section.leeway)


def with_full_ditches(section: Section) -> Section:
    """The ditches are taken to be dry if nothing tells their level. At best they are full."""
    if section.phreatic is not None or section.polder_level is not None:
        return section
    return replace(section, polder_level=section.crest[1] - section.slope_height)


def _raised(section: Section, by: Line) -> Section:
    x = np.setdiff1d(by[:, 0], section.surface[:, 0])
    surface = in_order(np.vstack([section.surface, np.column_stack([x, height(section.surface, x)])]))
    surface[:, 1] += height(by, surface[:, 0])
    daily = section.daily and _raised(section.daily, by)
    return replace(
        section, surface=surface, daily=daily, given_inner_toe=section.inner_toe, given_outer_toe=section.outer_toe
    )
