"""The values that are tried for blanks, as docs/verdicts.md and the pages of the methods state them."""

import math

import numpy as np
import pytest

from keringtoets.core.buildings import reliability
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.loads import questions as loads
from keringtoets.core.loads.curve import Curve
from keringtoets.core.loads.site import Site
from keringtoets.core.norms.budget import HEIGHT
from keringtoets.core.structures import closure, connection, waves
from keringtoets.core.structures import closure as closure_package
from keringtoets.core.structures import height as height_package
from keringtoets.core.structures.closure import contradictions, left_open, sills
from keringtoets.core.structures.design_values import questions as design
from keringtoets.core.structures.flooding import duration, judging, stated_course
from keringtoets.core.structures.height import questions as height_questions
from keringtoets.core.structures.height import validity
from keringtoets.core.structures.piping import choice
from keringtoets.core.structures.piping import questions as piping
from keringtoets.core.structures.strength import collision, inputs
from keringtoets.core.structures.strength import questions as strength
from keringtoets.core.structures.wall_loads import questions as wall
from keringtoets.core.tables.table import Table

CULVERT = {"norm": 1000, "n_closure": 1, "h_ref": 3, "h_ref_period": 1000, "decimation": 0.5, "storm_hours": 6}
CULVERT |= {"inner_level": 0, "basin_area": 4e5, "basin_rise": 0.4, "q_crit": 3, "bed_width": 3, "p_closing": 1e-3}


def test_the_least_favourable_floods_and_waves():
    assert (duration.RIVER_HOURS, duration.LONG_STORM_HOURS) == (30 * 24, 12)
    assert (stated_course.TIDAL_RANGES, stated_course.BRIEF_HOURS) == ((1.5, 4), 4 * 24)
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


@pytest.mark.parametrize(
    "opening, hours",
    [
        ({"inflow_model": "culvert", "flow_area": 1, "inner_level": 1.1}, 2 + 43 * 2 / 3 * 2.7 / 3.7),
        ({"inflow_model": "culvert", "flow_area": 1, "inner_level": -4}, 45),
        ({"inflow_model": "wall", "width": 1, "open_crest": 3}, 2 + 43 * 2 / 5 * 1 / 3.7),
        ({"inflow_model": "wall", "width": 1, "open_crest": 5}, 2),
    ],
)
def test_the_block_that_stands_in_for_a_whole_storm(opening, hours):
    """The flood of once in 100,000 years reaches +4 m, from +0.3 m. The storm has a base of 45 h and a top of 2 h."""
    method = closure_package.METHOD
    objects = read_objects(Table.of([{**CULVERT, **opening, "p_closing": 1, "n_closure": 4}]), method.inputs)
    method.run_block(objects)
    assert duration.hours_above_its_opening(objects) == pytest.approx([hours])
    assert (duration.BLOCK_HOURS, height_questions.LOWER_ABUTMENTS) == ((6, 7.5, 9.5, 12, 15, 19, 24, 30, 37, 45), 0.5)


def test_the_ends_of_a_curve_as_they_are_tried():
    """It rises 2 m for each tenfold, which is more than the most that curves do; its foot is four times as steep."""
    curve = Curve(np.array([1.0, 3, 5]), np.log([1e-2, 1e-3, 1e-4]))
    assert loads.rising_fast("h", curve).value(1e-6) == pytest.approx(9)
    assert loads.steep_foot("h", curve).value(1e-1) == pytest.approx(1 - 2 / 4)
    river, sea = (Curve.gumbel(level, 10, 0.5) for level in (6.01, 5.99))
    assert loads._steep_below_common_floods(Site("", {"h": sea})).curves["h"].value(1) == pytest.approx(
        5.99 - 0.5 / 4, abs=0.01
    )
    assert loads.is_river(river) and not loads.is_river(sea)


def test_what_is_supposed_of_a_flag_or_a_chance_is_one_that_it_can_be():
    for method in (closure_package.METHOD, height_package.METHOD):
        answers = (answer for question in method.questions for answer in (*question.worst, *question.best))
        for item, value in (pair for answer in answers for pair in answer.values.items()):
            assert callable(value) or item.parse(value) == value
    assert height_questions.QUESTIONS[-1].best[0].values == {HEIGHT.length_effect: 1}


def test_a_round_opening_beside_a_smaller_flow_area():
    objects = read_objects(Table.of([{"diameter": 3}]), closure_package.METHOD.inputs)
    assert contradictions._area_of_the_opening(objects) == pytest.approx([7.0686], abs=1e-4)


def test_the_limits_of_overtopping_and_of_a_supposed_sill():
    assert (validity._RUN_UP, validity._SPRAY, waves.DEEP_SILL) == (3, 0.1, 10)
