import pytest

from support import assess, assess_one, data, layer, rows, run


def test_segment_9_2_of_the_guide():
    row = assess_one(
        "requirements", {"norm": 1000, "n_closure": 4, "n_height": 2, "n_piping": 5, "segment_length": 8000}
    )
    expected = {
        "req_closure": 1.0e-5,
        "req_height": 1.2e-4,
        "req_strength": 0.02e-3 / 3,
        "req_piping": 4e-6,
        "req_dike_piping": 0.24e-3 / 21,
        "req_slope": 0.04e-3 / 6.28,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("norm", "c"), [(100, 7), (200, 5), (300, 5), (3.33e-3, 5), (1000, 4), (3000, 3), (30_000, 3), (1e6, 3)]
)
def test_the_correlation_factor_for_strength_belongs_to_a_design(norm, c):
    probability = 1 / norm if norm > 1 else norm
    found = [assess_one("requirements", {"norm": norm}, PURPOSE=purpose)["req_strength"] for purpose in (0, 1)]
    assert found == pytest.approx([probability * 0.02 / 3, probability * 0.02 * c / 3])


def test_unknown_length_effects_take_the_safe_end_and_say_so():
    row = assess_one("requirements", {"norm": 1000, "share_piping": 0.1})
    assert [row["req_closure"], row["req_height"], row["req_piping"]] == pytest.approx([4e-6, 8e-5, 1e-5])
    assert row["req_slope"] is None
    assert "n_closure" in row["req_note"] and "segment_length" in row["req_note"]


def test_points_are_counted_as_structures():
    found = assess("requirements", [{"wkt": "POINT (0 0)", "segment": "9-2", "norm": 1000}] * 6)
    assert [found[0]["req_closure"], found[0]["req_piping"]] == pytest.approx([4e-5 / 3, 2e-5 / 6])


def test_the_length_is_measured_on_the_ground_over_all_parts():
    # 0.1 degree of latitude at 52 N is 11,127 m.
    parts = [{"wkt": f"LINESTRING (5 {a}, 5 {a + 0.05})", "segment": "1-1", "norm": 1000} for a in (52, 52.05)]
    for row in assess("requirements", layer(parts, "EPSG:4326")):
        assert row["req_dike_piping"] == pytest.approx(0.24e-3 / (1 + 0.75 * 11_127 / 300), rel=1e-3)


@pytest.mark.parametrize(("which", "invalid", "norm_9_2"), [(0, {"63-2"}, 1e-3), (1, {"63-2", "16-5"}, 1 / 3000)])
def test_the_national_layer(which, invalid, norm_9_2):
    outputs = run("requirements", INPUT=data("segments/dijktrajecten.shp"), NORM=which, OUTPUT="memory:")
    found = {row["TRAJECT_ID"]: row for row in rows(outputs["OUTPUT"])}
    assert (len(found), outputs["INVALID_COUNT"]) == (238, len(invalid))
    assert {name for name, row in found.items() if row["req_status"] == "invalid"} == invalid
    assert {name for name, row in found.items() if row["req_slope"] is None} == invalid
    assert "norm" in found["63-2"]["req_note"]
    assert found["9-2"]["req_height"] == pytest.approx(norm_9_2 * 0.08)
    assert outputs["OUTPUT"].crs().authid() == "EPSG:28992"
