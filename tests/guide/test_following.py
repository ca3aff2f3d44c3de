"""Verdicts follow from answers, and no pass outlives what it rested on."""

import pytest
from qgis.core import QgsProject

from keringtoets.processing.guide.asking import state_of
from support import CULVERT, assess, layer, saved, without

PUMP = {"name": "pump", "type": "gemaal", "norm": 1000}
# The level is passed once in 1,000 years, so the probability is close to p_closing / 1000.
GATE = {"norm": 1000, "critical_level": 3.0, "h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.5}
# Closure gets 4% of the norm: 4e-5 for one structure, and half of that for each of two.
JUST_SAFE_ALONE = {**GATE, "p_closing": 0.025}
AT_THE_DIKE = {"wkt": "POINT (100000 450000)", "critical_level": 3.0, "p_closing": 0.01}


def segments(norm):
    return layer([{"wkt": "LINESTRING (99000 450000, 101000 450000)", "segment": "1-1", "norm": norm}])


def loads(**levels):
    """By year, the level that is passed once in 1,000 years."""
    points = [(-1, 1e-1), (0, 1e-3), (2, 1e-7), (3, 1e-9)]
    shared = {"wkt": "POINT (100000 450100)", "location": "here", "variable": "h"}
    curves = [(int(year[1:]), level + rise, f) for year, level in levels.items() for rise, f in points]
    return layer([{**shared, "year": year, "value": value, "frequency": f} for year, value, f in curves])


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_two_answers_settle_a_pumping_station_and_each_is_undone_with_its_verdict(guided, tmp_path, suffix):
    source = saved([{**PUMP, "wkt": "POINT (100000 450000)"}], tmp_path / f"pumps{suffix}")
    guided.choose(structures=source, only=["closure"])
    assert [need.item.name for need in guided.asked(0)] == ["gates", "pump_linked"]
    assert not source.isEditable(), "looking changes nothing"
    verdict = "closure_verdict"[: 10 if suffix == ".shp" else None]
    assert guided.answer(0, gates=2).answer(0, pump_linked="yes").column(verdict) == ["pass"]
    assert guided.undo().column(verdict) == ["invalid"]
    assert guided.column("gates") == [2]
    source.undoStack().redo()
    assert guided.settle().column(verdict) == ["pass"]
    assert source.commitChanges()
    assert guided.settle().column(verdict) == ["pass"]
    assert not source.isEditable() and not guided.warned


def test_undoing_the_first_answer_leaves_the_layer_as_it_was(guided):
    guided.choose(structures=layer([PUMP])).answer(0, gates=2).undo()
    assert guided.layer.fields().names() == list(PUMP)
    assert not guided.layer.isModified()


def test_an_answer_withdraws_the_pass_in_the_same_edit(guided):
    guided.choose(structures=layer([JUST_SAFE_ALONE]), only=["closure"]).assess_all()
    assert guided.column() == ["pass"]
    guided.answer(0, p_closing=0.5, settle=False)
    assert (guided.column(), guided.column("closure_pf")) == (["undecided"], [None])
    assert state_of(guided.session, guided.layer.id(), "closure", guided.fid(0)) == ""
    guided.session.cancel()
    guided.session.set_open(False)
    assert guided.settle().column() == ["undecided"]
    guided.session.set_open(True)
    assert guided.settle().column() == ["fail"]


def test_a_neighbour_loses_its_pass_when_the_length_effect_grows(guided):
    """Half of the structures that no rule approves count: of three, 1.5, and of four, 2."""
    others = [{**GATE, "p_closing": 1e-4}] * 2
    pump = {**GATE, **PUMP, "p_closing": 1e-4, "gates": 2, "pump_linked": "yes"}
    guided.choose(structures=layer([{**GATE, "p_closing": 0.01}, pump, *others]), only=["closure"]).assess_all()
    before = guided.column("closure_required")[0]
    guided.answer(0, p_closing=0.01 * 0.9 * before / guided.column("closure_pf")[0])
    assert guided.column()[0] == "pass"
    assert guided.answer(1, pump_linked="no").column()[0] == "fail"
    assert guided.column("closure_required")[0] == pytest.approx(before * 3 / 4)
    assert guided.undo().column()[0] == "pass"


def test_a_structure_follows_another_on_its_basin(guided):
    shared = {**CULVERT, "basin": "polder", "storm_hours": 6, "p_closing": 1e-3, "q_crit": 50, "basin_area": 4e6}
    guided.choose(structures=layer([shared, shared]), only=["closure"]).assess_all()
    assert guided.column()[0] == "pass"
    guided.answer(1, flow_area=200)
    assert guided.column()[0] == assess("closure", guided.layer)[0]["closure_verdict"] != "pass"


def test_other_segments_loads_or_year_change_the_verdict(guided):
    structures, today = layer([AT_THE_DIKE]), loads(y2023=3.0, y2100=4.0)
    guided.session.choices.year = 2023
    guided.choose(structures=structures, SEGMENTS=segments(1000), LOADS=today, only=["closure"]).assess_all()
    assert guided.column() == ["pass"]
    assert guided.choose(SEGMENTS=segments(10_000)).column() == ["fail"]
    assert guided.choose(SEGMENTS=segments(1000)).column() == ["pass"]
    guided.session.choices.year = 2100
    assert guided.apply().column() == ["fail"]
    guided.session.choices.year = 2023
    assert guided.apply().column() == ["pass"]
    assert guided.choose(LOADS=loads(y2023=4.0)).column() == ["fail"]
    assert guided.choose(LOADS=today).column() == ["pass"]
    QgsProject.instance().removeMapLayer(today)
    assert guided.settle().column() == ["invalid"]
    assert [(need.item.name, need.is_field) for need in guided.asked(0, skipped=["type"])] == [("LOADS", False)]


def test_an_undo_brings_back_no_pass_of_the_earlier_loads(guided):
    guided.choose(structures=layer([AT_THE_DIKE]), SEGMENTS=segments(1000), LOADS=loads(y2023=3.0), only=["closure"])
    assert guided.answer(0, p_closing=0.02).answer(0, p_closing=0.015).column() == ["pass"]
    guided.choose(LOADS=loads(y2023=4.0)).undo()
    assert (guided.column("p_closing"), guided.column()) == ([0.02], ["fail"])
    assert guided.undo().column("p_closing") == [0.01], "the new verdict does not stand in the way of a further undo"


def test_segments_that_cannot_be_used_leave_no_verdict(guided):
    guided.choose(structures=layer([JUST_SAFE_ALONE]), only=["closure"]).assess_all()
    assert guided.choose(SEGMENTS=layer([{"road": "A1"}])).column() == ["undecided"]
    assert "norm" in guided.session.sheets[guided.layer.id()].mechanisms["closure"].problem


def test_an_edit_in_the_table_or_in_a_side_layer_is_followed(guided):
    lock = {
        "id": "a",
        "head": 2,
        "creep_factor": 7,
        "path_vertical": 30,
        "path_horizontal": 30,
        "pile_foundation": "no",
    }
    paths = layer([{"structure": "a", "path": "around", "path_vertical": 30, "path_horizontal": 30}])
    guided.choose(structures=layer([lock]), only=["structure_piping"], **{"structures:PATHS": paths}).assess_all()
    assert guided.column("piping_verdict") == ["pass"]
    for edited in (paths, guided.layer):
        edited.startEditing()
        fid = next(edited.getFeatures()).id()
        edited.beginEditCommand("shorter")
        for name in ("path_vertical", "path_horizontal"):
            edited.changeAttributeValue(fid, edited.fields().indexOf(name), 1.0)
        edited.endEditCommand()
        assert guided.settle().column("piping_verdict") == ["fail"]
        edited.undoStack().undo()
        assert guided.settle().column("piping_verdict") == ["pass"]


def test_a_mechanism_that_is_left_out_keeps_no_stale_pass_and_no_empty_fields(guided):
    guided.choose(structures=layer([JUST_SAFE_ALONE]), only=["closure", "height", "strength"]).assess_all()
    for name in ("closure", "strength"):
        guided.session.include(name, False)
    assert (guided.settle().column(), guided.column("strength_verdict")) == (["pass"], [None])
    assert guided.answer(0, crest_level=5).answer(0, p_closing=0.5).column() == ["undecided"]


def test_a_cross_section_without_soils_is_sent_to_that_layer(guided):
    section = {"id": "a", "surface": "0 0; 10 0; 25 5; 30 5; 45 0; 70 0", "norm": 1000}
    guided.choose(cross_sections=layer([section]))
    (need,) = (need for need in guided.asked(0, "slope_stability") if need.item.name == "SOILS")
    assert (need.item.title(), need.is_field) == ("Soil layers", False)


def test_the_stone_gives_the_critical_discharge(guided):
    culvert = {**without(CULVERT, "q_crit"), "type": "coupure"}
    guided.choose(
        structures=layer([culvert, {**CULVERT, "stone_grading": "300-1000 kg", "water_depth": 3}]), only=["closure"]
    )
    (need,) = guided.asked(0)
    assert (need.item.name, [one.name for one in need.instead]) == ("q_crit", ["stone_grading", "stone_size"])
    assert [need.item.name for need in guided.answer(0, stone_grading="10-60 kg").asked(0)] == ["water_depth"]
    guided.answer(0, water_depth=2.8)
    (expected,) = assess("bed_protection", [{"stone_grading": "10-60 kg", "water_depth": 2.8}])
    assert guided.column("q_crit") == [pytest.approx(expected["q_crit"]), CULVERT["q_crit"]]
    assert guided.column()[0] == "pass"
    assert (guided.undo().column("q_crit")[0], guided.column()[0]) == (None, "invalid")
