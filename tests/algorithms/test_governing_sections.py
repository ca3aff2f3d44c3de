"""A building passes only if it does so at every section that can govern it. The river lies north of y = 0."""

import dike_scene as scene
import numpy as np
import pytest
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box

from support import assess_one, rows, run

NORM = {"norm": 1000, "norm_signal": 3000, "segment_length": 8000}
GOOD = {"id": "good", "aquifer": "no"}  # the profile ends 85 m behind the toe
BAD = {"id": "bad", "d70": 1.6e-4, "permeability": 5e-4, "aquifer_thickness": 40, "polder_level": -1}
ON_PILES = {"foundation": "piles", "depth": 0, "sealed_piles": "no"}
RIVER_DIKE = LineString([(0, 0), (200, 0)])
HOUSE = box(95, -128, 105, -120)


def at(shape, **fields):
    return {"wkt": translate(shape, scene.EAST, scene.NORTH).wkt, **fields}


def dike(y):
    return np.interp(y, [-18, -3, 3, 18], [0, 5, 5, 0])


def loads(name, y, level):
    curve = ({"value": level + 0.35 * (power - 3), "frequency": 10.0**-power} for power in range(-1, 11))
    return [at(Point(100, y), location=name, variable="h", **point) for point in curve]


@pytest.fixture
def cut(tmp_path):
    def cut(house, columns, ground=lambda x, y: dike(y), lines=None):
        x, y = np.meshgrid(np.arange(0.25, 280, 0.5), np.arange(59.75, -320, -0.5))
        raster = scene.write_raster(tmp_path / "dtm.tif", ground(x, y), scene.EAST, scene.NORTH + 60)
        lines = lines or [at(RIVER_DIKE, wet_side="left", **NORM)]
        houses = [at(house, id="house", **ON_PILES)]
        given = {
            "INPUT": lines,
            "BUILDINGS": houses,
            "SOIL_COLUMNS": columns,
            "OUTSIDE": [at(Point(100, 70), id="river")],
        }
        sections = run("sections_along_dike", RASTER=str(raster), SPACING=1000, OUTPUT="memory:", **given)["OUTPUT"]
        return sections, {"INPUT": houses, "DIKE_LINE": lines}

    return cut


def assessed(sections, given, algorithm="building_screening", **more):
    floods = more.get("LOADS", loads("river", 70, 3))
    profiles = run("assessment_profile", INPUT=sections, LOADS=floods, OUTPUT="memory:")["OUTPUT"]
    return rows(run(algorithm, SECTIONS=profiles, OUTPUT="memory:", **given, **more)["OUTPUT"])[0], rows(profiles)


def verdict(cutting):
    return assessed(*cutting)[0]["building_verdict"]


@pytest.mark.parametrize(("other", "expected"), [(GOOD, "pass"), (BAD, "undecided")])
class TestTheSecondSoil:
    def test_under_the_end_of_a_terrace(self, cut, other, expected):
        columns = [at(LineString([(0, 0), (105, 0)]), **GOOD), at(LineString([(105, 0), (200, 0)]), **other)]
        assert verdict(cut(box(70, -128, 130, -120), columns)) == expected

    def test_in_a_boring_at_the_house(self, cut, other, expected):
        assert verdict(cut(HOUSE, [at(Point(170, 0), **GOOD), at(HOUSE.centroid, **other)])) == expected

    def test_at_the_further_leg_of_a_corner(self, cut, other, expected):
        line = at(LineString([(0, 0), (230, 0), (230, -300)]), wet_side="left", **NORM)
        columns = [at(Point(100, 0), **GOOD), at(Point(230, -130), **other)]
        assert verdict(cut(HOUSE, columns, lambda x, y: dike(np.maximum(y, x - 230)), [line])) == expected

    def test_at_the_further_of_two_dikes(self, cut, other, expected):
        lines = [at(RIVER_DIKE, wet_side="left", **NORM), at(translate(RIVER_DIKE, 0, -240), wet_side="right", **NORM)]
        columns = [at(Point(100, -240), **GOOD), at(Point(100, 0), **other)]
        assert verdict(cut(HOUSE, columns, lambda x, y: dike(y) + dike(y + 240), lines)) == expected


def test_a_terrace_is_held_to_a_widened_stretch_at_its_end(cut):
    def widened(x, y):
        return np.where((x > 115) & (y < 0), dike(np.minimum(y + 18, 0)), dike(y))

    found, profiles = assessed(*cut(box(70, -32, 130, -24), [at(Point(100, 0), **GOOD)], widened))
    assert "Section 1/132/house can govern it too" in found["building_note"]
    end = next(row for row in profiles if row["id"] == "1/132/house")
    assert end["inner_toe"] - end["dike_line_x"] == pytest.approx(36, abs=0.5)


def test_the_loads_are_those_of_the_dike_and_not_of_a_nearer_canal(cut):
    both = loads("river", 70, 3) + loads("canal", -150, 0)
    sections, given = cut(HOUSE, [at(Point(100, 0), **BAD)])
    found, profiles = assessed(sections, given, "building_reliability", LOADS=both, CARRY_ON=True)
    assert "Loads of river, 70 m away" in found["building_note"]
    assert all("Loads of river, 70 m away" in row["profile_note"] for row in profiles)


@pytest.mark.parametrize(("weight", "expected"), [(1.0, "pass"), (0.6, "undecided")])
def test_a_scenario_that_is_left_out_is_asked_for(cut, weight, expected):
    found, _ = assessed(*cut(HOUSE, [at(Point(100, 0), scenario_probability=weight, **GOOD)]))
    assert (found["building_verdict"], found["building_ask"]) == (
        expected,
        None if weight == 1 else "scenario_probability",
    )


@pytest.mark.parametrize(
    ("line", "y", "z"),
    [
        (-22, [-31, -24, -20, -16, -12, -3, 3, 18], [0, 2.6, 2.6, 2, 2, 5, 5, 0]),
        (21, [-18, -3, 3, 18, 19, 20, 23, 25], [0, 5, 5, 0, 0, 0.7, 0.7, 0]),
    ],
)
def test_a_line_on_a_berm_road_or_a_towpath_gives_no_section(cut, line, y, z):
    lines = [at(translate(RIVER_DIKE, 0, line), wet_side="left", **NORM)]
    sections, _ = cut(HOUSE, [at(Point(100, 0), **GOOD)], lambda _, north: np.interp(north, y, z), lines)
    assert {(row["section_status"], "on a low ridge" in row["section_note"]) for row in rows(sections)} == {
        ("invalid", True)
    }


def test_a_blank_polder_level_asks_no_less_than_a_deep_one():
    section = {
        "surface": "0 0; 100 0; 115 5; 121 5; 136 0; 500 0",
        "h_ref": 3,
        "h_ref_period": 1000,
        "decimation": 0.35,
    }
    blank, deep = (
        assess_one("assessment_profile", {**section, **NORM, **BAD, "polder_level": level}) for level in (None, -2)
    )
    assert blank["profile_behind"] >= deep["profile_behind"]
    assert "polder_level" in blank["profile_ask"]
