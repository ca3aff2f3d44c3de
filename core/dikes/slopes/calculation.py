"""What is computed of one slope: its factors of safety at one outside level, and its yearly probability."""

from __future__ import annotations

from typing import NamedTuple

from ...loads.curve import Curve
from ...loads.yearly import Yearly, yearly_probability
from ...reliability.form import DesignPoint
from ...remembering import remembered
from .checks import BaseShear, Uplift, base_shear, uplift
from .fragility import Fragility, design_point, fragility_under
from .given_planes import GivenPlane, slip_of
from .harm import ANY_SIZE, limited_to
from .planes.family import Slip
from .reliability import slope_reliability
from .search import find_slip
from .section import Section
from .uncertainty import ModelFactor
from .water import at_level, soaked

INNER_SLOPE, OUTER_SLOPE = "inner_slope", "outer_slope"


class AtOneLevel(NamedTuple):
    """`section` is under the water of `level`, and is turned so that the slope on `side` slides towards higher x."""

    level: float | None
    side: str
    section: Section
    slip: Slip
    checked: Slip | None
    uplift: Uplift | None
    base_shear: BaseShear | None

    @property
    def inward_sign(self) -> int:
        """The factor that gives the user's x of `uplift`, which is checked before the section is turned."""
        return -self.section.sign if self.side == OUTER_SLOPE else self.section.sign


class OverAllFloods(NamedTuple):
    """`section` is as it was given."""

    section: Section
    floods: Curve
    model_factor: ModelFactor
    fragility: Fragility
    yearly: Yearly
    design_point: DesignPoint


weakest_slip = remembered(find_slip)


def at_one_level(section: Section, level: float | None, side: str, given: GivenPlane | None) -> AtOneLevel:
    """`given` is a plane to compute besides the search. Raises `InputError` if no plane can slide."""
    if level is not None:
        section = at_level(section, level)
    turned = section.mirrored() if side == OUTER_SLOPE else section
    slip, checked = weakest_slip(limited_to(turned, ANY_SIZE)), None if given is None else slip_of(turned, given)
    return AtOneLevel(level, side, turned, slip, checked, uplift(section), base_shear(section))


@remembered
def over_all_floods(section: Section, floods: Curve, model_factor: ModelFactor) -> OverAllFloods:
    """pf is the integral of Φ(-β(h)) f(h) dh over the year's highest level h (THESIS, 7.4)."""
    fragility = fragility_under(section, floods, model_factor)
    yearly = yearly_probability(fragility.chance, floods)
    point = design_point(fragility, yearly, floods, INNER_SLOPE)
    return OverAllFloods(section, floods, model_factor, fragility, yearly, point)


@remembered
def soaked_beta(section: Section, model_factor: ModelFactor) -> float:
    """The reliability index of the dike when it is full of water."""
    return slope_reliability(soaked(section), model_factor).beta
