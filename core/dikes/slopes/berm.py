"""A berm against the inner toe: the usual cure for a weak slope."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...inputs.declarations import Number
from ...inputs.lines import highest
from ...text import N_
from .section import Section

BERM_SLOPE = 3.0  # 1 in
BERM_HEIGHT = Number(
    "toe_berm_height",
    N_("Height above the inner toe of a berm to add"),
    ("steunberm_hoogte",),
    N_("It is made of the highest layer, ends in a slope of 1:3, and has fully consolidated."),
    default=0.0,
    unit="m",
    high=10,
)
BERM_WIDTH = Number(
    "toe_berm_width", N_("How far the top of that berm reaches past the toe"), ("bermlengte",), "", 5.0, "m", high=100
)


def with_berm(section: Section, berm_height: float, width: float) -> Section:
    """The berm's own slope becomes part of the dike, so the inner toe moves to its foot."""
    toe_level = section.crest[1] - section.slope_height
    top, edge = min(toe_level + berm_height, section.crest[1]), section.inner_toe + width
    bottom = min(section.surface[:, 1].min(), toe_level) - 1
    crest = section.crest[0]
    berm = np.array([[crest - 1e-3, bottom], [crest, top], [edge, top], [edge + BERM_SLOPE * (top - bottom), bottom]])
    filled = section.with_surface(highest(section.surface, berm))
    return replace(filled, given_inner_toe=edge + BERM_SLOPE * (top - toe_level))
