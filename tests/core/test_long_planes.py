"""Uplift-Van, Spencer and pore pressures, against closed forms and published cases."""

import math
from dataclasses import replace

import numpy as np
import pytest

from keringtoets.core.dikes.slopes.calibration import calibrated_beta
from keringtoets.core.dikes.slopes.given_planes import slip_along, slip_between, slip_of, slip_on
from keringtoets.core.dikes.slopes.ground import Ground
from keringtoets.core.dikes.slopes.harm import ANY_SIZE, DOES_HARM, MAY_HARM, limited_to
from keringtoets.core.dikes.slopes.planes.layers import FREE
from keringtoets.core.dikes.slopes.planes.slices import factor_of_safety
from keringtoets.core.dikes.slopes.planes.spencer import Spencer
from keringtoets.core.dikes.slopes.search import QUICK, find_slip
from keringtoets.core.dikes.slopes.section import Circle, ForbiddenLine, Load, PileRow, Reference, Section, Soil
from keringtoets.core.dikes.slopes.strength import ShearStrength
from keringtoets.core.dikes.slopes.water import at_level
from keringtoets.core.inputs.lines import height, level_line
from keringtoets.core.inputs.lines import parse_line as line

LONG = ["uplift_van", "spencer"]
DIKE = Section(
    line("0 0; 18 6; 28 6; 46 0"),
    (Soil(17, 17, 9, 22), Soil(18, 20, 0, 30, level_line(-2))),
    line("15 5; 43 1; 46 0"),
)
CIRCLE = Circle(39, 18, 19.9)


def test_acads_1a_after_spencer():
    """Giam and Donald (1989): about 0.987, for a slope of 1:2."""
    section = Section(line("0 10; 20 10; 40 0; 60 0"), (Soil(20, 20, 3, 19.6),), method="spencer")
    assert find_slip(section).fos == pytest.approx(0.987, abs=0.01)


def test_the_circle_of_fredlund_and_krahn_after_spencer():
    """Fredlund and Krahn (1977), case 1, in feet and pounds: 2.073 after Spencer, and 2.080 after Bishop."""
    section = Section(line("0 60; 60 60; 140 20; 170 20"), (Soil(120, 120, 600, 20),))
    bishop, spencer = (slip_on(replace(section, method=name), Circle(120, 90, 80)) for name in ("bishop", "spencer"))
    assert (bishop.fos, spencer.fos) == pytest.approx((2.080, 2.073), abs=0.006)
    assert spencer.fos < bishop.fos


def test_spencer_gives_a_wedge_its_closed_form():
    """On one plane the forces between the slices cancel: F = (c L + W cos α tan φ) / (W sin α)."""
    section = Section(line("0 6; 20 6; 26 0; 40 0"), (Soil(18, 18, 10, 25),))
    weight, length = 18 * 6 * 6 / 2, math.hypot(12, 6)
    expected = (10 * length + weight * 12 / length * math.tan(math.radians(25))) / (weight * 6 / length)
    assert slip_along(section, line("14 6; 26 0")).fos == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "more",
    [{}, {"phreatic": line("15 5; 40 2")}, {"piles": (PileRow(30, 5, -9, 40),)}, {"loads": (Load(25, 28, 13, True),)}],
)
def test_uplift_van_without_a_bar_is_bishop(more):
    section = replace(DIKE, **more)
    assert slip_between(section, CIRCLE, CIRCLE).fos == pytest.approx(slip_on(section, CIRCLE).fos, rel=1e-3)


def test_uplift_van_by_hand():
    """Dry ground without friction. Each arc is a circle's segment, cut off by level ground and by its vertical."""
    c, gamma, level = 20, 18, -2
    section = Section(line("0 4; 20 4; 24 0; 60 0"), (Soil(gamma, gamma, c, 0),))
    resisting, driving = c * (30 - 15), 0.0
    for radius, depth, sign in ((10, 6, 1), (5, 2, -1)):
        arm, run = radius - depth / 3, math.sqrt(radius**2 - (radius - depth) ** 2)
        resisting += radius / arm * c * radius * math.asin(run / radius)
        driving += sign * gamma * ((radius**3 - (radius - depth) ** 3) / 3 - (radius - depth) * run**2 / 2) / arm
    slip = slip_between(section, Circle(15, level + 10, 10), Circle(30, level + 5, 5))
    assert slip.fos == pytest.approx(resisting / driving, rel=1e-3)


def test_under_water_spencer_feels_only_the_weight_in_water():
    plane = line("24 6; 32 -1; 44 -1; 49 0")
    drowned = Section(DIKE.surface, (Soil(19, 19, 5, 25),), level_line(9))
    light = Section(DIKE.surface, (Soil(19 - 9.81, 19 - 9.81, 5, 25),))
    # The slope of the forces between the slices applies to total forces, so the two are not quite the same.
    assert slip_along(drowned, plane).fos == pytest.approx(slip_along(light, plane).fos, rel=0.04)


def test_spencers_slices_serve_for_other_strengths():
    section = replace(DIKE, method="spencer")
    weaker = replace(section, soils=(replace(DIKE.soils[0], cohesion=4, phi=17), DIKE.soils[1]))
    family = Spencer(section)
    trial = family.within(np.array([[*family.outline.distance([25, 50]), 34, -1.5, 44, -1.9, 0.5, 0.3, 0.5, FREE]]))
    solved = Spencer(weaker).factors(Spencer(weaker).slices(trial, 200))
    assert factor_of_safety(family.slices(trial, 200), ShearStrength(weaker.soils)) == pytest.approx(solved, rel=3e-3)


@pytest.mark.parametrize("method", LONG)
def test_a_long_plane_passes_under_a_wall_or_stops_before_it(method):
    free = find_slip(replace(DIKE, method=method), QUICK)
    walled = find_slip(replace(DIKE, method=method, walls=(ForbiddenLine(38, -3, 38, 2.7),)), QUICK)
    assert walled.fos > free.fos
    assert not walled.entry[0] < 38 < walled.exit[0] or height(walled.line, 38) < -2.99


def test_piles_resist_a_wedge_along_its_base():
    section = Section(line("0 6; 20 6; 26 0; 40 0"), (Soil(18, 18, 10, 0),))
    bare, piled = (slip_along(replace(section, piles=p), line("14 6; 26 0")) for p in ((), (PileRow(20, 6, -5, 30),)))
    assert piled.fos - bare.fos == pytest.approx(30 * 12 / (18 * 18 * 6), rel=1e-2)


@pytest.mark.parametrize("method", ["bishop", *LONG])
def test_a_plane_keeps_to_its_zones(method):
    slip = find_slip(replace(DIKE, method=method, entry_zone=(18, 20), exit_zone=(55, 60)), QUICK)
    assert (slip.entry[0], slip.exit[0]) == pytest.approx((20, 55), abs=0.6)


def test_a_given_plane_is_in_the_users_x():
    circles = (Circle(36, 14, 16), Circle(44, 6, 8))
    backwards = tuple(circle._replace(x=-circle.x) for circle in circles[::-1])
    assert slip_of(replace(DIKE, sign=-1), backwards).fos == pytest.approx(slip_between(DIKE, *circles).fos)


def test_the_head_runs_linearly_from_one_reference_line_to_the_next():
    references = (("-6", "deep", "aquifer"), ("7", "deep", "deep"), ("-2", "phreatic", "phreatic"))
    section = replace(
        DIKE,
        phreatic=level_line(-1),
        aquifer_head=level_line(3),
        other_heads={"deep": level_line(1)},
        references=tuple(Reference(line(level), *names) for level, *names in references),
    )
    z = np.array([-0.5, -1.5, -4, -5.999, -6.001, -10])
    pore = Ground(section, 50, 60).stress(np.full(6, 55.0), z).pore
    assert pore / 9.81 == pytest.approx([0, 0.5, 0 + 4, 1 + 6, 3 + 6, 3 + 10], abs=2e-3)
    assert at_level(section, 0.5).other_heads["deep"][0, 1] == 2.5


@pytest.mark.parametrize("method, factor", [("uplift_van", 1.06), ("spencer", 1.07), ("bishop", 1.11)])
def test_the_calibration_of_wbi2017(method, factor):
    assert calibrated_beta(factor * (0.15 * 5 + 0.41), method) == pytest.approx(5)


@pytest.mark.parametrize(
    "least, length, depth, entry", [(ANY_SIZE, 3, 0, 40), (MAY_HARM, 3, 1, 40), (DOES_HARM, 12, 2, 34)]
)
def test_the_slides_that_count_on_a_dike_of_six_metres(least, length, depth, entry):
    section = limited_to(DIKE, least)
    assert (section.min_slip_length, section.min_slip_depth, section.last_entry) == pytest.approx(
        (length, depth, entry)
    )
    assert limited_to(replace(DIKE, min_slip_depth=0.2), least).min_slip_depth == 0.2
