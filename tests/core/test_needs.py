"""What is asked next, and the list of open questions."""

import csv

import pytest

from keringtoets.core.assessment import needs
from keringtoets.core.assessment.needs import assess_with_needs, next_needs
from keringtoets.core.assessment.site_visit import AskedObject, open_questions, read_answers, write_questions
from keringtoets.core.errors import InputError
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures import closure, height, piping
from keringtoets.core.tables.formulas import as_typed
from keringtoets.core.tables.opening import read_table
from keringtoets.core.tables.saving import save_table
from keringtoets.core.tables.table import Table

PUMP = {"norm": 1000, "soort": "gemaal"}
LANE = {
    "exit_filter": "none",
    "enclosed": "no",
    "path_horizontal": 30,
    "path_vertical": 6,
    "creep_factor": 7,
    "head": 2,
}


def assessed(method, record):
    objects = read_objects(Table.of([record]), method.inputs)
    method.across_layer(objects)
    columns, (found,) = assess_with_needs(method, objects)
    return columns[method.results[0].name][0], found


def asked(method, record, skipped=()):
    return [need.item.name for need in next_needs(assessed(method, record)[1], skipped)]


@pytest.mark.parametrize(
    ("record", "skipped", "expected"),
    [
        (PUMP, (), ["gates", "pump_linked"]),  # rule A
        ({**PUMP, "gates": 1}, (), ["openings", "diameter"]),  # rule B
        (PUMP, ("pump_linked", "openings"), ["diameter", "outside_zone", "gates"]),  # rule C
        ({**PUMP, "soort": "schutsluis"}, (), ["equal_heights", "fully_opens"]),  # rule D
        ({**PUMP, "gates": 2.5}, (), ["gates"]),
    ],
)
def test_the_simple_rules_that_can_still_apply_come_first(record, skipped, expected):
    assert asked(closure.METHOD, record, skipped) == expected


def test_two_answers_settle_a_pumping_station_and_leave_only_what_is_assumed():
    verdict, left = assessed(closure.METHOD, {**PUMP, "gates": 2, "pump_linked": "ja"})
    assert verdict == "pass"
    assert {(need.stage, need.item.name) for need in left} == {
        (needs.ASSUMED, "demountable"),
        (needs.ASSUMED, "risk_analysis"),
    }


def test_what_is_missing_comes_with_the_other_ways_to_give_it():
    found = {need.item.name: need for need in next_needs(assessed(closure.METHOD, {"soort": "coupure"})[1])}
    assert {name for name, need in found.items() if not need.is_field} == {"SEGMENTS", "LOADS"}
    assert "gate_type" in [item.name for item in found["p_closing"].instead]
    assert "sill_level" not in found  # that depends on how the water enters


def test_an_open_question_is_asked_with_the_result_either_way():
    # Lane: (6 + 30 / 3) / 7 = 2.3 m holds the head of 2 m, and 6 / 7 m on piles does not.
    verdict, left = assessed(piping.METHOD, LANE)
    (need,) = next_needs(left)
    assert (verdict, need.item.name, need.stage) == ("undecided", "pile_foundation", needs.OPEN)
    assert "passes" in need.reason
    assert "fails" in need.reason


@pytest.fixture
def questions():
    by_title = {"=Pump": {**PUMP, **LANE, "gates": 0}, "Cut": {"norm": 1000, "soort": "coupure", "enclosed": "ja"}}
    methods = {"Closure": closure.METHOD, "Height": height.METHOD, "Piping": piping.METHOD}
    return open_questions(
        AskedObject(f"0{key}", title, {name: assessed(method, record)[1] for name, method in methods.items()})
        for key, (title, record) in enumerate(by_title.items())
    )


def test_a_question_that_settles_a_verdict_alone_is_listed_first_and_none_twice(questions):
    listed = [(question.title, question.need.item.name) for question in questions]
    assert listed.index(("=Pump", "pile_foundation")) < listed.index(("=Pump", "basin_area"))  # one of many
    assert listed.index(("Cut", "basin_area")) < listed.index(("Cut", "crest_level"))  # it serves two mechanisms
    assert len(set(listed)) == len(listed)
    assert questions[listed.index(("Cut", "basin_area"))].mechanisms == ("Closure", "Height")


def filled_in(path, answers):
    table = read_table(path)
    rows = [[*map(as_typed, row[:3]), answers.get((row[7], row[8])), *row[4:]] for row in table.rows]
    save_table(path, Table(table.fields, rows))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_the_list_is_read_back_with_its_answers(questions, suffix, tmp_path):
    write_questions(path := tmp_path / f"visit{suffix}", questions)
    assert read_answers(path, closure.METHOD.inputs) == ([], [])
    answers = {"pile_foundation": "Nee", "basin_rise": "0,5", "gate_type": "schuif", "q_crit": "?", "width": "wide"}
    filled_in(path, {("00", name): text for name, text in answers.items()})
    given, (refused,) = read_answers(path, (*closure.METHOD.inputs, *piping.METHOD.inputs))
    assert {(answer.key, answer.title, answer.item.name, answer.value) for answer in given} == {
        ("00", "=Pump", "pile_foundation", "no"),
        ("00", "=Pump", "basin_rise", 0.5),
        ("00", "=Pump", "gate_type", "slide_gate"),
    }
    assert "'wide'" in refused


def test_a_name_is_no_formula_in_the_list(questions, tmp_path):
    write_questions(tmp_path / "visit.csv", questions)
    with (tmp_path / "visit.csv").open(encoding="utf-8-sig") as file:
        assert {row["Object"] for row in csv.DictReader(file, delimiter=";")} == {"'=Pump", "Cut"}


def test_answers_that_disagree_or_may_be_thousands_are_refused(tmp_path):
    lines = ("Object;Antwoord;Sleutel;Veld", "a;2;1;width", "a;3;1;width", "a;2.500;1;basin_area", "a;1;1;colour")
    (path := tmp_path / "visit.csv").write_text("\n".join(lines) + "\n")
    given, refused = read_answers(path, closure.METHOD.inputs)
    assert (given, len(refused)) == ([], 3)
    path.write_text("Object;Antwoord\na;2\n")
    with pytest.raises(InputError, match="no list of open questions"):
        read_answers(path, closure.METHOD.inputs)
