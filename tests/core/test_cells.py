import math

import numpy as np
import pytest

from keringtoets.core.assessment.verdicts import probability_class
from keringtoets.core.errors import InputError
from keringtoets.core.tables.cells import is_missing, parse_norm, parse_number


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        (" 0,5 ", 0.5),
        ("1,00E+08", 1e8),
        ("\u22121.5", -1.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1 000 000", 1e6),
    ],
)
def test_numbers(cell, number):
    assert parse_number(cell) == number


@pytest.mark.parametrize("cell", ["1_000", "inf", "1.2.3", "3 m", True, "1e999"])
def test_what_is_no_number(cell):
    assert math.isnan(parse_number(cell))


def test_a_thousands_mark_is_read_only_where_the_range_decides():
    assert parse_number("2.590", lambda level: level < 70) == 2.59
    with pytest.raises(InputError, match="2.59 or 2590"):
        parse_number("2.590")


@pytest.mark.parametrize(
    "cell", [3000, "3000.0", "3.000", "1:3000", "1/3.000", "1/3000 per jaar", "3,33E-04", 1 / 3000]
)
def test_norms(cell):
    assert parse_norm(cell) == pytest.approx(1 / 3000, rel=2e-3)


def test_the_codes_for_no_data_are_missing_values():
    assert [is_missing(cell) for cell in (-999, "-9999", -99999.0, -99, 999)] == [True, True, True, False, False]


def test_classes_include_their_upper_bound():
    bounds = np.array([1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2])
    signal, lower = np.full(6, 1e-4), np.full(6, 1e-3)
    assert probability_class(bounds, signal, lower).tolist() == ["+III", "+II", "+I", "0", "-I", "-II"]
    assert probability_class(bounds * 1.01, signal, lower).tolist() == ["+II", "+I", "0", "-I", "-II", "-III"]
    assert probability_class(bounds * 1.01, signal * np.nan, lower).tolist() == ["", "", "", "", "-II", "-III"]
