import pytest

from support import CULVERT, assess, assess_one, layer, selection, without

PIT = {"gates": 1, "outside_zone": "ja", "inspection_pit": "ja"}
ASSESSMENT = {
    "rule_a": {"type": "gemaal", "gates": 2, "pump_linked": "ja"},
    "rule_b": {"type": "inlet", "gates": 1, "diameter": 0.5, "openings": 1},
    "rule_c": {"type": "pumping_station", "gates": 1, "diameter": 1.0, "outside_zone": "yes"},
    "rule_d": {"type": "Schutsluis", "equal_heights": "yes", "fully_opens": "no"},
    "rule_e": {"type": "outlet", **PIT},
}
DESIGN = {
    "design_lock": ASSESSMENT["rule_d"],
    "design_pump": {**ASSESSMENT["rule_a"], "independent_gates": "yes"},
    "design_outlet": {"type": "sewer", **PIT, "diameter": 1.0, "automatic_gate": "yes"},
}
RULES = [(0, *rule) for rule in ASSESSMENT.items()] + [(1, *rule) for rule in DESIGN.items()]
FAILING = {**CULVERT, "flow_area": 0.19, "basin_area": 1000, "p_closing": 1e-3}


@pytest.mark.parametrize(("purpose", "rule", "facts"), RULES)
def test_a_rule_approves_on_its_facts_alone(purpose, rule, facts):
    row = assess_one("closure", {"norm": 1000, **facts}, PURPOSE=purpose)
    assert (row["closure_verdict"], row["closure_driver"], row["closure_pf"]) == ("pass", rule, None)


@pytest.mark.parametrize(("purpose", "rule", "facts"), RULES)
def test_no_fact_of_a_rule_is_assumed(purpose, rule, facts):
    found = assess("closure", [{**FAILING, **without(facts, name)} for name in facts], PURPOSE=purpose)
    assert {row["closure_verdict"] for row in found} == {"fail"}


@pytest.mark.parametrize(
    ("purpose", "facts"),
    [
        (0, {**ASSESSMENT["rule_a"], "gates": 1}),
        (0, {**ASSESSMENT["rule_b"], "diameter": 0.51}),
        (0, {**ASSESSMENT["rule_b"], "openings": 2}),
        (0, {**ASSESSMENT["rule_b"], "gates": 0}),
        (0, {**ASSESSMENT["rule_b"], "flow_area": 4}),
        (0, {**ASSESSMENT["rule_c"], "diameter": 1.01}),
        (0, {**ASSESSMENT["rule_d"], "fully_opens": "yes"}),
        (0, {**ASSESSMENT["rule_d"], "type": "keersluis"}),
        (0, {**ASSESSMENT["rule_e"], "type": "inlet"}),
        (1, {**DESIGN["design_outlet"], "diameter": 1.01}),
        *((1, ASSESSMENT[rule]) for rule in ("rule_a", "rule_b", "rule_c", "rule_e")),
    ],
)
def test_just_outside_a_rule_the_fault_tree_decides(purpose, facts):
    assert assess_one("closure", {**FAILING, **facts}, PURPOSE=purpose)["closure_verdict"] == "fail"


@pytest.mark.parametrize("purpose", [0, 1])
@pytest.mark.parametrize("fact", [{"demountable": "ja"}, {"type": "demontabele kering"}, {"risk_analysis": 1}])
def test_a_tailored_assessment_goes_before_any_rule(fact, purpose):
    row = assess_one("closure", {**CULVERT, **ASSESSMENT["rule_d"], **fact}, PURPOSE=purpose)
    assert row["closure_verdict"] == "undecided"
    assert "tailored" in row["closure_note"]


def test_an_unreadable_fact_is_no_approval():
    row = assess_one("closure", {**CULVERT, **ASSESSMENT["rule_d"], "demountable": "partly"})
    assert row["closure_verdict"] == "invalid"


def test_a_structure_that_never_opens_is_not_relevant():
    assert assess_one("closure", {"norm": 1000, "p_open": 0})["closure_verdict"] == "not_relevant"


@pytest.mark.parametrize(("purpose", "others", "n"), [(0, 0, 1), (0, 4, 2.5), (0, 29, 15), (1, 4, 5), (1, 29, 10)])
def test_the_length_effect_counts_the_whole_layer_by_segment(purpose, others, n):
    structure = {**without(CULVERT, "n_closure"), "segment": "14-1"}
    neighbours = [{**structure, "segment": "014_01", "basin_area": -1}] * others  # invalid, but not approved either
    uncounted = [{**structure, **ASSESSMENT["rule_d"]}, {**structure, "segment": "14-10"}] * 3
    (row,) = assess("closure", selection(layer([structure, *neighbours, *uncounted]), [0]), PURPOSE=purpose)
    assert row["closure_required"] == pytest.approx(1e-3 * 0.04 / n)
