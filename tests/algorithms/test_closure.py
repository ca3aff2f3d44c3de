import math

import pytest

from support import CULVERT, assess, assess_one, csv_rows, layer, rows, run, selection, without

pytestmark = pytest.mark.trusting

CURVES = ("loads/waal_38-1.csv", "loads/westerschelde_30-4.csv")
# Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 11.4: +1.50 m is passed 0.14 times a year.
WHAA = {"norm": 1000, "n_closure": 4, "critical_level": 1.5, "h_ref": 1.5, "h_ref_period": 1 / 0.14, "decimation": 0.7}
SPREADS = "basin_area basin_rise storm_hours m_storage q_crit bed_width width flow_area sill_level inner_level"
CERTAIN = {f"sd_{name}": 0 for name in f"{SPREADS} open_crest m_overflow m_drowned m_overtop m_culvert".split()}
G = 9.81


def scores(technical):
    return {"score_alarm": 7, "score_mobilisation": 5, "score_operation": 5, "score_technical": technical}


def gumbel(level):
    return 1e-3 * 10 ** ((3.0 - level) / 0.5)


def test_the_reference_cases():
    for row in assess("closure", csv_rows("cases/closure.csv"), LOADS=csv_rows(*CURVES)):
        assert row["closure_beta"] == pytest.approx(float(row["expected_beta"]), abs=0.02), row["id"]
        assert row["closure_required"] == pytest.approx(1e-4 * 0.04 / 3)
        passes = float(row["expected_pf"]) < row["closure_required"]
        assert row["closure_verdict"] == ("pass" if passes else "fail")


@pytest.mark.parametrize(
    ("gates", "p", "verdict", "highest"),
    [
        (scores(3.5), 3.36e-4, "fail", 7.14e-5),
        (scores(4.5), 5.17e-5, "pass", 7.14e-5),
        ({"p_closing": 1e-4, "p_open": 0.5}, 5e-5, "pass", 1.43e-4),
        (
            {"gate_type": "puntdeur", "sediment_risk": "nee", "obstacle_risk": "nee", "p_open": 0.5},
            5e-5,
            "pass",
            1.43e-4,
        ),
        ({"p_closing": 1e-4, "open_count": 365, "open_hours": 12, "repair_hours": 8}, 5 / 6 * 1e-4, "fail", 8.57e-5),
        ({"p_closing": 1e-4, "open_count": 730, "open_hours": 10, "repair_hours": 14}, 2e-4, "fail", 3.57e-5),
        ({"p_closing": 1e-4, "openings": 3, "p_repair": 0.1}, 3e-5, "pass", 2.38e-4),
    ],
)
def test_the_whaa_lock(gates, p, verdict, highest):
    row = assess_one("closure", {**WHAA, **gates})
    assert row["closure_required"] == pytest.approx(1e-5)
    assert row["closure_level"] == 1.5
    assert row["closure_pf"] == pytest.approx(0.14 * p, rel=2e-3)
    assert row["closure_max_p_closing"] == pytest.approx(highest, rel=2e-3)
    assert row["closure_verdict"] == verdict


@pytest.mark.parametrize(
    ("gate", "p"),
    [
        ({"gate_type": "lock_gate"}, 3e-4),
        ({"gate_type": "terugslagklep"}, 1e-5),
        ({"gate_type": "guard_gate"}, 1.01e-3),
        ({"gate_type": "slide_gate", "needs_generator": "yes"}, 2.1e-4),
        ({"gate_type": "butterfly_valve"}, 1e-5),
        ({"gate_type": "butterfly_valve", **scores(3.5)}, 3.363e-4),
        ({"gate_type": "guard_gate", "p_closing": 2e-6}, 2e-6),
    ],
)
def test_the_standard_gate_table(gate, p):
    assert assess_one("closure", {**WHAA, **gate})["closure_pf"] == pytest.approx(0.14 * p, rel=1e-3)


def test_every_flood_is_a_new_demand():
    row = assess_one("closure", {**WHAA, "h_ref_period": 1 / 70, "p_closing": 1e-3})
    assert row["closure_pf"] == pytest.approx(1 - math.exp(-0.07))


STORAGE_DISCHARGE = 400_000 * 0.4 / 21_600


@pytest.mark.parametrize(
    ("change", "level", "driver"),
    [
        ({}, STORAGE_DISCHARGE**2 / (2 * G), "storage"),
        ({"q_crit": 2}, 6**2 / (2 * G), "bed_protection"),
        ({"q_crit": 2, "p_erosion": 0}, STORAGE_DISCHARGE**2 / (2 * G), "storage"),
        ({"other_volume": 52_000}, 5**2 / (2 * G), "storage"),
        ({"hinterland_inflow": 2, "pump_capacity": 0.5}, (STORAGE_DISCHARGE - 1.5) ** 2 / (2 * G), "storage"),
        ({"basin_structures": 2}, (STORAGE_DISCHARGE / 2) ** 2 / (2 * G), "storage"),
        ({"storm_hours": 24, "storm_factor": 0.5}, (STORAGE_DISCHARGE / 2) ** 2 / (2 * G), "storage"),
        ({"other_volume": 1e6}, 0, "storage"),
        # Drowned flow; free flow; no inflow below the inside level; and the jump from drowned to free flow.
        ({"inflow_model": "sill", "width": 2, "sill_level": -3}, (STORAGE_DISCHARGE / 6) ** 2 / (2 * G), "storage"),
        (
            {"inflow_model": "sill", "width": 2, "sill_level": 1},
            1 + (STORAGE_DISCHARGE / 2 / (1.1 * 0.55 * G**0.5)) ** (2 / 3),
            "storage",
        ),
        ({"inflow_model": "sill", "width": 2, "sill_level": -3, "other_volume": 1e6}, 0, "storage"),
        ({"inflow_model": "sill", "width": 2, "sill_level": -1, "q_crit": 2.2}, 0.5, "bed_protection"),
        (
            {"inflow_model": "wall", "width": 20, "open_crest": 2.5},
            2.5 + (STORAGE_DISCHARGE / 20 / (1.1 * 0.55 * G**0.5)) ** (2 / 3),
            "storage",
        ),
    ],
)
def test_a_certain_structure_has_a_closed_form(change, level, driver):
    row = assess_one("closure", {**CULVERT, **CERTAIN, **change})
    assert row["closure_level"] == pytest.approx(level, abs=1e-9)
    assert row["closure_pf"] == pytest.approx(-math.expm1(-1e-8 * min(705, gumbel(level))), rel=1e-6)
    assert row["closure_driver"] == driver


def test_erosion_follows_with_its_chance():
    row = assess_one("closure", {**CULVERT, **CERTAIN, "q_crit": 2, "p_erosion": 0.2})
    frequency = 0.2 * gumbel(36 / (2 * G)) + 0.8 * gumbel(STORAGE_DISCHARGE**2 / (2 * G))
    assert row["closure_pf"] == pytest.approx(1e-8 * frequency, rel=1e-4)


WALL = {
    **without(CULVERT, "h_ref", "h_ref_period", "decimation"),
    **CERTAIN,
    "inflow_model": "wall",
    "width": 3,
    "open_crest": 3.0,
    "q_crit": 0.05,
    "m_overtop": 0.13,
    "p_closing": 1e-4,
}


def waves_of_one_metre(direction):
    levels = [{"variable": "h", "value": h, "frequency": gumbel(h)} for h in (1, 5)]
    waves = [{"variable": "hs", "value": hs, "frequency": f} for hs, f in ((1 - 1e-7, 700), (1, 1e-12))]
    return levels + [{**row, "direction": direction} for row in waves]


@pytest.mark.parametrize("dependence", ["correlated", "independent"])
@pytest.mark.parametrize(
    ("direction", "orientation", "height", "obliqueness"),
    [
        (None, 90, 1, 1),
        (200, None, 1, 1),
        (350, 5, 1, 1),
        (30, 350, 1, math.cos(math.radians(20))),
        (270, 200, 1, 0.7),
        (95, 0, 0.5, 0.7),
    ],
)
def test_oblique_waves_overtop_less(direction, orientation, height, obliqueness, dependence):
    wall = {**WALL, "orientation": orientation, "wave_dependence": dependence}
    row = assess_one("closure", wall, LOADS=waves_of_one_metre(direction))
    level = 3.0 - height * obliqueness / 3 * math.log(0.13 * math.sqrt(G * height**3) / 0.05)
    assert row["closure_level"] == pytest.approx(level, abs=1e-4)
    assert row["closure_pf"] == pytest.approx(1e-4 * gumbel(level), rel=1e-3)


def test_offshore_waves_and_no_waves_leave_overflow():
    level = 3 + (0.05 / (1.1 * 0.55 * G**0.5)) ** (2 / 3)
    offshore = assess_one("closure", {**WALL, "orientation": 0}, LOADS=waves_of_one_metre(180))
    calm = assess_one("closure", WALL, LOADS=waves_of_one_metre(0)[:2])
    assert [offshore["closure_level"], calm["closure_level"]] == pytest.approx([level, level])
    assert "no waves" in calm["closure_note"]


STATES = [
    {"h": 1.0, "hs": 0.2, "tm10": 2, "direction": 0, "frequency": 50},
    {"h": 2.5, "hs": 1.0, "tm10": 4, "direction": 0, "frequency": 0.02},  # overtops
    {"h": 2.6, "hs": 1.0, "tm10": 4, "direction": 180, "frequency": 0.5},  # offshore
    {"h": 3.5, "hs": 0.0, "tm10": 0, "direction": 0, "frequency": 0.003},  # overflows
]


def test_a_joint_table_sums_the_failing_states():
    row = assess_one("closure", {**WALL, "orientation": 0}, LOADS=STATES)
    assert row["closure_pf"] == pytest.approx(1e-4 * 0.023, rel=1e-5)
    assert (row["closure_level"], row["closure_verdict"]) == (2.5, "pass")


@pytest.mark.parametrize(
    ("change", "reason"),
    [({"open_crest": 0.5, "p_closing": 1e-7}, "lower floods"), ({"open_crest": 9, "p_closing": 0.1}, "does not reach")],
)
def test_a_joint_table_approves_nothing_outside_its_range(change, reason):
    row = assess_one("closure", {**WALL, **change}, LOADS=STATES)
    assert row["closure_pf"] < row["closure_required"]
    assert row["closure_verdict"] == "undecided"
    assert reason in row["closure_note"]


def test_a_gate_that_passes_with_a_flood_at_every_tide_needs_no_lower_states():
    row = assess_one("closure", {**WALL, "open_crest": 0.5, "p_closing": 1e-8}, LOADS=STATES)
    assert row["closure_required"] > 705 * 1e-8 and row["closure_verdict"] == "pass"


def test_the_note_tells_of_extrapolation():
    loads = [{"value": h, "frequency": gumbel(h)} for h in (2, 3)]
    structure = {"norm": 1000, "p_closing": 1e-4}
    inside, outside = assess("closure", [{**structure, "critical_level": h} for h in (2.5, 4)], LOADS=loads)
    assert "extrapolation" not in inside["closure_note"]
    assert "100%" in outside["closure_note"]
    assert outside["closure_pf"] == pytest.approx(1e-4 * gumbel(4))


def test_the_highest_allowed_p_closing_just_passes():
    highest = assess_one("closure", {**CULVERT, "openings": 2})["closure_max_p_closing"]
    at, above = assess("closure", [{**CULVERT, "openings": 2, "p_closing": highest * f} for f in (1, 1.1)])
    assert (at["closure_verdict"], above["closure_verdict"]) == ("pass", "fail")


def test_design_values_follow_the_closed_form_of_a_linear_case():
    """On a Gumbel tail the bulk of the probability lies at u = -sd ln(10) / decimation; FORM is near that."""
    structure = {**WHAA, "id": "lock", "p_closing": 1e-6, "sd_critical_level": 0.2}
    outputs = run("closure", INPUT=[structure], OUTPUT="memory:", DESIGN_POINTS="memory:")
    load, level = rows(outputs["DESIGN_POINTS"])
    u = -0.2 * math.log(10) / 0.7
    assert rows(outputs["OUTPUT"])[0]["closure_pf"] == pytest.approx(1.4e-7 * math.exp(u**2 / 2), rel=0.01)
    assert (load["id"], load["variable"], level["variable"]) == ("lock", "load", "critical_level")
    assert level["value"] == load["value"] == pytest.approx(1.5 + 0.2 * u, abs=0.01)
    assert level["alpha"] > 0 > load["alpha"]
    assert level["influence"] + load["influence"] == pytest.approx(1)


def test_a_result_is_the_same_alone_in_a_selection_and_beside_bad_features():
    cases = [{**case, "n_closure": 3} for case in csv_rows("cases/closure.csv")]
    loads = layer(csv_rows(*CURVES))
    results = lambda found: [{k: v for k, v in row.items() if k.startswith("closure_")} for row in found]  # noqa: E731
    together = results(assess("closure", cases, LOADS=loads))
    assert results(assess_one("closure", case, LOADS=loads) for case in cases) == together
    assert results(assess("closure", selection(layer(cases), [5]), LOADS=loads)) == together[5:]
    mixed = [{**cases[0], "basin_area": "much"}, *reversed(cases)]
    assert results(assess("closure", mixed, LOADS=loads))[:0:-1] == together
