import math

import pytest
import slow_strength
from scipy import integrate, stats

from keringtoets.core.explanation import Trace
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures import strength
from keringtoets.core.tables.table import Table
from support import assess, assess_one, csv_rows, data, rows, run, without

pytestmark = pytest.mark.trusting

SEA, JOINT, RIVER = "loads/westerschelde_30-4.csv", "loads/westerschelde_30-4_joint.csv", "loads/waal_38-1.csv"
GUMBEL = {"norm": 1000, "norm_signal": 3000, "h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.5}
GATE = {**GUMBEL, "resistance": 40, "inner_level": 0.0, "member_level": -1.0, "crest_level": 3.0}
CERTAIN = {f"sd_{name}": 0 for name in ("resistance", "m_load", "inner_level", "crest_level", "sill_level")}
SEA_GATE = {
    "norm": 3000,
    "load_location": "WS_2_30-4_dk_00005",
    "inner_level": 0.0,
    "member_level": -1.0,
    "sill_level": -4.0,
    "crest_level": 7.0,
    "orientation": 220,
}
SHIPS = {"lockages": 5000, "p_second_gate": 1e-6, "collision_energy": 900, "ship_mass": 2000, "ship_speed": 0.6}
SHIPS |= {"cv_ship_speed": 0.2, "sd_m_collision": 0}
GAP = {"inflow_model": "culvert", "flow_area": 10, "basin_area": 1e12, "basin_rise": 1, "q_crit": 5, "bed_width": 10}
GAP.update({f"sd_{name}": 0 for name in ("flow_area", "m_culvert", "q_crit", "bed_width", "inner_level")})


def passed(level):
    """The yearly probability of a level under `GUMBEL`."""
    return -math.expm1(-1e-3 * 10 ** ((3.0 - level) / 0.5))


def test_the_reference_case():
    (row,) = assess("strength", csv_rows("cases/strength.csv"), LOADS=csv_rows(RIVER), PURPOSE=1)
    assert row["strength_pf"] == pytest.approx(float(row["expected_pf"]), rel=0.01)
    assert row["strength_beta"] == pytest.approx(float(row["expected_beta"]), abs=0.01)
    assert row["strength_required"] == pytest.approx(1e-4 * 0.02 * 3 / 3)
    assert (row["strength_verdict"], row["strength_class"], row["strength_driver"]) == ("fail", "0", "member")
    assert "Stability is not assessed" in row["strength_note"]


@pytest.mark.parametrize(
    ("fields", "level"),
    [
        ({}, 40 / 9.81),
        ({"member_level": 1.0}, 1 + 40 / 9.81),  # above the inside level
        ({"failure_inner_level": -0.5, "sd_failure_inner_level": 0}, 40 / 9.81 - 0.5),
        ({"stability": 35, "sd_stability": 0}, 35 / 9.81),
        ({"m_load": 1.25, "water_weight": 10}, 3.2),
        ({"load_model": "quadratic", "resistance": 9.81 * (3.5**2 - 1) / 2}, 2.5),
        ({"load_model": "kwadratisch", "resistance": 9.81 * (5**2 - 1 - 1) / 2}, 4.0),  # over the crest
        ({"load_model": "quadratic", "quad_resistance": 9.81 * (3.5**2 - 1) / 2, "sd_quad_resistance": 0}, 2.5),
    ],
)
def test_a_certain_gate_fails_at_the_level_of_its_strength(fields, level):
    row = assess_one("strength", {**GATE, **CERTAIN, **fields}, PURPOSE=1)
    assert row["strength_level"] == pytest.approx(level)
    assert row["strength_pf"] == pytest.approx(passed(level), rel=1e-6)
    assert row["strength_required"] == pytest.approx(2.67e-5, rel=2e-3)
    assert row["strength_verdict"] == ("pass" if passed(level) < 2.67e-5 else "fail")
    assert row["strength_driver"] == ("stability" if "stability" in fields else "member")


@pytest.mark.parametrize(
    ("dependence", "fields"),
    [
        ("correlated", {"resistance": 105}),
        ("correlated", {"resistance": 400, "cv_resistance": 0.35}),  # the strength governs the tail
        ("correlated", {"resistance": 170, "stability": 260, "cv_stability": 0.2}),
        ("correlated", {"resistance": 90, "member_level": 6.0, "cv_resistance": 0.03}),  # mostly above water
        ("correlated", {"resistance": 850, "load_model": "quadratic"}),
        ("correlated", {"resistance": 190, "sill_level": 0.0, "member_level": 1.0, "toe_height": 5, "berm_width": 6}),
        ("independent", {"resistance": 100}),
        ("independent", {"resistance": 170, "member_level": 3.0, "sill_level": 1.0, "toe_height": 5, "berm_width": 6}),
        ("joint", {"resistance": 110}),
        ("joint", {"resistance": 400, "cv_resistance": 0.3}),
        ("joint", {"resistance": 700, "stability": 750, "load_model": "quadratic", "toe_height": 2, "berm_width": 4}),
    ],
)
def test_waves_against_plain_quadrature(dependence, fields):
    loads, gate = csv_rows(JOINT if dependence == "joint" else SEA), {**SEA_GATE, **fields}
    row = assess_one("strength", {**gate, "wave_dependence": dependence}, LOADS=loads)
    assert row["strength_beta"] == pytest.approx(slow_strength.beta(gate, loads, dependence), abs=0.01)


@pytest.mark.parametrize(("resistance", "cv"), [(35, 0.1), (120, 0.25), (600, 0.45)])
def test_a_river_gate_against_plain_quadrature(resistance, cv):
    (case,) = csv_rows("cases/strength.csv")
    gate = {name: float(case[name]) for name in ("inner_level", "member_level", "crest_level", "sill_level", "norm")}
    gate.update(resistance=resistance, cv_resistance=cv, load_location="RW000")
    row = assess_one("strength", gate, LOADS=csv_rows(RIVER))
    assert row["strength_beta"] == pytest.approx(slow_strength.beta(gate, csv_rows(RIVER)), abs=0.01)


def test_waves_that_break_on_a_berm_give_no_pass():
    gate = {**SEA_GATE, "resistance": 330, "sill_level": 4.0, "member_level": 4.5, "berm_width": 5}
    flat, berm = assess("strength", [gate, {**gate, "toe_height": 6}], LOADS=csv_rows(SEA))
    assert (flat["strength_verdict"], berm["strength_verdict"]) == ("pass", "undecided")
    assert flat["strength_pf"] < berm["strength_pf"] < berm["strength_required"]
    assert "Goda's model does not hold" in berm["strength_note"]


def collapse_by_ship():
    sd = math.sqrt(math.log(1 + 0.3**2))

    def weaker(u, v):
        energy = 2000 * (1 + 0.2 * u) * (0.6 * (1 + 0.2 * v)) ** 2 / 2
        return math.erfc(-(math.log(energy / 900) / sd + sd / 2) / 2**0.5) / 2 * math.exp(-(u * u + v * v) / 2)

    return integrate.dblquad(weaker, -4.9, 7, -4.9, 7, epsabs=1e-6)[0] / (2 * math.pi)


def test_ship_collision_is_the_product_of_its_three_chances():
    strong = {**GATE, **SHIPS, "resistance": 200}
    closable = {"closable_velocity": 6, "sd_closable_velocity": 0}
    plain, gap, closed = assess("strength", [strong, {**strong, **GAP}, {**strong, **GAP, **closable}])
    collapses = 5e-3 * collapse_by_ship()
    assert plain["strength_pf"] == pytest.approx(collapses, rel=0.01)
    assert (plain["strength_verdict"], plain["strength_driver"]) == ("fail", "collision")
    # The bed takes 50 m3/s, which is 5 m/s through the culvert.
    assert gap["strength_pf"] == pytest.approx(collapses * passed(5**2 / 19.62), rel=0.01)
    assert closed["strength_pf"] == pytest.approx(collapses * passed((0.9 * 6) ** 2 / 19.62), rel=0.01)


@pytest.mark.parametrize(("speed", "chance"), [(0.9, 0), (1.0, 1)])
def test_a_certain_ship_destroys_the_gate_or_does_not(speed, chance):
    certain = {"sd_collision_energy": 0, "sd_ship_mass": 0, "cv_ship_speed": 0}
    row = assess_one("strength", {**GATE, **SHIPS, **certain, "ship_speed": speed})
    assert row["strength_impact_pf"] == pytest.approx(-math.expm1(-5e-3) * chance, abs=1e-9)
    assert 1 - row["strength_pf"] == pytest.approx((1 - row["strength_flood_pf"]) * (1 - row["strength_impact_pf"]))


@pytest.mark.parametrize("beta", [1.0, 3.3, 4.6, 6.1])
def test_only_the_speed_of_the_ship_is_uncertain(beta):
    energy = 2000 * (0.6 * (1 + 0.2 * beta)) ** 2 / 2
    fields = {"collision_energy": energy, "sd_collision_energy": 0, "sd_ship_mass": 0}
    row = assess_one("strength", {**GATE, **SHIPS, **fields})
    assert row["strength_impact_pf"] == pytest.approx(5e-3 * stats.norm.sf(beta), rel=0.02, abs=0)


def test_a_rare_collision_needs_no_ship_and_a_likely_one_without_it_is_undecided():
    lock = {**GATE, "resistance": 200, "type": "lock"}
    traffic = [{"lockages": 1000, "p_second_gate": p} for p in (1e-9, 1e-6)]
    rare, likely, silent = assess("strength", [{**lock, **fields} for fields in (*traffic, {})])
    assert (rare["strength_verdict"], rare["strength_pf"]) == ("pass", pytest.approx(1e-6))
    assert (likely["strength_verdict"], likely["strength_driver"]) == ("undecided", "collision")
    assert silent["strength_impact_pf"] is None
    assert "collision is not assessed" in silent["strength_note"]


@pytest.mark.parametrize(
    ("gate", "named"),
    [
        (without(GATE, "resistance"), "(resistance) is missing"),
        (without(GATE, "member_level"), "(member_level) is missing"),
        (without(GATE, "inner_level"), "(inner_level) is missing"),
        ({**GATE, "resistance": 90_000}, "(resistance) is 90000"),
        ({**GATE, "stability": "unknown?"}, "stability is"),
        ({**GATE, "member_level": 3.5}, 'below "Crest level when closed"'),
        ({**without(GATE, "crest_level"), "load_model": "quadratic"}, "(crest_level) is missing"),
        ({**GATE, "load_model": "quadratic", "quad_resistance": 90, "stability": 50}, "(quad_stability) is missing"),
        ({**without(GATE, "resistance"), "quad_resistance": 90}, "(resistance) is missing"),
        ({**GATE, **without(SHIPS, "ship_mass")}, "(ship_mass) is missing"),
        ({**GATE, **without(SHIPS, "p_second_gate")}, "(p_second_gate) is missing"),
        ({**GATE, **SHIPS, **GAP, "q_crit": -1}, "(q_crit) is -1"),
    ],
)
def test_a_bad_input_is_named_and_spares_the_others(gate, named):
    bad, good = assess("strength", [gate, GATE])
    assert (bad["strength_verdict"], bad["strength_pf"]) == ("invalid", None)
    assert named in bad["strength_note"]
    assert good["strength_verdict"] != "invalid"


def test_a_result_is_the_same_alone_and_among_others():
    variants = [{}, {"toe_height": 1}, {"stability": 120}, SHIPS, {"wave_dependence": "independent"}]
    variants += [{"member_level": 6.5}, {"resistance": 19_000}, {"resistance": 0.5}]
    gates, loads = [{**SEA_GATE, "resistance": 110, **fields} for fields in variants], csv_rows(SEA)
    together = [row["strength_pf"] for row in assess("strength", gates, LOADS=loads)]
    assert together == [assess_one("strength", gate, LOADS=loads)["strength_pf"] for gate in gates]
    assert together[-2] < 1e-20
    assert together[-1] == pytest.approx(1, abs=1e-3)


def test_influence_factors_sum_to_one_for_floods_and_for_ships():
    gates = [{**GATE, "id": "flood"}, {**GATE, **SHIPS, "id": "ship"}]
    points = rows(run("strength", INPUT=gates, OUTPUT="memory:", DESIGN_POINTS="memory:")["DESIGN_POINTS"])
    for name, resisting, loading in (("flood", "resistance", "load"), ("ship", "collision_energy", "ship_speed")):
        alphas = {point["variable"]: point["alpha"] for point in points if point["id"] == name}
        assert sum(alpha**2 for alpha in alphas.values()) == pytest.approx(1)
        assert alphas[resisting] > 0 > alphas[loading]


def test_the_explanation_holds_the_fault_tree():
    gate = {**GATE, **CERTAIN, **SHIPS, "stability": 35, "sd_stability": 0}
    objects = read_objects(Table.of([gate]), strength.METHOD.inputs)
    objects.traces = [Trace()]
    strength.METHOD.run(objects)
    found = {step.label: step.value for step in objects.traces[0].steps}
    assert found["A member collapses first"] == 0
    assert found["The structure loses its stability first"] == pytest.approx(passed(35 / 9.81))
    assert found["A ship hits the second gate"] == pytest.approx(5e-3)
    assert found["Net pressure at the level of the member"] == pytest.approx(35)


@pytest.mark.parametrize(
    ("model", "fields"), [("linear", {"resistance": 90.71, "cv_resistance": 0.2}), ("quadratic", {"resistance": 100})]
)
def test_the_riskeer_sample_runs_to_a_verdict_as_it_is(model, fields):
    path = data("riskeer/kunstwerken 13  6.csv")
    imported = run("import_riskeer", PARAMETERS=path, MECHANISM=2, OUTPUT="memory:")["OUTPUT"]
    loads = [without(row, "location") for row in csv_rows(SEA)]
    (row,) = assess("strength", imported, LOADS=loads, FIELD_NORM="3000", FIELD_LOAD_MODEL=model)
    gate = {"inner_level": 0.2, "member_level": -3.0, "sill_level": -3.76, "crest_level": 3.25, "stability": 200}
    expected = slow_strength.beta({**gate, **fields, "load_model": model}, loads)
    assert row["strength_verdict"] == "fail"
    assert row["strength_pf"] == pytest.approx(stats.norm.sf(expected), rel=0.02)
    assert row["strength_impact_pf"] < 1e-10
