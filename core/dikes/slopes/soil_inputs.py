"""The fields of the table SOILS, which holds the layers of cross-sections."""

from __future__ import annotations

from ...inputs.declarations import LOGNORMAL, Choice, Flag, Input, Number, Random
from ...inputs.lines import LineInput
from ...text import N_
from .section import DRAINED, SHANSEP, UNDRAINED

SECTION = Input(
    "section",
    N_("id of the cross-section"),
    ("profiel", "doorsnede"),
    N_("If no row has one, the layers hold for all sections."),
)
SOIL_NAME = Input("soil_name", N_("Name of the soil"), ("grondnaam", "laagnaam", "materiaal"))
TOP = LineInput(
    "top", N_("Top of the layer"), ("bovenkant",), N_("Empty for the surface. The layer reaches down to the next one.")
)
GAMMA_DRY = Number(
    "gamma_dry", N_("Unit weight above the phreatic line"), ("gamma_droog",), unit="kN/m³", low=2.5, high=30
)
GAMMA_WET = Number("gamma_wet", N_("Unit weight below the phreatic line"), ("gamma_nat",), unit="kN/m³", low=9, high=30)
COHESION = Random("cohesion", N_("Cohesion"), ("cohesie",), unit="kN/m²", high=500, distribution=LOGNORMAL, cv=0.2)
PHI = Random("phi", N_("Friction angle"), ("wrijvingshoek",), unit="°", high=55, distribution=LOGNORMAL, cv=0.1)
DILATANCY = Number(
    "dilatancy",
    N_("Dilatancy angle"),
    ("dilatantie", "psi"),
    N_("By default equal to `phi`, as in textbook Bishop."),
    unit="°",
    high=55,
)
SOIL_MODEL = Choice(
    "soil_model",
    N_("Strength model"),
    ("sterktemodel",),
    N_(
        '"Undrained" is SHANSEP above the phreatic line as well as below it. By default SHANSEP holds below '
        "the phreatic line if su_ratio is given, and otherwise the soil is drained."
    ),
    choices={
        DRAINED: ("gedraineerd", "mohr-coulomb"),
        SHANSEP: ("SHANSEP onder de freatische lijn",),
        UNDRAINED: ("ongedraineerd",),
    },
    labels={DRAINED: N_("Drained"), SHANSEP: N_("SHANSEP below the phreatic line"), UNDRAINED: N_("Undrained")},
)
SU_RATIO = Random(
    "su_ratio",
    N_("Undrained shear strength ratio S"),
    ("schuifsterkteratio",),
    above=True,
    high=1,
    distribution=LOGNORMAL,
    cv=0.15,
)
SU_EXPONENT = Random(
    "su_exponent",
    N_("Strength increase exponent m"),
    ("toename_exponent",),
    default=0.8,
    high=1,
    distribution=LOGNORMAL,
    sd=0.03,
)
POP = Random("pop", N_("Pre-overburden pressure"), default=0.0, unit="kN/m²", high=500, distribution=LOGNORMAL, cv=0.3)
OCR = Number("ocr", N_("Overconsolidation ratio"), default=1.0, low=1, high=20)
CONSOLIDATION = Number(
    "consolidation",
    N_("Degree of consolidation under traffic"),
    ("aanpassingsgraad",),
    N_("By default 1 for drained soil, and 0 otherwise."),
    high=1,
)
DRAINED_LIMIT = Flag(
    "drained_limit",
    N_("The undrained strength is no higher than the drained one"),
    (),
    N_("For SHANSEP below the phreatic line. D-Stability has no such limit."),
    default=1,
)
SOIL_GROUP = Input(
    "soil_group",
    N_("Rows with the same group are one soil, and their strengths vary together"),
    ("grondgroep",),
    N_("By default rows with the same soil_name are, and rows that are alike."),
)
CORRELATED = Flag("correlated", N_("Cohesion varies with the friction angle, and S with m"), default=0)
SOIL_STRENGTHS = (COHESION, PHI, SU_RATIO, SU_EXPONENT, POP)
SOIL_INPUTS: tuple[Input, ...] = (
    SECTION,
    SOIL_NAME,
    TOP,
    GAMMA_DRY,
    GAMMA_WET,
    COHESION,
    PHI,
    DILATANCY,
    SOIL_MODEL,
    SU_RATIO,
    SU_EXPONENT,
    POP,
    OCR,
    CONSOLIDATION,
    DRAINED_LIMIT,
    SOIL_GROUP,
    CORRELATED,
)
