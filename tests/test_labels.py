"""People read labels, and never identifiers."""

import re

import pytest

import translations
from keringtoets.core import codes
from keringtoets.core.assembly.mechanisms import KNOWN
from keringtoets.core.assessment.probability import probabilistic_results
from keringtoets.core.buildings import procedure, screening
from keringtoets.core.inputs.declarations import Choice
from keringtoets.core.structures.closure import simple_rules
from keringtoets.core.structures.design_values.other_loads import OTHER_LOADS
from keringtoets.core.structures.inputs import TYPE
from keringtoets.processing.language import speak
from keringtoets.processing.provider import algorithm_classes
from support import algorithm

DUTCH = translations.read()


@pytest.fixture
def dutch():
    speak("nl_NL")
    yield
    speak("en")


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
