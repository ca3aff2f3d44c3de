"""What is stored in a layer is data: reviewing it reads no file, variable or other layer, and takes bounded work."""

import json
import re

import pytest
from qgis.core import QgsExpression, QgsProcessingContext, qgsfunction

from keringtoets.core.passwords import without_passwords
from keringtoets.processing.review.case import CURRENT, UNCHECKED
from keringtoets.processing.review.layer import LayerReview
from sources.results import locks
from support import assess, layer


def reviewed(settings=None, **parameters):
    (row,) = assess("structure_piping", locks(1), **parameters)
    if settings is not None:
        row["run_piping"] = f"v1 structure_piping 00000000 {json.dumps({'set': settings})}"
    source = layer([{**row, "wkt": locks(1)[0]["wkt"]}])
    return LayerReview(source, QgsProcessingContext()).cases([0])[0]


@pytest.fixture
def calls():
    made = []

    @qgsfunction(args=0, group="Math")
    def spy(values, feature, parent):
        made.append(1)
        return "head"

    yield made
    QgsExpression.unregisterFunction("spy")


@pytest.mark.parametrize(
    "expression",
    [
        *("spy()", "\fspy()", "spy()\x1c", "\u2003spy()", "attribute(spy())", "1 + if(true, spy(), 0)", "- spy()"),
        *("CASE WHEN spy() THEN 1 END", "CASE WHEN false THEN 1 ELSE spy() END", "1 IN (2, spy())", "'a'[spy()]"),
    ],
)
def test_nothing_is_evaluated_before_it_is_checked(calls, expression):
    assert assess("structure_piping", locks(1), FIELD_HEAD="length(spy())") and calls.pop()
    calls.clear()
    case = reviewed({"FIELD_HEAD": expression})
    assert case.state == UNCHECKED and "a review does not run" in case.problem
    assert not calls


@pytest.mark.parametrize(
    "expression",
    [
        *("env('HOME')", "@user_account_name", "eval('1')", "file_size('x')", "aggregate('x', 'sum', 1)", "sum(head)"),
        *(
            "overlay_nearest('x')",
            "length(densify_by_count($geometry, 2000000000))",
            "area(buffer($geometry, 1, 99999999))",
        ),
        *("rpad('', 2000000000, 'x')", "generate_series(1, 1e12)", "format_number(1, 2000000000)", "name ~ '(a+)+b'"),
        *("replace(name, '', name)", "replace(name, 'l', 'll')", "name LIKE '%a%a%a%a%a%b'", "name LIKE name"),
        "1" + "+1" * 5000,
    ],
    ids=lambda expression: expression[:30],
)
def test_what_looks_around_or_has_no_bound_is_refused(expression):
    case = reviewed({"FIELD_HEAD": expression})
    assert case.state == UNCHECKED and re.search("for a review|a review does not run|is not known", case.problem)


@pytest.mark.parametrize(
    "expression",
    [
        'round("head" * 100) / 100',
        "coalesce(to_real(replace('2,5', ',', '.')), 1) + $x",
        "CASE WHEN lower(name) LIKE 'lock%' OR name IN ('a', 'b') THEN -abs(head) + 5 END",
    ],
)
def test_plain_calculations_are_repeated(expression):
    assert reviewed(FIELD_HEAD=expression).state == CURRENT


@pytest.mark.parametrize("settings", [{"SEGMENT_DISTANCE": float("nan")}, {"PATHS": "x.gpkg"}, {"OUTPUT": "x.gpkg"}])
def test_a_setting_names_no_layer_and_no_output(settings):
    assert "does not know the settings" in reviewed(settings).problem


@pytest.mark.parametrize(
    "address",
    [
        "dbname='a' password='geheim \\' geheim' table=t",
        "PG:host=h password=geheim user=u",
        "https://user:geheim@host/wfs",
        "url='https://host/0?token=geheim&f=json'",
        "Driver=x;PWD=geheim;",
        "dbname='a' password='geheim",
    ],
)
def test_passwords_are_taken_out_of_an_address(address):
    assert "geheim" not in without_passwords(f"Layer {address}")
    assert without_passwords("C:/data/a.gpkg|layername=tokens") == "C:/data/a.gpkg|layername=tokens"
