import math
import shutil

import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from support import Feedback, assess, assess_one, data, layer, opened

GATE = {"p_closing": 1e-4, "n_closure": 1, "critical_level": 3}
GUMBEL = {"h_ref": 3, "h_ref_period": 100, "decimation": 0.5}
SEGMENTS = [
    {"wkt": "LINESTRING (200000 517000, 201000 517000)", "TRAJECT_ID": "14-1", "NORM_OG": 1000},
    {
        "wkt": "LINESTRING (201000 517000, 202000 517000)",
        "TRAJECT_ID": "14-10",
        "NORM_OG": 10_000,
        "share_closure": 0.08,
    },
]


def curve(location, frequency_at_3, wkt=None, **more):
    points = ((2, 100 * frequency_at_3), (4, frequency_at_3 / 100))
    return [{"wkt": wkt, "location": location, "value": h, "frequency": f, **more} for h, f in points]


def point(x, y, crs="EPSG:28992"):
    return "POINT ({} {})".format(*Transformer.from_crs("EPSG:28992", crs, always_xy=True).transform(x, y))


def required(row):
    return row["closure_required"] and row["closure_required"] / 0.04


@pytest.mark.parametrize(
    ("own", "norm"),
    [
        ({"segment": "14-01"}, 1e-3),
        ({"segment": " 014_1"}, 1e-3),
        ({"segment": "14-10"}, 2e-4),
        ({"segment": "14-10", "wkt": "POINT (200100 517000)"}, 2e-4),
        ({"segment": "14-1", "norm": 300}, 1 / 300),
        ({"wkt": "POINT (200100 517240)"}, 1e-3),
        ({"wkt": "POINT (201000 517100)"}, 2e-4),
        ({"wkt": "LINESTRING (200500 517000, 201000 517000)"}, 1e-3),
        ({"wkt": "POINT (200100 517260)"}, None),
        ({"segment": "14-2", "wkt": "POINT (200100 517000)"}, None),
        ({}, None),
    ],
)
def test_a_segment_is_joined_by_name_or_else_by_distance(own, norm):
    row = assess_one("closure", {**GATE, **GUMBEL, **own}, SEGMENTS=SEGMENTS)
    assert required(row) == pytest.approx(norm)
    assert (row["closure_verdict"] == "invalid") == (norm is None)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:25831"])
def test_distances_are_metres_on_the_ground_in_any_crs(crs):
    structures = layer([{**GATE, "wkt": point(200_100, 517_000 + d, crs)} for d in (45, 55)], crs)
    loads = layer(curve("a", 0.01, point(200_100, 517_100, "EPSG:4258")), "EPSG:4258")
    near, far = assess("closure", structures, SEGMENTS=SEGMENTS, SEGMENT_DISTANCE=50, LOADS=loads)
    assert near["closure_pf"] == pytest.approx(1e-6)
    assert far["closure_verdict"] == "invalid"
    assert "50 m" in far["closure_note"]


@pytest.mark.parametrize("crs", ["EPSG:28992", "EPSG:4326"])
@pytest.mark.parametrize("with_prj", [True, False])
def test_every_national_midpoint_finds_its_own_segment(tmp_path, crs, with_prj):
    for suffix in ("shp", "shx", "dbf", "prj")[: 3 + with_prj]:
        shutil.copy(data(f"segments/dijktrajecten.{suffix}"), tmp_path)
    segments = opened(tmp_path / "dijktrajecten.shp")
    midpoints = []
    for feature in segments.getFeatures():
        middle = feature.geometry().interpolate(feature.geometry().length() / 2).asPoint()
        own = {"on": feature["TRAJECT_ID"], "period": feature["NORM_OG"]}
        midpoints.append({**GATE, **GUMBEL, **own, "wkt": point(middle.x(), middle.y(), crs)})
    feedback = Feedback()
    found = assess("closure", layer(midpoints, crs), SEGMENTS=segments, SEGMENT_DISTANCE=5, feedback=feedback)
    found = {row["on"]: row for row in found}
    assert found.pop("63-2")["closure_verdict"] == "invalid"
    twins = found.pop("204a"), found.pop("204b")
    for twin in twins:
        assert required(twin) == pytest.approx(1 / max(row["period"] for row in twins))
        assert "stricter" in twin["closure_note"]
    assert [name for name, row in found.items() if required(row) != pytest.approx(1 / row["period"])] == []
    assert any("no CRS" in warning for warning in feedback.warnings) != with_prj


def test_segments_without_norms_stop_the_run():
    with pytest.raises(QgsProcessingException, match=r"\(SEGMENTS\) has no field .* \(norm\)"):
        assess("closure", [{**GATE, **GUMBEL}], SEGMENTS=[{"segment": "1-1"}])


@pytest.mark.parametrize(
    ("own", "frequency"),
    [
        ({"load_location": "WEST "}, 0.1),
        ({"load_location": "west", "wkt": "POINT (200000 517000)"}, 0.1),
        ({"wkt": "POINT (200100 517000)"}, 0.01),
        ({"wkt": "POINT (200250 517000)"}, 0.1),
        ({"load_location": "west", **GUMBEL, "h_ref_period": 50}, 0.02),
        ({"wkt": "POINT (210000 517000)"}, None),
        ({"load_location": "north", "wkt": "POINT (200000 517000)"}, None),
        ({"load_location": "broken"}, None),
    ],
)
def test_loads_are_joined_by_name_or_else_by_distance(own, frequency):
    loads = curve("east", 0.01, "POINT (200000 517000)") + curve("west", 0.1, "POINT (200500 517000)")
    row = assess_one("closure", {**GATE, "norm": 1000, **own}, LOADS=loads + curve("broken", -1))
    assert row["closure_pf"] == (frequency and pytest.approx(1e-4 * frequency, rel=1e-4))
    assert frequency or "load_location" in row["closure_note"]


@pytest.mark.parametrize(
    ("column", "convert"),
    [("frequency", float), ("probability", lambda f: -math.expm1(-f)), ("return_period", lambda f: 1 / f)],
)
def test_a_curve_is_given_by_frequency_probability_or_return_period(column, convert):
    loads = [{"value": h, column: convert(f)} for h, f in ((4, 0.02), (2, 2))]
    assert assess_one("closure", {**GATE, "norm": 1000}, LOADS=loads)["closure_pf"] == pytest.approx(2e-5, rel=1e-4)


@pytest.mark.parametrize(
    ("loads", "cause"),
    [
        (curve("a", 0.1)[:1], "two different values"),
        ([{"location": "a", "value": h, "probability": p} for h, p in ((2, 0.9), (3, 0.99))], "does not fall"),
        (curve("a", 0.1) + curve("a", 1e-3) + [{"location": "a", "value": 3, "frequency": 5}], "more than one curve"),
        (curve("a", 0.1, return_period=7), "disagree"),
        ([{**row, "value": 100 * row["value"]} for row in curve("a", 0.1)], "(value) is 200"),
        (curve("a", 0.1, variable="hs"), "no water levels"),
        (curve("a", 0.1, variable="crest"), "(variable) is 'crest'"),
        (
            [{"location": "a", "h": h, "frequency": f} for h, f in ((2, 1), (3, 0.1))],
            'joint table needs "Significant wave height"',
        ),
    ],
)
def test_unusable_loads_name_their_cause(loads, cause):
    row = assess_one("closure", {**GATE, "norm": 1000, "load_location": "a"}, LOADS=loads)
    assert row["closure_verdict"] == "invalid"
    assert cause in row["closure_note"]


@pytest.mark.parametrize("name", ["dike_piping", "piping_screening"])
def test_a_long_cross_section_takes_the_loads_beside_its_dike(name):
    """Its middle lies nearer to a canal in the polder than to the river."""
    waters = (("river", 430_000, 5), ("canal", 430_250, 0.5))
    loads = [
        {"location": water, "wkt": f"POINT (150000 {north})", "value": level + power / 4, "frequency": 10.0**-power}
        for water, north, level in waters
        for power in range(9)
    ]
    section = {"wkt": "LINESTRING (150000 430020, 150000 430320)", "dike_line_x": 50, "seepage_length": 60}
    section |= {"exit_level": 0, "norm": 1000, "segment_length": 8000}
    row = assess_one(name, section, LOADS=loads)
    assert any("Loads of river, 70 m away" in str(value) for value in row.values())
