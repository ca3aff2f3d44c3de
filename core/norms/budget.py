"""The failure budget: from a segment's norm to the probability that one object may have.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), equations 2.1 and 7.6, tables 1, 2 and 9.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..inputs.declarations import Number, Option
from ..inputs.objects import Objects
from ..text import N_
from .segments import NORM_INPUTS, SEGMENT_LENGTH, norm_in_force

PURPOSE = Option(
    "PURPOSE",
    N_("Purpose"),
    {"assessment": N_("Assessment"), "design": N_("Design")},
    N_("Chooses the simple rules and the length effect, where they differ."),
)

MOST_STRUCTURES = 10  # table 2 caps a count of structures here
# Table 9. Between its norms the next stricter one holds, which gives the smaller factor.
_CORRELATION_PERIODS = (100, 300, 1000)
_CORRELATION_FACTORS = (7.0, 5.0, 4.0, 3.0)


@dataclass(frozen=True)
class Budget:
    """A mechanism's share of the norm, and its length effect N."""

    share: Number
    length_effect: Number

    @property
    def inputs(self) -> tuple[Number, Number]:
        return self.share, self.length_effect

    def required(self, objects: Objects) -> Array:
        """Equation 2.1: norm x share / N, per year."""
        return np.asarray(norm_in_force(objects) * objects[self.share] / objects[self.length_effect])


class LengthEffect(NamedTuple):
    """N = 1 + a L / b, for a mechanism that can occur anywhere along L metres of dike."""

    sensitive_share: float  # a: the part of the length that is prone to it
    independent_length: float  # b, in m

    def over(self, length: Array) -> Array:
        return np.asarray(1 + self.sensitive_share * length / self.independent_length)


def _budget(name: str, share: float, share_label: str, n_label: str, n: float | None = None) -> Budget:
    return Budget(
        Number(f"share_{name}", share_label, default=share, above=True, high=1),
        Number(f"n_{name}", n_label, default=n, low=1, high=10_000),
    )


CLOSURE = _budget("closure", 0.04, N_("Share of the norm for closure"), N_("Length effect for closure"))
# N is 1 to 3, by segment; 3 is the safe end.
HEIGHT = _budget("height", 0.24, N_("Share of the norm for height"), N_("Length effect for height"), 3)
PIPING = _budget(
    "piping", 0.02, N_("Share of the norm for piping at structures"), N_("Length effect for piping at structures")
)
STRENGTH = _budget("strength", 0.02, N_("Share of the norm for strength"), N_("Length effect for strength"), 3)
DIKE_PIPING = _budget("dike_piping", 0.24, N_("Share of the norm for dike piping"), N_("Length effect for dike piping"))
SLOPE = _budget("slope", 0.04, N_("Share of the norm for the inner slope"), N_("Length effect for the inner slope"))
ALONG_THE_DIKE = {
    DIKE_PIPING: LengthEffect(0.75, 300),  # Use of the L/H ratio rule (2015)
    SLOPE: LengthEffect(0.033, 50),  # Reliability of a dike influenced by a building (2016), 2.3.3
}

# All that an object can take over from its segment.
SEGMENT_INPUTS = (
    *NORM_INPUTS,
    SEGMENT_LENGTH,
    *(item for budget in (CLOSURE, HEIGHT, PIPING, STRENGTH, DIKE_PIPING, SLOPE) for item in budget.inputs),
)


def closure_length_effect(structures: Array, purpose: str) -> Array:
    """Table 2, from the number of structures in the segment that no simple rule approves."""
    return capped_count(structures) if purpose == "design" else np.maximum(1, 0.5 * structures)


def capped_count(structures: Array) -> Array:
    """Table 2: the length effect for piping at structures, and for closure in a design."""
    return np.clip(structures, 1, MOST_STRUCTURES)


def strength_required(objects: Objects, purpose: str) -> Array:
    """Equation 7.6."""
    return np.asarray(STRENGTH.required(objects) * strength_factor(objects, purpose))


def strength_factor(objects: Objects, purpose: str) -> Array:
    """The factor c belongs to a design, which is also made high enough. An assessment has none."""
    return correlation_factor(norm_in_force(objects)) if purpose == "design" else np.ones(objects.size)


def correlation_factor(norm: Array) -> Array:
    """Table 9: the factor c, for the correlation between strength and height."""
    index = np.searchsorted(_CORRELATION_PERIODS, 0.99 / norm)  # 3.33e-3 is still 1/300
    return np.asarray(np.take(_CORRELATION_FACTORS, index))


def dike_piping_required(objects: Objects) -> Array:
    """Per cross-section."""
    return _cross_section_required(objects, DIKE_PIPING)


def slope_required(objects: Objects) -> Array:
    """Per cross-section."""
    return _cross_section_required(objects, SLOPE)


def _cross_section_required(objects: Objects, budget: Budget) -> Array:
    objects.need(SEGMENT_LENGTH, where=~objects.given(budget.length_effect), instead=[budget.length_effect])
    objects.fill(budget.length_effect, ALONG_THE_DIKE[budget].over(objects[SEGMENT_LENGTH]))
    return budget.required(objects)
