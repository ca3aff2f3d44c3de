"""How long, wide and thick a bed protection must be.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 9.5.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Columns, Result
from ...explanation import Step
from ...inputs.declarations import Choice, Number
from ...inputs.objects import DERIVED, Objects
from ...publications import GUIDE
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
    choices={"dry": ("droog",), "wet": ("nat",), "dumped": ("gestort", "storten")},
)
_SLIDE = (SCOUR_SLOPE, SLIDE_SLOPE, SCARP_SLOPE, SCARP_DEPTH)
_SCOUR = (FLOW_VELOCITY, *_SLIDE, WIDTH, OPENINGS)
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


def dimension(objects: Objects, where: Mask, out: Columns) -> None:
    """Fill `RESULTS` for the objects in `where`, whose critical velocity is known."""
    _horizontal(objects, where & objects.given(SUBSOIL_VELOCITY, SCOUR_DEPTH), out)
    loose = where & (objects[inputs.BED_TYPE] == inputs.RIPRAP)
    objects.ignore(~loose, [PLACEMENT])
    size = objects[inputs.STONE_SIZE]
    for row, grading, placement in zip(objects.rows(), objects[inputs.STONE_GRADING], objects[PLACEMENT]):
        if loose[row]:
            out["bed_thickness"][row] = LAYERS * size[row] + _tolerance(size[row], grading, placement)

    def steps(row: int) -> Iterator[Step]:
        thickness = out["bed_thickness"][row]
        numbers = f"2 × {size[row]:g} + {thickness - LAYERS * size[row]:.3g}"
        yield Step(tr("Thickness with its tolerance"), "2 D + t", numbers, thickness, "m", GUIDE.cite("9.5.3"))

    objects.explain(loose, steps)


def _tolerance(size: float, grading: str, placement: str) -> float:
    """Stone of no standard grading gets the larger tolerance of the two tables."""
    fine = FINE_TOLERANCE[placement]
    light = size * (HEAVIEST_TOLERANCE if grading in HEAVIEST else LIGHT_TOLERANCE)[placement]
    return max(fine, light) if not grading else fine if grading in inputs.FINE_GRADINGS else light


def _horizontal(objects: Objects, where: Mask, out: Columns) -> None:
    objects.ignore(~where, _SCOUR)
    computed = where & ~objects.given(SCOUR_DEPTH)
    at_critical = tr("The scour is that at the protection's own critical velocity.")
    objects.note(computed & ~objects.given(FLOW_VELOCITY), at_critical)
    objects.fill(FLOW_VELOCITY, out["bed_velocity"])
    flow = [objects[item] for item in (FLOW_VELOCITY, SUBSOIL_VELOCITY, inputs.FLUCTUATION, inputs.WATER_DEPTH)]
    objects.fill(SCOUR_DEPTH, formulas.equilibrium_scour(*flow))
    scour: Array = np.where(where, objects[SCOUR_DEPTH], np.nan)
    capped = computed & (scour == formulas.DEEPEST_SCOUR * objects[inputs.WATER_DEPTH])
    objects.note(capped, tr("The scour is limited to twice the water depth."))

    before, after, steep, steep_depth = (objects[item] for item in _SLIDE)
    objects.need(SCARP_SLOPE, where=where & (steep_depth > 0))
    objects.reject(steep_depth > scour, SCARP_DEPTH, tr("scarp_depth exceeds the scour; expected no more than that."))
    for item in (SCOUR_SLOPE, SCARP_SLOPE):
        flatter = tr("{0} is flatter than slide_slope; expected a smaller number.").format(item.name)
        objects.reject(where & (objects[item] > after), item, flatter)
    length = formulas.slide_length(scour, before, after, np.nan_to_num(steep), steep_depth)
    opening = objects[WIDTH] * objects[OPENINGS]
    objects.note(where & np.isnan(opening), tr("{0} needs width.").format("bed_min_width"))
    out["bed_scour"], out["bed_min_length"] = scour, length
    out["bed_min_width"] = formulas.spread_width(length, opening)

    def steps(row: int) -> Iterator[Step]:
        if objects.origin(SCOUR_DEPTH, row) == DERIVED:
            velocity, critical, fluctuation, depth = (column[row] for column in flow)
            formula = "y = min(2, (1 + 3 r) U / U_cr - 1) h"
            numbers = f"min(2, {1 + 3 * fluctuation:.3g} × {velocity:.3g} / {critical:g} - 1) × {depth:.3g}"
            yield Step(tr("Depth of the scour hole"), formula, numbers, scour[row], "m", GUIDE.cite("9.6"))
        formula, numbers = "L = y (cot γ2 - cot β) / 2", f"{scour[row]:.3g} × ({after[row]:g} - {before[row]:g}) / 2"
        if top := steep_depth[row]:
            formula += " + y_d (y_d / 2 y - 1) (cot γ2 - cot γ1)"
            numbers += f" + {top:g} × ({top:g} / {2 * scour[row]:.3g} - 1) × ({after[row]:g} - {steep[row]:g})"
        yield Step(tr("Length that the protection needs"), formula, numbers, length[row], "m", GUIDE.cite("9.5"))
        if not np.isnan(opening[row]):
            width = "B = L / 3 + b", f"{length[row]:.3g} / 3 + {opening[row]:g}", out["bed_min_width"][row]
            yield Step(tr("Width that it needs at its end"), *width, "m", GUIDE.cite("9.5.2"))

    objects.explain(where, steps)
