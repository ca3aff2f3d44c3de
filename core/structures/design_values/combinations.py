"""The load combinations that the Building Decree and the Water Act ask for in a flood.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10.2 and appendix C.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...inputs.declarations import PER_YEAR, Number
from ...inputs.objects import Objects
from ...norms.budget import STRENGTH, strength_required
from ...norms.segments import NORM, NORM_INPUTS, NORM_SIGNAL, SEGMENT
from ...reliability.variables import reliability_index
from ...text import N_, tr
from . import consequences, water_act
from .consequences import CONSEQUENCE_CLASS, by_class

DECREE, ACT = "building_decree", "water_act"
FLOOD_DOMINANT, WEIGHT_DOMINANT = "6.10b", "6.10a"
HEAVY_SHARE = 0.8  # of self-weight in the whole load: from here on 6.10a is checked as well


def _probability(name: str, label: str, help: str) -> Number:
    return Number(name, label, help=help, unit=PER_YEAR, above=True, high=0.5)


def _factor(name: str, label: str, help: str) -> Number:
    return Number(name, label, help=help, low=0.9, high=2.5)


_FROM_POINTS = N_("By default from the three points that the guide quotes.")
_FROM_DOMINANT = N_("By default it follows from the dominant one, as in table 12.")
_IF_HEAVY = N_("Needed where self-weight is 80% of the load or more.")
ACT_P = _probability("act_p", N_("Water Act, 6.10b: exceedance of the dominant load (figure 37)"), _FROM_POINTS)
ACT_P_OTHER = _probability(
    "act_p_other", N_("Water Act, 6.10b: exceedance of the other load (figure 37)"), _FROM_DOMINANT
)
ACT_GAMMA = _factor("act_gamma", N_("Water Act, 6.10b: factor on self-weight (figure 38)"), _FROM_POINTS)
HEAVY_P = _probability("heavy_p", N_("Water Act, 6.10a: exceedance of the dominant load (figure 106)"), _IF_HEAVY)
HEAVY_P_OTHER = _probability(
    "heavy_p_other", N_("Water Act, 6.10a: exceedance of the other load (figure 106)"), _FROM_DOMINANT
)
HEAVY_GAMMA = _factor("heavy_gamma", N_("Water Act, 6.10a: factor on self-weight (figure 107)"), _IF_HEAVY)
_HEAVY_INPUTS = (HEAVY_P, HEAVY_P_OTHER, HEAVY_GAMMA)
INPUTS = (CONSEQUENCE_CLASS, *NORM_INPUTS, *STRENGTH.inputs, ACT_P, ACT_P_OTHER, ACT_GAMMA, *_HEAVY_INPUTS)


class Combination(NamedTuple):
    """One law's equation, for the objects in `applies`. The probabilities are of exceedance in a year."""

    law: str
    equation: str
    applies: Mask
    dominant: Array
    other: Array
    weight_factor: Array  # on the characteristic self-weight, where that is unfavourable


def flood_combinations(objects: Objects, where: Mask, from_loads: Mask, uncorrelated: Mask) -> Iterator[Combination]:
    """Equation 6.10b of both laws. `from_loads` tells where the probabilities are used."""
    factor = by_class(objects, consequences.K_FI) * consequences.GAMMA_G * consequences.XI
    dominant, other = (by_class(objects, table) for table in (consequences.P_DOMINANT, consequences.P_ACCOMPANYING))
    yield Combination(DECREE, FLOOD_DOMINANT, where, dominant, other, factor)

    normed = where & _has_norm(objects)
    beta = reliability_index(act_required(objects, normed))
    read = normed & ((from_loads & ~objects.given(ACT_P)) | ~objects.given(ACT_GAMMA))
    between = tr("The Water Act values are interpolated between three quoted points of figures 37 and 38.")
    beyond = tr("The Water Act values are extrapolated from three quoted points of figures 37 and 38, to beta {0:.2f}.")
    outside = water_act.is_extrapolated(beta)
    objects.note(read, lambda row: beyond.format(beta[row]) if outside[row] else between)
    objects.fill(ACT_P, water_act.dominant_probability(beta), where=normed)
    objects.fill(ACT_GAMMA, water_act.weight_factor(beta), where=normed)

    applies = where & objects.given(ACT_P, ACT_GAMMA)
    objects.need(ACT_P, ACT_GAMMA, where=applies)
    objects.note(where & ~applies, tr("There is no norm, so only the Building Decree is applied."))
    other = _other(objects, ACT_P, ACT_P_OTHER, applies & uncorrelated)
    yield Combination(ACT, FLOOD_DOMINANT, applies, objects[ACT_P], other, objects[ACT_GAMMA] * consequences.XI)


def weight_combinations(objects: Objects, heavy: Mask, uncorrelated: Mask) -> Iterator[Combination]:
    """Equation 6.10a of both laws. It follows `flood_combinations`, which tells where the Water Act applies."""
    objects.ignore(~heavy, _HEAVY_INPUTS)
    tables = consequences.P_DOMINANT_HEAVY, consequences.P_ACCOMPANYING_HEAVY
    factor = by_class(objects, consequences.K_FI) * consequences.GAMMA_G
    dominant, other = (by_class(objects, table) for table in tables)
    yield Combination(DECREE, WEIGHT_DOMINANT, heavy, dominant, other, factor)

    applies = heavy & objects.given(ACT_P)
    hint = tr("Self-weight dominates, so equation 6.10a applies: read it from figure 106 or 107 of the guide.")
    objects.need(HEAVY_P, HEAVY_GAMMA, where=applies, hint=hint)
    objects.note(applies, tr("For 6.10a the Water Act asks for the loads of the first year; later ones are safe."))
    other = _other(objects, HEAVY_P, HEAVY_P_OTHER, applies & uncorrelated)
    yield Combination(ACT, WEIGHT_DOMINANT, applies, objects[HEAVY_P], other, objects[HEAVY_GAMMA])


def _other(objects: Objects, dominant: Number, other: Number, used: Mask) -> Array:
    text = tr("{0} follows from {1}, as in table 12.").format(other.quoted(), dominant.quoted())
    objects.note(used & ~objects.given(other), text)
    objects.fill(other, water_act.accompanying_probability(objects[dominant]))
    return objects[other]


def _has_norm(objects: Objects) -> Mask:
    """Also where a norm was meant to be: then it may not be passed over because the join found none."""
    sought = np.array([NORM.name in hints or NORM_SIGNAL.name in hints for hints in objects.hints], dtype=bool)
    return np.asarray(objects.given(NORM, NORM_SIGNAL, SEGMENT) | sought)


def act_required(objects: Objects, where: Mask) -> Array:
    """The Water Act's requirement, without asking a norm of the objects outside `where`."""
    rows, required = objects.rows(where), np.full(objects.size, np.nan)
    part = objects.subset(rows)
    required[rows] = strength_required(part, "design")
    for row, faults, notes in zip(rows, part.faults, part.notes):
        objects.faults[row], objects.notes[row] = faults, notes
    return required
