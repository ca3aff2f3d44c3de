"""The flow area of a culvert that a register describes by its shape and its sizes, as DAMO does."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...inputs.declarations import Choice
from ...inputs.objects import Objects
from ...text import N_, tr
from ..inputs import CULVERT, FLOW_AREA, INFLOW_MODEL, WIDTH
from .simple_rules import DIAMETER, OPENING_HEIGHT

ROUND = "round"
CULVERT_SHAPE = Choice(
    "culvert_shape",
    N_("Shape of a culvert"),
    ("vormkoker",),
    N_("With `width` or opening_height it gives flow_area. Any shape but a round one counts as its rectangle."),
    choices={ROUND: ("rond", "1"), "rectangular": ("rechthoekig", "3"), "other": ("overig",)},
    labels={ROUND: N_("Round"), "rectangular": N_("Rectangular"), "other": N_("Other")},
    otherwise="other",
)
INPUTS = (CULVERT_SHAPE, OPENING_HEIGHT)


def area_by_sizes(objects: Objects) -> Array:
    """In m2, or NaN."""
    is_round, width, height = objects[CULVERT_SHAPE] == ROUND, objects[WIDTH], objects[OPENING_HEIGHT]
    diameter = np.fmax(np.fmax(width, height), objects[DIAMETER])
    return np.where(is_round, np.pi / 4 * diameter**2, width * height)


def derive_flow_area(objects: Objects) -> None:
    objects.fill(INFLOW_MODEL, CULVERT, where=objects.given(CULVERT_SHAPE))
    blank = (objects[INFLOW_MODEL] == CULVERT) & ~objects.given(FLOW_AREA) & ~objects.faulty(WIDTH, *INPUTS)
    objects.fill(FLOW_AREA, area_by_sizes(objects), where=blank)
    text = tr("flow_area is {0:.3g} m², from the shape and the sizes of the opening.")
    objects.note(blank & objects.given(FLOW_AREA), lambda row: text.format(objects[FLOW_AREA][row]))
    objects.ignore(None, INPUTS)
