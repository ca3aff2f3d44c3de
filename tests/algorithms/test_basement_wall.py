"""Against Reliability of a dike influenced by a building (2016), 7.3."""

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.stats import lognorm, norm

from support import assess, assess_one, rows, run, without

WALL = {
    "wall_height": 2.03,
    "wall_thickness": 0.44,
    "wall_head": 0,
    "soil_weight": 18,
    "phi": 31.63,
    "ground_slope": 8,
    "floor_area": 80,
    "perimeter": 36,
}
STRENGTH = lognorm(0.2936, scale=np.exp(-1.1273))
CERTAIN = {
    f"sd_{name}": 0
    for name in ("wall_thickness", "phi", "dead_load", "live_load", "masonry_density", "pressure_error", "ka_error")
}


def head(level):
    """Equation C.13."""
    return 1.830 * np.exp(-(((level - 3.738) / 0.7775) ** 2)) + 0.8083 * np.exp(-(((level - 2.913) / 0.3378) ** 2))


def design_points(wall, **parameters):
    outputs = run("basement_wall", INPUT=[wall], OUTPUT="memory:", DESIGN_POINTS="memory:", **parameters)
    return rows(outputs["OUTPUT"])[0], {row["variable"]: row for row in rows(outputs["DESIGN_POINTS"])}


def test_the_five_indices_at_a_given_head():
    walls = [{**WALL, "wall_thickness": t} for t in (0.33, 0.44, 0.55, 0.66)] + [{**WALL, "wall_head": head(3.05)}]
    found = assess("basement_wall", walls)
    assert [row["wall_beta"] for row in found] == pytest.approx([4.21, 6.97, 9.48, 11.85, 3.306], abs=0.02)
    assert found[-1]["wall_pf"] == pytest.approx(4.74e-4, rel=0.02)


def test_the_influence_factors_of_table_7_7():
    _, point = design_points({**WALL, "wall_head": head(3.05)})
    printed = {"flexural_strength": 0.973, "wall_thickness": 0.191, "phi": 0.074, "pressure_error": -0.077}
    assert {name: point[name]["alpha"] for name in printed} == pytest.approx(printed, abs=0.01)
    assert point["flexural_strength"]["value"] == pytest.approx(0.126, abs=0.002)


def test_the_yearly_probability_is_the_integral_and_its_design_point_that_of_form():
    levels = np.arange(1.5, 3.6, 0.025)
    frequencies = -lognorm(0.094, scale=np.exp(7.7052) / 1000).logcdf(levels)
    loads = [{"value": level, "frequency": frequency} for level, frequency in zip(levels, frequencies)]
    curve = "; ".join(f"{level:.3f} {value:.4f}" for level, value in zip(levels, np.maximum.accumulate(head(levels))))
    found, point = design_points({**WALL, "head_curve": curve}, LOADS=loads)
    assert found["wall_pf"] == pytest.approx(1.33e-6, rel=0.03)

    def margin(u):
        """Equations 7.10 to 7.21 with table 7.4, in kN and m."""
        phi, t, slope = 0.552 + 0.0223 * u[0], 0.44 + 0.01 * u[1], np.radians(8)
        root = np.sqrt(np.sin(2 * phi) * np.sin(phi - slope) / (np.cos(phi) * np.cos(slope)))
        water = 10 * head(np.exp(7.7052 + 0.094 * u[8]) / 1000) + 0.5 * u[2]
        q = (18 * 2.03 - water) * (np.cos(phi) ** 2 / (1 + root) ** 2 + 0.0041 * u[3]) + water
        stress = 80 * (5.5 + 0.4 * u[4] + 0.375 * u[5]) / (36 * t) + (2.1 + 0.105 * u[6]) * 9.81 * 0.58 * 2.03
        return (1000 * np.exp(-1.1273 + 0.2936 * u[7]) + stress) * t**2 / 6 - q * 2.03**2 / (9 * 3**0.5)

    u = minimize(lambda u: u @ u, [0] * 7 + [-3, 3], constraints={"type": "eq", "fun": margin}, tol=1e-10).x
    alphas = point["flexural_strength"]["alpha"], point["load"]["alpha"]
    assert alphas == pytest.approx(-u[7:] / np.linalg.norm(u), abs=0.01)
    flood = np.log(1000 * point["load"]["value"] / np.exp(7.7052)) / 0.094
    assert flood / -alphas[1] == pytest.approx(4.55, abs=0.02)  # equation 7.29
    assert sum(row["influence"] for row in point.values()) == pytest.approx(1)


def test_the_unity_check_and_the_probability_by_hand():
    # Level ground and phi 30: Ka = 0.75 / (1 + sqrt(0.5))^2.
    wall = {**WALL, **CERTAIN, "phi": 30, "ground_slope": 0, "wall_head": 1, "ground_load": 5}
    ka = 0.75 / (1 + 0.5**0.5) ** 2
    moment = ((18 * 2.03 - 10) * ka + 10) * 2.03**2 / (9 * 3**0.5) + ka * 5 * 2.03**2 / 8
    compression, modulus = 440 / 36 / 0.44 + 2.1 * 9.81 * 0.58 * 2.03, 0.44**2 / 6
    found = assess_one("basement_wall", wall)
    assert found["wall_uc"] == pytest.approx(moment / ((338.2 + compression) * modulus))
    assert found["wall_uc_low"] == pytest.approx(moment / ((200 + compression) * modulus), rel=2e-3)
    assert found["wall_beta"] == pytest.approx(
        -norm.ppf(STRENGTH.cdf((moment / modulus - compression) / 1000)), abs=0.01
    )


def test_water_that_stays_below_the_foot_or_above_the_top_gives_the_dry_or_the_full_wall():
    floods = {**without(WALL, "wall_head"), "h_ref": 3, "h_ref_period": 1000, "decimation": 0.1}
    dry, full, at_top = assess(
        "basement_wall", [{**floods, "wall_foot": 9}, {**floods, "wall_foot": -5}, {**WALL, "wall_head": 2.03}]
    )
    assert (dry["wall_beta"], full["wall_beta"]) == pytest.approx((6.97, at_top["wall_beta"]), abs=0.02)


def test_a_model_factor_counts_and_its_absence_is_said():
    plain, uncertain = assess("basement_wall", [WALL, {**WALL, "cv_m_wall": 0.2}])
    assert uncertain["wall_beta"] < plain["wall_beta"] - 1
    assert ["Model uncertainty" in row["wall_note"] for row in (plain, uncertain)] == [True, False]


def test_a_wall_without_any_spread_stands_or_falls():
    certain = {**WALL, **CERTAIN, "cv_flexural_strength": 0}
    strong, weak = assess("basement_wall", [certain, {**certain, "wall_thickness": 0.11}])
    assert (strong["wall_pf"], weak["wall_pf"]) == pytest.approx((0, 1), abs=1e-3)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"wall_thickness": 440}, "wall_thickness"),
        ({"phi": 0.55}, "phi"),
        ({"wall_head": 2.5}, "(wall_head) is above"),
        ({"wall_head": None}, '(wall_foot), "Groundwater above the foot, for rising outside levels" (head_curve)'),
        ({"wall_foot": 1}, "h_ref"),
        ({"wall_foot": 1, "head_curve": "2 0; 3 1"}, "both given"),
        ({"head_curve": "3 1; 2 1.5"}, "(head_curve) is out of order"),
    ],
)
def test_bad_input_spoils_only_its_own_wall(change, named):
    bad, good = assess("basement_wall", [{**WALL, **change}, WALL])
    assert (bad["wall_status"], bad["wall_pf"], good["wall_status"]) == ("invalid", None, "computed")
    assert named in bad["wall_note"]


def test_a_yearly_wall_is_plotted_against_the_head_and_the_outside_level(tmp_path):
    wall = {**WALL, "wall_foot": 2, "h_ref": 3, "h_ref_period": 1000, "decimation": 0.3}
    run("basement_wall", INPUT=[wall], OUTPUT="memory:", PLOT=tmp_path / "wall.html")
    assert (tmp_path / "wall.html").read_text(encoding="utf-8").count("<img") == 2
