"""Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10, 11.6 and appendix D, and the 2012 report on locks."""

import math
from math import nan

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import norm

from keringtoets.core.loads.storms import Waves
from keringtoets.core.structures import connection, design_loads, gate_beam, lock_loads
from keringtoets.core.structures.design_values import cases, consequences, other_loads, water_act
from keringtoets.core.structures.wall_loads import goda
from keringtoets.core.structures.wall_loads.inputs import FAILURE_INNER_LEVEL
from keringtoets.core.structures.wall_loads.wall_load import LoadModel

WALL = {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.5, "hs": 0, "inner_level": 0, "member_level": -1}
LOCK = {"max_mean": 5.0, "max_decimation": 0.5, "min_mean": -0.3, "min_decimation": 0.2, "canal_low": 3.7}
LOCK |= {"canal_high": 4.3, "locking_low": 3.0, "locking_high": 5.0, "floor_level": -3.5, "consequence_class": "CC2"}
BEAM = {"beam_span": 4, "beam_spacing": 0.8, "beam_depth": 0.4, "beam_thickness": 0.3, "mitre_angle": 18}


def goda_by_hand(hs, tm10, d, h, berm, angle):
    """Appendix D as it is printed: the wavelength, eta, p1 and p3."""
    period, height, cosine = 1.1 * tm10, min(2.2 * hs, 0.9 * h), math.cos(math.radians(angle))
    length = brentq(lambda x: x - 9.81 * period**2 / (2 * math.pi) * math.tanh(2 * math.pi * h / x), 0.1, 1000)
    kh = 2 * math.pi * h / length
    alpha_1, alpha_3 = 0.6 + 0.5 * (2 * kh / math.sinh(2 * kh)) ** 2, 1 - d / h * (1 - 1 / math.cosh(kh))
    alpha_2 = min((h - d) / (3 * h) * (height / d) ** 2, 2 * d / height)
    delta_11 = 0.93 * (berm / length - 0.12) + 0.36 * ((h - d) / h - 0.6)
    delta_22 = -0.36 * (berm / length - 0.12) + 0.93 * ((h - d) / h - 0.6)
    delta_1, delta_2 = (20 if delta_11 <= 0 else 15) * delta_11, (4.9 if delta_22 <= 0 else 3) * delta_22
    impulse = (
        min(height / d, 2) / math.cosh(delta_1) * (math.cos(delta_2) if delta_2 <= 0 else math.cosh(delta_2) ** -0.5)
    )
    p1 = 0.5 * (1 + cosine) * (alpha_1 + (max(alpha_2, impulse) if h > d else 0) * cosine**2) * 10 * height
    return length, 0.75 * (1 + cosine) * height, p1, alpha_3 * p1


def pressure(hs, tm10, d, h, berm, angle):
    level, *waves, foot, toe, berm, weight = np.array([0, hs, tm10, angle, -d, h - d, berm, 10], dtype=float)[:, None]
    return goda.wave_pressure(level, Waves(*waves), foot, toe, berm, weight)


@pytest.mark.parametrize(
    "case",
    [
        (1.1, 4, 6, 6, 0, 0),  # a flat bed
        (2, 6, 3, 3, 0, 40),  # limited by the depth
        (1.5, 5, 4, 7, 4, 20),  # impact, with both deltas below zero
        (1.5, 5, 1.5, 7, 4.7, 0),  # and above it, with the wave over twice the depth
        (1.5, 5, 4, 7, 40, 0),  # alpha 2
        (1.5, 5, 1.2, 7, 40, 0),  # at its cap
    ],
)
def test_goda(case):
    found = pressure(*case)
    assert np.ravel([found.length, found.eta, found.p1, found.p3]) == pytest.approx(goda_by_hand(*case), rel=1e-4)


def test_the_force_of_the_waves_is_the_area_of_their_diagram():
    _, eta, p1, p3 = goda_by_hand(1.1, 4, 6, 6, 0, 0)
    found = pressure(1.1, 4, 6, 6, 0, 0)
    assert found.summed_to(np.array([20.0, -6])) == pytest.approx([p1 * eta / 2, -(p1 + p3) * 3], rel=1e-4)


def test_waves_that_are_too_high_or_too_steep():
    assert goda.breaks_heavily(np.zeros(2), np.array([1.95, 2.05]), np.full(2, -4)).tolist() == [False, True]
    steepest = 0.08 * 9.81 * 16 / (2 * math.pi)
    assert cases.too_steep(steepest * np.array([0.98, 1.02]), np.full(2, 4)).tolist() == [False, True]


@pytest.mark.parametrize(("level", "force"), [(2, 20), (2.9, 42.05), (3.1, 48), (5, 105)])
def test_still_water_on_a_wall_of_three_metres(level, force):
    x, model = (
        {"member_level": np.zeros(1), "crest_level": np.full(1, 3), "water_weight": np.full(1, 10)},
        LoadModel(True),
    )
    assert model.of_still_water(x, np.array([level])) == pytest.approx([force])
    assert model.still_water_level(x, np.array([force])) == pytest.approx([level])


@pytest.mark.parametrize(
    ("name", "beta", "k_fi", "flood", "heavy"),
    [
        ("CC1", 3.3, 0.9, (5e-4, 9.4e-2), (4e-2, 0.24)),
        ("CC2", 3.8, 1.0, (9e-5, 6.7e-2), (1e-2, 0.18)),
        ("CC3", 4.3, 1.1, (1e-5, 4.4e-2), (4e-3, 0.14)),
    ],
)
def test_tables_12_and_28(name, beta, k_fi, flood, heavy):
    assert consequences.LIFETIME_BETA[name] == beta
    assert (consequences.P_ACCOMPANYING[name], consequences.P_ACCOMPANYING_HEAVY[name]) == (flood[1], heavy[1])
    assert water_act.accompanying_probability(np.array([flood[0], heavy[0]])) == pytest.approx(
        [flood[1], heavy[1]], rel=0.04
    )
    wall = {**WALL, "consequence_class": name}
    light, weighed_down = design_loads.METHOD([wall, {**wall, "self_weight": 1000}])
    assert (light["design_exceedance"], light["design_weight_factor"]) == pytest.approx((flood[0], k_fi * 0.89 * 1.35))
    assert light["design_pressure"] == pytest.approx(10 * (3 - 0.5 * math.log10(-1000 * math.log1p(-flood[0]))))
    assert (weighed_down["design_exceedance"], weighed_down["design_weight_factor"]) == pytest.approx(
        (heavy[0], k_fi * 1.35)
    )


@pytest.mark.parametrize(("weight", "equations"), [(119, {"6.10b"}), (121, {"6.10b", "6.10a"})])
def test_self_weight_dominates_from_four_fifths_of_the_load(weight, equations):
    wall = {"outer_level": 3, "hs": 0, "inner_level": 0, "member_level": -1, "self_weight": weight}
    assert {case[1] for case in design_loads.METHOD([wall])[0][design_loads.CASES]} == equations


def test_the_points_that_the_examples_read_from_figures_37_and_38():
    betas = np.array([4.0, 4.6, 4.7])
    assert water_act.dominant_probability(betas) == pytest.approx([7e-4, 7e-5, 5e-5])
    assert water_act.weight_factor(betas) == pytest.approx([1.10, 1.25, 1.28])


def test_table_11():
    printed = {
        "self_weight": (1.35, nan, 0.9),
        "earth_pressure": (1, nan, nan),
        "settlement": (1.2, nan, 0.9),
        **dict.fromkeys(("flow", "ship_waves", "ship_flow"), (1.3, 1.3, nan)),
        "wind": (1.5, 0.3, nan),
        "temperature": (1.5, 1.5, nan),
        "traffic": (1.35, 1.35, nan),
        **dict.fromkeys(("collision", "explosion", "ice", "flow_when_open"), (1, 0, nan)),
    }
    found = {row[1]: row[3:6] for row in other_loads.factor_rows("CC2")}
    assert np.array([found[name] for name in printed]) == pytest.approx(np.array([*printed.values()]), nan_ok=True)


def test_a_mitre_beam_by_hand():
    (found,) = gate_beam.METHOD([{**BEAM, "member_pressure": 50, "fc_k": 35, "fm_k": 70}])
    moment, thrust = 40 * 4**2 / 8, 40 * 4 / (2 * math.tan(math.radians(18)))
    by_weight = 1.1 * 0.89 * 1.35 * 10 * 0.12 * 4**2 / 8 / (0.4 * 0.3**2 / 6) / 1000 / (0.5 * 70 / 1.3)
    by_water = moment / (0.3 * 0.4**2 / 6) / 1000 / (0.7 * 70 / 1.3)
    by_thrust = (thrust / 0.12 / 1000 / (0.7 * 35 / 1.3)) ** 2
    expected = moment, thrust, by_thrust + by_weight + 0.7 * by_water, by_thrust + 0.7 * by_weight + by_water
    assert [found[f"beam_{name}"] for name in ("moment", "axial", "uc_weight", "uc_water")] == pytest.approx(expected)


def test_a_connection_multiplies_its_changes():
    changes = {"delta_load": 0.2, "later_load": 0.1, "delta_strength": 0.5, "later_strength": -0.2}
    assert connection.METHOD([changes])[0]["conn_uc"] == pytest.approx(1.1)


def lock(method, **fields):
    (found,) = lock_loads.METHOD([{**LOCK, **fields}], METHOD=method)
    return found


def gumbel(frequency):
    """The level of `LOCK`, whose mean yearly maximum lies 0.25 decimation heights above its mode."""
    return 5 - 0.5 * 0.25068 - 0.5 * math.log10(frequency)


@pytest.mark.parametrize(("name", "factor"), [("CC1", 1 / 1.1), ("CC2", 1), ("CC3", 1.1)])
def test_a_bounded_head_on_a_lock_gate(name, factor):
    assert lock("guide", consequence_class=name)["lock_inner"] == pytest.approx(7.8 * (1 + 0.7 * 3.8 * 0.1) * factor)


def test_the_drained_chamber_of_the_guide():
    """A month a year, and the probability that 7.10.3.6 reads from figure 37."""
    assert lock("guide", p_dry=5e-5)["lock_outer"] == pytest.approx(gumbel(12 * 5e-5) + 3.5, abs=1e-3)


def test_the_drained_chamber_of_the_2012_report():
    """A month in five years, for fifty years or a hundred."""
    in_life = norm.cdf(-0.7 * 3.8)
    assert lock("report")["lock_outer"] == pytest.approx(1.2 * (6.07 + 3.5), abs=0.015)
    assert lock("report", dry_months=6)["lock_outer"] == pytest.approx(1.2 * (gumbel(in_life / 5) + 3.5), abs=1e-3)
    as_defence = norm.cdf(-0.7 * norm.isf(0.01 / 1250 * 60)) / 10
    assert gumbel(as_defence) == pytest.approx(6.37, abs=0.005)
    assert lock("report", old_norm=1250)["lock_outer"] == pytest.approx(1.2 * (gumbel(as_defence) + 3.5), abs=1e-3)


def test_the_inside_level_at_failure_has_the_spread_of_the_inside_level():
    assert FAILURE_INNER_LEVEL.sd == 0.10
