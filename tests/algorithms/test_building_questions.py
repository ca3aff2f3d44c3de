"""Every building that the screening leaves undecided has a question, and the answer settles it."""

import dike_scene as scene
import pytest

from support import assess, assess_one, layer, run, without

SECTION = {
    "id": "a",
    "wkt": "LINESTRING (150000 450000, 150120 450000)",
    "surface": "0 0; 20 0; 38 6; 48 6; 66 0; 120 0",
    "assessment_profile": "10 -3; 20 0; 38 6; 48 6; 66 0; 76 0",
}


def house(x, y=0, **fields):
    corners = [(x, y - 4), (x + 10, y - 4), (x + 10, y + 4), (x, y + 4), (x, y - 4)]
    return {"wkt": "POLYGON ((" + ", ".join(f"{150_000 + a} {450_000 + b}" for a, b in corners) + "))", **fields}


@pytest.mark.parametrize(
    ("record", "answers"),
    [
        (house(78), {"depth": 0}),
        (house(82, depth=2), {"dike_core": "clay"}),
        (house(68), {"depth": 0, "foundation": "shallow"}),
        (house(68, depth=0, foundation="piles"), {"sealed_piles": "yes"}),
        (house(52), {"depth": 0, "foundation": "piles", "sealed_piles": "yes"}),
        (house(52, depth=0, foundation="shallow"), {"cleared_for": "overtopping, inner_stability"}),
        (house(68, depth=0, foundation="piles", sealed_piles="no"), {"cleared_for": "piping, overtopping"}),
        (house(100, maintainable="no"), {"maintainable": "yes"}),
        (house(100, y=300), {"section": "a", "x_outer": 100, "x_inner": 110}),
    ],
)
def test_the_facts_that_are_asked_for_settle_it(record, answers):
    asked, answered = assess("building_screening", [record, {**record, **answers}], SECTIONS=[SECTION])
    assert (asked["building_verdict"], answered["building_verdict"]) == ("undecided", "pass")
    assert set(asked["building_ask"].split(",")) - {"SECTIONS"} == answers.keys() - {"x_outer", "x_inner"}
    assert answered["building_ask"] is None


def test_a_missing_profile_is_asked_for():
    found = assess_one("building_screening", house(100), SECTIONS=[without(SECTION, "assessment_profile")])
    assert found["building_ask"].split(",")[0] == "assessment_profile"
    assert "Which soil does the dike need?" in found["building_note"]


def test_a_building_takes_the_section_that_was_cut_for_it_unless_that_lies_elsewhere():
    own = {**SECTION, "id": "own", "building": "7"}
    other = {**SECTION, "id": "other", "wkt": "LINESTRING (150200 449900, 150200 450020)"}
    records = [house(200, identificatie="7"), house(200, identificatie="8"), house(200, -30, identificatie="7")]
    found = assess("building_screening", records, SECTIONS=[own, other])
    assert ["Section own" in row["building_note"] for row in found] == [True, False, False]


def test_register_footprints_go_from_the_map_to_verdicts(tmp_path):
    line, buildings = layer(scene.dike_line()), layer(scene.buildings())
    sections = run(
        "sections_along_dike",
        INPUT=line,
        RASTER=scene.terrain(tmp_path / "terrain.tif"),
        OUTSIDE=scene.river(),
        BUILDINGS=buildings,
        SOIL_COLUMNS=scene.soil_columns(),
        OUTPUT="memory:",
    )["OUTPUT"]
    joined = {"SEGMENTS": line, "LOADS": scene.loads(), "SOILS": scene.soils()}
    profiles = run("assessment_profile", INPUT=sections, OUTPUT="memory:", **joined)
    assert profiles["INVALID_COUNT"] == 0
    found = assess("building_screening", buildings, SECTIONS=profiles["OUTPUT"], DIKE_LINE=line)
    for built, row in zip(scene.HOUSES, found):
        assert row["building_zone"] == built.zone
        assert "cut for this building" in row["building_note"]
        if built.inland < 50:
            assert row["building_verdict"] == "undecided"
        elif built.inland > 150:
            assert row["building_verdict"] == "pass"
        assert (row["building_verdict"] == "undecided") == bool(row["building_ask"]) == ("?" in row["building_note"])
