"""The water on both sides of a flood defence."""

from __future__ import annotations

from ..arrays import Array
from ..text import N_
from .declarations import Choice, Number, level, random_level
from .objects import JOIN, Objects

HEAD = Number("head", N_("Head difference"), ("verval",), unit="m", low=-30, high=30)
OUTER_LEVEL = level(
    "outer_level",
    N_("Outside water level"),
    ("buitenwaterstand", "wbn"),
    N_("By default the level that the loads give at the norm."),
)
EXIT_LEVEL = level("exit_level", N_("Water or ground level at the exit point"), ("uittredepeil", "h_exit"))
INNER_LEVEL = random_level("inner_level", N_("Inside water level"), ("binnenwaterstand", "binnenpeil"), sd=0.10)
WATER_WEIGHT = Number(
    "water_weight",
    N_("Unit weight of water"),
    ("watergewicht",),
    N_("By default 9.81 in a probability, and 10 in a design load."),
    unit="kN/m³",
    low=9.7,
    high=11,
)


COAST, LAKE, RIVER = "coast", "lake", "river"
WATER_SYSTEM = Choice(
    "water_system",
    N_("Kind of water outside"),
    ("watersysteem",),
    N_("It decides how long a flood may last. It may also be given on the segment or on the load location."),
    choices={
        COAST: ("kust", "zee", "sea", "estuary", "estuarium"),
        LAKE: ("meer", "meren", "lakes"),
        RIVER: ("rivier", "rivieren", "bovenrivier", "benedenrivier"),
    },
    labels={COAST: N_("Coast"), LAKE: N_("Lake"), RIVER: N_("River")},
)


def take_water_system(objects: Objects, joined: Array, remark: str) -> None:
    """Fill it in from a join. Where the object says otherwise, neither is believed, and `remark` gets both."""
    own = objects.values[WATER_SYSTEM.name].copy()
    objects.fill(WATER_SYSTEM, joined, JOIN)
    differ = (own != "") & (joined != "") & (own != joined)
    objects.note(differ, lambda row: remark.format(WATER_SYSTEM.shown(own[row]), WATER_SYSTEM.shown(joined[row])))
    objects.values[WATER_SYSTEM.name][differ] = objects.origins[WATER_SYSTEM.name][differ] = ""
