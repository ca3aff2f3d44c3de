"""Published values are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 11.6."""

import math

import numpy as np
import pytest
import slow_strength
from scipy import stats

from keringtoets.core.structures import design_loads
from keringtoets.core.structures.design_values import consequences, water_act
from support import algorithm, assess, assess_one, rows, run, without

pytestmark = pytest.mark.trusting

WALL = {"orientation": 170, "inner_level": -0.2, "sill_level": -3.0, "crest_level": 2.85, "member_level": -1.0}
WHAA = {**WALL, "outer_level": 3.15, "hs": 1.4, "tm10": 4.12, "direction": 225}
# Tables 24 and 27.
POINTS = {"h": (2.6, 3.15), "hs": (1.08, 1.4), "tm10": (3.65, 4.12)}
LOADS = [
    {"variable": variable, "value": value, "probability": probability, "direction": 225}
    for variable, values in POINTS.items()
    for value, probability in zip(values, (7e-4, 1e-5))
]
SECTION = {"beam_span": 4.2, "beam_spacing": 0.925, "beam_depth": 0.4, "beam_thickness": 0.3, "mitre_angle": 22}
BEAM = {**SECTION, "fc_d": 22, "fmy_d": 27, "fmz_d": 43}


def on_curve(variable, probability):
    low, high = POINTS[variable]
    rare, usual, sought = (math.log(-math.log1p(-p)) for p in (1e-5, 7e-4, probability))
    return low + (high - low) * (sought - usual) / (rare - usual)


def cases(record, **parameters):
    made = run("design_loads", INPUT=[record], LOADS=LOADS, OUTPUT="memory:", CASES="memory:", **parameters)
    (row,) = rows(made["OUTPUT"])
    return row, {(c["design_law"], c["design_equation"], c["design_dominant"]): c for c in rows(made["CASES"])}


@pytest.mark.parametrize(("record", "parameters"), [(WHAA, {}), ({**WALL, "norm": 1000}, {"LOADS": LOADS})])
def test_the_whaa_lock(record, parameters):
    row = assess_one("design_loads", record, **parameters)
    assert (row["design_status"], row["design_law"]) == ("computed", "building_decree")
    assert [row[f"design_{name}"] for name in ("level", "hs", "tm10", "inner")] == pytest.approx(
        [3.15, 1.4, 4.12, -0.2]
    )
    assert [row[f"design_{name}"] for name in ("eta", "p1", "p3")] == pytest.approx([3.63, 16.07, 7.66], abs=0.006)
    assert [row["design_wavelength"], row["design_pressure"]] == pytest.approx([28.2, 43.9], abs=0.05)
    assert row["design_weight_factor"] == pytest.approx(1.1 * 1.35 * 0.89)


def test_the_water_act_at_the_whaa_lock():
    row, found = cases({**WALL, "norm": 1000, "act_p": 7e-4, "act_gamma": 1.1})
    act = found["water_act", "6.10b", "both"]
    assert [act["design_level"], act["design_hs"], act["design_tm10"]] == pytest.approx([2.6, 1.08, 3.65])
    assert act["design_weight_factor"] == pytest.approx(1.1 * 0.89)
    assert row["design_act"] == act["design_pressure"] < row["design_decree"] == row["design_pressure"]
    assert not row["design_note"]


@pytest.mark.parametrize(
    ("beta", "probability", "factor"), [(4.0, 7e-4, 1.10), (4.3, 7e-4 / 10**0.5, 1.175), (4.7, 5e-5, 1.28)]
)
def test_the_water_act_goes_through_the_quoted_points(beta, probability, factor):
    row, found = cases(
        {**WALL, "norm": 10_000, "share_strength": stats.norm.sf(beta) * 1e4 * (1 - 1e-9 * (beta < 4.5))}
    )
    act = found["water_act", "6.10b", "both"]
    assert [act["design_exceedance"], act["design_weight_factor"]] == pytest.approx([probability, factor * 0.89])
    assert "three quoted points" in row["design_note"]


@pytest.mark.parametrize(
    ("fields", "law", "words"),
    [
        ({"consequence_class": "CC1", "norm": 10_000}, "water_act", "interpolated"),
        ({"consequence_class": "CC3", "norm": 30_000}, "building_decree", "extrapolated"),
        ({"consequence_class": "CC1"}, "building_decree", "no norm"),
    ],
)
def test_which_law_governs(fields, law, words):
    row, _ = cases({**WALL, **fields})
    assert row["design_law"] == law
    assert words in row["design_note"]


@pytest.mark.parametrize(("name", "dominant", "other"), [(1, 5e-4, 0.094), (2, 9e-5, 0.067), (3, 1e-5, 0.044)])
def test_uncorrelated_head_and_waves_dominate_in_turn(name, dominant, other):
    row, found = cases({**WALL, "consequence_class": name, "wave_dependence": "independent"})
    head, waves = (found["building_decree", "6.10b", load] for load in ("head", "waves"))
    assert [head["design_level"], head["design_hs"]] == pytest.approx([on_curve("h", dominant), on_curve("hs", other)])
    assert [waves["design_level"], waves["design_hs"]] == pytest.approx(
        [on_curve("h", other), on_curve("hs", dominant)]
    )
    assert (len(found), row["design_dominant"]) == (2, "head")


def test_waves_dominate_high_on_the_wall():
    loads = [{**row, "value": row["value"] / 5 + 1} if row["variable"] == "h" else row for row in LOADS]
    row = assess_one("design_loads", {**WALL, "member_level": 2.0, "wave_dependence": "independent"}, LOADS=loads)
    assert (row["design_dominant"], row["design_hs"]) == ("waves", pytest.approx(1.4))


@pytest.mark.parametrize(
    ("dominant", "other"),
    [
        (consequences.P_DOMINANT, consequences.P_ACCOMPANYING),
        (consequences.P_DOMINANT_HEAVY, consequences.P_ACCOMPANYING_HEAVY),
    ],
)
def test_the_rule_for_the_other_load_gives_the_printed_tables(dominant, other):
    assert {name: float(f"{water_act.accompanying_probability(p):.2g}") for name, p in dominant.items()} == other


def test_dominant_self_weight_calls_for_6_10a():
    heavy = {**WALL, "self_weight": 400, "consequence_class": "CC2"}
    row, _ = cases(heavy)
    assert (row["design_equation"], row["design_level"]) == ("6.10a", pytest.approx(on_curve("h", 1e-2)))
    assert row["design_effect"] == pytest.approx(1.35 * 400 + row["design_pressure"])
    assert list(cases({**heavy, "self_weight": 100})[1]) == [("building_decree", "6.10b", "both")]

    unread, read = assess(
        "design_loads", [{**heavy, "norm": 1000, **f} for f in ({}, {"heavy_p": 0.02, "heavy_gamma": 1.5})], LOADS=LOADS
    )
    assert unread["design_status"] == "invalid"
    assert "figure 106" in unread["design_note"]
    assert (read["design_law"], read["design_level"]) == ("water_act", pytest.approx(on_curve("h", 0.02)))


def test_an_inside_level_with_a_spread_is_lowered_by_equation_7_10():
    row, _ = cases({**WALL, "sd_inner_level": 0.3})
    assert stats.norm.sf(row["design_inner"], -0.2, 0.3) == pytest.approx(stats.norm.cdf(-0.4 * stats.norm.ppf(1e-5)))


@pytest.mark.parametrize(
    "fields",
    [
        {"toe_height": 12, "berm_width": 4},  # the second branch of the impulse coefficient
        {"toe_height": 5, "berm_width": 8, "hs": 2.5, "tm10": 6},
        {"toe_height": 2, "direction": 170},
        {"sill_level": 1.5, "member_level": 2.0},  # the depth limits the waves
        {"outer_level": 0.5, "member_level": 1.5, "crest_level": 8},  # above still water
        {"direction": 350},  # from behind
    ],
)
def test_pressure_and_force_against_textbook_goda(fields):
    wall = {**WHAA, **fields, "water_weight": 9.81}
    row = assess_one("design_loads", wall)
    flood = np.array(wall["outer_level"]), wall["hs"], wall["tm10"], wall["direction"] - 170
    for model, name in (("linear", "design_pressure"), ("quadratic", "design_force")):
        shape = -0.2, wall["sill_level"], wall["crest_level"]
        expected = slow_strength.net_load({**wall, "load_model": model}, *flood, *shape)
        assert row[name] == pytest.approx(expected, rel=2e-3)


def test_without_waves_the_head_alone_counts():
    row = assess_one(
        "design_loads", {"h_ref": 3, "h_ref_period": 1e4, "decimation": 0.5, **without(WALL, "sill_level")}
    )
    assert [row["design_level"], row["design_p1"], row["design_pressure"]] == pytest.approx([3.5, 0, 37], abs=1e-4)
    assert "No waves" in row["design_note"]


@pytest.mark.parametrize(
    ("record", "named"),
    [
        (without(WHAA, "tm10"), "(tm10) is missing"),
        (without(WHAA, "sill_level"), "(sill_level) is missing"),
        (without(WHAA, "outer_level"), "(h_ref) is missing"),
        ({**WHAA, "consequence_class": "CC4"}, "(consequence_class) is"),
        ({**WHAA, "segment": "9-2"}, "(norm) is missing"),
        ({**WHAA, "act_p": 1e-4}, "(act_gamma) is missing"),
        ({**WHAA, "water_weight": 1000}, "(water_weight) is 1000"),
    ],
)
def test_a_bad_input_is_named(record, named):
    bad, good = assess("design_loads", [record, WHAA])
    assert (bad["design_status"], bad["design_pressure"], good["design_status"]) == ("invalid", None, "computed")
    assert named in bad["design_note"]


def test_table_11_follows_the_consequence_class():
    made = run("design_loads", INPUT=[WHAA, {**WHAA, "consequence_class": "CC1"}], OUTPUT="memory:", FACTORS="memory:")
    found = {(r["consequence_class"], r["load"]): (r["dominant"], r["combined"]) for r in rows(made["FACTORS"])}
    assert found["CC3", "wind"] == pytest.approx((1.65, 0.33))
    assert found["CC1", "ship_waves"] == pytest.approx((1.17, 1.17))
    assert found["CC3", "explosion"] == (1, 0)
    assert found["CC3", "earthquake"] == (None, None)


def test_the_plot_draws_the_diagram(tmp_path):
    run("design_loads", INPUT=[{**WHAA, "id": "a<b"}], OUTPUT="memory:", PLOT=tmp_path / "plot.html")
    assert "<h2>a&lt;b</h2><img" in (tmp_path / "plot.html").read_text(encoding="utf-8")
    (figure,) = algorithm("design_loads").figures(design_loads.METHOD([WHAA])[0])
    pressures, levels = figure.axes[0].lines[0].get_data()
    assert (levels[0], levels[-1]) == (-3.0, 2.85)
    assert np.interp([-3, -1], levels, pressures) == pytest.approx([33.5 + 7.66, 43.9], abs=0.02)


@pytest.mark.parametrize(
    ("loads", "parameters"),
    [({"member_pressure": 43.8}, {}), (WHAA, {}), ({**WALL, "norm": 1000}, {"LOADS": LOADS})],
)
def test_the_beam_of_the_whaa_lock(loads, parameters):
    row = assess_one("gate_beam", {**BEAM, **loads}, **parameters)
    assert [row["beam_moment"], row["beam_axial"]] == pytest.approx([89.3, 211], rel=3e-3)
    assert [row["beam_uc_weight"], row["beam_uc_water"]] == pytest.approx([0.21, 0.28], abs=0.005)
    assert (row["beam_verdict"], row["beam_uc"]) == ("pass", row["beam_uc_water"])


@pytest.mark.parametrize(("kmod", "fc", "fmz"), [({}, 19.4, 37.7), ({"kmod": 0.8}, 22.15, 43.1)])
def test_design_strengths_follow_from_the_characteristic_ones(kmod, fc, fmz):
    row = assess_one("gate_beam", {**SECTION, "fc_k": 36, "fm_k": 70, "member_pressure": 43.8, **kmod})
    assert row["beam_uc"] == pytest.approx((1.755 / fc) ** 2 + 0.7 * 0.583 / 26.9 + 11.17 / fmz, rel=2e-3)


@pytest.mark.parametrize(
    ("fields", "verdict", "words"),
    [
        ({"beam_depth": 0.2}, "fail", "not checked"),
        ({"outer_level": 2.5}, "undecided", "higher design level"),
        ({"tm10": 1.5}, "undecided", "too short"),
        ({"inner_level": 6}, "undecided", "points outwards"),
        ({"beam_depth": 400}, "invalid", "(beam_depth) is 400"),
        ({"beam_spacing": 0.2}, "invalid", "overlap"),
        ({"fmz_d": None}, "invalid", "(fm_k) is missing"),
    ],
)
def test_a_beam_that_is_weak_or_in_doubt_does_not_pass(fields, verdict, words):
    row, sound = assess("gate_beam", [{**BEAM, **WHAA, **fields}, {**BEAM, **WHAA}], LOADS=LOADS)
    assert (row["beam_verdict"], sound["beam_verdict"]) == (verdict, "pass")
    assert words in row["beam_note"]
