"""From an estimate to a verdict, and the searches that repeat an assessment."""

import numpy as np
import pytest

from keringtoets.core.assessment.first_year import with_first_year
from keringtoets.core.assessment.method import Method, Remedy, note_result, verdict_result
from keringtoets.core.assessment.open_questions import is_trial
from keringtoets.core.assessment.probability import design_point_rows, judge, probabilistic_results
from keringtoets.core.assessment.remedies import smallest_changes
from keringtoets.core.inputs.declarations import Number, level
from keringtoets.core.inputs.questions import Answer, Question
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.loads.floods import JOINT, Floods
from keringtoets.core.loads.site import Site, StormStates
from keringtoets.core.loads.sites import LOAD_INPUTS, level_at, need_sites
from keringtoets.core.norms.segments import NORM, NORM_SIGNAL
from keringtoets.core.reliability.engine import Estimate
from keringtoets.core.reliability.form import DesignPoint
from keringtoets.core.tables.table import Table

POINT = DesignPoint("storage", 4.0, {"width": 2.0, "load": 3.0}, {"width": 0.6, "load": -0.8})
CREST, AREA = level("crest", ""), Number("area", "", high=1e9)


def judged(pf, error=0.0, beyond=0.0, floods=None):
    """Against a requirement of 1e-4."""

    def assess(objects, out):
        out["m_required"][:] = 1e-4
        found = Estimate(*(np.array([value]) for value in (pf, error, True, beyond, 1.0)), [POINT])
        judge("m", objects, out, objects.rows(), found, floods)

    return Method((NORM, NORM_SIGNAL), probabilistic_results("m"), assess)([{"norm": 1000, "norm_signal": 3000}])[0]


def method_that_passes(where, **more):
    def assess(objects, out):
        out["m_verdict"][:] = np.where(where(objects), "pass", "fail")

    return Method((CREST, AREA, *LOAD_INPUTS), (verdict_result("m"), note_result("m")), assess, **more)


@pytest.mark.parametrize(
    ("errors", "verdict"), [(-3.1, "pass"), (-2.9, "undecided"), (2.9, "undecided"), (3.1, "fail")]
)
def test_a_verdict_needs_three_standard_errors_between_probability_and_requirement(errors, verdict):
    assert judged(1e-4 + errors * 1e-6, error=1e-6)["m_verdict"] == verdict


@pytest.mark.parametrize(("share", "noted"), [(0.095, False), (0.105, True)])
def test_extrapolation_is_named_from_a_tenth_of_the_probability(share, noted):
    assert ("extrapolation" in judged(1e-6, beyond=share)["m_note"]) == noted


@pytest.mark.parametrize(("highest", "verdict"), [(4.8e-5, "pass"), (5.2e-5, "undecided")])
def test_floods_above_a_joint_table_count_as_often_as_its_highest_state(highest, verdict):
    states = StormStates(np.array([1.0, 2]), np.ones(2), np.ones(2), np.zeros(2), np.array([1, highest]))
    assert judged(5e-5, floods=Floods([Site("", {}, states=states)], np.zeros(1), JOINT))["m_verdict"] == verdict


def test_an_influence_is_the_square_of_its_sensitivity():
    assert [row[-1] for row in design_point_rows(["a"], [POINT])] == pytest.approx([0.64, 0.36])


def test_the_first_year_in_which_the_water_passes_the_crest():
    """The level rises 1 cm a year from 3 m in 2025, so it passes 3.375 m in 2063."""
    method = method_that_passes(
        lambda objects: level_at(objects, need_sites(objects, objects.valid), np.full(objects.size, 1e-3))
        < objects[CREST]
    )
    points = ((2025, 3.0, 1e-3), (2025, 3.5, 1e-4), (2125, 4.0, 1e-3), (2125, 4.5, 1e-4))
    loads = [dict(zip(("year", "value", "frequency"), point), variable="h") for point in points]
    (found,) = with_first_year(method)([{"crest": 3.375, "target_year": 2030}], loads)
    assert found["m_year"] == 2063


def test_the_smallest_change_is_a_round_value_just_past_the_limit():
    remedies = (Remedy(CREST, higher=True), Remedy(AREA, higher=True))
    method = method_that_passes(lambda objects: (objects[CREST] > 3.456) | (objects[AREA] > 2345), remedies=remedies)
    one = read_objects(Table.of([{"crest": 3, "area": 1000}]), method.inputs)
    crest, area = (change.needed for change in smallest_changes(method, one, one))
    assert crest in (3.46, 3.47)
    assert area in (2350, 2360, 2370)


@pytest.mark.parametrize("higher, limit, needed", [(True, 3.456, 3.5), (True, 11.01, 11.1), (False, 0.99, 0.9)])
def test_a_slow_search_ends_at_the_first_step_past_the_limit(higher, limit, needed):
    remedies = (Remedy(CREST, higher, step=0.1),)
    method = method_that_passes(lambda objects: (objects[CREST] > limit) == higher, remedies=remedies)
    one = read_objects(Table.of([{"crest": 3.04, "area": 1000}]), method.inputs)
    assert [change.needed for change in smallest_changes(method, one, one)] == [needed]


@pytest.mark.parametrize(
    "area, needed, full_trials", [(1.1, 4.1, 2), (3, 4.3, 2), (18, 4.7, 1), (25, 4.7, 1), (500, 5.4, 6)]
)
def test_a_slow_search_learns_how_much_the_open_questions_add(area, needed, full_trials):
    """pf = area x 10 ^ (4 - 2 crest) meets 1e-4 from a crest of 4 + log10(area) / 2. A crest of 4 just fails."""
    questioned = set()

    def assess(objects, out):
        out["m_required"][:] = 1e-4
        out["m_pf"][:] = np.nan_to_num(objects[AREA], nan=1) * 10 ** (4 - 2 * objects[CREST])
        out["m_verdict"][:] = np.where(out["m_pf"] < 0.9999e-4, "pass", "fail")
        questioned.update(objects[CREST][objects.given(AREA)])

    question = Question((AREA,), "", "if so", worst=(Answer("if not", {AREA: area}),))
    remedies = (Remedy(CREST, higher=True, step=0.1),)
    method = Method((CREST, AREA), probabilistic_results("m"), assess, remedies=remedies, questions=(question,))
    one = read_objects(Table.of([{"crest": 3}]), method.inputs)
    (change,) = smallest_changes(method, one, one, results={"m_pf": 1e-2, "m_required": 1e-4})
    assert change.needed == needed
    assert len(questioned) <= full_trials


@pytest.mark.parametrize("step", [0, 0.1])
def test_a_change_that_passes_only_in_a_trial_is_not_offered(step):
    remedies = (Remedy(CREST, higher=True, step=step),)
    method = method_that_passes(lambda objects: (objects[CREST] > 3.456) & is_trial(objects), remedies=remedies)
    one = read_objects(Table.of([{"crest": 3, "area": 1000}]), method.inputs)
    assert smallest_changes(method, one, one) == []
