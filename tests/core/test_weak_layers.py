"""The search in thin weak layers, against planes drawn through them and against a plain calculation after Spencer."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import fsolve
from scipy.stats import norm

from keringtoets.core.buildings.profiles import House, Profile
from keringtoets.core.dikes.slopes.calculation import OUTER_SLOPE, at_one_level
from keringtoets.core.dikes.slopes.calibration import calibrated_beta
from keringtoets.core.dikes.slopes.chances import Calibrated
from keringtoets.core.dikes.slopes.fragility import Fragility, fragility_curve
from keringtoets.core.dikes.slopes.given_planes import slip_along
from keringtoets.core.dikes.slopes.reliability import slope_reliability
from keringtoets.core.dikes.slopes.search import NO_EQUILIBRIUM, QUICK, find_slip
from keringtoets.core.dikes.slopes.section import UNDRAINED, Section, Soil
from keringtoets.core.dikes.slopes.uncertainty import ModelFactor
from keringtoets.core.dikes.slopes.validity import curve_limitations
from keringtoets.core.dikes.slopes.water import at_level
from keringtoets.core.inputs.lines import height
from keringtoets.core.inputs.lines import parse_line as line
from keringtoets.core.loads.curve import Curve

BOWL = "0 0; 25 -1; 38 -3; 52 -1"
THROUGH_THE_BOWL = "23.2 6; 29 -1.64; 38 -3.025; 45 -2.025; 48.5 0"
CLAY, FIRM = Soil(17, 17, 12, 25), Soil(17, 17, 12, 27)
SLIPPERY = Soil(17, 17, 0.5, 9)
PEAT = Soil(11, 11, model=UNDRAINED, su_ratio=0.15, su_exponent=0.85, pop=5)


def dike(top, bottom=0.05, weak=SLIPPERY, above=CLAY, below=FIRM):
    """`bottom` is a line, or the thickness of the weak layer."""
    bottom = line(bottom) if isinstance(bottom, str) else line(top) - [0, bottom]
    soils = (above, replace(weak, top=line(top)), replace(below, top=bottom))
    return Section(line("-10 0; 0 0; 18 6; 28 6; 46 0; 90 0"), soils, line("15 5; 43 1; 46 0"), method="spencer")


def plain_spencer(section, plane):
    """After Spencer (1967), for drained soils of one weight with no water standing on them.

    In its friction, a base rises no more steeply than a passive wedge.
    """
    edges = np.linspace(plane[0, 0], plane[-1, 0], 3001)
    x, width = (edges[1:] + edges[:-1]) / 2, edges[1] - edges[0]
    z, alpha = height(plane, x), np.arctan(-np.diff(height(plane, edges)) / width)
    soils = [section.soil_at(*point) for point in zip(x, z)]
    cohesion, friction = np.array([(soil.cohesion, np.tan(np.radians(soil.phi))) for soil in soils]).T
    weight, length = 17 * (height(section.surface, x) - z) * width, width / np.cos(alpha)
    water = 9.81 * np.maximum(height(section.phreatic, x) - z, 0) * length

    def unbalance(unknowns):
        factor, theta = unknowns
        normal = weight * np.cos(theta) / np.cos(alpha - theta) - water
        tilt = np.maximum(np.tan(alpha - theta), -np.tan(np.pi / 4 - np.arctan(friction) / 2)) * friction
        shear = (cohesion * length + normal * friction) / (factor + tilt)
        force = (shear - weight * np.sin(alpha)) / np.cos(alpha - theta)
        return force.sum(), force @ (x * np.sin(theta) + z * np.cos(theta))

    return fsolve(unbalance, [1.2, 0.2])[0]


LAYERS = {
    "bowl": (dike(BOWL, 0.03), THROUGH_THE_BOWL),
    "bowl of peat": (dike(BOWL, 0.03, PEAT), THROUGH_THE_BOWL),
    "hump": (dike("24 -3; 36 -1.5; 50 -3"), "19 6; 27 -2.655; 36 -1.53; 45 -2.494; 49.5 0"),
    "lens": (
        dike("28 -1; 37 -3; 46 -1.5", "28 -1; 29 -1.3; 37 -3.08; 45 -1.75; 46 -1.5"),
        "23 6; 29 -1.28; 37 -3.06; 45 -1.73; 48 0",
    ),
    "wedge": (dike("20 0; 36 -3; 50 -1", "20 -0.1; 36 -3.05; 50 -1"), "22 6; 28 -1.55; 36 -3.03; 45 -1.655; 48 0"),
    "outcrop": (dike("20 5; 32 1.5; 46 0.8"), "24 6; 26 3.22; 32 1.47; 43 0.92; 43.2 0.933"),
}


@pytest.mark.parametrize("name", LAYERS)
def test_the_search_is_no_higher_than_a_plane_drawn_through_the_layer(name):
    section, plane = LAYERS[name]
    found = find_slip(section, QUICK)
    assert found.fos < slip_along(section, line(plane)).fos
    assert found.assured == 1


def test_the_plane_that_is_found_has_its_factor_by_a_plain_calculation():
    section = dike(BOWL)
    found = find_slip(section, QUICK)
    assert found.fos == pytest.approx(plain_spencer(section, found.line), rel=0.01)


def test_a_plane_gets_no_weak_soil_in_the_step_of_a_layer():
    section = dike("36 -1; 36.01 -2")
    found = find_slip(section, QUICK)
    assert found.fos == pytest.approx(plain_spencer(section, found.line), rel=0.03)


def test_a_bowl_under_the_outer_slope():
    section = replace(dike("-6 -1; 8 -3; 21 -1; 46 0"), phreatic=line("0 0; 3 1; 31 5"))
    found = at_one_level(section, None, OUTER_SLOPE, line("-2.5 0; 1 -2.025; 8 -3.025; 17 -1.64; 22.8 6"))
    assert found.slip.fos < found.checked.fos


def test_a_bowl_under_a_basement():
    section = Profile.of(dike(BOWL), House(42, 48, floor=-0.8, weight=10)).under_water()
    plane = line("23.2 6; 29 -1.64; 38 -3.025; 49 -1.455; 51.5 0")
    assert slope_reliability(section).slip.fos < slip_along(section, plane).fos


def test_the_least_reliable_plane_stays_in_the_layer_at_every_level():
    """With one uncertain strength, a given plane slides at the design value, or beta would be too high."""
    section = dike(BOWL, 0.03, replace(SLIPPERY, phi=16, sd={"phi": 3}))
    curve = fragility_curve(section, [4.5, 5], ModelFactor(1, 0))
    spread = np.sqrt(np.log(1 + (3 / 16) ** 2))
    for level, point in zip(curve.levels, curve.points):
        phi = 16 * np.exp(-point.beta * spread - spread**2 / 2)
        drawn = at_level(dike(BOWL, 0.03, replace(SLIPPERY, phi=phi)), level)
        assert slip_along(drawn, line(THROUGH_THE_BOWL)).fos > 1
        assert slip_along(drawn, point.design_slip.line).fos == pytest.approx(1, abs=0.02)


def steep_channel(times):
    """Without friction, the moments on many planes through this channel balance at no slope of the forces."""
    above, weak, below = (Soil(17, 17, c * times, 0, sd={"cohesion": c * times / 10}) for c in (28, 4, 50))
    return dike("25 -1.5; 28 -4.5; 44 -4.5; 47 -1.5", 0.1, weak, above, below)


@pytest.mark.parametrize("margin, withheld", [(1.1, True), (2, False)])
def test_planes_without_equilibrium_withhold_a_narrow_pass(margin, withheld):
    chance = Calibrated(steep_channel(2), 5, None, True)
    required = norm.sf(calibrated_beta(chance.slip.fos / margin, "spencer"))
    assert chance.pf < required
    assert (NO_EQUILIBRIUM in chance.against_pass(required)) == withheld


def test_planes_without_equilibrium_withhold_a_narrow_pass_on_a_probability():
    section, floods = steep_channel(2), Curve.gumbel(5, 3000, 0.6)
    point = slope_reliability(section)
    curve = Fragility(np.array([4.0, 5.0]), (point, point))
    assert NO_EQUILIBRIUM in curve_limitations(section, curve, floods, 10 * norm.sf(point.beta))
    assert NO_EQUILIBRIUM not in curve_limitations(section, curve, floods, 0.9)
