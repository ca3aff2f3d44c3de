"""What a slip circle does not see, and so keeps a slope from passing."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.special import ndtr

from ...loads.curve import Curve
from ...loads.yearly import yearly_probability
from ...text import N_, tr
from .checks import base_shear, uplift
from .fragility import Fragility
from .reliability import slope_reliability
from .search import BOUNDARIES, OPEN_BOUNDARIES
from .section import Section
from .uncertainty import ModelFactor
from .water import at_level, soaked

NO_PHREATIC = N_("phreatic is missing, so the water in the dike is not known.")
NO_AQUIFER = N_("Without aquifer_top, all pore pressures follow phreatic and uplift is not checked.")
_RELEVANT_BETA = 8.0  # a level with a higher one adds nothing to any requirement
_RELEVANT_SHARE = 0.01  # of the requirement


def water_doubts(section: Section) -> Iterator[str]:
    """For a section under one outside level."""
    lifted, sheared = uplift(section), base_shear(section)
    if lifted and lifted.factor < 1:
        text = tr(
            "The cover layer lifts at x = {0:.1f} m (factor {1:.2f}, outside level {2:+.2f} m), so a circle may be "
            "unsafe: a long slip plane along the aquifer can be weaker."
        )
        yield text.format(section.sign * lifted.x, lifted.factor, section.outer_level or 0)
    if sheared and sheared.factor < 1:
        text = tr("The dike shears along its base (factor {0:.2f}, outside level {1:+.2f} m).")
        yield text.format(sheared.factor, section.outer_level)


def curve_doubts(section: Section, fragility: Fragility, curve: Curve, frequency: float) -> list[str]:
    """For a fragility curve, on which the floods down to a yearly `frequency` count: the required probability."""
    level = min(float(curve.value(max(frequency, 1e-300))), float(fragility.levels[-1]))
    # A level that is hardly ever passed is there to close the curve, and its circle does not count.
    counted = np.count_nonzero(curve.frequency(fragility.levels) > _RELEVANT_SHARE * frequency) + 1
    doubts = [tr(NO_PHREATIC)] if section.phreatic is None else []
    doubts += water_doubts(at_level(section, level))
    for point in fragility.points[:counted]:
        ends = (point.slip.boundary, point.design_slip.boundary)
        doubts += [tr(BOUNDARIES[name]) for name in OPEN_BOUNDARIES if name in ends]
        if not point.converged and point.beta < _RELEVANT_BETA:
            doubts.append(tr("The probability could not be computed accurately enough."))
    return list(dict.fromkeys(doubts))


def soaking_doubts(
    section: Section, fragility: Fragility, curve: Curve, model_factor: ModelFactor, required: float
) -> list[str]:
    """Whether the requirement still holds if every flood above the crest fills the dike with water."""
    crest = section.crest[1]

    def is_met(overflowing: float) -> bool:
        pf = yearly_probability(lambda h: np.maximum(fragility.chance(h), overflowing * (h > crest)), curve).pf
        return pf <= required

    if is_met(1.0) or is_met(float(ndtr(-slope_reliability(soaked(section), model_factor).beta))):
        return []
    return [tr("The requirement is not met if floods above the crest soak the dike; that needs a tailored assessment.")]
