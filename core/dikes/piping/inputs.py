"""The inputs of piping under a dike. Random ones are given by their mean."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any, NamedTuple

from ... import sellmeijer
from ...constants import FRESH_WATER
from ...inputs import subsoil, water
from ...inputs.declarations import LOGNORMAL, NORMAL, Choice, Input, Number, Random
from ...inputs.identity import ID
from ...loads.floods import WAVE_DEPENDENCE
from ...loads.sites import LOAD_INPUTS
from ...text import N_
from .. import foreland, piping_rule
from ..slopes import inputs as section


def _uncertain(item: Number, **changes: Any) -> Random:
    """An input that other methods take as certain."""
    own = {field.name: getattr(item, field.name) for field in fields(item)}
    return Random(**{**own, "distribution": LOGNORMAL, **changes})


SEEPAGE_LENGTH = _uncertain(
    piping_rule.SEEPAGE_LENGTH, cv=0.10, help=N_("From the entry point to the exit point. Or give `surface`.")
)
EXIT_LEVEL = _uncertain(water.EXIT_LEVEL, distribution=NORMAL, sd=0.10)
COVER_THICKNESS = _uncertain(
    subsoil.COVER_THICKNESS,
    sd=0.5,
    help=N_("0 is no cover. On a cross-section it holds for the hinterland, and a ditch cuts into it."),
)
LIGHTEST_COVER = 10.0  # kN/m3, where the lognormal distribution of its weight starts
COVER_WEIGHT = Random(
    "cover_weight",
    N_("Saturated unit weight of the cover layer"),
    ("gamma_sat", "gewicht_deklaag"),
    N_("Its distribution starts at 10."),
    unit="kN/m³",
    low=9,
    high=25,
    distribution=LOGNORMAL,
    cv=0.05,
)
DAMPING = Random(
    "damping",
    N_("Share of the head that reaches the aquifer at the exit point"),
    ("r_exit", "dempingsfactor", "responsfactor"),
    N_("By default it follows from the leakage length, and without that it is 1."),
    low=0.01,
    high=1,
    distribution=LOGNORMAL,
    sd=0.10,
)
AQUIFER_THICKNESS = _uncertain(subsoil.AQUIFER_THICKNESS, sd=0.5)
PERMEABILITY = _uncertain(subsoil.PERMEABILITY, aliases=(*subsoil.PERMEABILITY.aliases, "k", "k_wvp"), cv=0.50)
D70 = _uncertain(subsoil.D70, cv=0.12)
HEAVE_GRADIENT = Random(
    "heave_gradient",
    N_("Critical gradient for heave"),
    ("heaveverhang",),
    default=0.5,
    low=0.1,
    high=1,
    distribution=LOGNORMAL,
    sd=0.10,
)
M_UPLIFT = Random(
    "m_uplift", N_("Model factor for uplift"), default=1.0, low=0.5, high=2, distribution=LOGNORMAL, sd=0.10
)
M_SELLMEIJER = Random(
    "m_sellmeijer",
    N_("Model factor for backward erosion"),
    default=1.0,
    low=0.5,
    high=2,
    distribution=LOGNORMAL,
    sd=0.12,
)
MODEL_FACTORS = (M_UPLIFT, M_SELLMEIJER)
M_DISTRIBUTION = Choice(
    "m_distribution",
    N_("Distribution of the model factors for piping"),
    default=LOGNORMAL,
    choices={LOGNORMAL: ("lognormaal",), NORMAL: ("normaal",)},
    labels={LOGNORMAL: N_("Lognormal"), NORMAL: N_("Normal")},
)
WATER_WEIGHT = replace(water.WATER_WEIGHT, default=FRESH_WATER, help="")
GRAIN_WEIGHT = Number(
    "grain_weight",
    N_("Unit weight of the sand grains"),
    ("korrelgewicht",),
    default=sellmeijer.GRAIN_WEIGHT,
    unit="kN/m³",
    low=24,
    high=28,
)
WHITE_COEFFICIENT = Number(
    "white_coefficient",
    N_("White's drag coefficient"),
    ("sleepkrachtfactor",),
    default=sellmeijer.WHITE_COEFFICIENT,
    low=0.2,
    high=0.35,
)
LEAKAGE_FORELAND = foreland.LEAKAGE_FORELAND
SECTION = replace(
    section.OWN_SOILS, aliases=("doorsnede",), help=N_("By default its id. Without an id, it serves as one.")
)
OUTER_LEVEL = replace(
    water.OUTER_LEVEL, help=N_("At the norm, for the factors of safety. By default the loads give it.")
)


class Blank(NamedTuple):
    """What is taken for an input that is left blank, and its least and most favourable ordinary values."""

    usual: float
    worst: float
    best: float


BLANKS = {
    COVER_THICKNESS: Blank(0.0, 0.0, 12.0),
    COVER_WEIGHT: Blank(16.0, 10.5, 20.0),  # clay, peat and boulder clay
    DAMPING: Blank(1.0, 1.0, 0.3),
    AQUIFER_THICKNESS: Blank(30.0, 80.0, 2.0),
    PERMEABILITY: Blank(4e-4, 1.2e-3, 5e-5),
    D70: Blank(2.1e-4, 1.5e-4, 5e-4),
}

AQUIFER = (AQUIFER_THICKNESS, PERMEABILITY, D70)
VARIABLES = (
    SEEPAGE_LENGTH,
    EXIT_LEVEL,
    COVER_THICKNESS,
    COVER_WEIGHT,
    DAMPING,
    *AQUIFER,
    HEAVE_GRADIENT,
    *MODEL_FACTORS,
)
CONSTANTS = (WATER_WEIGHT, GRAIN_WEIGHT, WHITE_COEFFICIENT)
LEAKAGE_INPUTS = (section.LEAKAGE_LENGTH, section.COVER_PERMEABILITY, section.FORELAND_LENGTH, LEAKAGE_FORELAND)
SECTION_INPUTS = (
    section.SURFACE,
    section.INNER_TOE,
    section.OUTER_TOE,
    section.DIKE_X,
    section.SLIDE_SIDE,
    section.PHREATIC,
    section.AQUIFER_TOP,
    section.POLDER_LEVEL,
    section.GUESSED_GROUND,
)
# All that describes the exit points of a section, with their loads.
INPUTS: tuple[Input, ...] = (
    ID,
    SECTION,
    *VARIABLES,
    piping_rule.LENGTH_BEHIND,
    section.HAS_AQUIFER,
    *LEAKAGE_INPUTS,
    *SECTION_INPUTS,
    M_DISTRIBUTION,
    *CONSTANTS,
    *LOAD_INPUTS,
    WAVE_DEPENDENCE,
)
