"""The course of a flood: Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 3.6."""

import numpy as np
import pytest

from keringtoets.core.loads.course import Course, courses


def course(shape, hours=6.0, top=0.0, tidal_range=0.0):
    return Course(*(part[:, 0] for part in courses([shape], [hours], [top], [tidal_range], 96)))


def trapezoid(hours, base, top):
    return np.interp(np.abs(hours), [top / 2, base / 2], [1, 0])


@pytest.mark.parametrize(("shape", "base", "lag"), [("coast", 44, 2.5), ("wadden_sea", 45, 5.5)])
def test_a_storm_at_sea_is_a_trapezoid_on_the_tide(shape, base, lag):
    """Table 4. The tide is the lunar one, of 12.42 hours."""
    found = course(shape, tidal_range=3.0)
    assert found.hours[[0, -1]] == pytest.approx([-base / 2, base / 2])
    assert found.rise == pytest.approx(trapezoid(found.hours, base, 2))
    assert found.wave_share == pytest.approx(found.rise)
    assert found.fixed == pytest.approx(1.5 * np.cos(2 * np.pi * (found.hours - lag) / 12.42))


def test_a_storm_at_hook_of_holland_stands_on_half_a_metre():
    """Table 4: 30 hours at half a metre, with flanks of 12 hours. The top of two hours is that of the other coasts."""
    found = course("hook_of_holland", tidal_range=2.0)
    tide = np.cos(2 * np.pi * (found.hours + 4.5) / 12.42)
    assert found.hours[[0, -1]] == pytest.approx([-27, 27])
    assert found.rise == pytest.approx(trapezoid(found.hours, 30, 2))
    assert found.fixed == pytest.approx(0.5 * trapezoid(found.hours, 54, 30) + tide)
    assert found.wave_share == pytest.approx(trapezoid(found.hours, 54, 2))


def test_a_storm_on_a_lake_lasts_forty_hours():
    """Section 3.6.2."""
    found = course("lake")
    assert found.hours[[0, -1]] == pytest.approx([-20, 20])
    levels = found.levels(np.array(-0.2), np.array(1.8))
    assert levels == pytest.approx(-0.2 + 2 * trapezoid(found.hours, 40, 2))


def test_a_river_flood_has_48_hours_of_wind_around_its_top():
    """Sections 3.6.3 to 3.6.5."""
    found = course("0 1; 100 5; 120 5; 300 1")
    assert found.rise == pytest.approx(np.interp(found.hours, [-110, -10, 10, 190], [0, 1, 1, 0]))
    assert found.wave_share == pytest.approx(trapezoid(found.hours, 48, 2))


def test_a_block_is_at_its_peak_throughout():
    found = course("block", hours=6.0)
    assert found.hours[[0, -1]] == pytest.approx([-3, 3])
    assert found.levels(np.array(0.0), np.array(2.0)) == pytest.approx(2)
