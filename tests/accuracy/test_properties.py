"""What must hold for any structure, tried on seeded random ones."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from accuracy import cases

LEVELS = ("sill_level", "inner_level", "crest_level", "open_crest", "abutment_level", "critical_level", "member_level")
# Each makes a structure stronger when it is multiplied by, or raised with, the amount.
FACTORS = {"basin_area": 1.3, "basin_rise": 1.5, "q_crit": 1.3, "q_gates": 1.3, "resistance": 1.05, "stability": 1.05}
FACTORS |= {"p_closing": 0.7, "p_erosion": 0.5, "flow_area": 0.8, "storm_hours": 0.8}
RAISES = {"open_crest": 0.05, "crest_level": 0.05, "abutment_level": 0.05, "critical_level": 0.05}
SAMPLING = 0.01  # in beta: how far two results may differ by sampling alone

mechanisms = pytest.mark.parametrize("mechanism", cases.MECHANISMS)


@cache
def assessed(mechanism):
    made = [cases.case(5000 + 10 * i + j, (mechanism, waves)) for i, waves in enumerate(cases.WAVES) for j in range(4)]
    return made, cases.assess(made)


def betas(results):
    """No accuracy is sought outside these limits."""
    return np.clip([result["beta"] for result in results], -1, 8)


def stronger(case):
    given = case.structure
    yield from (case.changed(**{name: given[name] * FACTORS[name]}) for name in FACTORS if name in given)
    if case.mechanism == "strength":  # a higher wall takes more load, and higher water inside relieves it
        yield case.changed(inner_level=given["inner_level"] + 0.1)
    else:
        yield from (case.changed(**{name: given[name] + RAISES[name]}) for name in RAISES if name in given)


def shifted(case, rise):
    logs, levels = case.curves["h"]
    states = None if case.states is None else case.states + [rise, 0, 0, 0, 0]
    moved = replace(case, curves={**case.curves, "h": (logs, levels + rise)}, states=states)
    return moved.changed(**{name: case.structure[name] + rise for name in LEVELS if name in case.structure})


def rotated(case, turn):
    states = None if case.states is None else case.states.copy()
    if states is not None:
        states[:, 3] = (states[:, 3] + turn) % 360
    turned = replace(case, direction=(case.direction + turn) % 360, states=states)
    return turned.changed(orientation=(case.structure["orientation"] + turn) % 360)


@mechanisms
def test_a_stronger_structure_never_gets_a_higher_probability(mechanism):
    made, results = assessed(mechanism)
    improved, before = zip(*((other, beta) for case, beta in zip(made, betas(results)) for other in stronger(case)))
    gains = betas(cases.assess(improved)) - before
    assert gains.min() > -SAMPLING
    assert np.mean(gains > SAMPLING) > 0.3


@mechanisms
def test_shifting_all_levels_together_changes_nothing(mechanism):
    made, results = assessed(mechanism)
    found = cases.assess([shifted(case, 11.25) for case in made])
    assert betas(found) == pytest.approx(betas(results), abs=1e-4)
    assert [result["verdict"] for result in found] == [result["verdict"] for result in results]


@mechanisms
def test_rotating_structure_and_waves_together_changes_nothing(mechanism):
    facing = [pair for pair in zip(*assessed(mechanism)) if "orientation" in pair[0].structure]
    made, results = zip(*facing)
    assert betas(cases.assess([rotated(case, 217) for case in made])) == pytest.approx(betas(results), abs=1e-4)
    turned_alone = cases.assess([case.changed(orientation=(case.direction + 180) % 360) for case in made])
    assert np.max(betas(turned_alone) - betas(results)) > 0.1


@mechanisms
def test_neither_the_order_nor_the_other_structures_change_a_result(mechanism):
    made, results = assessed(mechanism)
    order = np.random.default_rng(0).permutation(len(made))
    mixed = cases.assess([made[i] for i in order])
    alone = [cases.assess([case])[0] for case in made[::3]]
    for found, expected in zip(mixed + alone, [results[i] for i in order] + results[::3]):
        for name in expected.keys() - {"design_point"}:
            np.testing.assert_equal(found[name], expected[name], name)
