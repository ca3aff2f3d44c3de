"""How long, wide and thick a bed protection must be.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 9.5.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Result
from ...inputs.declarations import Choice, Number
from ...inputs.objects import Objects
from ...text import N_, tr
from ..inputs import OPENINGS, WIDTH
from . import formulas, inputs

FLATTEST_SLOPE = 40
SUBSOIL_VELOCITY = Number(
    "subsoil_velocity",
    N_("Critical velocity of the unprotected bed"),
    ("snelheid_ondergrond",),
    N_("With it, the scour and the length and width of the protection are computed."),
    unit="m/s",
    low=0.05,
    high=5,
)
FLOW_VELOCITY = Number(
    "flow_velocity",
    N_("Mean velocity at the end of the protection"),
    ("stroomsnelheid",),
    N_("By default the critical velocity of the protection."),
    unit="m/s",
    high=15,
)
SCOUR_DEPTH = Number(
    "scour_depth",
    N_("Known depth of the scour hole"),
    ("ontgrondingsdiepte",),
    N_("By default the equilibrium depth."),
    unit="m",
    high=45,
)
SCOUR_SLOPE = Number(
    "scour_slope",
    N_("Slope of the scour hole, horizontal over vertical"),
    ("kuilhelling",),
    N_("0, a vertical side, is the safe end."),
    default=0,
    high=FLATTEST_SLOPE,
)
SLIDE_SLOPE = Number(
    "slide_slope",
    N_("Slope after a slide, horizontal over vertical"),
    ("eindhelling",),
    N_("15 where the sand can flow; 6 to 8 for a shear slide."),
    default=15,
    low=2,
    high=FLATTEST_SLOPE,
)
SCARP_DEPTH = Number(
    "scarp_depth", N_("Depth of the steep top of that slide"), ("steilranddiepte",), default=0, unit="m", high=45
)
SCARP_SLOPE = Number(
    "scarp_slope", N_("Slope of that top, horizontal over vertical"), ("steilrandhelling",), high=FLATTEST_SLOPE
)
PLACEMENT = Choice(
    "placement",
    N_("How the stone is placed"),
    ("aanbrengwijze",),
    N_("From land in the dry, from land under water, or dumped from a vessel."),
    default="dumped",
    choices={
        "dry": ("droog", "vanaf land, in den droge"),
        "wet": ("nat", "vanaf land, onder water"),
        "dumped": ("gestort", "storten", "gestort vanaf een schip"),
    },
    labels={
        "dry": N_("From land, in the dry"),
        "wet": N_("From land, under water"),
        "dumped": N_("Dumped from a vessel"),
    },
)
SLIDE = (SCOUR_SLOPE, SLIDE_SLOPE, SCARP_SLOPE, SCARP_DEPTH)
_SCOUR = (FLOW_VELOCITY, *SLIDE, WIDTH, OPENINGS)
INPUTS = (SUBSOIL_VELOCITY, SCOUR_DEPTH, *_SCOUR, PLACEMENT)
RESULTS = (
    Result("bed_scour", N_("Depth of the scour hole"), "m"),
    Result("bed_min_length", N_("Length that the protection needs"), "m"),
    Result("bed_min_width", N_("Width that it needs at its end"), "m"),
    Result("bed_thickness", N_("Mean thickness that a layer of loose stone needs"), "m"),
)

LAYERS = 2  # the least thickness, in stones
# Tables 19 and 20, by placement: the tolerance on the thickness in m, and in stones for the light gradings.
FINE_TOLERANCE = {"dry": 0.10, "wet": 0.15, "dumped": 0.20}
LIGHT_TOLERANCE = {"dry": 0.5, "wet": 0.8, "dumped": 1.0}
HEAVIEST_TOLERANCE, HEAVIEST = {"dry": 0.5, "wet": 0.7, "dumped": 0.9}, ("60-300 kg", "15-300 kg")


class Dimensions(NamedTuple):
    """In metres, and NaN where a dimension is not asked for."""

    scour: Array
    scour_is_capped: Mask
    peak_factor: Array  # of the flow that scours
    length: Array
    opening: Array
    width: Array
    tolerance: Array
    thickness: Array


def dimension(objects: Objects, where: Mask, critical_velocity: Array) -> Dimensions:
    """The dimensions of the protections in `where`."""
    scoured = where & objects.given(SUBSOIL_VELOCITY, SCOUR_DEPTH)
    at_equilibrium = scoured & ~objects.given(SCOUR_DEPTH)
    loose = where & (objects[inputs.BED_TYPE] == inputs.RIPRAP)
    objects.ignore(~scoured, _SCOUR)
    objects.ignore(~loose, [PLACEMENT])
    at_critical = tr("The scour is that at the protection's own critical velocity.")
    objects.note(at_equilibrium & ~objects.given(FLOW_VELOCITY), at_critical)
    objects.fill(FLOW_VELOCITY, critical_velocity)

    fluctuation, depth = objects[inputs.FLUCTUATION], objects[inputs.WATER_DEPTH]
    equilibrium = formulas.equilibrium_scour(objects[FLOW_VELOCITY], objects[SUBSOIL_VELOCITY], fluctuation, depth)
    objects.fill(SCOUR_DEPTH, equilibrium)
    scour = np.where(scoured, objects[SCOUR_DEPTH], np.nan)
    capped = at_equilibrium & (scour == formulas.DEEPEST_SCOUR * depth)
    length, opening = (
        formulas.slide_length(scour, *_read_slide(objects, scoured, scour)),
        objects[WIDTH] * objects[OPENINGS],
    )
    width = formulas.spread_width(length, opening)

    size, grading, placement = (objects[item] for item in (inputs.STONE_SIZE, inputs.STONE_GRADING, PLACEMENT))
    tolerance = np.full(objects.size, np.nan)
    tolerance[loose] = [thickness_tolerance(size[row], grading[row], placement[row]) for row in objects.rows(loose)]
    thickness = LAYERS * size + tolerance
    return Dimensions(scour, capped, formulas.peak_factor(fluctuation), length, opening, width, tolerance, thickness)


def thickness_tolerance(size: float, grading: str, placement: str) -> float:
    """Tables 19 and 20, in m. Stone of no standard grading gets the larger tolerance of the two."""
    fine = FINE_TOLERANCE[placement]
    light = size * (HEAVIEST_TOLERANCE if grading in HEAVIEST else LIGHT_TOLERANCE)[placement]
    return max(fine, light) if not grading else fine if grading in inputs.FINE_GRADINGS else light


def _read_slide(objects: Objects, where: Mask, scour: Array) -> tuple[Array, Array, Array, Array]:
    """The values of `SLIDE`."""
    scour_slope, slide_slope, scarp_slope, scarp_depth = (objects[item] for item in SLIDE)
    objects.need(SCARP_SLOPE, where=where & (scarp_depth > 0))
    objects.reject(scarp_depth > scour, SCARP_DEPTH, tr("scarp_depth exceeds the scour; expected no more than that."))
    for item in (SCOUR_SLOPE, SCARP_SLOPE):
        flatter = tr("{0} is flatter than slide_slope; expected a smaller number.").format(item.named())
        objects.reject(where & (objects[item] > slide_slope), item, flatter)
    return scour_slope, slide_slope, np.nan_to_num(scarp_slope), scarp_depth
