"""The inputs of the load cases on a lock's gates."""

from __future__ import annotations

from ...inputs.declarations import Norm, Number, level
from ...text import N_

MAX_MEAN = level(
    "max_mean",
    N_("Mean of the yearly highest outside level"),
    ("jaarmaximum",),
    N_("With max_decimation, in place of a load table. Take the last year of the design life."),
)
MIN_MEAN = level("min_mean", N_("Mean of the yearly lowest outside level"), ("jaarminimum",))
MAX_DECIMATION = Number(
    "max_decimation", N_("Decimation height of the yearly highest level"), ("b_max",), unit="m", low=0.001, high=5
)
MIN_DECIMATION = Number(
    "min_decimation", N_("Decimation height of the yearly lowest level"), ("b_min",), unit="m", high=5
)
CANAL_LOW = level("canal_low", N_("Lowest canal level"), ("min_kanaalpeil",))
CANAL_HIGH = level("canal_high", N_("Highest canal level"), ("max_kanaalpeil",))
LOCKING_LOW = level("locking_low", N_("Lowest outside level at which ships are locked"), ("min_schutpeil",))
LOCKING_HIGH = level("locking_high", N_("Highest outside level at which ships are locked"), ("max_schutpeil",))
FLOOR_LEVEL = level("floor_level", N_("Floor of the chamber"), ("kolkvloer",))
INNER_CREST = level(
    "inner_crest",
    N_("Crest of the inner gate"),
    ("kruin_binnendeur",),
    N_("Give it where overtopping of the outer gate can fill the chamber."),
)
DRY_MONTHS = Number(
    "dry_months",
    N_("Time that the chamber is drained, in a year with maintenance"),
    ("droogzetduur",),
    default=1,
    unit=N_("months"),
    low=0.1,
    high=12,
)
DRY_INTERVAL = Number(
    "dry_interval", N_("Time between two drainings"), ("droogzetinterval",), "", 5, N_("years"), low=1, high=200
)
DESIGN_LIFE = Number("design_life", N_("Design life"), ("levensduur",), "", 50, N_("years"), low=1, high=200)
P_DRY = Number(
    "p_dry",
    N_("Exceedance probability of the level on the drained chamber, under the Building Decree"),
    ("kans_droogzetting",),
    N_("Read from figure 37 of the guide. By default it is interpolated."),
    above=True,
    high=0.1,
)
OLD_NORM = Norm(
    "old_norm",
    N_("Exceedance frequency of the design flood, the norm until 2017"),
    ("oude_norm", "normfrequentie"),
    N_("With it, the 2012 report also checks the drained chamber as a flood defence."),
)

MAXIMA = (MAX_MEAN, MAX_DECIMATION)
ALWAYS_NEEDED = (MIN_MEAN, MIN_DECIMATION, CANAL_LOW, CANAL_HIGH, LOCKING_HIGH, FLOOR_LEVEL)
INPUTS = (*MAXIMA, *ALWAYS_NEEDED, LOCKING_LOW, INNER_CREST, DRY_MONTHS, DRY_INTERVAL, DESIGN_LIFE, P_DRY, OLD_NORM)
