"""What the loads leave open about the waves at a structure."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Mask, Rows
from ..assessment.withholding import withhold_pass
from ..inputs.declarations import Flag
from ..inputs.objects import SUPPOSED, Objects
from ..inputs.questions import (
    IF_NOT,
    IF_SO,
    Answer,
    Assumption,
    Condition,
    Question,
    contradiction,
    where_marked,
    without,
)
from ..inputs.water import COAST, LAKE, RIVER, WATER_SYSTEM
from ..loads.curve import Curve
from ..loads.floods import FEELS_WAVES, INDEPENDENT, ORIENTATION, WAVE_DEPENDENCE, least_angles
from ..loads.questions import changed_loads, is_river, on_joint_table, where_loads
from ..loads.site import Site
from ..loads.sites import LOADS, sites_used, suppose_loads
from ..loads.table import HS, TM10
from ..norms.segments import chosen_norm
from ..text import N_, tr
from .inputs import SILL_LEVEL
from .wall_loads.inputs import MEMBER_LEVEL

HARBOUR = Flag(
    "harbour",
    N_("The structure lies behind harbour dams that the loads leave out"),
    ("havendam",),
    N_("Such a structure gets no pass. Give no where the loads were computed for its place in the harbour."),
)
INPUTS = (HS, HARBOUR, WATER_SYSTEM)


class RoughWater(NamedTuple):
    """Hs in m and Tm-1,0 in s, each as it is passed once in 10 and once in 100,000 years."""

    hs: tuple[float, float]
    tm10: tuple[float, float]


# About the highest of each water system in the statutory databases of 2017.
ROUGHEST = {
    COAST: RoughWater((4.1, 6.5), (10, 15)),
    LAKE: RoughWater((2.1, 3.9), (5, 7)),
    RIVER: RoughWater((0.9, 2.0), (3.3, 5)),
}
ROUGH_FREQUENCIES = (1e-1, 1e-5)
SUPPOSED_WAVES = "supposed_waves"  # marks the objects in a trial that got these
DEEP_SILL = 10.0  # m below the member, so that the depth hardly limits the waves

_feels_waves = where_marked(FEELS_WAVES)
_loads_have_waves = where_loads(lambda site: "hs" in site.curves)


def withhold_for_unknown_waves(objects: Objects, rows: Rows) -> None:
    """A probability takes its waves from the loads. Guide 3.7 gives no model for a harbour."""
    here = np.isin(objects.rows(), rows)
    own = here & _feels_waves(objects) & (objects[HS] > 0)
    text = tr("The feature's own `hs` is not used: a probability needs the waves in LOADS.")
    objects.note(own, text)
    withhold_pass(objects, own & ~_loads_have_waves(objects), text, [LOADS])
    text = tr("Behind harbour dams it needs loads for that place, with seiches and with the dams giving way.")
    withhold_pass(objects, here & (objects[HARBOUR] == 1), text, [LOADS, HARBOUR])


def _with_waves(system: str, site: Site) -> Site:
    if not system:
        system = RIVER if is_river(site.curves["h"]) else COAST
    waves = {
        name: Curve(np.array(values, dtype=float), np.log(ROUGH_FREQUENCIES), (-math.inf, math.inf))
        for name, values in ROUGHEST[system]._asdict().items()
    }
    return replace(site, curves={**site.curves, **waves}, directions=np.array([np.nan]))


_WITH_WAVES = {system: partial(_with_waves, system) for system in ("", *ROUGHEST)}


def _suppose_rough_curves(objects: Objects, rows: Rows) -> None:
    for system, change in _WITH_WAVES.items():
        suppose_loads(objects, rows[objects[WATER_SYSTEM][rows] == system], change)
    objects.mark(rows, SUPPOSED_WAVES)
    _suppose_deep_sill(objects, rows)


def suppose_rough_design_waves(objects: Objects, rows: Rows) -> None:
    """For a check that takes one wave height."""
    rough = [ROUGHEST[system or COAST] for system in objects[WATER_SYSTEM]]
    objects.fill(HS, [one.hs[-1] for one in rough], SUPPOSED, rows)
    objects.fill(TM10, [one.tm10[-1] for one in rough], SUPPOSED, rows)
    _suppose_deep_sill(objects, rows)


def _suppose_deep_sill(objects: Objects, rows: Rows) -> None:
    if MEMBER_LEVEL in objects.inputs:
        objects.fill(SILL_LEVEL, objects[MEMBER_LEVEL] - DEEP_SILL, SUPPOSED, rows)


def _calm(site: Site) -> Site:
    return replace(site, curves={"h": site.curves["h"]})


def _head_on(site: Site) -> Site:
    return replace(site, directions=np.array([np.nan]))


def _as_high_as(hs: float, frequency: float, site: Site) -> Site:
    """All waves higher by one factor, and as steep as they were."""
    factor = max(1.0, hs / max(float(site.curves["hs"].value(frequency)), 0.01))
    factors = {"hs": factor, "tm10": math.sqrt(factor)}
    curves = {name: curve.scaled(factors.get(name, 1)) for name, curve in site.curves.items()}
    states = site.states and replace(site.states, **{n: f * getattr(site.states, n) for n, f in factors.items()})
    return replace(site, curves=curves, states=states)


def _suppose_own_waves(objects: Objects, rows: Rows) -> None:
    for row, hs, norm in zip(rows, objects[HS][rows], objects[chosen_norm(objects)][rows]):
        suppose_loads(objects, objects.rows(row), partial(_as_high_as, hs, norm))


def _where_waves(also: Condition) -> Condition:
    return lambda objects: _feels_waves(objects) & _loads_have_waves(objects) & also(objects)


def _oblique(objects: Objects) -> Mask:
    return np.asarray(least_angles(sites_used(objects), objects[ORIENTATION]) > 0)


ANY_WAVES = Question(
    (HS,),
    N_("Do waves reach it? Give them in LOADS, or give `hs` = 0 if there are none."),
    IF_NOT,
    worst=(Answer(N_("with the highest waves that such a water can have"), change=_suppose_rough_curves),),
    matters=lambda objects: _feels_waves(objects) & ~_loads_have_waves(objects),
)
# Guide 7.10.2.2: the direction beside a curve is that of one likely storm.
OTHER_DIRECTIONS = Question(
    (),
    N_(
        "Can waves come from another direction than the one beside their curve? A joint table in LOADS would "
        "settle that."
    ),
    IF_NOT,
    worst=(changed_loads(N_("if they strike head-on"), _head_on),),
    matters=_where_waves(lambda objects: _oblique(objects) & ~on_joint_table(objects)),
    asks=(LOADS,),
    has_default=False,
)
WHICH_WAY_IT_FACES = Question(
    (ORIENTATION,),
    N_("Which way does it face?"),
    N_("if all waves strike head-on"),
    best=(changed_loads(N_("if it faces away from them"), _calm),),
    matters=_where_waves(on_joint_table),
    on_segment=(),
)
SHELTERED = Question(
    (),
    N_("`hs` or `harbour` says that it is sheltered, but LOADS holds waves. Do those reach it?"),
    IF_SO,
    best=(changed_loads(IF_NOT, _calm),),
    matters=_where_waves(lambda objects: (objects[HS] == 0) | (objects[HARBOUR] == 1)),
    asks=(LOADS,),
)
OWN_WAVES = Question(
    (),
    N_("Its own `hs` is higher than the waves in LOADS at the norm. Which is right?"),
    N_("with those of LOADS"),
    worst=(Answer(N_("with waves as high as its own"), change=_suppose_own_waves),),
    matters=_where_waves(lambda objects: objects[HS] > 0),
    asks=(HS.name, LOADS),
    has_default=False,
)
WAVES_WITH_THE_STORM = contradiction(
    N_("On a coast or a lake one storm brings both the level and the waves. Is wave_dependence really independent?"),
    (WAVE_DEPENDENCE, WATER_SYSTEM),
    without(WAVE_DEPENDENCE),
    lambda objects: (objects[WAVE_DEPENDENCE] == INDEPENDENT) & np.isin(objects[WATER_SYSTEM], (COAST, LAKE)),
)
QUESTIONS = (ANY_WAVES, OWN_WAVES, WAVES_WITH_THE_STORM, OTHER_DIRECTIONS, WHICH_WAY_IT_FACES, SHELTERED)
NO_HARBOUR = Assumption((HARBOUR,), N_("it lies behind no harbour dams"), where_loads(lambda site: True))
