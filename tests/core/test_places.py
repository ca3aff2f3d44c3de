"""Joins by distance in the Python interface."""

import pytest
from shapely.geometry import LineString, Point, Polygon

from keringtoets.core.errors import InputError
from keringtoets.core.places.grid import is_rd_projection
from keringtoets.core.places.place import Place
from keringtoets.core.structures.closure import METHOD as closure

# The tower in Amersfoort is the origin of RD: 155000, 463000.
TOWER = Point(5.387206, 52.155174)
LOCK = {"n_closure": 1, "p_closing": 1e-3, "critical_level": 3}
SEGMENTS = [
    {"segment": "1-1", "norm": 1000, "geometry": "LINESTRING (155100 460000, 155100 470000)"},
    {
        "segment": "2-1",
        "norm": 100,
        "geometry": {"type": "LineString", "coordinates": [(154800, 46e4), (154800, 47e4)]},
    },
]
LOADS = [
    {"location": name, "value": level + rise, "frequency": frequency, "geometry": Point(155000, north)}
    for name, north, rise in (("near", 463300, 0), ("far", 462500, 2))
    for level, frequency in ((1.03, 1), (2.03, 1e-2), (4.03, 1e-6))
]
IN_RD = {"segments": SEGMENTS, "segments_crs": 28992, "loads_crs": "EPSG:28992"}


@pytest.mark.parametrize(
    "geometry, crs", [(TOWER, "EPSG:4326"), ("POINT Z (155000 463000 4)", 28992), (Point(599701.0, 6828231.7), 3857)]
)
def test_the_nearest_segment_and_loads_in_any_crs(geometry, crs):
    (found,) = closure([{**LOCK, "geometry": geometry}], LOADS, crs=crs, **IN_RD)
    assert "Segment 1-1, 100 m away" in found["closure_note"] and "Loads of near, 300 m away" in found["closure_note"]
    assert found["closure_required"] == pytest.approx(0.04 / 1000)
    assert found["closure_pf"] == pytest.approx(1e-3 * 1e-2 * 10 ** (-2 * 0.97), rel=0.01)


def test_what_lies_too_far_or_nowhere_is_not_joined():
    records = [{**LOCK, "geometry": geometry} for geometry in (TOWER, None, "POINT EMPTY", Point(5, 95))]
    found = closure(records, LOADS, crs=4326, SEGMENT_DISTANCE=50, **IN_RD)
    assert [one["closure_verdict"] for one in found] == ["invalid"] * 4
    assert 'Nothing in "Dike segments" (SEGMENTS) lies within 50 m' in found[0]["closure_note"]
    assert all("no usable geometry" in one["closure_note"] for one in found[1:])


def test_names_join_without_a_crs_and_a_geometry_is_then_not_read():
    record = {**LOCK, "segment": "2-1", "load_location": "far", "geometry": object()}
    assert closure([record], LOADS, segments=SEGMENTS)[0]["closure_required"] == pytest.approx(0.04 / 100)


@pytest.mark.parametrize(
    "geometry, crs, told", [("POINT (1", 4326, "records, row 1"), (5, 4326, "records, row 1"), (TOWER, "RD!", "CRS")]
)
def test_a_geometry_or_a_crs_that_cannot_be_read(geometry, crs, told):
    with pytest.raises(InputError, match=told):
        closure([{**LOCK, "geometry": geometry}], LOADS, crs=crs, **IN_RD)


def test_an_outline_that_crosses_itself_keeps_both_loops():
    place = Place.of(Polygon([(0, 0), (2, 2), (2, 0), (0, 2)]))
    assert (place.mended.area, place.middle) == (2, (1, 1))


def test_a_line_stands_at_its_middle():
    assert Place.of(LineString([(0, 0), (10, 0), (10, 30)])).middle == (10, 10)


def test_rd_is_known_by_its_projection():
    """As in the register of EPSG."""
    rd = "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000"
    assert is_rd_projection(rd) and not is_rd_projection(rd.replace("155000", "0"))
