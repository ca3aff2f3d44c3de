"""The yearly probability that one section slides, in either of two ways, with what stands in the way of a verdict."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from scipy.special import ndtr

from ...loads.curve import Curve
from ...reliability.form import LOAD, DesignPoint
from ...text import N_, tr
from .calculation import INNER_SLOPE, OverAllFloods, over_all_floods, weakest_slip
from .calibration import calibrated_beta
from .checks import base_shear, uplift
from .planes.family import Slip
from .search import BOUNDARIES, NO_EQUILIBRIUM, OPEN_BOUNDARIES
from .section import Section
from .uncertainty import ModelFactor
from .validity import conservative_assumptions, curve_limitations, other_failures, soaking_limitations, unknown_head
from .water import at_level, undrawn_share

_OVERFLOW = N_("The water passes the crest more often than the norm; soaking by overflow is not computed.")
_LOW_WATER = 0.5  # of the height of the slope: a lower outside level is hardly that of the norm


@dataclass(frozen=True, eq=False)
class OverFloods:
    """With mean strengths and their spreads, over all floods."""

    section: Section
    floods: Curve
    model_factor: ModelFactor
    norm: float

    @cached_property
    def found(self) -> OverAllFloods:
        return over_all_floods(self.section, self.floods, self.model_factor)

    @property
    def pf(self) -> float:
        return self.found.yearly.pf

    @property
    def beyond(self) -> float:
        return self.found.yearly.beyond

    @property
    def design_point(self) -> DesignPoint:
        return self.found.design_point

    @property
    def slip(self) -> Slip:
        return self.found.fragility.nearest(self.found.yearly.level).design_slip

    def guesses_water(self, required: float) -> bool:
        return undrawn_share(self.section, float(self.floods.value(required))) > 0

    def against_pass(self, required: float) -> list[str]:
        reasons = curve_limitations(self.section, self.found.fragility, self.floods, required)
        if self.floods.frequency(self.section.crest[1]) > self.norm:
            reasons.append(tr(_OVERFLOW))
        return reasons or soaking_limitations(self.found, required)

    def against_fail(self, required: float) -> list[str]:
        return list(conservative_assumptions(self.found, required))


@dataclass(frozen=True, eq=False)
class Calibrated:
    """With characteristic strengths, at the outside `level`. `of_the_norm` is that level by the loads, if known."""

    section: Section
    level: float
    of_the_norm: float | None
    level_is_stated: bool
    beyond: float = 0.0

    @cached_property
    def slip(self) -> Slip:
        return weakest_slip(at_level(self.section, self.level))

    @property
    def beta(self) -> float:
        return calibrated_beta(self.slip.fos, self.slip.method)

    @property
    def pf(self) -> float:
        return float(ndtr(-self.beta))

    @property
    def design_point(self) -> DesignPoint:
        return DesignPoint(INNER_SLOPE, self.beta, {LOAD: self.level}, {})

    def guesses_water(self, required: float) -> bool:
        return undrawn_share(self.section, self.level) > 0

    def against_pass(self, required: float) -> list[str]:
        flooded = at_level(self.section, self.level)
        reasons = [*unknown_head(self.section), *self._doubts_on_the_level()]
        reasons += other_failures(uplift(flooded), base_shear(flooded), self.level, flooded.sign)
        slip = self.slip
        if slip.assured < 1 and ndtr(-calibrated_beta(slip.assured * slip.fos, slip.method)) > required:
            reasons.append(tr(NO_EQUILIBRIUM))
        return reasons + [tr(BOUNDARIES[name]) for name in OPEN_BOUNDARIES if name == slip.boundary]

    def against_fail(self, required: float) -> list[str]:
        return []

    def _doubts_on_the_level(self) -> Iterator[str]:
        crest = self.section.crest[1]
        if self.level > crest:
            yield tr(_OVERFLOW)
        if self.of_the_norm is not None and self.level < self.of_the_norm - 0.01:
            yield tr("outer_level lies below the level of the norm, {0:+.2f} m.").format(self.of_the_norm)
        if not self.level_is_stated and crest - self.level > _LOW_WATER * self.section.slope_height:
            yield tr(
                "`phreatic` seems to belong to an ordinary day; give the level of the norm as outer_level, or loads."
            )
