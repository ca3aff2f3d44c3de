"""What a table of loads leaves open: the floods above and below its curves, and the digits that it rounds off."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from ..arrays import Mask, Rows
from ..inputs.objects import Objects
from ..inputs.questions import Answer, Assumption, Condition, Question, contradiction, where_marked, without
from ..text import N_
from .curve import MOST_FLOODS, Curve
from .floods import FEELS_WAVES, JOINT, WAVE_DEPENDENCE
from .site import Site
from .sites import (
    FAR_AWAY,
    GUMBEL_INPUTS,
    H_REF,
    H_REF_PERIOD,
    LEVEL_ALLOWANCE,
    LOAD_LOCATION,
    LOADS,
    SITE,
    TARGET_YEAR,
    sites_used,
    suppose_loads,
)
from .table import curve_beside_levels

# The largest rise that makes a flood ten times as rare, in m or s. In the statutory databases of 2017 it is 1.45 m for
# the level (Meuse), and 0.67 m and 1.45 s for the waves (North Sea coast).
LARGEST_DECIMATION = {"h": 1.5, "hs": 0.7, "tm10": 1.5}
_CLIFF = 0.02  # a decimation that stands for no higher floods at all
_FLAT_FOOT = 1000.0  # a decimation that stands for no more floods at all
# Towards the tide, or the level at which a barrier closes, a curve gets steeper: on the Western Scheldt three times.
STEEPER_FOOT = 4.0
# More than model uncertainty adds in any of the databases of 2017 that were tried: metres, and factors.
UNCERTAIN_LEVEL, UNCERTAIN_WAVES = 0.5, {"hs": 1.35, "tm10": 1.25}
COMMON_FLOOD = 0.1  # a year: a line through a rare level is not trusted below this one
HIGHEST_SEA = 6.0  # m+NAP once in ten years: loads that reach higher are those of a river
MOST_RIVER_FLOODS = 12.0  # a year, since each lasts about a month
_KEPT_CURVES = 2048  # changed curves, which every trial of every mechanism asks for again


def changed_loads(condition: str, change: Callable[[Site], Site]) -> Answer:
    return Answer(condition, change=partial(suppose_loads, change=change))


def where_loads(test: Callable[[Site], bool]) -> Condition:
    return lambda objects: np.array([site is not None and test(site) for site in sites_used(objects)], dtype=bool)


def _each_curve(condition: str, change: Callable[[str, Curve], Curve]) -> tuple[Answer]:
    def changed(site: Site) -> Site:
        return replace(site, curves={name: change(name, curve) for name, curve in site.curves.items()})

    return (changed_loads(condition, changed),)


def on_joint_table(objects: Objects) -> Mask:
    dependence = objects.values.get(WAVE_DEPENDENCE.name, np.full(objects.size, ""))
    modelled = where_loads(lambda site: site.states is not None)(objects) & objects.marked(FEELS_WAVES)
    return (modelled | where_loads(lambda site: site.table is not None)(objects)) & np.isin(dependence, ("", JOINT))


def _where_a_curve(test: Callable[[Curve], bool]) -> Condition:
    """A joint table has checks of its own, in `assessment.probability`."""

    has_one = where_loads(lambda site: any(map(test, site.curves.values())))
    return lambda objects: has_one(objects) & ~on_joint_table(objects)


@lru_cache(_KEPT_CURVES)
def rising_fast(variable: str, curve: Curve) -> Curve:
    if (top := curve.reach[1]) == np.inf:
        return curve
    own = float(curve.value_at_log(curve.log_frequency(top) - np.log(10))) - top
    return curve.continued_above(max(own, LARGEST_DECIMATION[variable]))


@lru_cache(_KEPT_CURVES)
def steep_foot(variable: str, curve: Curve) -> Curve:
    if (low := curve.reach[0]) == -np.inf:
        return curve
    log = float(curve.log_frequency(low))
    own = min(abs(float(curve.value_at_log(log + step)) - low) for step in (np.log(10), -np.log(10)))
    most = MOST_RIVER_FLOODS if variable == "h" and is_river(curve) else MOST_FLOODS
    return curve.continued_below(max(own, _CLIFF) / STEEPER_FOOT, most)


def is_river(levels: Curve) -> bool:
    """Whether the levels prove it. Those of a lower river do not."""
    return bool(levels.value(0.1) > HIGHEST_SEA)


RARE_FLOODS = Question(
    (),
    N_("The verdict rests on floods above the end of the load curve. Can you give a curve that reaches rarer floods?"),
    N_("if the curve runs straight on"),
    worst=_each_curve(N_("if it rises as fast as curves can"), rising_fast),
    best=_each_curve(N_("if no flood is higher"), lambda _, curve: curve.continued_above(_CLIFF)),
    matters=_where_a_curve(lambda curve: curve.reach[1] < np.inf),
    seldom_decides=True,
    asks=(LOADS,),
    has_default=False,
)
PAST_THE_STATES = "past_the_states"  # marks the objects that floods beyond their joint statistics could make fail


def _on_rising_curves(objects: Objects, rows: Rows) -> None:
    objects.clear(WAVE_DEPENDENCE, rows)
    suppose_loads(objects, rows, _rising_curves)


def _rising_curves(site: Site) -> Site:
    return replace(site, curves={name: rising_fast(name, curve) for name, curve in site.curves.items()}, states=None)


RARE_STORMS = Question(
    (),
    N_("The joint statistics end before floods as rare as the requirement. Can you give curves that reach those?"),
    N_("if no flood is higher"),
    worst=(Answer(N_("if it rises as fast as curves can"), change=_on_rising_curves),),
    matters=where_marked(PAST_THE_STATES),
    asks=(LOADS,),
    has_default=False,
)
FREQUENT_FLOODS = Question(
    (),
    N_(
        "The load curve lacks the frequent levels that the verdict rests on. Can you add rows for them to LOADS, "
        "from gauge readings or tide tables?"
    ),
    N_("if the curve runs straight on"),
    worst=_each_curve(N_("if it gets steeper"), steep_foot),
    best=_each_curve(N_("if they come no more often than its lowest"), lambda _, c: c.continued_below(_FLAT_FOOT)),
    matters=_where_a_curve(lambda curve: curve.reach[0] > -np.inf),
    seldom_decides=True,
    asks=(LOADS,),
    has_default=False,
)
ROUNDED_LOADS = Question(
    (),
    N_("The loads look rounded to 0.1. Can you give them with more digits?"),
    N_("if they are exact"),
    worst=_each_curve(N_("if they were rounded down"), lambda _, curve: curve.raised(curve.rounding)),
    best=_each_curve(N_("if they were rounded up"), lambda _, curve: curve.raised(-curve.rounding)),
    matters=_where_a_curve(lambda curve: curve.rounding > 0),
    seldom_decides=True,
    asks=(LOADS,),
)


def with_uncertainty(site: Site) -> Site:
    site, factors = site.raised(UNCERTAIN_LEVEL), UNCERTAIN_WAVES
    curves = {name: curve.scaled(factors.get(name, 1)) for name, curve in site.curves.items()}
    states = site.states
    states = states and replace(states, hs=states.hs * factors["hs"], tm10=states.tm10 * factors["tm10"])
    return replace(site, curves=curves, states=states)


_AS_THEY_ARE = N_("without it")
NO_MODEL_UNCERTAINTY = Question(
    (),
    N_("An assessment needs loads with model uncertainty. Can you compute them with it?"),
    _AS_THEY_ARE,
    worst=(changed_loads(N_("with the most that it adds"), with_uncertainty), Answer(_AS_THEY_ARE)),
    matters=where_loads(lambda site: site.lacks_uncertainty),
    asks=(LOADS,),
    has_default=False,
)


def _looks_like_curves(site: Site) -> bool:
    """One state for each level, and each rarer than the one below it."""
    states = site.table
    return bool(
        states and len(states.h) > 1 and np.all(np.diff(states.h) > 0) and np.all(np.diff(states.frequency) < 0)
    )


def _as_curves(site: Site) -> Site:
    if (states := site.states) is None:
        return site
    curves = {name: curve_beside_levels(getattr(states, name), states.frequency) for name in site.curves}
    return replace(site, curves=curves, states=None)


_AS_CURVES = (changed_loads(N_("if they are curves"), _as_curves),)
STATES_OR_CURVES = Question(
    (WAVE_DEPENDENCE,),
    N_(
        "Do the rows of LOADS hold storm states, or exceedance curves? For curves, rename the column 'h' to "
        "'value'. For states, set wave_dependence to \"Joint statistics\"."
    ),
    N_("if they are states"),
    worst=_AS_CURVES,
    best=_AS_CURVES,
    matters=where_loads(_looks_like_curves),
    asks=(LOADS,),
    has_default=False,
)


def _does_without_loads(objects: Objects) -> Mask:
    """Where LOADS has nothing for an object that states a level or a pressure of its own."""
    own = (
        objects.origins[name] != ""
        for name in ("h_ref", "outer_level", "head", "member_pressure")
        if name in objects.origins
    )
    unjoined = np.equal(objects.attached[SITE], np.array(None)) if SITE in objects.attached else False
    return np.asarray(unjoined & np.any([np.zeros(objects.size, dtype=bool), *own], axis=0))


UNKNOWN_LOCATION = Question(
    (),
    N_("Its load_location is not in LOADS, so its own level cannot be checked. Which location is meant?"),
    N_("if its own value is right"),
    worst=(Answer(N_("without those loads"), beyond_method=True),),
    matters=lambda objects: _does_without_loads(objects) & objects.stated(LOAD_LOCATION),
    asks=(LOAD_LOCATION.name,),
    has_default=False,
)


DISTANT_LOCATION = Question(
    (),
    N_("Its load_location lies far from it. Is that the right one? If so, raise LOAD_DISTANCE."),
    N_("if its own value is right"),
    worst=(Answer(N_("without those loads"), beyond_method=True),),
    matters=lambda objects: objects.attached.get(FAR_AWAY, False) & where_loads(lambda site: True)(objects),
    asks=(LOAD_LOCATION.name,),
    has_default=False,
)


def _steep_below_common_floods(site: Site) -> Site:
    frequencies = np.array([COMMON_FLOOD, COMMON_FLOOD / 100])
    levels = site.curves["h"].value(frequencies)
    curve = steep_foot("h", Curve(levels, np.log(frequencies), (float(levels[0]), np.inf)))
    return replace(site, curves={**site.curves, "h": curve})


FOOT_OF_OWN_LEVELS = Question(
    (),
    N_(
        "The verdict rests on frequent levels, for which h_ref and `decimation` may not hold. Can you give a "
        "load table?"
    ),
    N_("if the curve runs straight on"),
    worst=(changed_loads(N_("if it gets steeper"), _steep_below_common_floods),),
    matters=lambda objects: (objects[H_REF_PERIOD] >= 1 / COMMON_FLOOD) & where_loads(lambda site: True)(objects),
    asks=(LOADS,),
)

OWN_LEVELS = contradiction(
    N_(
        "Its own h_ref takes the place of higher levels in LOADS. Which is right? Empty its own level, or "
        "correct the loads."
    ),
    (H_REF, LOADS),
    without(*GUMBEL_INPUTS),
    lambda objects: objects.given(H_REF) & (SITE in objects.attached),
)
CURVE_QUESTIONS = (
    UNKNOWN_LOCATION,
    DISTANT_LOCATION,
    OWN_LEVELS,
    FOOT_OF_OWN_LEVELS,
    STATES_OR_CURVES,
    RARE_FLOODS,
    RARE_STORMS,
    FREQUENT_FLOODS,
    ROUNDED_LOADS,
    NO_MODEL_UNCERTAINTY,
)

NO_ALLOWANCE = Assumption(
    (LEVEL_ALLOWANCE,),
    N_("the loads need no allowance for seiches or squalls"),
    where_loads(lambda site: True),
    on_segment=(LEVEL_ALLOWANCE, TARGET_YEAR),
)


NO_LOCATION = Assumption((LOAD_LOCATION,), N_("no location in LOADS applies to it"), _does_without_loads, on_segment=())
LOAD_ASSUMPTIONS = (NO_ALLOWANCE, NO_LOCATION)
