"""No bend and no slope lets a building pass that reaches the dike."""

import numpy as np
import pytest
from shapely import wkt
from shapely.geometry import LineString, Point
from shapely.ops import linemerge

from support import assess, data, opened

# The dike line lies at x = 100. The crest reaches 5 m from it, the toes 23 m, and the profile 33 m.
SHAPE = {
    "surface": "0 0; 77 0; 95 6; 105 6; 123 0; 250 0",
    "assessment_profile": "67 0; 77 0; 95 6; 105 6; 123 0; 133 0",
    "dike_core": "clay",
}
TOE = 23
EAST, NORTH = 150_000, 450_000


def place(line, marks, inland):
    """The points at `marks` along the line, and `inland` to the right of it."""
    corners = np.array(line.coords)[:, :2]
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T))]
    here, ahead = (np.transpose([np.interp(np.add(marks, step), along, c) for c in corners.T]) for step in (0, 0.01))
    return here + inland * (ahead - here)[:, ::-1] * (1, -1) / np.hypot(*(ahead - here).T)[:, None]


def sections(line, marks):
    across = zip(place(line, marks, -100), place(line, marks, 150))
    return [{"id": f"s{number}", "wkt": LineString(ends).wkt, **SHAPE} for number, ends in enumerate(across)]


def houses(line, marks, inland):
    """They stand on the ground, so that only their weight on the dike keeps them from passing."""
    footprints = (Point(middle).buffer(3, cap_style=3) for middle in place(line, marks, inland))
    return [{"wkt": one.wkt, "foundation": "shallow", "depth": 0} for one in footprints]


def screened(line, records, marks, measured):
    given = {"DIKE_LINE": [{"wkt": line.wkt, "name": "dike"}]} if measured else {}
    return assess("building_screening", records, SECTIONS=sections(line, marks), **given)


def verdicts(found):
    return [row["building_verdict"] for row in found]


def shifted(*points):
    return LineString([(EAST + x, NORTH + y) for x, y in points])


def national(name):
    features = opened(data("segments/dijktrajecten.shp")).getFeatures()
    shape = wkt.loads(next(f for f in features if name in f.attributes()).geometry().asWkt())
    merged = linemerge(shape)
    return max(getattr(merged, "geoms", [merged]), key=lambda part: part.length)


def at_bends(line, count):
    """Places along the line, every 10 m, where it strays most from the direction of its nearest section."""
    marks = np.arange(5, line.length - 100, 10)
    nearest = np.round(marks / 100) * 100
    crossing = place(line, nearest, 0)
    strays = np.abs(np.sum((place(line, marks, 0) - crossing) * (place(line, nearest, 1) - crossing), axis=1))
    return marks[np.argsort(strays)[-count:]]


@pytest.mark.parametrize("name", ["15-1", "16-3", "38-1", "43-6"])
def test_no_house_on_a_slope_passes_along_the_bends_of_the_national_layer(name):
    line = national(name)
    on_slopes = [house for inland in (-20, 20) for house in houses(line, at_bends(line, 40), inland)]
    for measured in (False, True):
        found = screened(line, on_slopes, np.arange(0, line.length, 100), measured)
        assert set(verdicts(found)) == {"undecided"}
    placed = [row["building_zone"] for row in found if row["building_zone"]]
    assert len(placed) > 60
    assert set(placed) <= {"outer_slope", "crest", "inner_slope"}


CORNER = shifted((0, 0), (320, 0), (320, -380))  # a right angle towards the land, 20 m past a section
BAY = shifted((0, 0), (320, 0), (320, -30), (340, -30), (340, 0), (700, 0))  # wholly between two sections


@pytest.mark.parametrize("line", [CORNER, BAY], ids=["corner", "bay"])
@pytest.mark.parametrize("marks", [range(0, 700, 100), (0, 130, 290, 430, 500, 690)], ids=["even", "uneven"])
@pytest.mark.parametrize("measured", [False, True])
def test_nor_at_a_corner_or_at_a_bay_that_no_section_shows(line, marks, measured):
    found = screened(line, houses(line, range(305, 420, 5), 18), marks, measured)
    assert set(verdicts(found)) == {"undecided"}


def test_the_question_at_a_bend_is_the_dike_line_and_that_settles_it():
    clear = houses(CORNER, [275], TOE + 6)
    (asked,), (measured,) = (screened(CORNER, clear, range(0, 700, 100), given) for given in (False, True))
    assert (asked["building_verdict"], asked["building_ask"]) == ("undecided", "DIKE_LINE")
    assert (measured["building_verdict"], measured["building_zone"]) == ("pass", "hinterland")


def test_even_sections_on_a_straight_dike_need_no_dike_line():
    line = shifted((0, 0), (700, 0))
    records = [house for inland in (-32, 32, 24) for house in houses(line, [345], inland)]
    assert verdicts(screened(line, records, range(0, 700, 100), False)) == ["pass", "pass", "undecided"]


def test_a_dike_line_may_run_either_way_and_in_pieces():
    pieces = [{"wkt": shifted(*ends).wkt, "name": "dike"} for ends in (((320, 0), (0, 0)), ((320, 0), (320, -380)))]
    records = [house for inland in (-40, -15, 0, 15, 40) for house in houses(CORNER, [370], inland)]
    found = assess("building_screening", records, SECTIONS=sections(CORNER, [300, 400]), DIKE_LINE=pieces)
    assert [row["building_zone"] for row in found] == ["foreland", "outer_slope", "crest", "inner_slope", "hinterland"]


def strip(start, end, half=50):
    return shifted((start, 0), (end, 0)).buffer(half, cap_style=2).wkt


# The inner slope of 1:3 runs from 105 to 123, and the profile ends halfway up.
ZONES = [(105, 123, "inner_slope"), (123, 250, "hinterland"), (70, 117, "assessment_profile")]


@pytest.mark.parametrize("shown", ["the slope", "a gap", "a section"])
def test_a_disturbance_zone_climbs_the_slope_on_a_map_of_zones(shown):
    # 1.7 m of sand disturbs 6.8 m of level ground. At 1:4 it never comes out of a slope of 1:3.
    zones = [{"wkt": strip(start, end), "zone": zone} for start, end, zone in ZONES[shown == "a gap" :]]
    records = [{"wkt": strip(x, x + 10, 4), "foundation": "shallow", "depth": 1.7} for x in (124.2, 130)]
    section = {"id": "a", "wkt": shifted((0, 0), (250, 0)).wkt, "surface": SHAPE["surface"]}
    given = {"SECTIONS": [section]} if shown == "a section" else {}
    near, clear = assess("building_screening", records, ZONES=zones, **given)
    assert (near["building_verdict"], near["cuts_profile"]) == ("undecided", "disturbance_zone")
    assert clear["building_verdict"] == "pass"
