"""Screening and reliability of buildings, on the base dike of the thesis."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProcessingException

from keringtoets.processing.example.content import create_layers, topics
from support import Feedback, assess, assess_one, layer, rows, run, saved, without

pytestmark = pytest.mark.trusting

# Toes at 20 and 66, and a crest from 38 to 48. The profile ends 10 m behind the inner toe.
SECTION = {
    "id": "a",
    "wkt": "LINESTRING (150000 450000, 150120 450000)",
    "surface": "0 0; 20 0; 38 6; 48 6; 66 0; 120 0",
    "phreatic": "0 5; 35 5; 43 4.5; 66 -0.3",
    "daily_phreatic": "0 1; 23 1; 43 2; 66 -0.3",
    "assessment_profile": "10 -3; 20 0; 38 6; 48 6; 66 0; 76 0",
    "dike_core": "clay",
}
SOILS = [
    {"section": "a", "gamma_dry": 17, "gamma_wet": 17, "cohesion": 9, "phi": 22},
    {"section": "a", "top": "-2", "gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 30},
]
LOADS = {"norm": 10_000, "norm_signal": 30_000, "h_ref": 5, "h_ref_period": 10_000, "decimation": 0.5}
CUT_SHORT = {"surface": "0 0; 20 0; 38 6; 48 6; 54 4", "wkt": "LINESTRING (150000 450000, 150054 450000)"}
OTHERS = "STPH, overtopping"


def box(start, end, beside=-4, length=8):
    corners = [(start, beside), (end, beside), (end, beside + length), (start, beside + length), (start, beside)]
    return "POLYGON ((" + ", ".join(f"{150_000 + x} {450_000 + y}" for x, y in corners) + "))"


def house(start, foundation="shallow", depth=0, beside=-4, **fields):
    return {"wkt": box(start, start + 10, beside), "foundation": foundation, "depth": depth, **fields}


def screened(houses, section=SECTION, **parameters):
    return assess("building_screening", houses, SECTIONS=[section], **parameters)


def computed(houses, section=SECTION, soils=SOILS, **parameters):
    houses = [{**LOADS, **record} for record in houses]
    return assess("building_reliability", houses, SECTIONS=[section], SOILS=soils, **parameters)


def column(found, name):
    return [row[name] for row in found]


def test_the_zone_is_where_most_of_the_footprint_lies():
    found = screened([house(x) for x in (2, 16, 36, 50, 62)])
    assert column(found, "building_zone") == ["foreland", "outer_slope", "crest", "inner_slope", "hinterland"]
    assert "revetment" in found[2]["affects_intact"]  # by its two metres on the outer slope


def test_a_berm_belongs_to_the_slope_unless_the_section_says_otherwise():
    berm = {**SECTION, "surface": "0 0; 20 0; 38 6; 48 6; 60 2; 90 1.5; 94 0; 120 0"}
    zones = [screened([house(75)], s)[0]["building_zone"] for s in (berm, {**berm, "inner_toe": 60})]
    assert zones == ["inner_slope", "hinterland"]


def test_step_1_by_the_building_its_disturbance_zone_and_its_piles():
    # A basement of 2 m disturbs 4 m of clay and 8 m of sand.
    houses = {
        "building": [house(75, depth=2)],
        "disturbance_zone": [house(79.9, depth=2), house(83.9, depth=2, dike_core="zand")],
        "piles": [house(70, "piles")],
        "no": [
            house(80.1, depth=2),
            house(84.1, depth=2, dike_core="sand"),
            house(70),
            house(77, "piles"),
            house(52, "piles", sealed_piles="ja"),
        ],
    }
    found = screened([record for records in houses.values() for record in records])
    assert column(found, "cuts_profile") == [cut for cut, records in houses.items() for _ in records]
    assert column(found, "building_verdict") == ["undecided"] * 4 + ["pass"] * 5


def test_weight_on_the_dike_goes_on_past_step_1():
    (found,) = screened([house(50)])
    assert (found["cuts_profile"], found["building_verdict"]) == ("no", "undecided")
    assert found["still_open"] == "overtopping, inner_stability"


def test_beside_its_section_a_building_needs_more_room():
    found = screened([house(81, depth=2), house(81, depth=2, beside=30), house(81, depth=2, beside=60)])
    assert column(found, "cuts_profile") == ["no", "disturbance_zone", "unknown"]


def test_without_an_assessment_profile_all_ground_is_needed():
    found = screened([house(100, depth=1), house(100)], without(SECTION, "assessment_profile"))
    assert column(found, "building_verdict") == ["undecided", "pass"]


def test_steps_2_to_6():
    facts = [
        {"dike_design": "yes"},
        {"compensated": "yes", "measures_approved": "yes"},
        {"compensated": "yes"},
        {"measures_approved": "yes"},
        {"dike_design": "yes", "maintainable": "no"},
    ]
    found = screened([house(55, depth=2, **fact) for fact in facts])
    assert column(found, "building_verdict") == ["pass", "pass", "undecided", "undecided", "undecided"]
    assert column(found, "building_driver") == ["designed_for_dike", "measures", "advanced", "advanced", "maintenance"]


def test_the_simple_rules_hold_only_where_they_are_meant_to():
    expected = [
        (house(66, depth=1, clay_below=1), "overtopping, inner_stability"),
        (house(66, depth=1, clay_below=0.9), "piping, overtopping, inner_stability"),
        (house(60, depth=1, clay_below=3), "piping, overtopping, inner_stability"),
        (house(66, "piles", depth=1, clay_below=3), "piping, overtopping, inner_stability"),
        (house(50, "piles"), "piping, overtopping"),
        (house(25), "outer_stability"),
        (house(25, dike_core="sand"), "revetment, outer_stability"),
        (house(50, "piles", cleared_for=OTHERS), None),
    ]
    found = screened([record for record, _ in expected])
    assert column(found, "still_open") == [still_open for _, still_open in expected]
    assert column(found, "building_verdict") == ["undecided"] * 7 + ["pass"]


def test_register_footprints_as_they_come(project):
    to_degrees = QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, ("EPSG:28992", "EPSG:4326")), project)
    records = []
    for x, status in ((81, "Pand in gebruik"), (83, "Sloopvergunning verleend"), (50, "Pand gesloopt")):
        footprint = QgsGeometry.fromWkt(box(x, x + 10))
        footprint.transform(to_degrees)
        footprint.convertToMultiType()
        footprint.get().addZValue(0)
        records.append({"wkt": footprint.asWkt(), "identificatie": f"01931000000{x}", "status": status})
    found = screened(layer(records, "EPSG:4326"))
    assert column(found, "building_verdict") == ["undecided", "pass", "not_relevant"]  # 3 m deep disturbs 6 m
    assert "foundation is unknown" in found[1]["building_note"]
    assert "depth is unknown" in found[1]["building_note"]


def test_a_map_of_zones_stands_in_for_sections():
    zones = [
        {"wkt": box(start, end, -50, 100), "zone": zone}
        for start, end, zone in ((48, 66, "binnentalud"), (66, 120, "achterland"), (10, 76, "assessment_profile"))
    ]
    houses = [house(x, depth=2) for x in (58, 83, 85, 130)]
    found = assess("building_screening", houses, ZONES=zones)
    assert column(found, "building_zone") == ["inner_slope", "hinterland", "hinterland", None]
    assert column(found, "cuts_profile") == ["building", "disturbance_zone", "no", "unknown"]
    assert set(column(assess("building_screening", houses, ZONES=zones[:2]), "building_verdict")) == {"undecided"}
    with pytest.raises(QgsProcessingException, match=r"\(ZONES\), row 1: .*\(zone\) is 'park'"):
        assess("building_screening", houses, ZONES=[{**zones[0], "zone": "park"}])


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"surface": None}, "(surface) is missing"),
        ({"surface": "0 0; 20"}, "(surface): expected 2 numbers"),
        ({"surface": "0 0; 120 0"}, "no inner slope"),
        ({"surface": "120 0; 66 0; 48 6; 20 0"}, "from inside to outside"),
        ({"phreatic": "0 0; 100 4"}, "from inside to outside"),
        ({"assessment_profile": "-30 0; 0 6; 30 0"}, "does not pass the crest"),
        ({"assessment_profile": "10 -9; 40 -3; 70 -9"}, "wholly under"),
        ({"outer_crest": 60}, "out of order"),
        ({"wkt": "LINESTRING (150105 449000, 150105 451000)"}, "cross the dike"),
        ({"wkt": "LINESTRING (149980 450000, 150140 450000)"}, "is 160 m long"),
        ({"wkt": "LINESTRING (150020 450000, 150066 450000)"}, "is 46 m long"),
        ({"surface": "-43 0; -23 0; -5 6; 5 6; 23 0; 77 0", "assessment_profile": None}, "from x = -43 to 77"),
        ({"surface": "0 0; 20 0; 38 6; 48 6; 66 0; 80 0; 100 7; 120 0"}, "two ridges"),
        ({"wkt": None}, "no usable geometry"),
    ],
)
def test_a_faulty_section_approves_nothing(change, reason):
    (found,) = screened([house(100)], {**SECTION, **change})
    assert found["building_verdict"] == "undecided"
    assert reason in found["building_note"]


def test_a_table_places_buildings_by_section_and_distances():
    row = {"section": "A", "x_outer": 90, "x_inner": 100, "foundation": "staal", "depth": 0}
    changes = [{}, {"section": "b"}, {"x_outer": None, "x_inner": None}, {"x_inner": 80}, {"x_inner": None}]
    changes += [{"depth": 200}, {"cleared_for": "everything"}]
    found = screened([{**row, **change} for change in changes], without(SECTION, "wkt"))
    assert column(found, "building_verdict") == ["pass", "undecided", "undecided", *["invalid"] * 4]


def test_the_weight_of_a_house_adds_what_slope_stability_finds_for_the_same_load():
    (found,) = computed([house(48)])
    alone = {**without(SECTION, "wkt"), **LOADS, "n_slope": 1, "min_slip_length": 10}
    before, after = column(
        assess("slope_stability", [alone, {**alone, "surcharge": "48 58 13"}], SOILS=SOILS), "slope_pf"
    )
    assert (found["pf_without"], found["building_pf"]) == pytest.approx((before, after - before), rel=0.05, abs=0)
    assert found["building_required"] == pytest.approx(1e-7, abs=0, rel=1e-9)
    assert found["added_share"] == pytest.approx(1e6 * found["building_pf"])
    assert (found["building_verdict"], found["building_driver"]) == ("fail", "intact")


def test_the_model_factor_of_a_section_holds_unless_the_building_has_its_own():
    strict, own = computed([house(48), house(48, m_slope=1.05)], {**SECTION, "m_slope": 1.2})
    assert own["building_pf"] == computed([house(48)])[0]["building_pf"]
    assert strict["building_pf"] > 10 * own["building_pf"]


def test_a_soil_layer_with_a_mistyped_section_is_named():
    feedback = Feedback()
    computed([house(100)], soils=[SOILS[0], {**SOILS[1], "section": "q1"}], feedback=feedback)
    assert ["q1" in warning for warning in feedback.warnings] == [True]


def test_the_three_classes_of_table_3_1():
    # The same levels under milder norms: the house adds about 2e-6 a year.
    found = computed([house(48, norm=n, norm_signal=n, cleared_for=OTHERS) for n in (100, 1000, 30_000)])
    assert [row["added_share"] for row in found] == [pytest.approx(x, rel=0.5) for x in (0.02, 0.2, 6)]
    assert column(found, "added_rating") == ["sufficient", "doubtful", "insufficient"]
    assert column(found, "building_verdict") == ["pass", "undecided", "fail"]


def test_a_sufficient_building_passes_only_once_nothing_else_is_open():
    mild = {"norm": 100, "norm_signal": 100}
    found = computed(
        [
            house(48, **mild),
            house(48, **mild, maintainable="no"),
            house(22, "piles", **mild, dike_core="sand", cleared_for="piping"),
        ]
    )
    assert column(found, "added_rating") == ["sufficient"] * 3
    assert column(found, "building_verdict") == ["pass", "undecided", "undecided"]
    assert column(found, "building_ask")[:2] == [None, "maintainable"]
    assert (found[2]["still_open"], found[2]["building_ask"].split(",")[0]) == ("revetment", "cleared_for")


def test_collapse_by_the_wall_by_other_causes_and_by_assumption(monkeypatch):
    """At all levels, since the probabilities are in exact proportion only if the houses share those."""
    monkeypatch.setattr("keringtoets.core.buildings.total.with_enough_levels", lambda systems, *_, **__: systems)
    walls = [{"p_wall": 0}, {"p_wall": 0, "p_collapse": 1e-2}, {"p_wall": 1}, {}, {"wall_thickness": 0.11}]
    walls += [{"wall_thickness": 0.55}, {"wall_thickness": 0.55, "sd_m_wall": 0}]
    rare, often, certain, unknown, thin, thick, exact = computed(
        [house(60, depth=2.5, cleared_for=OTHERS, **wall) for wall in walls]
    )
    assert rare["pf_collapse"] == pytest.approx(1e-4)
    assert [row["building_pf"] / certain["building_pf"] for row in (rare, often)] == pytest.approx([1e-4, 1e-3])
    assert (rare["building_driver"], thick["building_driver"]) == ("other_collapse", "flood_collapse")
    assert rare["building_pf"] < exact["building_pf"] < thick["building_pf"] < certain["building_pf"]
    assert unknown["building_pf"] == certain["building_pf"]
    assert column((certain, unknown, thin), "building_verdict") == ["fail", "undecided", "undecided"]
    assert "ordinary year" in thin["building_note"]


def test_the_wall_is_that_of_basement_wall_on_the_ground_and_water_of_the_section():
    # On level ground in the hinterland the groundwater stays at -0.3.
    (found,) = computed([house(70, depth=2, wall_thickness=0.44, p_collapse=0)])
    wall = {"wall_height": 2, "wall_thickness": 0.44, "wall_head": 1.7, "soil_weight": 17, "phi": 22, "sd_phi": 2.2}
    alone = assess_one(
        "basement_wall", {**wall, "ground_slope": 0, "floor_area": 80, "perimeter": 36, "cv_m_wall": 0.2}
    )
    assert found["pf_collapse"] == pytest.approx(alone["wall_pf"] / 0.2, rel=0.05)


def test_water_over_the_residual_crest_fails_the_dike():
    (found,) = computed([house(38, "piles", depth=2.5, p_wall=1, cleared_for=OTHERS)])
    level = float(found["building_note"].split("holds water up to ")[1].split()[0])
    assert level == pytest.approx(4.83, abs=0.03)  # 3 m wide between slopes of 1:2 and 1:3, 0.6 m under a rim at 5.43
    assert found["building_pf"] == pytest.approx(-np.expm1(-1e-4 * 10 ** ((5 - level) / 0.5)), rel=0.04)


def test_an_unknown_foundation_counts_as_the_worse_and_proves_no_failure():
    unknown, shallow = computed([house(48, None), house(48)])
    assert unknown["added_slope"] == shallow["added_slope"]
    assert column((unknown, shallow), "building_verdict") == ["undecided", "fail"]


@pytest.mark.parametrize(
    ("section", "soils", "beside", "reason"),
    [
        (SECTION, None, -4, "(SOILS) is not given"),
        (SECTION, [{**SOILS[0], "section": "b"}], -4, "(SOILS) has no rows"),
        (SECTION, [without(SOILS[0], "phi")], -4, "(phi) is missing"),
        (SECTION, SOILS, 30, "too far away"),
        (SECTION, SOILS, 300, 'Nothing in "Cross-sections"'),
        ({**SECTION, **CUT_SHORT}, SOILS, -4, "does not reach"),
        ({**SECTION, "unsupported": "a sheet pile wall"}, SOILS, -4, "sheet pile wall"),
        (without(SECTION, "phreatic"), SOILS, -4, "(phreatic) is missing"),
        ({**SECTION, "aquifer_top": "-2", "polder_level": 0, "leakage_length": 300}, SOILS, -4, "lifts"),
        (SECTION, [{**SOILS[0], "cohesion": 1, "phi": 15}], -4, "dike alone exceeds"),
    ],
)
def test_missing_or_doubtful_data_leave_a_building_undecided(section, soils, beside, reason):
    (found,) = computed([house(48, beside=beside, cleared_for="STPH", building_weight=0.1)], section, soils)
    assert found["building_verdict"] == "undecided"
    assert reason in found["building_note"]
    assert found["building_ask"]
    assert found["building_pf"] is None or "inner_stability" in found["still_open"]


def test_only_a_computed_building_needs_loads():
    found = assess("building_reliability", [house(100), house(48)], SECTIONS=[SECTION], SOILS=SOILS)
    assert column(found, "building_verdict") == ["pass", "invalid"]


def test_an_approved_building_can_be_computed_too_and_then_loses_its_pass():
    approved = [house(48, dike_design="yes")]
    found = computed(approved) + computed(approved, SCOPE=1)
    assert [(row["building_verdict"], row["added_rating"]) for row in found] == [
        ("pass", None),
        ("undecided", "insufficient"),
    ]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_chaining_leaves_nothing_stale(tmp_path, suffix):
    earned = {**LOADS, **house(48, norm=100, norm_signal=100, cleared_for=OTHERS)}
    houses = saved([earned, {**LOADS, **house(50), "building_verdict": "pass"}], tmp_path / f"houses{suffix}")

    def after(name, **parameters):
        run(name, INPUT=houses, SECTIONS=[SECTION], WRITE_BACK=True, **parameters)
        found = [{name[:10]: cell for name, cell in row.items()} for row in rows(houses)]
        return [(row["building_v"] == "pass", row["building_p"] is not None, row["added_rati"]) for row in found]

    assert after("building_reliability", SOILS=SOILS)[0] == (True, True, "sufficient")
    assert after("building_screening") == [(False, False, None)] * 2
    assert after("building_reliability") == [(False, False, None)] * 2


def test_the_street_of_the_example_goes_from_footprints_to_verdicts(tmp_path):
    layers = create_layers(tmp_path / "example.gpkg")
    (street,) = (topic for topic in topics() if "houses" in topic.get("layers", {}))
    for step in street["runs"]:
        run(step["algorithm"], WRITE_BACK=True, **{key: layers[name] for key, name in step["layers"].items()})
    found = {row["id"]: row["building_verdict"] for row in rows(layers["houses"])}
    expected = {"h1": "pass", "h7": "pass", "h9": "fail", "h11": "pass", "h13": "undecided", "h17": "not_relevant"}
    assert expected.items() <= found.items()


def test_a_computed_building_gets_its_profiles_and_its_curves(tmp_path):
    computed([house(60, depth=2.5, wall_thickness=0.55), house(100)], PLOT=tmp_path / "houses.html")
    assert (tmp_path / "houses.html").read_text(encoding="utf-8").count("<img") == 2
