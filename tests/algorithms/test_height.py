import math

import numpy as np
import pytest
from scipy.special import ndtri

from support import assess, assess_one, csv_rows, layer, selection, without

pytestmark = pytest.mark.trusting

G = 9.81
WEIR = 1.1 * 0.55 * G**0.5
CURVES = ("loads/waal_38-1.csv", "loads/westerschelde_30-4.csv")
JOINT = "loads/westerschelde_30-4_joint.csv"
SPREADS = "basin_area basin_rise storm_hours m_storage q_crit bed_width width crest_level abutment_level"
CERTAIN = {f"sd_{name}": 0 for name in f"{SPREADS} m_overflow m_overtop inner_level".split()}
GATE = {"norm": 1000, "n_height": 2, "crest_level": 3.0, "width": 10, "basin_area": 1e8, "basin_rise": 1}
GATE |= {"q_crit": 0.05, "bed_width": 10}
SURE = {**GATE, **CERTAIN, "m_overtop": 0.13}
DESIGN = 1


def gumbel(level):
    return 1e-3 * 10 ** ((3.0 - level) / 0.5)


def loads(hs=None, direction=None, raised=0, **more):
    rows = [{"variable": "h", "value": h + raised, "frequency": gumbel(h)} for h in (1, 6)]
    if hs:
        points = ((hs - 1e-7, 700), (hs, 1e-12))
        rows += [{"variable": "hs", "value": v, "frequency": f, "direction": direction} for v, f in points]
    return [{**row, **more} for row in rows]


def results(rows):
    return [{name: value for name, value in row.items() if name.startswith("height_")} for row in rows]


def test_the_reference_cases():
    for row in assess("height", csv_rows("cases/height.csv"), LOADS=csv_rows(*CURVES)):
        assert row["height_beta"] == pytest.approx(float(row["expected_beta"]), abs=0.02), row["id"]
        assert row["height_required"] == pytest.approx(8e-6)
        assert row["height_verdict"] == ("pass" if float(row["expected_pf"]) < 8e-6 else "fail")


@pytest.mark.parametrize(
    ("change", "table", "purpose"),
    [
        ({}, CURVES, 0),
        ({"crest_level": 1}, CURVES, 0),
        ({"crest_level": 30}, CURVES, 0),
        ({"wave_dependence": "independent", "p_erosion": 0.1}, CURVES, 0),
        ({"settlement": 0.2, "abutment_width": 8, "overtopping": "eurotop"}, CURVES, DESIGN),
        ({"flood_shape": "lake", "base_level": 1, "basin_area": 50_000}, CURVES, 0),
        ({}, (CURVES[0], JOINT), 0),
    ],
)
def test_the_required_crest_gives_the_required_probability(change, table, purpose):
    cases, options = [{**case, **change} for case in csv_rows("cases/height.csv")], {"PURPOSE": purpose}
    options["LOADS"] = layer(csv_rows(*table))
    found = assess("height", cases, **options)
    raised = [{**case, "crest_level": row["height_crest_required"]} for case, row in zip(cases, found)]
    for row in assess("height", raised, **options):
        assert 0.95 < row["height_pf"] / row["height_required"] < 1
        assert row["height_verdict"] == "pass"


# With waves of 1 m: the discharge per metre at the crest, and the freeboard that leaves q.
AT_CREST = 0.13 * G**0.5


def freeboard(q):
    return math.log(AT_CREST / q) / 3


@pytest.mark.parametrize(
    ("change", "level", "driver"),
    [
        ({}, 3 - freeboard(0.05), "bed_protection"),
        ({"openings": 2}, 3 - freeboard(0.025), "bed_protection"),
        ({"basin_area": 2160}, 3 - freeboard(0.01), "storage"),
        ({"q_gates": 0.02}, 3 - freeboard(0.02), "gates"),
        ({"q_gates": 0.08, "p_erosion": 0}, 3 - freeboard(0.08), "gates"),
        ({"abutment_width": 30}, 3 - freeboard(0.0125), "bed_protection"),
        ({"abutment_width": 30, "beside_bed": "ja"}, 3 - freeboard(0.05), "bed_protection"),
        ({"abutment_width": 30, "abutment_level": 3.5}, 3 - freeboard(0.05 / (1 + 3 / math.e**1.5)), "bed_protection"),
        (
            {"abutment_width": 30, "abutment_level": 3.5, "beside_bed": "yes", "basin_area": 2160},
            3 - freeboard(0.01 / (1 + 3 / math.e**1.5)),
            "storage",
        ),
        # A nose: none below a relative freeboard of 0.5, R = r (1.3 - 0.6 R) up to 1, and 0.7 beyond.
        ({"nose": "yes", "q_crit": 0.2}, 3 - freeboard(0.2), "bed_protection"),
        ({"nose": "yes"}, 3 - 1.3 * freeboard(0.05) / (1 + 0.6 * freeboard(0.05)), "bed_protection"),
        ({"nose": "yes", "q_crit": 1e-3}, 3 - 0.7 * freeboard(1e-3), "bed_protection"),
        # Wind: a factor of 3 below 1 l/s/m, 19/9 at 5 l/s/m, and none from 10 l/s/m.
        ({"wind_factor": "yes", "q_crit": 0.0015}, 3 - freeboard(0.0005), "bed_protection"),
        ({"wind_factor": "yes", "q_crit": 0.005 * 19 / 9}, 3 - freeboard(0.005), "bed_protection"),
        ({"wind_factor": "yes"}, 3 - freeboard(0.05), "bed_protection"),
        ({"basin_table": "0 1160; 1 3160", "inner_level": 0}, 3 - freeboard(0.01), "storage"),
        ({"basin_area": 2160, "flood_shape": "block"}, 3 - freeboard(0.01), "storage"),
        ({"basin_area": 2160, "flood_shape": "block", "pump_capacity": 0.1}, 3 - freeboard(0.02), "storage"),
    ],
)
def test_a_certain_structure_has_a_closed_form(change, level, driver):
    row = assess_one("height", {**SURE, **change}, LOADS=loads(hs=1))
    assert row["height_level"] == pytest.approx(level, abs=1e-4)
    assert row["height_pf"] == pytest.approx(-math.expm1(-gumbel(level)), rel=1e-3)
    assert row["height_driver"] == driver


# Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 11.3, with its illustration points as the loads.
@pytest.mark.parametrize(
    ("h", "hs", "direction", "change", "crest", "driver"),
    [
        (2.8, 0.38, 247.5, {"q_crit": 9.5, "q_gates": 1.020}, 2.18, "gates"),
        (2.8, 0.38, 247.5, {"q_crit": 0.806}, 2.28, "bed_protection"),
        (2.8, 0.40, 225, {"q_crit": 0.0652}, 2.85, "bed_protection"),
        (2.61, 0.70, 225, {"q_crit": 0.0679}, 2.85, "bed_protection"),
        (2.61, 0.70, 225, {"q_crit": 0.065, "overtopping": "eurotop"}, 2.78, "bed_protection"),
    ],
)
def test_the_whaa_lock(h, hs, direction, change, crest, driver):
    lock = {**SURE, "orientation": 170, "h_ref": h, "h_ref_period": 1 / 1.2e-4, "decimation": 0.1, **change}
    row = assess_one("height", {**lock, "crest_level": crest}, LOADS=loads(hs, direction), PURPOSE=DESIGN)
    assert row["height_required"] == pytest.approx(1.2e-4)
    assert row["height_level"] == pytest.approx(h, abs=1e-3)
    assert row["height_crest_required"] == pytest.approx(crest, abs=3e-3)
    assert row["height_driver"] == driver


def test_the_rule_of_thumb_caps_a_design_and_warns_an_assessment():
    strong = {**SURE, "q_crit": 9.5}
    design, assessed = (assess_one("height", strong, LOADS=loads(), PURPOSE=purpose) for purpose in (DESIGN, 0))
    assert design["height_level"] == pytest.approx(3 + (1 / WEIR) ** (2 / 3))
    assert assessed["height_level"] == pytest.approx(3 + (9.5 / WEIR) ** (2 / 3))
    assert ["1 m³/s/m" in row["height_note"] for row in (design, assessed)] == [False, True]
    assert "1 m³/s/m" not in assess_one("height", SURE, LOADS=loads())["height_note"]


def test_a_design_adds_the_allowances_and_needs_no_crest():
    allowed = {**GATE, "subsidence": 0.1, "settlement": 0.15, "level_allowance": 0.2}
    plain, sunk, open_ = assess(
        "height", [GATE, allowed, without(allowed, "crest_level")], LOADS=loads(1), PURPOSE=DESIGN
    )
    expected = plain["height_crest_required"] + 0.45
    assert [sunk["height_crest_required"], open_["height_crest_required"]] == pytest.approx([expected] * 2, abs=3e-3)
    assert (open_["height_verdict"], open_["height_pf"]) == ("undecided", None)
    plain, sunk, open_ = assess(
        "height", [GATE, {**GATE, "settlement": 1}, without(GATE, "crest_level")], LOADS=loads(1)
    )
    assert sunk["height_pf"] == plain["height_pf"]
    assert "only in a design" in sunk["height_note"]
    assert open_["height_verdict"] == "invalid"


def test_no_gate_makes_up_for_low_abutments():
    row = assess_one("height", {**GATE, "abutment_width": 20, "abutment_level": 2.5}, LOADS=loads(1))
    assert (row["height_verdict"], row["height_crest_required"]) == ("fail", None)
    assert "abutments" in row["height_note"]


@pytest.mark.parametrize(
    ("record", "verdict"),
    [
        ({"norm": 1000, "type": "duiker"}, "not_relevant"),
        ({**GATE, "dike_height": "yes", "width": -1}, "not_relevant"),
        ({**GATE, "type": "culvert"}, "fail"),
        ({**GATE, "type": "culvert", "crest_level": 300}, "invalid"),
        ({"norm": 1000, "type": "culvert", "dike_height": "no"}, "invalid"),
        ({"norm": 1000, "type": "culvert", "dike_height": "perhaps"}, "invalid"),
        ({"norm": 1000, "type": "lock"}, "invalid"),
        ({**GATE, "abutment_level": 2}, "invalid"),
        ({**GATE, "abutment_level": 350, "abutment_width": 5}, "invalid"),
        ({**GATE, "abutment_width": -5}, "invalid"),
        ({**GATE, "overtopping": "other"}, "invalid"),
        ({**GATE, "q_gates": 1000}, "invalid"),
        ({**GATE, "flood_shape": "lake"}, "invalid"),
        ({**GATE, "basin_table": "0 5; 1 6"}, "invalid"),
    ],
)
def test_what_is_not_computed(record, verdict):
    assert assess("height", [record, GATE], LOADS=loads(1))[0]["height_verdict"] == verdict


def test_breaking_waves_are_warned_of():
    records = [{**GATE, "sill_level": 1}, {**GATE, "sill_level": 1, "front_level": -3}]
    assert ["may break" in row["height_note"] for row in assess("height", records, LOADS=loads(1))] == [True, False]


def test_a_large_joint_table_sums_exactly_the_failing_states():
    states = csv_rows(JOINT)
    h, hs, direction, frequency = (
        np.array([float(s[n]) for s in states]) for n in ("h", "hs", "direction", "frequency")
    )
    angle = np.abs((direction - 200 + 180) % 360 - 180)
    hs = np.maximum(hs * np.interp(angle, [80, 110], [1, 0]), 1e-9)
    obliqueness = np.maximum(np.cos(np.radians(np.maximum(angle - 20, 0))), 0.7)

    def q(crest):
        waves = 0.13 * np.sqrt(G * hs**3) * np.exp(-3 * np.maximum(crest - h, 0) / hs / obliqueness)
        return waves + WEIR * np.maximum(h - crest, 0) ** 1.5

    gate = {**SURE, "load_location": states[0]["location"], "orientation": 200, "crest_level": 6, "q_crit": 0.5}
    plain, abutted = assess("height", [gate, {**gate, "abutment_width": 20, "abutment_level": 6.5}], LOADS=states)
    for row, load in ((plain, q(6)), (abutted, q(6) + 2 * q(6.5))):
        assert row["height_pf"] == pytest.approx(-math.expm1(-frequency[load > 0.5].sum()), rel=1e-6)


def test_routing_against_plain_monte_carlo():
    """Years are drawn one by one: a structure with abutments, the highest flood, and the volume through that flood."""
    years, random = 200_000, np.random.default_rng(3)

    def lognormal(mean, sd):
        variance = np.log1p((sd / mean) ** 2)
        return random.lognormal(np.log(mean) - variance / 2, np.sqrt(variance), years)

    peak = 3.0 - 0.5 * np.log10(random.exponential(size=years) / 1e-3)
    parts = [(random.normal(2.3, 0.05, years), random.normal(10, 0.05, years)), (random.normal(2.6, 0.05, years), 30)]
    m_overtop, m_overflow, hours = lognormal(0.09, 0.06), random.normal(1.1, 0.03, years), lognormal(40, 10)
    volume = 0
    for share, weight in [(1, 2 / 40), *((s, 38 / 40 / 50) for s in np.arange(0.01, 1, 0.02))]:
        h, hs = peak * share, 0.8 * share
        for crest, width in parts:
            waves = m_overtop * np.sqrt(G * hs**3) * np.exp(-3 * np.maximum(crest - h, 0) / hs)
            q = waves + m_overflow * 0.55 * np.sqrt(G * np.maximum(h - crest, 0) ** 3)
            volume = volume + width * q * weight * hours * 3600
    fails = volume > lognormal(1, 0.2) * lognormal(15_000, 1500) * lognormal(1, 0.1)
    assert fails.sum() > 5000

    lock = {**GATE, "crest_level": 2.3, "abutment_level": 2.6, "abutment_width": 30, "q_crit": 99, "basin_area": 15_000}
    row = assess_one("height", {**lock, "flood_shape": "lake", "base_level": 0}, LOADS=loads(0.8))
    assert row["height_beta"] == pytest.approx(-ndtri(fails.mean()), abs=0.02)


BASIN = {**SURE, "basin": "town", "basin_area": 2160, "q_crit": 9}


def test_structures_that_share_a_basin_fill_it_together():
    culvert = {"norm": 1000, "type": "culvert", "basin": "town"}
    higher = {**without(BASIN, "basin_area"), "crest_level": 3.5, "width": 30}
    one, other, _ = assess("height", [BASIN, higher, culvert], LOADS=loads(1))
    level = 3 - freeboard(0.01 / (1 + 3 / math.e**1.5))
    assert [one["height_level"], other["height_level"]] == pytest.approx([level] * 2, abs=1e-4)
    assert one["height_pf"] == pytest.approx(-math.expm1(-gumbel(level)), rel=1e-3)


def test_a_shared_basin_takes_the_highest_loads():
    table = loads(1, location="low") + loads(0.5, location="high", raised=0.3)
    pair = [{**BASIN, "load_location": "low"}, {**BASIN, "load_location": "high"}]
    for row in assess("height", pair, LOADS=table):
        assert row["height_pf"] == pytest.approx(-math.expm1(-gumbel(3 - freeboard(0.005) - 0.3)), rel=1e-3)
    lost = assess("height", [pair[0], {**BASIN, "load_location": "nowhere"}], LOADS=table)
    assert [row["height_verdict"] for row in lost] == ["invalid"] * 2


def test_a_result_is_the_same_alone_in_a_selection_and_among_others():
    lake = {**GATE, "flood_shape": "lake", "base_level": 0, "basin_area": 5000}
    records = [
        GATE,
        {**GATE, "nose": "yes"},
        {**GATE, "overtopping": "eurotop", "abutment_width": 4},
        lake,
        {**lake, "flood_shape": "coast", "tidal_range": 2, "pump_capacity": 0.1},
        {**lake, "basin": "a"},
        {**GATE, "basin": "a", "crest_level": 4, "basin_area": None},
    ]
    table = layer(loads(1))
    together = results(assess("height", records, LOADS=table))
    assert results(assess_one("height", record, LOADS=table) for record in records[:5]) == together[:5]
    assert results(assess("height", selection(layer(records), [6]), LOADS=table)) == together[6:]
