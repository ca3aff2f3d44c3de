"""The values that are tried for blanks, as docs/verdicts.md and the pages of the methods state them."""

import math

import numpy as np
import pytest

from keringtoets.core.buildings import reliability
from keringtoets.core.loads import questions as loads
from keringtoets.core.loads.curve import Curve
from keringtoets.core.structures import closure, connection, waves
from keringtoets.core.structures.closure import left_open, sills
from keringtoets.core.structures.design_values import questions as design
from keringtoets.core.structures.flooding import judging
from keringtoets.core.structures.flooding import questions as flooding
from keringtoets.core.structures.piping import choice
from keringtoets.core.structures.piping import questions as piping
from keringtoets.core.structures.strength import collision, inputs
from keringtoets.core.structures.strength import questions as strength
from keringtoets.core.structures.wall_loads import questions as wall

CULVERT = {"norm": 1000, "n_closure": 1, "h_ref": 3, "h_ref_period": 1000, "decimation": 0.5, "storm_hours": 6}
CULVERT |= {"inner_level": 0, "basin_area": 4e5, "basin_rise": 0.4, "q_crit": 3, "bed_width": 3, "p_closing": 1e-3}


def test_the_least_favourable_floods_and_waves():
    assert (flooding.RIVER_HOURS, flooding.LONG_STORM_HOURS, flooding.TIDAL_RANGES) == (30 * 24, 12, (1.5, 4))
    assert waves.ROUGHEST == {
        "coast": ((4.1, 6.5), (10, 15)),
        "lake": ((2.1, 3.9), (5, 7)),
        "river": ((0.9, 2), (3.3, 5)),
    }
    assert (waves.ROUGH_FREQUENCIES, judging.BLOCK_WAVES) == ((0.1, 1e-5), 2)
    assert loads.LARGEST_DECIMATION == {"h": 1.5, "hs": 0.7, "tm10": 1.5}


def test_the_least_favourable_structures():
    assert inputs.MATERIAL_CV == {"steel": 0.1, "concrete": 0.2, "timber": 0.25, "masonry": 0.3}
    assert (strength.SEA_WATER, wall.DEEPER_BED, design.STRICTEST_NORM) == (10.1, 3, 1e-6)
    assert (left_open.RARELY_TWO, sills.SHALLOW, connection.LATER_CHANGE, reliability.HEAVIEST) == (0.01, 0.3, 0.2, 40)
    assert (piping.LARGEST_SCHEMATISATION, *choice.POOREST_AQUIFER.values()) == (1.3, 60, 1e-3, 1.5e-4)


def test_equation_7_9_of_the_manual_on_strength():
    velocity = 0.8 * math.sqrt(2 * 9.81 * 1.5) / 0.9
    assert collision.closable_head(np.array([velocity]), np.array([0.8])) == pytest.approx([1.5])


@pytest.mark.parametrize(("first", "most"), [(5.9, 705), (6.1, 12)])
def test_a_curve_is_tried_four_times_as_steep_below_its_first_point(first, most):
    curve = Curve.through([first, first + 1.25], [0.1, 0.01])[0]
    steep = loads.steep_foot("h", curve)
    assert steep.frequency([first - 1.25 / 4, first - 2, first + 1.25]) == pytest.approx([1, most, 0.01])


def test_a_curve_is_tried_with_the_largest_decimation_above_its_last_point():
    curve = Curve.through([3, 3.45], [0.1, 0.01])[0]
    assert loads.rising_fast("h", curve).frequency([3.45, 4.95]) == pytest.approx([0.01, 0.001])


def test_values_that_are_all_round_may_be_half_a_step_off():
    found = [Curve.through(values, [1, 0.1, 0.01])[0].rounding for values in ([2.4, 2.5, 2.7], [2.4, 2.5, 2.71])]
    assert found == [0.05, 0]


def test_the_area_of_a_round_culvert():
    by_shape, by_area = closure.METHOD(
        [
            {**CULVERT, "culvert_shape": "round", "width": 1.5},
            {**CULVERT, "inflow_model": "culvert", "flow_area": 1.76715},
        ]
    )
    assert by_shape["closure_level"] == pytest.approx(by_area["closure_level"], rel=1e-4)
