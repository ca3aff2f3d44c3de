"""Sections along a dike, on ground that is given as a formula."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from keringtoets.core.dikes.sections.along_dike import DikeLayer, MappedBuilding
from keringtoets.core.dikes.sections.cutting import Cutter
from keringtoets.core.dikes.sections.dike_points import dike_points
from keringtoets.core.dikes.sections.ground import Survey
from keringtoets.core.dikes.sections.transect import Footprints
from keringtoets.core.dikes.slopes import guesses
from keringtoets.core.dikes.slopes.section import Section
from keringtoets.core.dikes.slopes.water import at_level
from keringtoets.core.errors import InputError
from keringtoets.core.inputs.lines import height, parse_line
from keringtoets.core.places.joins import PlacedTable
from keringtoets.core.places.place import Place
from keringtoets.core.tables.table import Table

DIKE = "-18 0; -3 5; 3 5; 18 0"
LINE, RIVER = LineString([(0, -300), (0, 300)]), box(-200, -300, -80, 300)


class Formula:
    """East is inland. `holes` are west, south, east and north."""

    def __init__(self, profile=DIKE, holes=(), extra=lambda east, north: 0):
        self.profile, self.holes, self.extra = parse_line(profile), holes, extra

    def at(self, points):
        east, north = points[..., 0], points[..., 1]
        levels = height(self.profile, east) + self.extra(east, north)
        for west, south, right, top in self.holes:
            levels = np.where((east > west) & (east < right) & (north > south) & (north < top), np.nan, levels)
        return levels

    def covers(self, points):
        return np.ones(points.shape[:-1], dtype=bool)


def dike_of(lines, water, records=None):
    table = Table.of(records or [{"id": str(number)} for number in range(len(lines))])
    return DikeLayer(PlacedTable(table, list(map(Place.of, lines))), list(map(Place.of, water)))


def ground(terrain, houses=(), lines=(LINE,), depth=np.nan):
    """The lowest and highest ground by the distance inland, and the section."""
    dike = dike_of(lines, [RIVER])
    survey = Survey(terrain, Footprints([Place.of(box(*house)) for house in houses]))
    section = Cutter(dike, survey, 75, 150, 0.5, 0.01, depth).cut(next(dike.spaced(999)), Table((), [()]))
    surface, rise = (
        parse_line(text or "0") - [section.dike_line_x, 0] for text in (section.surface, section.guessed_ground)
    )
    return (lambda x: height(surface, x)), (lambda x: height(surface, x) + height(rise, x)), section


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        (DIKE, (-18, -3, 3, 18)),
        ("-18 0; -3 5; 3 5; 12 2; 32 1.6; 37 0", (-18, -3, 3, 37)),  # a berm
        (f"{DIKE}; 22 0; 24 -1.5; 25 -1.5; 27 0", (-18, -3, 3, 18)),  # a dry ditch
        (f"{DIKE}; 26 0; 29 1; 35 1; 38 0", (-18, -3, 3, 18)),  # a road
        (f"{DIKE}; 30 0; 54 8; 70 8; 94 0", (-18, -3, 3, 18)),  # a higher embankment
        (f"-60 0; -42 6; -36 6; -21 0; {DIKE}", (-18, -3, 3, 18)),  # a higher one outside
        (f"{DIKE}; 150 -1.3", (-18, -3, 3, 18)),  # land that falls gently
        ("-10 0; 5 5; 11 5; 26 0", (-10, 5, 11, 26)),  # the line is drawn on the outer slope
        ("-18 0; -3 5; 30 5; 45 0", (-18, -3, 30, 45)),  # a wide crest
        ("-18 0; -3 4; 3 4; 63 0", (-18, -3, 3, 63)),  # a slope of 1:15
    ],
)
def test_toes_and_crest_edges(profile, expected):
    x = np.arange(-75, 150, 0.5)
    z = height(parse_line(profile), x) + np.random.default_rng(1).normal(0, 0.01, len(x))
    assert dike_points(x, z, np.zeros(len(x), dtype=bool)) == pytest.approx(expected, abs=1)


@pytest.mark.parametrize("hole", [(-6, -5, 6, 5), (12, -5, 24, 5), (5, -60, 22, 70)])
def test_ground_under_a_building_follows_the_dike_and_not_a_straight_line(hole):
    low, high, section = ground(Formula(holes=[hole]), [hole])
    x = np.arange(-20, 30.0)
    assert low(x) == pytest.approx(height(parse_line(DIKE), x), abs=0.01)
    assert section.guessed_ground == ""


def test_a_hole_in_a_slope_is_no_water_even_without_a_footprint():
    low, _, _ = ground(Formula(holes=[(12, -5, 24, 5), (60, -1, 62, 1)]))
    assert low([15, 18, 21, 61]) == pytest.approx([1, 0, 0, 0], abs=0.01)


def test_ground_that_differs_left_and_right_gives_both_bounds():
    def terrace(east, north):
        return (north > 0) * np.interp(east, [7, 10, 13], [0, 0.8, 0])

    low, high, _ = ground(Formula(holes=[(6, -5, 14, 5)], extra=terrace), [(6, -5, 14, 5)])
    assert [low(10), high(10)] == pytest.approx([8 / 3, 8 / 3 + 0.8], abs=0.02)


def test_ground_that_is_seen_on_one_side_or_on_neither():
    low, high, _ = ground(Formula(holes=[(6, -5, 12, 300)]), [(6, -5, 12, 300)])
    assert [low(9), high(9)] == pytest.approx([3 - 0.25, 3 + 0.25], abs=0.02)
    low, high, _ = ground(Formula(holes=[(6, -300, 12, 300)]), [(6, -300, 12, 300)])
    assert [low(9), high(9)] == pytest.approx([2, 4], abs=0.02)
    with pytest.raises(InputError, match="no data at the dike line"):
        ground(Formula(holes=[(-4, -300, 4, 300)]), [(-4, -300, 4, 300)])


@pytest.mark.parametrize(
    ("hole", "depth", "bed"),
    [
        ((30, -300, 33, 300), np.nan, -1 - 1),
        ((30, -300, 42.5, 300), np.nan, -1 - 12 / 3),
        ((30, -300, 90, 300), np.nan, -1 - 10),
        ((30, -1.4, 90, 1.4), np.nan, -1 - 1),  # a narrow ditch that runs along the section
        ((30, -300, 33, 300), 0.7, -0.7),
        ((30, -300, 54.5, 300), 0.7, -1 - 24 / 3),  # a pond is no ditch
        ((30, -300, 999, 300), np.nan, -1 - 10),  # water as far as the section goes
    ],
)
def test_the_bed_of_open_water(hole, depth, bed):
    low, high, _ = ground(Formula(holes=[hole]), depth=depth)
    x = np.arange(20, 150, 0.5)
    assert low(x).min() == pytest.approx(bed, abs=0.02)
    assert high(x).min() == pytest.approx(-depth if bed == -depth else -0.3, abs=0.1)


@pytest.mark.parametrize(
    ("profile", "far_shore", "end"), [(DIKE, 9999, 100), (DIKE, 400, 150), (f"{DIKE}; 98 0; 100 -0.5", 9999, 150)]
)
def test_a_lake_is_told_from_the_edge_of_a_clipped_raster(profile, far_shore, end):
    low, _, section = ground(Formula(profile, [(100, -300, far_shore, 300)]))
    assert (section.ends[1, 0], low(end) < -10) == (end, end == 150)


def test_water_stands_below_a_bank_that_is_seen():
    low, _, _ = ground(Formula(f"{DIKE}; 28 0; 30 -1.5; 33 -1.5; 35 0", [(30, -300, 33, 300)]))
    assert low(31.5) == pytest.approx(-1.5 - 0.3 - 1, abs=0.02)


def test_a_ditch_against_a_house_stays_a_ditch():
    low, _, _ = ground(Formula(holes=[(22, -5, 30.1, 5), (30, -300, 33, 300)]), [(22, -5, 30, 5)])
    assert low([26, 31.5]) == pytest.approx([0, -2], abs=0.02)


def test_a_section_starts_at_the_outside_water_and_stops_before_the_next_dike():
    _, _, section = ground(Formula(holes=[(-999, -300, -12, 300)]), lines=[LINE, LineString([(120, -99), (120, 99)])])
    assert section.ends == pytest.approx(np.array([[-12, 0], [60, 0]]))
    assert section.points == (0, 9, 15, 30)


def test_nearer_water_behind_a_wide_foreland_does_not_turn_sections_round():
    line = LineString([(0, -3000), (0, 3000)])
    dike = dike_of([line], [box(-200, -3000, -40, 2000), box(-900, 2000, -800, 3000), box(300, 2000, 400, 3000)])
    assert {tuple(dike.transect(station).inland) for station in dike.spaced(500)} == {(1, 0)}


def test_a_ring_is_wet_all_round_and_a_corner_is_avoided():
    ring = box(0, 0, 300, 300)
    dike = dike_of([LineString(ring.exterior.coords)], [ring.buffer(200).difference(ring.buffer(40))])
    for transect in map(dike.transect, dike.spaced(400)):
        assert ring.exterior.distance(Point(transect.at(1.5))) == pytest.approx(1.5)
        assert ring.contains(Point(transect.at(1.5)))


def test_a_building_at_a_shared_line_gets_the_stricter_segment():
    dike = dike_of([LINE, LINE], [RIVER], [{"segment": "204a", "norm": 1000}, {"segment": "204b", "norm": 10_000}])
    station = dike.at_building(MappedBuilding("a", Place.of(box(20, 0, 30, 10))), 500)
    assert dike.name(station.axis.row) == "204b"
    assert dike.at_building(MappedBuilding("a", Place.of(box(20, 400, 30, 410))), 500) is None


def test_guessed_ground_loads_the_top_of_a_slope_and_is_missing_at_its_foot():
    section = Section(parse_line(f"{DIKE}; 40 0"), ())
    worst = guesses.with_guessed_ground(section, parse_line("-1 0; 0 0.3; 7 0.3; 8 0; 14 0; 15 0.6; 17 0.6; 18 0"))
    x = [1, 6, 15]
    assert height(worst.surface, x) == pytest.approx([5, 4.3, 1])
    assert height(guesses.with_kindest_ground(worst).surface, x) == pytest.approx([5, 4, 1.6])


def test_without_a_phreatic_line_a_ditch_holds_only_what_is_stated():
    section = Section(parse_line(f"{DIKE}; 20 0; 22 -2; 24 -2; 26 0; 40 0"), (), given_inner_toe=18)
    sections = section, replace(section, polder_level=-0.7), guesses.with_full_ditches(section)
    assert [height(at_level(one, 4).phreatic, [23, 30]).tolist() for one in sections] == [[-2, 0], [-0.7, 0], [0, 0]]


def test_an_unknown_head_is_the_outside_level():
    section = replace(Section(parse_line(DIKE), ()), aquifer_top=parse_line("-5"))
    worst = guesses.undamped_head(section, 0, 0)
    heads = [height(at_level(one, 4).aquifer_head, 18) for one in (worst, guesses.with_kindest_head(worst))]
    assert heads == pytest.approx([4 * 10_000 / 10_036, 4 * 10 / 46])  # equation B.2
