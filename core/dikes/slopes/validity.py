"""The limitations of a calculation with slip planes: the reasons to withhold a pass or a fail."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from ...assessment.probability import INACCURATE
from ...loads.curve import Curve
from ...loads.yearly import yearly_probability
from ...text import N_, tr
from .calculation import OverAllFloods, soaked_beta
from .checks import BaseShear, Uplift, base_shear, uplift
from .fragility import Fragility
from .search import BOUNDARIES, NO_EQUILIBRIUM, OPEN_BOUNDARIES
from .section import Section
from .water import at_level, follows_down

NO_PHREATIC = N_("`phreatic` is missing, so the water in the dike is not known.")
_HEAD_OF_NO_LEVEL = N_("Without `phreatic`, it is not known to which outside level aquifer_head belongs.")
EMPTY_DITCH = N_("Past the end of `phreatic`, low ground and ditches are taken to be dry; give polder_level.")
NO_AQUIFER = N_("Without aquifer_top, all pore pressures follow `phreatic` and uplift is not checked.")
_BURSTING_COVER = 4.0  # m: a thicker cover that lifts keeps its strength
_RELEVANT_BETA = 8.0  # a level with a higher one adds nothing to any requirement
_RELEVANT_SHARE = 0.01  # of the requirement


def other_failures(lifted: Uplift | None, sheared: BaseShear | None, level: float | None, sign: int) -> Iterator[str]:
    """The failures at one outside level that no slip plane describes. `sign` gives the user's x."""
    if lifted and lifted.cover < _BURSTING_COVER:
        text = tr(
            "The cover layer lifts at x = {0:.1f} m (factor {1:.2f}, outside level {2:+.2f} m), and is so thin "
            "that it may burst and lose its strength."
        )
        yield text.format(sign * lifted.x, lifted.factor, level or 0)
    if sheared and sheared.factor < 1:
        text = tr("The dike shears along its base (factor {0:.2f}, outside level {1:+.2f} m).")
        yield text.format(sheared.factor, level)


def curve_limitations(section: Section, fragility: Fragility, curve: Curve, frequency: float) -> list[str]:
    """Why a fragility curve may be unsafe in the floods down to a yearly `frequency`: the required probability."""
    level = min(float(curve.value(max(frequency, 1e-300))), float(fragility.levels[-1]))
    # A level that is hardly ever passed is there to close the curve, and its plane does not count.
    counted = np.count_nonzero(curve.frequency(fragility.levels) > _RELEVANT_SHARE * frequency) + 1
    reasons = [*unknown_head(section)]
    flooded = at_level(section, level)
    reasons += other_failures(uplift(flooded), base_shear(flooded), flooded.outer_level, flooded.sign)
    for point in fragility.points[:counted]:
        ends = (point.slip.boundary, point.design_slip.boundary)
        reasons += [tr(BOUNDARIES[name]) for name in OPEN_BOUNDARIES if name in ends]
        if not point.converged and point.beta < _RELEVANT_BETA:
            reasons.append(tr(INACCURATE))
    if any(point.assured_beta < point.beta for point in fragility.points):
        assured = replace(fragility, points=tuple(replace(one, beta=one.assured_beta) for one in fragility.points))
        if yearly_probability(assured.chance, curve).pf > frequency:
            reasons.append(tr(NO_EQUILIBRIUM))
    return list(dict.fromkeys(reasons))


def unknown_head(section: Section) -> Iterator[str]:
    if section.phreatic is None and section.aquifer_head is not None:
        yield tr(_HEAD_OF_NO_LEVEL)


def soaking_limitations(found: OverAllFloods, required: float) -> list[str]:
    """Whether the requirement still holds if every flood above the crest fills the dike with water."""
    crest, chance = found.section.crest[1], found.fragility.chance

    def is_met(when_soaked: float) -> bool:
        pf = yearly_probability(lambda h: np.maximum(chance(h), when_soaked * (h > crest)), found.floods).pf
        return pf <= required

    if is_met(1.0) or is_met(float(ndtr(-soaked_beta(found.section, found.model_factor)))):
        return []
    return [tr("The requirement is not met if floods above the crest soak the dike; that needs a tailored assessment.")]


def conservative_assumptions(found: OverAllFloods, required: float) -> Iterator[str]:
    """A failure that rests on a safe assumption is no certain one."""
    section, drawn = found.section, found.section.outer_level
    if drawn is None or (follows_down(section) and not section.other_heads):
        return
    in_higher_floods = yearly_probability(lambda h: found.fragility.chance(h) * (h >= drawn), found.floods).pf
    if in_higher_floods <= required and section.other_heads:
        yield tr(
            "The probability is too high only in floods below that of `phreatic`, in which head_lines do not fall."
        )
    elif in_higher_floods <= required:
        yield tr(
            "The probability is too high only because the water in the dike is kept at `phreatic` in lower floods"
            " too; give daily_phreatic."
        )
