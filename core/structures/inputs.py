"""The inputs that the mechanisms of structures share.

Distributions and spreads follow Toetsspoorrapport Betrouwbaarheid Sluiting (2015), chapter 3.
"""

from __future__ import annotations

import math

from ..inputs.declarations import LOGNORMAL, Choice, Number, Random, random_level
from ..text import N_

TYPE = Choice(
    "type",
    N_("Kind of structure"),
    ("soort", "kunstwerktype", "typekunstwerk", "soortkunstwerk", "soortsluis", "typenaamnen"),
    N_("Any other text counts as other, to which no simple rule applies."),
    choices={
        "pumping_station": ("gemaal", "poldergemaal", "boezemgemaal", "afvoergemaal", "pump"),
        "lock": ("schutsluis", "schutsluis naar een zijde", "schutsluis naar twee zijden", "navigation lock"),
        "guard_lock": ("keersluis",),
        "inlet": ("inwateringssluis", "inlaat", "inlaatsluis", "inlaatduiker", "inlet sluice"),
        "outlet": ("uitwateringssluis", "uitlaat", "spuisluis", "uitwateringsduiker", "outlet sluice"),
        "culvert": ("duiker", "DuikerSifonHevel"),
        "sewer": ("riool", "riooloverstort", "rioolleiding", "sewer overflow"),
        "cut": ("coupure", "dike cut"),
        "demountable": ("demontabel", "demontabele kering", "demontabele waterkering", "demountable barrier"),
        "other": ("overig",),
    },
    labels={
        "pumping_station": N_("Pumping station"),
        "lock": N_("Navigation lock"),
        "guard_lock": N_("Guard lock"),
        "inlet": N_("Inlet sluice"),
        "outlet": N_("Outlet sluice"),
        "culvert": N_("Culvert"),
        "sewer": N_("Sewer"),
        "cut": N_("Dike cut"),
        "demountable": N_("Demountable barrier"),
        "other": N_("Other"),
    },
    otherwise="other",
)
TYPE_OF_LAYER = {"gemaal": "pumping_station", "duikersifonhevel": "culvert", "coupure": "cut"}  # DAMO, by name_key
WALL, SILL, CULVERT = "wall", "sill", "culvert"
INFLOW_MODEL = Choice(
    "inflow_model",
    N_("How water enters when the structure is open"),
    ("instroommodel",),
    choices={
        WALL: ("VerticaleWand", "vertical wall", "hoge drempel", "wand"),
        SILL: ("LageDrempel", "low sill", "drempel"),
        CULVERT: ("VerdronkenKoker", "drowned culvert", "koker"),
    },
    labels={WALL: N_("Vertical wall"), SILL: N_("Low sill"), CULVERT: N_("Drowned culvert")},
)

WIDTH = Random(
    "width", N_("Width of one flow opening"), ("breedte", "breedteopening"), unit="m", above=True, high=999, sd=0.05
)
FLOW_AREA = Random(
    "flow_area",
    N_("Flow area of one culvert"),
    ("doorstroomoppervlak",),
    unit="m²",
    above=True,
    high=999,
    distribution=LOGNORMAL,
    sd=0.01,
)
OPENINGS = Number(
    "openings",
    N_("Number of identical flow openings"),
    ("aantaldoorstroomopeningen", "aantalopeningen", "openingen"),
    N_(
        "For closure it raises the chance that one stays open, and a common cause leaves all of them open. "
        "For height the water comes over all of them."
    ),
    default=1,
    low=1,
    high=500,
    whole=True,
)
SILL_LEVEL = random_level("sill_level", N_("Sill level"), ("drempelhoogte", "drempelpeil"), sd=0.10)
CREST_LEVEL = random_level("crest_level", N_("Crest level when closed"), ("kerendehoogte", "kruinhoogte"), sd=0.05)
OPEN_CREST = random_level("open_crest", N_("Crest level when not closed"), ("open_kruinhoogte",), sd=0.05)

BASIN_AREA = Random(
    "basin_area",
    N_("Storage area"),
    ("kombergend_oppervlak", "komoppervlak"),
    unit="m²",
    above=True,
    high=1e13,
    usual=(500, math.inf),  # less is likely in hectares
    distribution=LOGNORMAL,
    cv=0.10,
)
BASIN_RISE = Random(
    "basin_rise",
    N_("Allowed rise of the inside level"),
    ("peilverhoging", "toelaatbare_peilstijging"),
    unit="m",
    above=True,
    high=15,
    usual=(0, 6),
    distribution=LOGNORMAL,
    sd=0.10,
)
STORM_HOURS = Random(
    "storm_hours",
    N_("Duration of the flood"),
    ("stormduur",),
    N_("Six hours suits coasts and lakes. A river flood lasts far longer."),
    default=6,
    unit="h",
    above=True,
    high=3000,
    distribution=LOGNORMAL,
    cv=0.25,
)
STORM_FACTOR = Number(
    "storm_factor", N_("Factor on the duration of the flood"), ("factor_stormduur",), default=1, above=True, high=100
)
OTHER_VOLUME = Number(
    "other_volume", N_("Storage taken by other structures"), ("volume_overige",), default=0, unit="m³", high=1e13
)
BASIN_STRUCTURES = Number(
    "basin_structures",
    N_("Number of structures that share the storage equally, this one included"),
    ("kunstwerken_op_kom",),
    default=1,
    low=1,
    high=500,
    whole=True,
)
HINTERLAND_INFLOW = Number(
    "hinterland_inflow", N_("Inflow from the hinterland"), ("aanvoer_achterland",), default=0, unit="m³/s", high=999
)
PUMP_CAPACITY = Number(
    "pump_capacity",
    N_("Discharge of the pumps that drain the basin in a flood"),
    ("bemaling",),
    default=0,
    unit="m³/s",
    high=999,
)

Q_CRIT = Random(
    "q_crit",
    N_("Critical discharge per metre of bed protection"),
    ("kritiek_debiet",),
    unit="m³/s/m",
    above=True,
    high=1e6,
    usual=(0, 80),  # more is likely in litres
    distribution=LOGNORMAL,
    cv=0.15,
)
BED_WIDTH = Random(
    "bed_width",
    N_("Width of the bed protection"),
    ("stroomvoerende_breedte",),
    unit="m",
    above=True,
    high=1e4,
    distribution=LOGNORMAL,
    sd=0.05,
)
P_EROSION = Number(
    "p_erosion", N_("Chance that the structure collapses once the bed erodes"), ("kans_erosie",), default=1, high=1
)

M_STORAGE = Random(
    "m_storage", N_("Model factor, storage"), default=1.0, above=True, high=5, distribution=LOGNORMAL, sd=0.20
)
M_OVERFLOW = Random("m_overflow", N_("Model factor, free flow"), default=1.1, low=0.5, high=2, sd=0.03)
M_DROWNED = Random("m_drowned", N_("Model factor, drowned flow"), default=1.0, low=0.5, high=2, cv=0.10)
M_OVERTOP = Random(
    "m_overtop",
    N_("Model factor, overtopping"),
    help=N_("A deterministic result uses 0.13 unless this is given."),
    default=0.09,
    above=True,
    high=1,
    distribution=LOGNORMAL,
    sd=0.06,
)
M_OVERTOP_DETERMINISTIC = 0.13
# The report gives 0.6 to 1 in 6.2.4 and 1 to 2 in its table; long culverts lie lower still.
M_CULVERT = Random(
    "m_culvert", N_("Discharge coefficient"), ("afvoercoefficient",), default=1.0, low=0.1, high=2, sd=0.20
)
