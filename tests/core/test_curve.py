import numpy as np
import pytest

from keringtoets.core.loads.curve import Curve


def test_a_curve_is_log_linear_and_runs_straight_on_up_to_one_flood_a_tide():
    curve, repaired = Curve.through([4, 2, 3], [1e-4, 0.1, 0.01])
    levels, frequencies = [0, 1, 2.5, 3.5, 6], [10, 1, 10**-1.5, 1e-3, 1e-8]
    assert curve.frequency(levels) == pytest.approx(frequencies)
    assert curve.value(frequencies) == pytest.approx(levels)
    assert curve.frequency(-30) == pytest.approx(705)
    assert curve.beyond(np.array(levels)).tolist() == [True, True, False, False, True]
    assert not repaired


def test_a_backward_step_is_repaired_upwards():
    curve, repaired = Curve.through([1, 2, 3, 4], [1, 0.01, 0.02, 0.001])
    assert repaired
    assert curve.frequency([2, 3]) == pytest.approx([0.02, 0.02])
    assert curve.value(0.02) == pytest.approx(3)


def test_a_plateau_at_either_end_is_not_continued():
    curve, _ = Curve.through([0, 1, 2, 3], [1, 1, 0.1, 0.1])
    assert curve.frequency([0, 2.5, 4]) == pytest.approx([10, 0.1, 0.01])
