"""The inputs of bed protection. Tables are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...inputs.declarations import Choice, Flag, Number, level
from ...inputs.objects import Objects
from ...text import N_
from ..inputs import Q_CRIT

PILARCZYK, SHIELDS, SHIELDS_JET, ESCARAMEIA = "pilarczyk", "shields", "shields_jet", "escarameia_may"
RIPRAP, GABION, PITCHED_STONE, BLOCK_MAT = "riprap", "gabion", "pitched_stone", "block_mat"


class Protection(NamedTuple):
    """What 9.4.1.3 and 9.4.1.4 give for a type of protection. Where they give nothing, the nearest safe value."""

    stability: float  # of a continuous layer
    edge_stability: float  # of an edge that the flow strikes
    shields: float
    solid_share: float  # of an element's volume
    roughness: float  # in element sizes
    least_fluctuation: float  # for Escarameia and May
    steepest: float  # for Escarameia and May, in degrees


_ONE_IN_TWO, _TWO_IN_FIVE = math.degrees(math.atan(1 / 2)), math.degrees(math.atan(1 / 2.5))
PROTECTIONS = {
    RIPRAP: Protection(0.75, 1.5, 0.035, 1.0, 2, 0.05, _ONE_IN_TWO),
    # The guide allows a fluctuation from 0.12, but the coefficient of gabions is negative up to 0.134.
    GABION: Protection(1.0, 1.0, 0.070, 0.6, 2, 0.15, _ONE_IN_TWO),
    PITCHED_STONE: Protection(0.5, 1.5, 0.035, 1.0, 1, 0.05, _TWO_IN_FIVE),
    BLOCK_MAT: Protection(0.5, 1.5, 0.035, 1.0, 1, 0.05, _TWO_IN_FIVE),
}
SHIELDS_BY_PURPOSE = {"assessment": 0.045, "design": 0.03}  # table 18, the low end of each advised range
QUARRY_STONE_DENSITY = 1.65
HIGHEST_TURBULENCE = 3.0

# Tables 19 and 20: Dn50 in m, at 2650 kg/m3
FINE_GRADINGS = {
    "40/100 mm": 0.063,
    "45/125 mm": 0.067,
    "45/180 mm": 0.080,
    "63/180 mm": 0.097,
    "90/180 mm": 0.114,
    "80/200 mm": 0.127,
    "90/250 mm": 0.135,
}
LIGHT_GRADINGS = {"5-40 kg": 0.20, "10-60 kg": 0.24, "40-200 kg": 0.36, "15-300 kg": 0.38, "60-300 kg": 0.42}
GRADINGS = {**FINE_GRADINGS, **LIGHT_GRADINGS}

BED_FORMULA = Choice(
    "bed_formula",
    N_("Stability formula"),
    ("stabiliteitsformule",),
    default=PILARCZYK,
    choices={
        PILARCZYK: (),
        SHIELDS: ("shields extended", "shields uitgebreid"),
        SHIELDS_JET: ("shields jets", "shields straal", "shields stralen", "shields voor stralen"),
        ESCARAMEIA: ("escarameia", "escarameia and may", "escarameia en may"),
    },
    labels={
        PILARCZYK: N_("Pilarczyk"),
        SHIELDS: N_("Shields"),
        SHIELDS_JET: N_("Shields for jets"),
        ESCARAMEIA: N_("Escarameia and May"),
    },
)
BED_TYPE = Choice(
    "bed_type",
    N_("Kind of bed protection"),
    ("bodembescherming",),
    N_("No formula exists for asphalt or grouted stone."),
    default=RIPRAP,
    choices={
        RIPRAP: ("breuksteen", "stortsteen", "granular", "granulair", "gravel", "grind"),
        GABION: ("schanskorf", "schanskorven", "steenmatras", "stone mattress"),
        PITCHED_STONE: ("steenzetting", "zetsteen", "betonzuilen", "basaltzuilen"),
        BLOCK_MAT: ("blokkenmat",),
    },
    labels={
        RIPRAP: N_("Riprap"),
        GABION: N_("Gabions"),
        PITCHED_STONE: N_("Pitched stone"),
        BLOCK_MAT: N_("Block mat"),
    },
)
STONE_SIZE = Number(
    "stone_size",
    N_("Size of an element"),
    ("steendiameter", "dn50"),
    N_(
        "Dn50 of loose stone (Shields takes D50), or the thickness of a block. For a gabion Pilarczyk takes its "
        "thickness, and Escarameia and May the Dn50 of its stones."
    ),
    unit="m",
    low=0.002,
    high=2,
)
STONE_GRADING = Choice(
    "stone_grading",
    N_("Standard grading of the stone"),
    ("sortering", "steensortering"),
    N_("In place of stone_size."),
    choices={name: (name[:-3], ("CP " if name in FINE_GRADINGS else "LMA ") + name[:-3]) for name in GRADINGS},
)
RELATIVE_DENSITY = Number(
    "relative_density",
    N_("Relative density of the stone under water"),
    ("relatieve_dichtheid",),
    N_("For loose stone and gabions 1.65 by default. Blocks need it."),
    low=0.5,
    high=2.2,  # quarry stone over water, without the 1 taken off, would be 2.65
)
WATER_DEPTH = Number(
    "water_depth",
    N_("Water depth over the bed protection"),
    ("waterdiepte",),
    N_("By default inner_level less bed_level."),
    unit="m",
    above=True,
    high=45,
)
BED_LEVEL = level("bed_level", N_("Top of the bed protection"), ("bodemhoogte",))
TURBULENCE = Number(
    "turbulence",
    N_("Turbulence factor, kt squared"),
    ("turbulentiefactor", "kt2"),
    N_("1 is normal, 1.5 increased, 2 high and 3 very high. By default from `fluctuation`, or else 3."),
    low=0.67,
    high=6,
)
FLUCTUATION = Number(
    "fluctuation",
    N_("Turbulence intensity"),
    ("fluctuatie",),
    N_("By default from `turbulence`. Escarameia and May take it at a tenth of the depth."),
    low=0.02,
    high=0.9,
)
STABILITY_FACTOR = Number(
    "stability_factor",
    N_("Stability factor of Pilarczyk"),
    ("phi_sc",),
    N_("By default from bed_type and bed_edge: 0.75 for a continuous layer of loose stone."),
    low=0.5,
    high=2,
)
BED_EDGE = Flag("bed_edge", N_("The flow strikes an edge of the protection"), ("aangestroomde_rand",))
SHIELDS_PARAMETER = Number(
    "shields_parameter",
    N_("Critical Shields parameter"),
    ("psi_cr",),
    N_("For Pilarczyk 0.035, or 0.07 for gabions. For Shields 0.045 in an assessment and 0.03 in a design."),
    low=0.02,
    high=0.1,
)
DEVELOPED_FLOW = Flag("developed_flow", N_("The velocity profile is fully developed"), ("ontwikkeld_profiel",), "", 0)
BED_SLOPE = Number("bed_slope", N_("Slope of the bed protection"), ("bodemhelling",), default=0, unit="°", high=45)
FLOW_ANGLE = Number(
    "flow_angle",
    N_("Direction of the flow on that slope"),
    ("stroomhoek",),
    N_("0 is up the slope, 90 along it and 180 down it."),
    default=180,
    unit="°",
    high=180,
)
REPOSE_ANGLE = Number("repose_angle", N_("Angle of repose of the stone"), ("rusthoek",), "", 40, "°", 20, 55)

PLUNGING = Flag(
    "plunging",
    N_("Water that comes over the crest falls straight onto the bed protection"),
    ("stortstraal",),
    N_(
        "The formulas for the critical discharge do not hold for such a jet, so height and closure then need "
        "your own q_crit."
    ),
)

_EARLIER = N_("Written by an earlier run.")
COMPUTED_Q = Number("bed_q_crit", N_("Critical discharge as computed"), (), _EARLIER, None, Q_CRIT.unit, 0, Q_CRIT.high)
LOWEST_Q = Number(
    "bed_q_low",
    N_("Critical discharge if the flow strikes an edge"),
    (),
    _EARLIER,
    None,
    Q_CRIT.unit,
    0,
    Q_CRIT.high,
)
OWN_Q = Number(
    "q_crit_own", N_("Your own critical discharge"), (), _EARLIER, None, Q_CRIT.unit, 0, Q_CRIT.high, above=True
)
SAME = 1e-6  # a stored result may differ this much from the computed one, relatively

STRENGTH = (
    BED_FORMULA,
    BED_TYPE,
    STONE_SIZE,
    STONE_GRADING,
    RELATIVE_DENSITY,
    WATER_DEPTH,
    BED_LEVEL,
    TURBULENCE,
    FLUCTUATION,
    STABILITY_FACTOR,
    BED_EDGE,
    SHIELDS_PARAMETER,
    DEVELOPED_FLOW,
    BED_SLOPE,
    FLOW_ANGLE,
    REPOSE_ANGLE,
)


def of_bed_type(objects: Objects, name: str) -> Array:
    """For each object the property `name` of its `Protection`."""
    return np.array([getattr(PROTECTIONS[bed_type], name) for bed_type in objects[BED_TYPE]], dtype=float)


def is_computed(objects: Objects) -> Mask:
    """Where `q_crit` is the result of an earlier run, and not the user's own."""
    return np.isclose(objects[Q_CRIT], objects[COMPUTED_Q], rtol=SAME, atol=0)
