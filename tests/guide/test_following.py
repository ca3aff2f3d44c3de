"""Verdicts follow from answers, and no pass outlives what it rested on."""

import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsExpression, QgsField, QgsProject, QgsVectorLayerJoinInfo
from qgis.PyQt.QtCore import QVariant

from keringtoets.core.errors import InputError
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


def change(edited, name, value):
    edited.startEditing()
    edited.changeAttributeValue(next(edited.getFeatures()).id(), edited.fields().indexOf(name), value)
    return edited


def joined(structures, table):
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(QgsProject.instance().addMapLayer(table))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    join.setPrefix("")
    join.setUsingMemoryCache(True)
    join.setJoinFieldNamesSubset(["p_closing"])
    assert structures.addJoin(join)
    return structures


def test_a_joined_table_is_followed_also_through_a_duplicate_and_is_read_afresh(guided, tmp_path, project):
    table = saved([{"name": "a", "p_closing": 0.025}], path := tmp_path / "chances.gpkg")
    guided.choose(structures=joined(layer([{**GATE, "name": "a"}]), table), only=["closure"]).assess_all()
    assert guided.column() == ["pass"]
    change(table, "p_closing", 0.5)
    assert guided.settle().column() == ["fail"]
    table.rollBack()
    assert guided.settle().column() == ["pass"]
    assert change(project.addMapLayer(table.clone()), "p_closing", 0.5).commitChanges()
    assert guided.settle().column() == ["fail"]
    with closing(sqlite3.connect(path)) as other_program, other_program:
        (name,) = other_program.execute("SELECT table_name FROM gpkg_contents").fetchone()
        other_program.execute(f'UPDATE "{name}" SET p_closing = 0.025')
    assert guided.assess_all().column() == ["pass"]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_change_through_a_duplicate_is_followed_or_read_on_opening(guided, tmp_path, project, suffix):
    norms = saved([{"wkt": "LINESTRING (99000 450000, 101000 450000)", "norm": 1000}], tmp_path / f"norms{suffix}")
    guided.choose(structures=layer([AT_THE_DIKE]), SEGMENTS=norms, LOADS=loads(y2023=3.0), only=["closure"])
    assert guided.assess_all().column() == ["pass"]
    guided.session.set_open(False)
    assert change(norms.clone(), "norm", 30_000).commitChanges()
    guided.session.set_open(True)
    assert guided.settle().column() == ["fail"]
    assert change(project.addMapLayer(norms.clone()), "norm", 1000).commitChanges()
    assert guided.settle().column() == ["pass"]


def test_another_expression_of_a_virtual_field_is_followed(guided):
    source = layer([GATE])
    source.addExpressionField("0.025", QgsField("p_closing", QVariant.Double))
    assert guided.choose(structures=source, only=["closure"]).assess_all().column() == ["pass"]
    source.updateExpressionField(source.fields().indexOf("p_closing"), "0.5")
    source.triggerRepaint()
    assert guided.settle().column() == ["fail"]
    source.updateExpressionField(source.fields().indexOf("p_closing"), "0.025")
    assert guided.assess_all().column() == ["pass"]


def test_nothing_is_assessed_or_written_under_a_filter(guided, tmp_path):
    gates = saved([{**JUST_SAFE_ALONE, "name": name} for name in "abcd"], tmp_path / "gates.gpkg")
    assert guided.choose(structures=gates, only=["closure"]).assess_all().column() == ["fail"] * 4
    assert gates.commitChanges() and gates.setSubsetString("name = 'a'")
    assert guided.assess_all().column() == ["fail"] and "has a filter" in guided.warned[0]
    with pytest.raises(InputError, match="has a filter"):
        guided.answer(0, gates=1)
    assert not gates.isEditable() and state_of(guided.session, gates.id(), "closure", 1) == ""
    guided.session.remove_filters()
    assert state_of(guided.settle().session, gates.id(), "closure", 1) == "fail"


def test_the_map_shows_no_pass_while_a_ticked_mechanism_has_no_result(guided):
    def drawn():
        context = guided.settle().layer.createExpressionContext()
        context.setFeature(next(guided.layer.getFeatures()))
        value = QgsExpression(guided.layer.renderer().classAttribute()).evaluate(context)
        return next(one.label() for one in guided.layer.renderer().categories() if (one.value() or "") == value)

    guided.choose(structures=layer([{**AT_THE_DIKE, **JUST_SAFE_ALONE}]), only=["closure"]).assess_all()
    assert drawn() == "Passes"
    guided.session.include("height", True)
    assert drawn() == "Not fully assessed"
    guided.session.include("height", False)
    assert drawn() == "Passes"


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
