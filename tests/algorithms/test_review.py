"""What the panel and the report stand on: is a stored result still true, and what would make it pass."""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject

from keringtoets.core.errors import Cancelled, InputError
from keringtoets.core.stopping import stoppable
from keringtoets.core.structures.inputs import BASIN_AREA
from keringtoets.processing.reading import side_layers
from keringtoets.processing.review import judgements, wording
from keringtoets.processing.review.case import CURRENT, OUT_OF_DATE, UNCHECKED
from keringtoets.processing.review.layer import LayerReview
from support import CULVERT, layer, opened, rows, run, saved, selection, without

GUMBEL = ("h_ref", "h_ref_period", "decimation")
GATE = {"norm": 1000, "n_closure": 4, "critical_level": 3.0, "p_closing": 0.1, **{k: CULVERT[k] for k in GUMBEL}}
CURVE = [{"value": 2.0, "frequency": 0.1}, {"value": 4.0, "frequency": 1e-5}]


@pytest.fixture(autouse=True)
def new_session():
    side_layers.forget()


def review(source):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return LayerReview(source, context)


def cases(source):
    return review(source).cases(range(source.featureCount()))


def states(source):
    return [case.state for case in cases(source)]


def assessed(records, name="closure", **parameters):
    return run(name, INPUT=records, OUTPUT="memory:", **parameters)["OUTPUT"]


def edit(source, name, value, position=0):
    source.startEditing()
    source.changeAttributeValue(list(source.getFeatures())[position].id(), source.fields().indexOf(name), value)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_result_with_mapped_inputs_is_traced_from_a_reopened_file(tmp_path, suffix):
    path, point = tmp_path / f"out.{suffix}", {**CULVERT, "wkt": "POINT (2e5 5e5)", "hectares": 30.0}
    run("closure", INPUT=[point], NORM=1, FIELD_BASIN_AREA='"hectares" * 10000', OUTPUT=path)
    (case,) = cases(opened(path))
    assert case.state == CURRENT
    assert case.explained.results["closure_required"] == pytest.approx(0.04 / 3000 / 4)
    (line,) = (line for line in wording.input_lines(case.explained) if line.item is BASIN_AREA)
    assert (line.value, line.origin) == ("300000", "parameter")


@pytest.mark.parametrize(
    ("name", "value"), [("basin_area", 400_001.0), ("q_crit", None), ("closure_verdict", "fail"), ("closure_pf", 0.0)]
)
def test_a_changed_input_or_result_is_out_of_date(name, value):
    result = assessed([CULVERT, CULVERT])
    edit(result, name, value)
    assert states(result) == [OUT_OF_DATE, CURRENT]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_changed_inputs_are_named_but_not_those_that_were_never_used(tmp_path, suffix):
    path = tmp_path / f"gates.{suffix}"
    run("closure", INPUT=[{**GATE, "q_crit": 3, "p_repair": None, "wkt": "POINT (2e5 5e5)"}] * 4, OUTPUT=path)
    result = opened(path)
    for position in range(4):
        edit(result, "q_crit", 1.0, position)  # the critical level is stated, so the bed is not computed
    edit(result, "p_closing", 0.1001, 1)
    edit(result, "p_repair", 0.5, 2)
    edit(result, "n_closure", None, 3)
    found = cases(result)
    assert [case.state for case in found] == [CURRENT, *[OUT_OF_DATE] * 3]
    assert [case.causes() for case in found[1:]] == [["p_closing"], ["p_repair"], ["n_closure"]]
    assert "Changed: Chance per demand that closing one opening fails." in wording.state(found[1])
    result.rollBack()


def test_a_blank_that_is_stated_as_its_default_can_settle_the_verdict():
    lock = {"head": 2.72, "path_vertical": 4, "path_horizontal": 49.9, "soil": "moderately_fine_sand"}
    result = assessed([{**lock, "pile_foundation": ""}], "structure_piping")
    edit(result, "pile_foundation", "no")
    (case,) = cases(result)
    assert (case.stored.verdict, case.explained.verdict) == ("undecided", "pass")
    assert (case.state, case.causes()) == (OUT_OF_DATE, ["pile_foundation"])


def test_another_fault_in_an_invalid_object_is_a_change():
    result = assessed([{**GATE, "p_closing": 7}, GATE])
    edit(result, "p_closing", 0.1)
    edit(result, "critical_level", 300.0)
    assert states(result)[0] == OUT_OF_DATE


def test_the_marks_of_the_inputs_take_no_room_from_the_settings(tmp_path):
    def stored(width):
        path, long = tmp_path / f"{width}.shp", "0.1" + " + 0" * ((width - 70) // 4)
        run("closure", INPUT=[{**GATE, "wkt": "POINT (2e5 5e5)"}], FIELD_P_CLOSING=long, OUTPUT=path)
        return cases(opened(path))[0]

    assert [(case.state, case.stored.recipe.marks is None) for case in map(stored, (100, 254))] == [
        (CURRENT, False),
        (CURRENT, True),
    ]
    result = assessed([GATE])
    edit(result, "run_closure", rows(result)[0]["run_closure"][:-6])  # as when it is saved as a shapefile later
    assert states(result) == [CURRENT]


def test_changed_loads_are_noticed_and_absent_loads_are_named(project):
    loads = project.addMapLayer(layer(CURVE))
    result = assessed([without(CULVERT, *GUMBEL)], LOADS=loads)
    assert states(result) == [CURRENT]
    edit(loads, "value", 2.001)
    assert "Out of date. Changed: Loads." in wording.state(cases(result)[0])
    project.removeMapLayer(loads)
    (case,) = cases(result)
    assert case.state == UNCHECKED
    assert "'Load table' is not found" in wording.state(case)


def test_a_review_reads_on_another_thread_after_its_layers_are_gone(project):
    loads = project.addMapLayer(layer(CURVE))
    result = project.addMapLayer(assessed([without(CULVERT, *GUMBEL)], LOADS=loads, FIELD_BASIN_AREA="2 * 2e5"))
    held = review(result)
    project.removeAllMapLayers()
    with ThreadPoolExecutor(1) as thread:
        (case,) = thread.submit(held.cases, [0]).result()
    assert case.state == CURRENT


def test_a_review_that_was_cancelled_at_any_point_can_go_on(tmp_path):
    saved(CURVE, tmp_path / "loads.gpkg")
    held = review(assessed([without(CULVERT, *GUMBEL)] * 2, LOADS=str(tmp_path / "loads.gpkg")))
    for patience in range(100):
        left = iter(range(patience))

        def check(left=left):
            if next(left, None) is None:
                raise Cancelled

        try:
            with stoppable(check):
                found = held.cases([0, 1])
            break
        except Cancelled:
            found = None
    assert patience > 2
    assert [case.state for case in found] == [CURRENT] * 2


def test_a_feature_without_a_result_is_computed_with_the_given_layers():
    source, loads = layer([without(GATE, *GUMBEL)]), layer(CURVE)
    closure = QgsApplication.processingRegistry().createAlgorithmById("keringtoets:closure")
    objects = LayerReview(source, QgsProcessingContext(), {"LOADS": loads}).rerun(closure, {}).prepared([0], [{}], {})
    assert closure.METHOD.run_block(objects)["closure_pf"][0] == pytest.approx(0.1 * 1e-3, rel=0.01)


RAISED = [{**row, "value": row["value"] + 1} for row in CURVE]
ON_THE_CURVE = without(GATE, *GUMBEL)


def test_where_the_loads_of_the_run_are_not_at_hand_the_others_must_agree(project):
    result = assessed([ON_THE_CURVE], LOADS=CURVE)
    project.addMapLayers([layer(CURVE, name="same"), layer(CURVE), layer([{"value": "?", "frequency": 1}])])
    assert states(result) == [CURRENT]
    project.addMapLayer(layer(RAISED, name="raised"))
    (case,) = cases(result)
    assert case.state == UNCHECKED
    assert "same" in case.problem and "raised" in case.problem


@pytest.mark.parametrize(
    ("parameter", "table", "field", "value"),
    [("LOADS", CURVE, "value", 2.5), ("SEGMENTS", [{"segment": "9-2", "norm": 1000}], "norm", 3000)],
)
def test_each_feature_is_checked_against_its_own_table(project, tmp_path, parameter, table, field, value):
    gate = ON_THE_CURVE if parameter == "LOADS" else {**without(GATE, "norm"), "segment": "9-2"}
    gates = saved([{**gate, "wkt": "POINT (2e5 5e5)"}] * 2, tmp_path / "gates.gpkg")
    tables = project.addMapLayers([layer(table), layer(table)])
    for row, one in enumerate(tables):
        run("closure", INPUT=selection(gates, [row]), WRITE_BACK=True, **{parameter: one})
    side_layers.forget()
    edit(tables[0], field, value)
    assert states(gates) == [OUT_OF_DATE, CURRENT]


def test_a_file_outside_the_project_is_known_until_that_project_closes(project, tmp_path):
    loads, path = tmp_path / "loads.csv", str(tmp_path / "project.qgs")
    loads.write_text("value,frequency\n2,0.1\n4,1e-5\n")
    result = assessed([ON_THE_CURVE], LOADS=str(loads))
    project.addMapLayer(saved(CURVE, tmp_path / "backup.gpkg"))
    assert project.write(path)
    project.clear()
    assert states(result) == [UNCHECKED]
    assert project.read(path)
    loads.write_text("value,frequency\n3,0.1\n5,1e-5\n")
    assert states(result) == [OUT_OF_DATE]


def test_a_table_that_is_opened_again_is_known_by_its_file(project, tmp_path):
    result = assessed([ON_THE_CURVE], LOADS=saved(CURVE, tmp_path / "loads.gpkg"))
    project.clear()
    project.addMapLayers([layer(RAISED), opened(tmp_path / "loads.gpkg")])
    assert states(result) == [CURRENT]
    assert "loads" not in rows(result)[0]["run_closure"]


@pytest.mark.parametrize(("check", "shown"), [(0.788, "79"), (1.0, "100"), (1.003, "> 100"), (1.012, "101")])
def test_the_margin_is_rounded_as_the_unity_check_and_no_failure_reads_as_the_limit(check, shown):
    assert wording.margin("beam", {"beam_uc": check}) == f"{shown}% of the limit"


def test_the_output_of_a_selection_keeps_the_length_effect_of_the_whole_layer():
    result = assessed(selection(layer([without(CULVERT, "n_closure")] * 8), [0]))
    (case,) = cases(result)
    assert case.state == CURRENT
    assert case.explained.results["closure_required"] == pytest.approx(0.04 / 1000 / 4)


def test_more_structures_in_the_segment_make_a_result_out_of_date():
    result = assessed([without(CULVERT, "n_closure")] * 2)
    result.dataProvider().addFeatures([next(result.getFeatures())])
    assert states(result) == [OUT_OF_DATE] * 3


@pytest.mark.parametrize(
    ("recipe", "said"),
    [
        (None, "missing or cut off"),
        ('v1 closure 00000000 {"set":{"FIELD_WI...', "missing or cut off"),
        ("v2 closure 00000000 {}", "does not know"),
        ("v1 report 00000000 {}", "does not know"),
        ('v1 closure 00000000 {"set":{"OUTPUT":"x.gpkg"}}', "does not know"),
        ('v1 closure 00000000 {"set":{"NORM":7}}', "does not know"),
        ('v1 closure 00000000 {"layers":["OUTPUT"]}', "does not know"),
        ("""v1 closure 00000000 {"set":{"FIELD_SEGMENT":"env('HOME')"}}""", "function env"),
    ],
)
def test_settings_that_cannot_be_trusted_are_not_run(recipe, said):
    result = assessed([CULVERT])
    edit(result, "run_closure", recipe)
    (case,) = cases(result)
    assert case.state == UNCHECKED
    assert said in wording.state(case)


def test_the_changes_that_make_it_pass_follow_the_closed_form():
    """pf = p_closing x 1e-3 x 10 ^ (-(level - 3) / 0.5), against 1e-5."""
    (case,) = cases(assessed([GATE]))
    needed = {change.item.name: change.needed for change in case.explained.changes()}
    assert list(needed)[0] == "critical_level"
    assert 3.5 <= needed["critical_level"] <= 3.51
    assert 0.0099 <= needed["p_closing"] <= 0.0100001
    for name, value in needed.items():
        assert rows(assessed([{**GATE, name: value}]))[0]["closure_verdict"] == "pass"


def test_a_trial_value_is_checked_as_a_field_is_and_changes_nothing():
    result = assessed([CULVERT])
    before, (case,) = rows(result), cases(result)
    smaller = rows(assessed([{**CULVERT, "basin_area": 1500.5}]))[0]
    assert case.tried({BASIN_AREA: "1500,5"}).results["closure_pf"] == smaller["closure_pf"]
    assert case.tried({BASIN_AREA: "-3"}).verdict == case.tried({BASIN_AREA: ""}).verdict == "invalid"
    assert case.tried({}).results["closure_pf"] == before[0]["closure_pf"]
    assert rows(result) == before


def test_the_fragility_curve_is_the_distribution_of_the_critical_level():
    (case,) = cases(assessed([{**GATE, "sd_critical_level": 0.2}]))
    levels, chances = case.explained.trace.fragility
    exact = [0.1 * (1 + math.erf((level - 3) / 0.2 / math.sqrt(2))) / 2 for level in levels]
    np.testing.assert_allclose(chances, exact, atol=0.1 * 1.63 / 32)  # Kolmogorov's 1% bound for 1024 draws


def test_the_worst_come_first():
    chances = [1e-9, 0.05, 7, 0.5]
    assert review(assessed([{**GATE, "p_closing": p} for p in chances])).worst_first == [3, 1, 2]


def test_a_judgement_outlives_a_new_run_and_tells_when_its_basis_changed(tmp_path):
    source = saved([{**GATE, "wkt": "POINT (2e5 5e5)"}], tmp_path / "gates.gpkg")
    run("closure", INPUT=source, WRITE_BACK=True)
    judgements.record(source, 1, "closure", "pass", "It's 'fine'; see memo", cases(source)[0].basis)
    run("closure", INPUT=source, WRITE_BACK=True)
    (case,) = cases(opened(tmp_path / "gates.gpkg"))
    assert (case.stored.verdict, *case.stored.judgement[:2]) == ("fail", "pass", "It's 'fine'; see memo")
    assert "before" not in wording.judgement(case)
    run("closure", INPUT=source, WRITE_BACK=True, FIELD_P_CLOSING="0.2")
    assert "before the inputs" in wording.judgement(cases(source)[0])


def test_a_reason_is_never_cut_short(tmp_path):
    source = saved([{**GATE, "wkt": "POINT (2e5 5e5)"}], tmp_path / "gates.shp")
    with pytest.raises(InputError, match="too long"):
        judgements.record(source, 0, "closure", "pass", "word " * 60, "fail")
    assert source.fields().indexOf("judged_clo") < 0


def test_a_result_and_a_judgement_in_format_1_open_whole():
    """The literal cells of the first release, which every later one must read."""
    stored = {
        **GATE,
        "closure_verdict": "fail",
        "closure_pf": -math.expm1(-1e-4),
        "run_closure": 'v1 closure 700dc2d8 {"set":{"PURPOSE":1}}',
        "judged_closure": "pass",
        "reason_closure": "A second gate",
        "basis_closure": "2026-12-21 fail 700dc2d8",
    }
    (case,) = cases(layer([stored]))
    assert (case.state, wording.judgement(case)) == (CURRENT, "Passes (2026-12-21)")
