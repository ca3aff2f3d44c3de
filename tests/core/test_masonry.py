"""Reliability of a dike influenced by a building (2016), 7.3."""

import math

import numpy as np
import pytest

from keringtoets.core.buildings import masonry, wall, wall_inputs
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.tables.table import Table

WALL = {"wall_height": 2.03, "wall_thickness": 0.44, "soil_weight": 18, "phi": 31.63, "ground_slope": 8}
WALL |= {"floor_area": 80, "perimeter": 36}


def walls():
    return masonry.BasementWalls.of(read_objects(Table.of([WALL]), wall_inputs.PROPERTIES), np.arange(1))


def test_table_7_4():
    found = {name: (variable.mean.item(), variable.sd.item()) for name, variable in walls().variables.items()}
    strength = math.exp(-1.1273 + 0.2936**2 / 2)
    printed = {
        "wall_thickness": (0.44, 0.01),
        "phi": (31.63, math.degrees(0.0223)),
        "flexural_strength": (strength, strength * math.sqrt(math.expm1(0.2936**2))),
        "dead_load": (4, 0.4),
        "live_load": (1.5, 0.375),
        "masonry_density": (2100, 105),
        "pressure_error": (0, 0.5),
        "ka_error": (0, 0.01 / math.sqrt(6)),
    }
    assert np.array([found[name] for name in printed]) == pytest.approx(np.array([*printed.values()]), rel=0.005)


def test_the_unity_checks_by_hand():
    (found,) = wall.METHOD([{**WALL, "wall_head": 1, "ground_load": 13}])
    phi, slope = math.radians(31.63), math.radians(8)
    root = math.sqrt(math.sin(2 * phi) * math.sin(phi - slope) / (math.cos(phi) * math.cos(slope)))
    k_a = math.cos(phi) ** 2 / (1 + root) ** 2
    moment = ((18 * 2.03 - 10) * k_a + 10) * 2.03**2 / (9 * math.sqrt(3)) + k_a * 13 * 2.03**2 / 8
    compression = 80 * 5.5 / (36 * 0.44) + 2.1 * 9.81 * 0.58 * 2.03
    characteristic = 1000 * math.exp(-1.1273 - 1.645 * 0.2936)
    expected = [moment / ((strength + compression) * 0.44**2 / 6) for strength in (338.2, characteristic)]
    assert [found["wall_uc"], found["wall_uc_low"]] == pytest.approx(expected, rel=1e-3)


def test_table_7_5():
    found = wall.METHOD([{**WALL, "wall_thickness": t, "wall_head": 0} for t in (0.33, 0.44, 0.55, 0.66)])
    assert [row["wall_beta"] for row in found] == pytest.approx([4.21, 6.97, 9.48, 11.85], abs=0.02)
