"""What a basin holds, and how a flood fills it: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 10."""

import numpy as np
import pytest

from keringtoets.core.loads.storms import CALM
from keringtoets.core.structures import basin_routing
from keringtoets.core.structures.flooding.basin import AreaTables, PrismaticBasin, TabulatedBasin
from keringtoets.core.structures.flooding.inlets import Culvert, VerticalWall
from keringtoets.core.structures.flooding.limit_states import storage_discharge
from keringtoets.core.structures.flooding.routing import Flood, route, route_over_walls

CULVERT = {"inflow_model": "culvert", "flow_area": 1, "inner_level": 0, "basin_area": 400_000, "basin_rise": 1.25}
HOURLY = np.full((4, 1), 3600.0)


def test_the_inflow_that_just_fills_the_storage():
    """Two structures share 0.9 x 200,000 x 0.5 - 18,000 + (3 - 1) x 18,000 = 108,000 m3 in five hours."""
    x = {"m_storage": 0.9, "basin_area": 2e5, "basin_rise": 0.5, "other_volume": 18_000, "basin_structures": 2}
    x |= {"storm_hours": 5, "storm_factor": 1, "hinterland_inflow": 1, "pump_capacity": 3}
    assert storage_discharge(x) == pytest.approx(3)


@pytest.mark.parametrize(
    ("level", "area", "volume"), [(0, 100, 0), (1, 200, 150), (2, 300, 400), (3, 400, 750), (5, 500, 1700)]
)
def test_a_basin_with_sloping_banks(level, area, volume):
    """The area is 100 (1 + z) up to level 4, so the volume is 100 z + 50 z^2."""
    basin = TabulatedBasin(AreaTables.of(["0 100; 2 300; 4 500"], np.zeros(1)), np.array([0]), np.ones(1))
    assert basin.area(np.array([level])) == pytest.approx([area])
    assert basin.volume(np.array([level])) == pytest.approx([volume])
    assert basin.level(np.array([volume])) == pytest.approx([level])


def test_a_culvert_under_a_constant_level_follows_torricelli():
    """The root of the head falls linearly, by A sqrt(2 g) / (2 x basin area) a second."""
    flood = Flood(HOURLY, np.full((5, 1), 4.0), CALM)
    routed = route(flood, [Culvert(np.ones(1), np.ones(1))], np.zeros(1), PrismaticBasin(np.array([4e4])), np.zeros(1))
    head = (2 - 19.62**0.5 / 8e4 * 3600 * np.arange(5)) ** 2
    assert routed.stored[:, 0] == pytest.approx(4e4 * (4 - head))


def test_a_low_flood_leaves_only_the_inflow_from_the_hinterland():
    flood = Flood(HOURLY, np.zeros((5, 1)), CALM)
    wall, supply = VerticalWall(*np.array([[3.0], [10], [1.1], [0.13]])), np.array([2.0])
    expected = [0, 7200, 14_400, 21_600, 28_800]
    assert route_over_walls(flood, [wall], supply).stored[:, 0] == pytest.approx(expected)
    assert route(flood, [wall], supply, PrismaticBasin(np.array([4e5])), np.zeros(1)).stored[:, 0] == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    ("flood", "highest"),
    [
        ({"flood_shape": "block", "storm_hours": 40}, 1.398),
        ({"flood_shape": "block", "storm_hours": 21}, 2.898),
        ({"flood_shape": "trapezoid", "storm_hours": 40, "peak_hours": 2, "base_level": 0}, 2.818),
    ],
)
def test_the_highest_flood_that_the_culvert_of_the_guide_allows(flood, highest):
    """Section 10.5, recomputed from its inputs."""
    (found,) = basin_routing.METHOD([{**CULVERT, **flood}])
    assert found["basin_max_outer"] == pytest.approx(highest, abs=2e-3)


def test_waves_at_the_crest_bring_in_the_deterministic_discharge():
    """Equation 5.11 with its factor 0.13: 10 m x 0.13 sqrt(g), for waves of one metre."""
    wall = {**CULVERT, "inflow_model": "wall", "width": 10, "open_crest": 2.5, "hs": 1, "peak_level": 2.5}
    (found,) = basin_routing.METHOD([wall])
    assert found["basin_discharge"] == pytest.approx(4.0717, abs=1e-3)
