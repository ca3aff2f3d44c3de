"""The inputs of a basement wall. Defaults are those of THESIS, table 7.4."""

from __future__ import annotations

from ..inputs.declarations import LOGNORMAL, Number, Random
from ..text import N_

WALL_HEIGHT = Number(
    "wall_height", N_("Height of the soil that the wall retains"), ("wandhoogte",), unit="m", low=0.05, high=8
)
WALL_THICKNESS = Random(
    "wall_thickness", N_("Thickness of the masonry wall"), ("wanddikte",), unit="m", low=0.05, high=2, sd=0.01
)
SOIL_WEIGHT = Number(
    "soil_weight", N_("Unit weight of the retained soil"), ("grondgewicht",), unit="kN/m³", low=9, high=25
)
# The same field as in SOILS, but with the distribution of the table.
PHI = Random("phi", N_("Friction angle of the retained soil"), ("wrijvingshoek",), unit="°", low=5, high=50, sd=1.28)
GROUND_SLOPE = Number(
    "ground_slope",
    N_("Slope of the ground, rising away from the wall"),
    ("maaiveldhelling",),
    unit="°",
    high=45,
)
GROUND_LOAD = Number(
    "ground_load", N_("Load on the ground behind the wall"), ("maaiveldbelasting",), default=0, unit="kN/m²", high=100
)
FLOOR_AREA = Number(
    "floor_area", N_("Area of the floor that the walls carry"), ("vloeroppervlak",), unit="m²", high=100_000
)
PERIMETER = Number(
    "perimeter", N_("Length of the walls that carry the floor"), ("omtrek",), unit="m", low=1, high=10_000
)
# The mean and spread that belong to the table's parameters -1.1273 and 0.2936.
FLEXURAL_STRENGTH = Random(
    "flexural_strength",
    N_("Flexural strength of the masonry, across the bed joints"),
    ("buigtreksterkte",),
    N_("Give a value near zero for a cracked wall."),
    default=0.3382,
    unit="N/mm²",
    low=0.001,
    high=3,
    distribution=LOGNORMAL,
    cv=0.3,
)
DEAD_LOAD = Random("dead_load", N_("Own weight of the upper floors"), default=4.0, unit="kN/m²", high=50, cv=0.10)
LIVE_LOAD = Random("live_load", N_("Variable load on the upper floors"), default=1.5, unit="kN/m²", high=20, cv=0.25)
MASONRY_DENSITY = Random(
    "masonry_density", N_("Density of the masonry"), default=2100, unit="kg/m³", low=500, high=3000, cv=0.05
)
PRESSURE_ERROR = Random(
    "pressure_error", N_("Error in the water pressure at the foot"), default=0, unit="kN/m²", low=-10, high=10, sd=0.5
)
# Normal, with the spread of the table's triangular distribution from -0.01 to 0.01.
KA_ERROR = Random("ka_error", N_("Error in the earth pressure coefficient"), default=0, low=-0.2, high=0.6, sd=0.0041)
M_WALL = Random(
    "m_wall",
    N_("Model factor on the moment in the wall"),
    help=N_("Certain for a wall alone. For the verdict on a building its coefficient of variation is 0.2 by default."),
    default=1.0,
    low=0.5,
    high=3,
    distribution=LOGNORMAL,
    sd=0,
)
UNDRAINED_CV = 0.2  # this project's choice: B.6 gives no spread
UNDRAINED_STRENGTH = Random(
    "undrained_strength",
    N_("Undrained shear strength of the retained soil"),
    ("ongedraineerde_sterkte",),
    N_("With it, the wall must also hold the soil along any slip circle. Without it the soil is taken as drained."),
    unit="kN/m²",
    low=0.5,
    high=500,
    distribution=LOGNORMAL,
    cv=UNDRAINED_CV,
)
BANK_HEIGHT = Number(
    "bank_height",
    N_("Height to which the ground rises above the top of the wall"),
    ("taludhoogte",),
    N_("Needed with undrained_strength, unless the ground is level."),
    unit="m",
    high=30,
)

# What a cross-section and a footprint do not tell.
MASONRY_INPUTS = (
    WALL_THICKNESS,
    GROUND_LOAD,
    FLEXURAL_STRENGTH,
    DEAD_LOAD,
    LIVE_LOAD,
    MASONRY_DENSITY,
    PRESSURE_ERROR,
    KA_ERROR,
    M_WALL,
)
PROPERTIES = (WALL_HEIGHT, SOIL_WEIGHT, PHI, GROUND_SLOPE, FLOOR_AREA, PERIMETER, *MASONRY_INPUTS)
