"""Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), tables 1, 2 and 9; the L/H memo; the national assembly."""

import math

import numpy as np
import pytest

from keringtoets.core.assembly import rules
from keringtoets.core.dikes import piping_rule
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.norms import budget
from keringtoets.core.tables.table import Table


def segment(**fields):
    return read_objects(Table.of([{"norm": 1000, **fields}]), budget.SEGMENT_INPUTS)


@pytest.mark.parametrize(
    ("mechanism", "fields", "required"),
    [
        (budget.CLOSURE, {"n_closure": 4}, 1e-5),
        (budget.HEIGHT, {"n_height": 2}, 1.2e-4),
        (budget.HEIGHT, {}, 8e-5),
        (budget.PIPING, {"n_piping": 5}, 4e-6),
        (budget.STRENGTH, {}, 2e-5 / 3),
    ],
)
def test_the_shares_of_segment_9_2(mechanism, fields, required):
    assert mechanism.required(segment(**fields)) == pytest.approx([required], rel=1e-9)


def test_the_length_effects_along_a_dike():
    assert budget.dike_piping_required(segment(segment_length=20_000)) == pytest.approx([0.24e-3 / 51], rel=1e-9)
    assert budget.slope_required(segment(segment_length=20_000)) == pytest.approx([0.04e-3 / 14.2], rel=1e-9)


def test_the_length_effect_of_closure():
    counts = np.array([1, 6, 30])
    assert budget.closure_length_effect(counts, "assessment").tolist() == [1, 3, 15]
    assert budget.closure_length_effect(counts, "design").tolist() == [1, 6, 10]


def test_table_9_takes_the_smaller_factor_between_its_norms():
    periods = np.array([100, 105, 300, 1 / 3.33e-3, 315, 1000, 1050, 30_000])
    assert budget.correlation_factor(1 / periods).tolist() == [7, 5, 5, 5, 4, 4, 3, 3]


@pytest.mark.parametrize(("cover", "ratio"), [(None, 50.73), (0, 56.04), (6, 50.73), (6.1, 31.73)])
def test_the_ratios_of_the_l_over_h_rule(cover, ratio):
    section = {"norm": 3000, "segment_length": 23_000, "seepage_length": 100, "head": 2, "cover_thickness": cover}
    (found,) = piping_rule.METHOD([section], RULE="general" if cover is None else "by_cover")
    assert (found["lh_beta"], found["lh_required"]) == pytest.approx((4.6898, ratio), abs=0.005)


def test_the_grades_of_a_segment_end_at_a_factor_of_thirty():
    bounds = np.array([1e-4 / 30, 1e-4, 1e-3, 30e-3])
    assert [rules.grade(pf, 1e-4, 1e-3) for pf in bounds] == ["A+", "A", "B", "C"]
    assert [rules.grade(pf, 1e-4, 1e-3) for pf in 1.01 * bounds] == ["A", "B", "C", "D"]
    assert rules.grade(0.5, 1e-4, math.nan) == ""


def test_independent_events_add_up_to_at_most_one():
    assert rules.any_of([0.1, 0.2]) == pytest.approx(0.28)
    assert rules.any_of([0.1, 1]) == 1
