import numpy as np
import pytest

from keringtoets.core.loads.polylines import Polylines


@pytest.mark.parametrize("draws", [30, 300])
def test_each_object_gets_what_numpy_gives_on_its_own_curve(draws):
    random = np.random.default_rng(3)
    points = [(np.sort(random.integers(0, 12, size)).astype(float), random.normal(size=size)) for size in (2, 8, 9, 16)]
    numbers, rows = np.array([3, 0, 1, 1, 2]), np.array([4, 0, 1, 3])
    x = random.integers(-4, 28, (len(rows), draws)) / 2  # on points, between them, on vertical pieces and past the ends
    x[:, :2] = -np.inf, np.inf
    expected = [np.interp(own, *points[number]) for own, number in zip(x, numbers[rows])]
    assert Polylines(points, numbers).at(rows, x) == pytest.approx(np.array(expected), abs=1e-14)
