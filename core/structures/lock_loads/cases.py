"""The load cases on a lock's gates, by two publications.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10.3, and Afstemming Leidraad Kunstwerken en Eurocode,
activiteit 2 (2012), 2.3. A case may have several candidates; the largest design head governs.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from ...arrays import Array
from ...inputs.declarations import Number
from ...inputs.objects import Objects
from ...norms.segments import NORM_INPUTS, knows_norms
from ...publications import EUROCODE_REPORT, GUIDE
from ...reliability.variables import reliability_index
from ...text import N_, both_ways, tr
from ..closure.left_open import P_CLOSING
from ..design_values import consequences, water_act
from ..design_values.combinations import ACT_P, act_required
from ..design_values.consequences import CC1, CC2, CC3, by_class
from . import inputs

CASES = {
    "outer_positive": N_("Outer gate, high water outside"),
    "outer_negative": N_("Outer gate, low water outside"),
    "inner_positive": N_("Inner gate, high water in the chamber"),
    "inner_negative": N_("Inner gate, low water in the chamber"),
    "dry_outer": N_("Outer gate, chamber drained"),
    "dry_inner": N_("Inner gate, chamber drained"),
}
DECREE, ACT, BOUNDED, OVERTOPPED = "building_decree", "water_act", "bounded", "overtopping"

MONTHS_PER_YEAR = 12
GUMBEL_SHIFT = np.euler_gamma / np.log(10)  # from the mode to the mean, in decimation heights
LOAD_INFLUENCE = 0.7  # of a dominant load, NEN-EN 1990 annex C
MODEL_CV = 0.10
CLASS_FACTOR = {CC1: 1 / 1.1, CC2: 1.0, CC3: 1.1}  # the guide's footnote 35
REPORT_FACTOR = 1.20  # the report's chapter 3
DRY_SHARE_OF_NORM, DRY_PERIOD = 0.01, 10  # the report's equation 9: what drainings may add in so many years

HighLevel = Callable[[Array], Array]  # from a yearly exceedance frequency to the outside level


class Candidate(NamedTuple):
    """The levels on a gate's two sides, per lock. NaN where it does not apply."""

    basis: str  # DECREE, ACT, BOUNDED or OVERTOPPED
    high: Array
    low: Array
    factor: Array | float
    source: str
    frequency: Array | None = None  # of the outside level, per year


class Heads(NamedTuple):
    """One load case. The arrays have a row per candidate and a column per lock, in m but for the factor."""

    candidates: Sequence[Candidate]
    high: Array
    low: Array
    head: Array
    factor: Array
    design_head: Array
    governing: Array  # per lock, the candidate with the largest design head

    @classmethod
    def of(cls, candidates: Sequence[Candidate]) -> Heads:
        high, low = np.array([c.high for c in candidates]), np.array([c.low for c in candidates])
        factor = np.array([np.broadcast_to(c.factor, c.high.shape) for c in candidates], dtype=float)
        head = np.maximum(high - low, 0)
        design_head = head * factor
        return cls(candidates, high, low, head, factor, design_head, np.nan_to_num(design_head, nan=-1).argmax(axis=0))


def low_level(objects: Objects, probability: Array) -> Array:
    """The level that the yearly minimum, with its Gumbel distribution, goes below with this small probability."""
    decimation = objects[inputs.MIN_DECIMATION]
    return np.asarray(objects[inputs.MIN_MEAN] + decimation * (GUMBEL_SHIFT + np.log10(probability)))


def by_guide(objects: Objects, high_level: HighLevel) -> dict[str, list[Candidate]]:
    """The design levels hold the model uncertainty, so only a head between bounded levels gets a factor."""
    objects.ignore(None, (inputs.DRY_INTERVAL, inputs.OLD_NORM))
    objects.need(inputs.LOCKING_LOW)
    canal_low, canal_high, floor = (objects[i] for i in (inputs.CANAL_LOW, inputs.CANAL_HIGH, inputs.FLOOR_LEVEL))
    decree, act = by_class(objects, consequences.P_DOMINANT), _water_act_probability(objects)
    bounded = (1 + LOAD_INFLUENCE * consequences.LIFETIME_BETA[CC2] * MODEL_CV) * by_class(objects, CLASS_FACTOR)
    objects.note(~objects.given(P_CLOSING), tr("p_closing is not given, so the outer gate is taken to stay open."))
    objects.note(None, tr("The outer gate is taken to be surely closed below locking_low."))
    stays_open, dry_share = np.nan_to_num(objects[P_CLOSING], nan=1), objects[inputs.DRY_MONTHS] / MONTHS_PER_YEAR

    def floods(frequencies: tuple[Array, Array], low: Array, section: str) -> list[Candidate]:
        capped = (np.minimum(frequency, 1) for frequency in frequencies)  # the yearly flood is the least to design for
        source = GUIDE.cite(section)
        return [Candidate(law, high_level(f), low, 1, source, f) for law, f in zip((DECREE, ACT), capped)]

    return {
        "outer_positive": floods((decree, act), canal_low, "7.10.2"),
        "outer_negative": [
            Candidate(DECREE, canal_high, low_level(objects, decree), 1, GUIDE.cite("7.10.3.4"), decree)
        ],
        "inner_positive": [
            *floods((decree / stays_open, act / stays_open), canal_low, "7.10.3.3"),
            Candidate(BOUNDED, objects[inputs.LOCKING_HIGH], canal_low, bounded, GUIDE.cite("7.10.3.5")),
            Candidate(OVERTOPPED, objects[inputs.INNER_CREST], canal_low, 1, GUIDE.cite("7.10.3.3")),
        ],
        "inner_negative": [
            Candidate(BOUNDED, canal_high, objects[inputs.LOCKING_LOW], bounded, GUIDE.cite("7.10.3.5"))
        ],
        "dry_outer": floods((_dry_probability(objects) / dry_share, act / dry_share), floor, "7.10.3.6"),
        "dry_inner": [Candidate(BOUNDED, canal_high, floor, bounded, GUIDE.cite("7.10.3.5"))],
    }


def _water_act_probability(objects: Objects) -> Array:
    stated = objects.given(ACT_P)
    objects.ignore(stated, NORM_INPUTS)
    normed = ~stated & knows_norms(objects)
    objects.note(~stated & ~normed, tr("There is no norm, so only the Building Decree is applied."))
    return _from_figure(objects, ACT_P, reliability_index(act_required(objects, normed)))


def _dry_probability(objects: Objects) -> Array:
    """7.10.3.6: the Building Decree's requirement is spread over the years, and then read like the Water Act's."""
    yearly = ndtr(-by_class(objects, consequences.LIFETIME_BETA)) / objects[inputs.DESIGN_LIFE]
    return _from_figure(objects, inputs.P_DRY, reliability_index(yearly))


def _from_figure(objects: Objects, item: Number, beta: Array) -> Array:
    """`item`, read from figure 37 where it is not given."""
    read, outside = ~objects.given(item) & ~np.isnan(beta), water_act.is_extrapolated(beta)
    objects.fill(item, water_act.dominant_probability(beta))
    for where, text in (
        (read & ~outside, tr("{0} is {1}, interpolated between three points of figure 37.")),
        (read & outside, tr("{0} is {1}, extrapolated from three points of figure 37.")),
    ):
        for row in objects.rows(where):
            objects.note(row, text.format(item.quoted(), both_ways(objects[item][row], ".2g")))
    return objects[item]


def by_report(objects: Objects, high_level: HighLevel) -> dict[str, list[Candidate]]:
    """The design levels leave the model uncertainty out, so every head gets the model factor."""
    objects.ignore(None, (P_CLOSING, inputs.P_DRY, inputs.LOCKING_LOW))
    canal_low, canal_high, floor = (objects[i] for i in (inputs.CANAL_LOW, inputs.CANAL_HIGH, inputs.FLOOR_LEVEL))
    life = objects[inputs.DESIGN_LIFE]
    in_life = ndtr(-LOAD_INFLUENCE * by_class(objects, consequences.LIFETIME_BETA))
    yearly = in_life / life
    dry_share = objects[inputs.DRY_MONTHS] / MONTHS_PER_YEAR / objects[inputs.DRY_INTERVAL]
    while_dry = in_life / np.maximum(dry_share * life, 1)  # the report rounds ten months up to a year

    allowed = np.minimum(DRY_SHARE_OF_NORM * objects[inputs.OLD_NORM] / dry_share, 0.5)
    as_defence = ndtr(-LOAD_INFLUENCE * reliability_index(allowed)) / DRY_PERIOD
    unchecked = tr("Without old_norm the drained chamber is not checked as a flood defence, which may ask more.")
    objects.note(~objects.given(inputs.OLD_NORM), unchecked)

    def candidate(basis: str, high: Array, low: Array, where: str, frequency: Array | None = None) -> Candidate:
        return Candidate(basis, high, low, REPORT_FACTOR, EUROCODE_REPORT.cite(where), frequency)

    lowest = low_level(objects, yearly)
    return {
        "outer_positive": [candidate(DECREE, high_level(yearly), canal_low, "(4)", yearly)],
        "outer_negative": [candidate(DECREE, canal_high, lowest, "(5)", yearly)],
        "inner_positive": [
            candidate(BOUNDED, objects[inputs.LOCKING_HIGH], canal_low, "2.3"),
            candidate(OVERTOPPED, objects[inputs.INNER_CREST], canal_low, "3"),
        ],
        "inner_negative": [candidate(DECREE, canal_high, lowest, "(5)", yearly)],
        "dry_outer": [
            candidate(DECREE, high_level(while_dry), floor, "(8)", while_dry),
            candidate(ACT, high_level(as_defence), floor, "(9)", as_defence),
        ],
        "dry_inner": [candidate(BOUNDED, canal_high, floor, "2.3")],
    }
