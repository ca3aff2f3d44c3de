"""The inputs of strength and stability.

With those of `structures.inputs` and `wall_loads.inputs` they hold all of a Riskeer structure, by the number in its
keys KW_STERSTAB1 to 26:

     1 orientation (`loads.floods`)   10 quad_resistance        19 ship_speed
     2 basin_area                     11 berm_width             20 lockages
     3 basin_rise                     12 failure_inner_level    21 p_second_gate
     4 width                          13 member_level           22 closable_velocity
     5 inner_level                    14 crest_level            23 stability
     6 sill_level                     15 toe_height             24 quad_stability
     7 q_crit                         16 p_repair (`closure`)   25 flow_area
     8 bed_width                      17 collision_energy       26 inflow_model
     9 resistance                     18 ship_mass

`member_level`, `toe_height`, `lockages` and `p_second_gate` are certain: they have no spread.
"""

from __future__ import annotations

from ...inputs.declarations import LOGNORMAL, Choice, Number, Random
from ...text import N_


def _capacity(name: str, label: str, alias: str, unit: str, help: str) -> Random:
    # 30 m of water gives 300 kN/m2 and 4500 kN/m; a value in N/m2 falls outside.
    return Random(name, label, (alias,), help, unit=unit, above=True, high=20_000, distribution=LOGNORMAL, cv=0.10)


_EITHER_MODEL = N_("In kN/m under the quadratic load model.")
_BOTH_MODELS = N_("For a layer that holds the values of both load models.")
RESISTANCE = _capacity("resistance", N_("Strength of the governing member"), "sterkte", "kN/m²", _EITHER_MODEL)
STABILITY = _capacity("stability", N_("Load at which stability is lost"), "standzekerheid", "kN/m²", _EITHER_MODEL)
QUAD_RESISTANCE = _capacity(
    "quad_resistance", N_("Strength under the quadratic load model"), "kw_sterkte", "kN/m", _BOTH_MODELS
)
QUAD_STABILITY = _capacity(
    "quad_stability", N_("Stability under the quadratic load model"), "kw_stabiliteit", "kN/m", _BOTH_MODELS
)
# Schematiseringshandleiding sterkte en stabiliteit puntconstructies (2017), 7.2.2.3
MATERIAL_CV = {"steel": 0.10, "concrete": 0.20, "timber": 0.25, "masonry": 0.30}
MATERIAL = Choice(
    "material",
    N_("Material of the governing member"),
    ("deurmateriaal",),
    N_("It gives the spread of the resistance, unless that is given."),
    choices={
        "steel": ("staal", "stalen"),
        "concrete": ("beton", "gewapend beton"),
        "timber": ("hout", "houten", "wood", "hardhout"),
        "masonry": ("metselwerk", "baksteen", "brick"),
    },
    labels={"steel": N_("Steel"), "concrete": N_("Concrete"), "timber": N_("Timber"), "masonry": N_("Masonry")},
)
M_LOAD = Random("m_load", N_("Model factor, load"), default=1.0, low=0.5, high=2, sd=0.05)

COLLISION_ENERGY = Random(
    "collision_energy",
    N_("Collision energy at which the gate collapses"),
    ("aanvaarenergie", "bezwijkwaarde_aanvaarenergie"),
    unit="kNm",
    above=True,
    high=1e6,
    distribution=LOGNORMAL,
    cv=0.30,
)
SHIP_MASS = Random("ship_mass", N_("Mass of a ship"), ("massa_schip",), unit="t", above=True, high=5e5, cv=0.20)
SHIP_SPEED = Random(
    "ship_speed", N_("Speed at collision"), ("aanvaarsnelheid",), unit="m/s", above=True, high=10, cv=0.55
)
# The same manual, 7.5.3 and 7.5.4, gives the spread of the speed and this factor.
M_COLLISION = Random("m_collision", N_("Model factor, collision energy"), default=1.0, low=0.5, high=2, sd=0.20)
LOCKAGES = Number("lockages", N_("Lockages a year"), ("nivelleringen", "schuttingen"), high=1e5)
P_SECOND_GATE = Number(
    "p_second_gate", N_("Chance per lockage that a ship hits the second gate"), ("kans_aanvaring",), high=1
)
CLOSABLE_VELOCITY = Random(
    "closable_velocity",
    N_("Flow speed up to which the first gate can still be closed"),
    ("sluitbare_stroomsnelheid",),
    N_("Without it, the first gate is not counted on."),
    default=0,
    unit="m/s",
    high=15,
    cv=0.20,
)
