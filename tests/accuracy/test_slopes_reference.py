"""A quick part of `make accuracy-slopes`."""

import numpy as np
import pytest

from accuracy import slope_cases, slope_study, slow_slope
from keringtoets.core.dikes.slopes.search import find_slip


@pytest.mark.parametrize("number", range(12))
def test_plain_slices_are_in_balance_at_the_factor_of_safety(number):
    section = slope_cases.section(number)
    slip = find_slip(section)
    assert slow_slope.Slide(section, slip).balance(section.soils, slip.fos) == pytest.approx(np.zeros(1), abs=2e-3)


def test_the_search_is_as_good_as_a_much_finer_one():
    assert slope_study.by_the_search(0)[1] == pytest.approx(0, abs=0.006)


@pytest.mark.parametrize("compare", [slope_study.at_one_level, slope_study.per_year])
def test_beta_is_within_0_02_of_the_reference(compare):
    assert compare(3)[1] == pytest.approx(0, abs=0.02)
