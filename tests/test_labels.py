"""People read labels, and never identifiers."""

import re

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

import translations
from identifiers import identifiers
from keringtoets.core import codes, text
from keringtoets.core.assembly.mechanisms import KNOWN
from keringtoets.core.assessment.probability import probabilistic_results
from keringtoets.core.buildings import procedure, screening
from keringtoets.core.inputs.declarations import Choice
from keringtoets.core.structures.closure import simple_rules
from keringtoets.core.structures.design_values.other_loads import OTHER_LOADS
from keringtoets.core.structures.inputs import TYPE
from keringtoets.core.text import tr
from keringtoets.processing.language import speak
from keringtoets.processing.provider import algorithm_classes
from support import CULVERT, algorithm, assess_one, without

DUTCH = translations.read()


@pytest.fixture(scope="module")
def inputs():
    return {item for cls in algorithm_classes() for item in algorithm(cls.ID).reads()}


def test_every_choice_has_a_label_that_can_be_typed_back_in_either_language(inputs):
    choices = [item for item in inputs if isinstance(item, Choice)]
    assert len(choices) > 25
    for item in choices:
        assert len(set(item.answers().values())) == len(item.choices), item.name
        for value in item.choices:
            if label := item.labels.get(value):
                assert [item.parse(text) for text in (label, DUTCH[label])] == [value, value], item.name
                assert not any(item.is_blank(text) for text in (label, DUTCH[label])), item.name
            else:
                assert re.fullmatch(r"CC\d|[\d/-]+ (mm|kg)", value), item.name


def test_a_drop_down_stores_the_same_in_every_language(dutch):
    assert TYPE.answers()["pumping_station"] == "Gemaal"
    assert TYPE.parse("Navigation lock") == TYPE.parse("Schutsluis") == "lock"


def test_a_stored_code_reads_as_its_label_and_other_text_stays(dutch):
    results = {result.name: result for result in (*probabilistic_results("closure"), *screening.FINDINGS)}
    assert results["closure_driver"].shown("bed_protection") == "Bodembescherming"
    assert results["closure_verdict"].shown("fail") == "Voldoet niet"
    assert results["still_open"].shown("piping, inner_stability") == "Piping, Macrostabiliteit binnenwaarts"
    assert results["closure_note"].shown("storage") == "storage"
    assert [codes.mechanism_name(key) for key in ("slope", "my_own")] == ["Macrostabiliteit", "my_own"]


def test_every_rule_load_and_mechanism_has_a_label():
    assert {*simple_rules.TAILORED, *simple_rules.APPROVALS, *procedure.APPROVALS} <= set(codes.DRIVERS)
    assert {load.name for load in OTHER_LOADS} == set(codes.OTHER_LOADS)
    assert set(KNOWN) <= set(codes.MECHANISMS)


def all_algorithms():
    return QgsApplication.processingRegistry().providerById("keringtoets").algorithms()


@pytest.mark.parametrize("language", ["en", "nl"])
def test_no_text_shows_an_identifier(language, dutch):
    speak(language)
    # Past its first paragraph a summary is on the reference page, which is where names are looked up.
    summaries = {cls.SUMMARY for cls in algorithm_classes()}
    shown = [tr(one).partition("\n\n")[0] if one in summaries else tr(one) for one in DUTCH]
    assert [(one, found) for one in shown if (found := identifiers(one))] == []


def test_no_label_leans_on_the_name_of_another_input(inputs):
    labels = {label for item in inputs if item.label for label in (item.label, DUTCH[item.label])}
    assert [label for label in labels if identifiers(label)] == []


def test_messages_call_a_parameter_what_a_dialog_calls_it():
    titles = {(p.name(), p.description()) for found in all_algorithms() for p in found.parameterDefinitions()}
    assert {name for name, title in text.PARAMETER_TITLES.items() if (name, title) not in titles} == {"INPUT"}


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Give basin_area or LOADS.", 'Give "Storage area" (basin_area) or "Load table" (LOADS).'),
        ("Is basin_area right? Correct basin_area.", 'Is "Storage area" (basin_area) right? Correct "Storage area".'),
        ("basin_area is taken from the map.", '"Storage area" is taken from the map.'),
        ("The head needs `head`.", 'The head needs "Head difference" (head).'),
        ("Give sd_basin_area.", 'Give "Storage area, standard deviation" (sd_basin_area).'),
        ("Give 'basin_area', the area (basin_area), {basin_area} or no_such_input in NAP.", None),
    ],
)
def test_the_name_follows_the_label_once_where_the_user_must_find_it(written, read):
    assert tr(written) == (read or written)


def test_the_users_own_text_is_never_put_into_labels(dutch):
    note = assess_one("closure", {**CULVERT, "basin_area": "q_crit of LOADS"})["closure_note"]
    assert note.startswith("\"Kombergend oppervlak\" (basin_area) is 'q_crit of LOADS'; verwacht wordt")
    row = assess_one(
        "closure", {**without(CULVERT, "norm"), "segment": "basin_area"}, SEGMENTS=[{"segment": "1-1", "norm": 300}]
    )
    assert "'basin_area'" in row["closure_note"]
    assert '"Dijktrajecten" (SEGMENTS)' in row["closure_note"]
    assert tr(text.Finished("Is basin_area meant?")) == "Is basin_area meant?"


def test_a_probability_in_a_note_also_reads_as_one_in_so_many(dutch):
    record = {
        **without(CULVERT, "p_closing"),
        "p_closing": 1e-6,
        "open_count": 1,
        "open_hours": 0.876,
        "repair_hours": 0,
    }
    assert "0.0001 = 1/10.000" in assess_one("closure", record)["closure_note"]  # 0.876 of the 8760 hours of a year
    assert [text.both_ways(p) for p in (4.717e-5, 0.5)] == ["4.72e-5 = 1/21.200", "0.5"]


@pytest.mark.parametrize(
    ("name", "parameter", "stored", "label"),
    [("check_data", "MECHANISM", "basement_wall", "Kelderwand"), ("prepare_layer", "MECHANISMS", ["height"], "Hoogte")],
)
def test_a_dialog_shows_labels_and_passes_ids(name, parameter, stored, label, dutch, qgis_iface):
    from processing.gui.wrappers import WidgetWrapperFactory

    found = algorithm(name)
    wrapper = WidgetWrapperFactory.create_wrapper(found.parameterDefinition(parameter), None)
    assert wrapper.parameterValue() in ("closure", ["closure"])
    wrapper.setValue(stored)
    box = wrapper.widget
    assert (box.checkedItems() if isinstance(stored, list) else [box.currentText()]) == [label]
    assert wrapper.parameterValue() == stored
    assert [found for at in range(box.count()) for found in identifiers(box.itemText(at))] == []


@pytest.mark.parametrize("kind", ["fromStaticValue", "fromExpression"])
def test_editing_a_saved_model_keeps_its_choice(kind, qgis_iface):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm("keringtoets:create_template")
    source = getattr(QgsProcessingModelChildParameterSource, kind)("'height'" if kind == "fromExpression" else "height")
    step.addParameterSources("MECHANISM", [source])
    found = algorithm("create_template")
    dialog = ModelerParametersDialog(found, model, model.addChildAlgorithm(step))
    assert dialog.createAlgorithm().parameterSources()["MECHANISM"] == [source]
