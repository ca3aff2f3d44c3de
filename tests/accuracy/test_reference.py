"""A quick part of `make accuracy`, and a check of the reference itself."""

from itertools import islice

import numpy as np
import pytest
from scipy.special import ndtri

from accuracy import cases, slow, slow_routing, storm_models, study


@pytest.mark.parametrize("kind", cases.KINDS, ids="-".join)
def test_random_structures_against_the_slow_reference(kind):
    for number, result, beta, _ in islice(study.compared(kind), 3):
        assert result["beta"] == pytest.approx(beta, abs=study.TOLERANCE), f"case {number}"


@pytest.mark.parametrize("number", [526, 658, 706])
def test_walls_that_rare_waves_and_a_rare_level_break_about_as_often(number):
    case = cases.case(number)
    assert cases.assess([case])[0]["beta"] == pytest.approx(slow.reliability(case)[0], abs=study.TOLERANCE)


@pytest.mark.parametrize("level", [3.0, 4.5, 6.5])
def test_the_reference_against_a_closed_form(level):
    """A normal critical level on a Gumbel distribution has a lognormal frequency, whose mean is known."""
    sd, scale = 0.3, 0.2
    structure = {"critical_level": level, "sd_critical_level": sd, "p_closing": 1e-4, "p_open": 1, "openings": 1}
    case = cases.Case("closure", "none", structure, {"h": (np.array([0.0, -1.0]), np.array([3, 3 + scale]))})
    exact = -ndtri(1e-4 * np.exp((3 - level) / scale + (sd / scale) ** 2 / 2))
    assert slow.reliability(case)[0] == pytest.approx(exact, abs=0.003)


def test_joint_statistics_against_the_sum_over_all_states():
    _, result, beta, _ = next(study.compared(("height", "statistics")))
    assert result["beta"] == pytest.approx(beta, abs=study.TOLERANCE)


def test_the_routing_of_the_reference_against_a_closed_form():
    """Under a constant level the root of the head over a culvert falls linearly."""
    x = {"inflow_model": "culvert", "flow_area": 1, "m_culvert": 1, "inner_level": 0, "basin_area": 4e5, "m_storage": 1}
    x |= {"flood_shape": "trapezoid", "storm_hours": 21, "peak_hours": 21 - 1e-6, "base_level": 0}
    rise, _ = slow_routing.routed(x, x, 3.0, 0, 0)
    assert rise == pytest.approx(3 - (3**0.5 - 19.62**0.5 * 21 * 3600 / 8e5) ** 2, abs=1e-4)


def test_random_dikes_against_the_slow_reference():
    for number, result, beta, _ in islice(study.compared_dikes(), 4):
        assert result["beta"] == pytest.approx(beta, abs=study.TOLERANCE), f"dike {number}"


@pytest.mark.parametrize("number, size, sill, resistance", [(4, (10, 8, 16), 2.0, 5.0), (1, (24, 16, 20), 1.4, 3.0)])
def test_a_wall_on_a_lake_that_stands_dry_in_all_but_rare_storms(number, size, sill, resistance):
    found = storm_models.made_up("lake", np.random.default_rng(number), size)
    wall = {"norm": 1000, "load_model": "linear", "m_load": 1.0, "inner_level": 0.0, "resistance": resistance}
    wall |= {"sill_level": sill, "member_level": sill + 0.3, "crest_level": sill + 2.5, "orientation": 200.0}
    case = cases.Case("strength", "statistics", wall, found.curves, 270, statistics=found)
    beta, _ = slow.reliability(case, study.SLOW_ERROR, batch=study.SLOW_BATCH)
    assert cases.assess([case])[0]["beta"] == pytest.approx(beta, abs=study.TOLERANCE)
