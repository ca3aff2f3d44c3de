"""Reliability of a dike influenced by a building (2016), A.5 and B.6."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm

from keringtoets.core.buildings import retained, undrained, wall
from keringtoets.core.buildings.ground import Pit
from keringtoets.core.dikes.slopes.section import UNDRAINED, Load, Section, Soil

WALL = {"wall_height": 2, "wall_thickness": 0.55, "soil_weight": 17, "phi": 30, "ground_slope": 0, "wall_head": 0}
WALL |= {"floor_area": 80, "perimeter": 36}
DIKE = Section(np.array([[0.0, 0], [18, 6], [28, 6], [46, 0], [80, 0]]), (Soil(17, 17, 9, 22),))


def level_ground(strength, height=2, weight=17, load=0):
    """The force on the wall, with the moments of each circle in closed form."""
    radius = np.linspace(height, 5 * height, 2000)
    angle = np.arccos(1 - height / radius)
    width = radius * np.sin(angle)
    driving = weight * ((height - radius) * width**2 / 2 + (radius**3 - (radius - height) ** 3) / 3)
    moments = driving + load * width**2 / 2 - np.multiply.outer(strength, radius**2 * angle)
    return (moments / (radius - height / 2)).max(axis=-1)


def test_equation_b_53():
    assert undrained.wall_force(4830, 10.1 * 14.13 * 13.5, 13.5 - 2) == pytest.approx(252, abs=1)


def test_the_moment_of_a_sloping_bank_is_the_integral_of_its_weight():
    circles = undrained.behind_a_bank(4, math.degrees(math.atan(1 / 3)), 4, 17, 0)
    radius = circles.arm[0, 8] + 2
    x = np.linspace(0, radius, 100_001)
    depth = np.maximum(np.minimum(4 + x / 3, 8) - radius + np.sqrt(radius**2 - x**2), 0)
    assert circles.driving[0, 8] == pytest.approx(np.sum(17 * depth * x) * x[1], rel=0.002)


@pytest.mark.parametrize(("strength", "load"), [(2, 0), (4, 0), (8, 13)])
def test_level_ground_has_a_closed_form(strength, load):
    found = undrained.behind_a_bank(2, 0, 0, 17, load).force(np.array([[strength]])).item()
    assert found == pytest.approx(level_ground(strength, load=load), rel=0.01)


def test_the_higher_of_the_drained_and_the_undrained_moment_counts():
    drained, firm, soft = wall.METHOD([WALL, {**WALL, "undrained_strength": 60}, {**WALL, "undrained_strength": 3}])
    capacity = (338.2 + 80 * 5.5 / (36 * 0.55) + 2.1 * 9.81 * 0.58 * 2) * 0.55**2 / 6
    assert soft["wall_uc"] == pytest.approx(2 * level_ground(3) * 2 / (9 * math.sqrt(3)) / capacity, rel=0.01)
    assert firm["wall_uc"] == drained["wall_uc"]
    assert firm["wall_beta"] == pytest.approx(drained["wall_beta"], abs=0.02)


def test_the_chance_of_collapse_is_the_integral_over_the_undrained_strength():
    certain = {f"sd_{name}": 0 for name in ("wall_thickness", "dead_load", "live_load", "masonry_density")}
    (found,) = wall.METHOD([{**WALL, **certain, "wall_thickness": 0.44, "undrained_strength": 4}])
    u = np.linspace(-8, 8, 801)
    spread, log_sd = math.sqrt(math.log(1.04)), math.sqrt(math.log(1.09))
    moment = 2 * level_ground(4 * np.exp(spread * (u - spread / 2))) * 2 / (9 * math.sqrt(3))
    needed = np.maximum(moment / (0.44**2 / 6) - 80 * 5.5 / (36 * 0.44) - 2.1 * 9.81 * 0.58 * 2, 1e-9)
    pf = np.sum(norm.cdf(np.log(needed / 338.2) / log_sd + log_sd / 2) * norm.pdf(u)) * (u[1] - u[0])
    assert found["wall_beta"] == pytest.approx(-norm.ppf(pf), abs=0.02)


def test_a_sloping_bank_needs_its_height():
    sloping = {**WALL, "ground_slope": 18, "undrained_strength": 10}
    blank, low, high = wall.METHOD([sloping, {**sloping, "bank_height": 1}, {**sloping, "bank_height": 5}])
    assert "(bank_height) is missing" in blank["wall_note"]
    assert high["wall_uc"] > 2 * low["wall_uc"]


def test_a_section_gives_the_circles_of_its_undrained_soil():
    # With an exponent of 1 and a large pop, su is nearly S x pop at any depth.
    soft = Soil(17, 17, 9, 22, model=UNDRAINED, su_ratio=4e-4, su_exponent=1, pop=1e4)
    dike = replace(DIKE, soils=(soft,), surface=np.array([[-90.0, 0], [-72, 6], [28, 6], [46, 0]]))
    found = retained.undrained_soil(dike, Pit(0, 10, 4)).circles.force(np.ones((1, 1))).item()
    assert found == pytest.approx(level_ground(4), rel=0.02)
    assert retained.undrained_soil(DIKE, Pit(30, 40, 3)) is None


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([Load(25, 27.5, 13, traffic=True)], 13),
        ([Load(25, 27.5, 13, traffic=True), Load(20, 26, 5)], 18),
        ([Load(18, 22, 13, traffic=True)], 0),  # the line at 22° reaches the ground 4.95 m from the wall
        ([Load(30, 36, 13)], 0),  # under the house
    ],
)
def test_loads_count_where_they_stand_on_the_soil_behind_a_wall(loads, expected):
    assert retained.ground_load(replace(DIKE, loads=tuple(loads)), Pit(28, 38, 4), 22) == expected


def test_a_basement_in_the_aquifer_feels_its_head():
    lines = {"phreatic": -0.3, "aquifer_top": -2, "aquifer_head": 1.5}
    section = replace(DIKE, **{name: np.array([[0.0, level]]) for name, level in lines.items()})
    assert [retained.wall_water(section, Pit(50, 60, floor)) for floor in (-1.5, -2.5)] == [-0.3, 1.5]
