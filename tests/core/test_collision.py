"""Ship collision: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10.6.2."""

import math

import pytest
from scipy import stats

from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.loads.sites import attach_sites, need_sites
from keringtoets.core.loads.table import read_sites
from keringtoets.core.structures.strength import METHOD, collision
from keringtoets.core.tables.table import Table

TRAFFIC = {"lockages": 5000, "p_second_gate": 1e-6}
GUMBEL = {"h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.5}
GAP = {"inflow_model": "culvert", "flow_area": 10, "inner_level": 0, "basin_area": 1e12, "basin_rise": 1}
GAP |= {"q_crit": 5, "bed_width": 10}
GAP |= {f"sd_{name}": 0 for name in ("flow_area", "m_culvert", "q_crit", "bed_width", "inner_level")}


def collisions(loads=None, **record):
    objects = read_objects(Table.of([{**TRAFFIC, **({} if loads else GUMBEL), **record}]), METHOD.inputs)
    if loads:
        attach_sites(objects, read_sites(Table.of(loads))[0])
    return collision.collisions(objects, need_sites(objects, objects.valid))


@pytest.mark.parametrize("speed", [0.2, 0.8, 1.6])
def test_the_gate_collapses_where_half_m_v_squared_exceeds_its_lognormal_strength(speed):
    """A mean of 900 kNm and a coefficient of variation of 0.3 give a median of 900 / sqrt(1.09)."""
    certain = {"sd_ship_mass": 0, "sd_ship_speed": 0, "sd_m_collision": 0}
    found = collisions(collision_energy=900, ship_mass=2000, ship_speed=speed, **certain)
    exact = stats.lognorm(math.sqrt(math.log(1.09)), scale=900 / math.sqrt(1.09)).cdf(1000 * speed**2)
    assert found.hits == pytest.approx([5e-3])
    assert found.collapse == pytest.approx([exact], rel=0.02, abs=0)


@pytest.mark.parametrize(("closable", "speed"), [(0, 5), (7, 6.3)])
def test_water_flows_in_once_the_bed_erodes_and_the_first_gate_cannot_close(closable, speed):
    """The bed takes 50 m3/s, which is 5 m/s through the gap. The gate meets that speed over 0.9."""
    found = collisions(**GAP, closable_velocity=closable, sd_closable_velocity=0)
    frequency = 1e-3 * 10 ** ((3.0 - speed**2 / 19.62) / 0.5)
    assert found.inflow == pytest.approx([-math.expm1(-frequency)], rel=0.02)


@pytest.mark.parametrize(("share", "inflow"), [(0.05, 2.025e-3), (0.2, 1)])
def test_inflow_is_certain_where_a_tenth_of_it_comes_from_the_bottom_of_a_joint_table(share, inflow):
    """Two states come once in 1000 years each. The lower one fails with chance p, which gives a share 2p / (1 + p).

    Floods above the table add another 1e-3.
    """
    lower = stats.norm(5**2 / 19.62, 0.1).ppf(share / (2 - share))
    states = [{"h": h, "hs": 0.5, "frequency": 1e-3} for h in (lower, 4)]
    assert collisions(states, **{**GAP, "sd_inner_level": 0.1}).inflow == pytest.approx([inflow], rel=0.02)
