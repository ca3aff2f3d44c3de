"""Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 6 and 11.5."""

import math

import numpy as np
import pytest

from keringtoets.core.sellmeijer import sellmeijer_head, sellmeijer_length
from keringtoets.core.structures.piping import METHOD, models

SHALLOW = {"pile_foundation": "no", "head": 2.72}


def piping(**fields):
    return METHOD([{**SHALLOW, **fields}])[0]


def sellmeijer(length, thickness, permeability, d70):
    """Equations 6.9 to 6.12 as they are printed."""
    resistance = (26 - 9.81) / 9.81 * 0.25 * math.tan(math.radians(37))
    scale = 2.08e-4 / (1.33e-6 * permeability / 9.81 * length) ** (1 / 3) * (d70 / 2.08e-4) ** 0.4
    geometry = 0.91 * (thickness / length) ** (0.28 / ((thickness / length) ** 2.8 - 1) + 0.04)
    return length * resistance * scale * geometry


@pytest.mark.parametrize("case", [(50, 20, 2e-4, 2.5e-4), (30, 45, 5e-5, 1.5e-4), (120, 8, 8e-4, 4e-4)])
def test_sellmeijer(case):
    length, *aquifer = np.array(case)[:, None]
    assert sellmeijer_head(length, *aquifer) == pytest.approx([sellmeijer(*case)], rel=1e-12)
    assert sellmeijer_length(np.array([sellmeijer(*case)]), *aquifer) == pytest.approx(length)


def test_the_unity_check_of_sellmeijer_has_the_safety_factor_of_equation_6_14():
    aquifer = {"aquifer_thickness": 20, "permeability": 2e-4, "d70": 2.5e-4, "cover_thickness": 2}
    found = piping(path_horizontal=50, path_straight="yes", norm=1000, n_piping=5, **aquifer)
    factor = 1.04 * math.exp(0.37 * 4.4652 - 0.43 * 3.0902)  # the betas of 4e-6 and 1e-3
    assert found["piping_uc"] == pytest.approx(factor * (2.72 - 0.6) / sellmeijer(50, 20, 2e-4, 2.5e-4), rel=1e-4)


def test_lane_and_heave_at_the_whaa_lock():
    lane = piping(path_vertical=4, path_horizontal=49.9, soil="moderately_fine_sand")
    assert (lane["piping_critical"], lane["piping_factor"]) == (pytest.approx(2.95, abs=0.005), 1)
    assert piping(screen_depth=7, head=2.73)["piping_uc"] == pytest.approx(0.39 / 0.5)


@pytest.mark.parametrize(
    ("model", "factors"),
    [("lane", [8.5, 8.5, 7, 7, 6, 5, 4, 3.5, 3]), ("bligh", [math.nan, 18, 18, 15, 15, 12, 9, 9, 4])],
)
def test_table_7_with_its_gaps_filled_from_the_finer_soil(model, factors):
    assert [models.creep_factor(soil, model)[0] for soil in models.SOILS] == pytest.approx(factors, nan_ok=True)


@pytest.mark.parametrize(("depth", "verdict"), [(2, "not_relevant"), (1.95, "undecided")])
def test_a_screen_of_two_metres_closes_the_gap_under_piles(depth, verdict):
    assert piping(enclosed="yes", pile_foundation="yes", screen_depth=depth)["piping_verdict"] == verdict


@pytest.mark.parametrize(
    "micrometres, finer, coarser",
    [
        (105, "silt", "very_fine_sand"),
        (150, "very_fine_sand", "moderately_fine_sand"),
        (210, "moderately_fine_sand", "moderately_coarse_sand"),
        (300, "moderately_coarse_sand", "very_coarse_sand"),
        (2000, "very_coarse_sand", "fine_gravel"),
        (5600, "fine_gravel", "moderately_coarse_gravel"),
        (16000, "moderately_coarse_gravel", "very_coarse_gravel"),
    ],
)
def test_the_grain_sizes_of_table_7(micrometres, finer, coarser):
    assert list(models.coarsest_soil(micrometres * np.array([0.999e-6, 1.001e-6]))) == [finer, coarser]
