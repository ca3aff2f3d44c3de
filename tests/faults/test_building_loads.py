"""Buildings that passed by mistake, and those that needed cleared_for, on the base dike of the thesis."""

import pytest
from shapely.geometry import box

from support import assess, without

SECTION = {
    "id": "a",
    "wkt": "LINESTRING (150000 450000, 150120 450000)",
    "surface": "0 0; 20 0; 38 6; 48 6; 66 0; 120 0",
    "phreatic": "0 5; 35 5; 43 4.5; 66 -0.3",
    "daily_phreatic": "0 1; 23 1; 43 2; 66 -0.3",
    "dike_core": "clay",
    "aquifer": "no",
}
CLAY = {"gamma_dry": 17, "gamma_wet": 17, "cohesion": 9, "phi": 22}
SAND = {"top": "-2", "gamma_dry": 18, "gamma_wet": 20, "cohesion": 0, "phi": 30}
LOADS = {"norm": 10_000, "norm_signal": 30_000, "h_ref": 5, "h_ref_period": 10_000, "decimation": 0.5}
AQUIFER = {**without(SECTION, "aquifer"), "aquifer_top": "-2", "polder_level": -0.3, "leakage_length": 10}
AQUIFER |= {"cover_weight": 17, "aquifer_thickness": 15, "permeability": 1e-4, "d70": 3e-4, "foreland_length": 20}


def part(start, end, width=8):
    return box(150_000 + start, 449_996, 150_000 + end, 449_996 + width)


def house(footprint, **fields):
    return {"wkt": footprint.wkt, **LOADS, "foundation": "shallow", "depth": 0, **fields}


def computed(houses, sections=(SECTION,), soils=(CLAY, SAND)):
    return assess("building_reliability", houses, SECTIONS=list(sections), SOILS=list(soils))


@pytest.mark.trusting
def test_a_wing_or_a_shed_at_the_toe_does_not_approve_a_house_on_the_crest():
    main = part(42, 52)
    footprints = main, main | part(52, 66, 2), main | part(63, 66, 3)
    found = computed([house(one, cleared_for="outer_stability") for one in footprints])
    assert [row["building_verdict"] for row in found] == ["fail"] * 3


BASEMENT = house(
    part(48, 58), depth=2.5, wall_thickness=0.55, p_collapse=0, h_ref=3, decimation=0.001, maintainable="no"
)


def test_traffic_in_the_section_loads_the_wall():
    (by_traffic,) = computed([BASEMENT], [{**SECTION, "traffic": "44 46.5 13"}])
    bare, by_hand = computed([BASEMENT, {**BASEMENT, "ground_load": 13}])
    assert by_traffic["pf_collapse"] == by_hand["pf_collapse"] > 10 * bare["pf_collapse"]


def test_soft_undrained_clay_presses_harder_on_the_wall():
    soft = {**CLAY, "soil_model": "undrained", "su_ratio": 0.25, "su_exponent": 0.9, "pop": 5}
    (drained,), (undrained,) = computed([BASEMENT]), computed([BASEMENT], soils=(soft, SAND))
    assert undrained["pf_collapse"] > 10 * drained["pf_collapse"]


@pytest.mark.trusting
def test_a_slope_that_is_cleared_by_hand_does_not_count():
    (found,) = computed([house(part(42, 52), cleared_for="STBU, STBI")])
    assert (found["building_verdict"], found["added_slope"], found["building_pf"]) == ("pass", None, 0)


def test_a_house_on_piles_is_judged_by_its_piping():
    piles = house(part(70, 80), foundation="piles")
    changes = [{}, {"sealed_piles": "no"}, {"cleared_for": "piping"}, {"h_ref": 1, "decimation": 0.05}]
    blank, leaking, cleared, low_water = found = computed([{**piles, **change} for change in changes], [AQUIFER])
    assert [row["building_verdict"] for row in found] == ["undecided", "fail", "pass", "pass"]
    assert (blank["still_open"], blank["building_ask"].split(",")[0]) == ("piping", "sealed_piles")
    assert (leaking["building_driver"], leaking["building_pf"]) == ("piping", leaking["added_piping"])
    assert (cleared["added_piping"], cleared["added_overtopping"], low_water["still_open"]) == (None, 0, None)


def test_thin_clay_asks_for_the_sod_and_the_waves():
    soils = CLAY, {**SAND, "phi": 40, "top": "0 -0.2; 20 -0.2; 38 5.8; 48 5.8; 66 -0.2"}
    piles = house(part(66, 76), foundation="piles")
    changes = [{}, {"closed_sod": "yes"}, {"closed_sod": "no", "hs": 0, "h_ref": 4}]
    found = computed([{**piles, **change} for change in changes], soils=soils)
    assert [(row["building_verdict"], row["still_open"]) for row in found] == [
        ("undecided", "overtopping"),
        *[("pass", None)] * 2,
    ]
    assert found[0]["building_ask"].startswith("closed_sod,hs,LOADS")


def test_subsoil_scenarios_count_by_their_weights():
    piles = [house(part(70, 80), foundation="piles", sealed_piles="no")]
    soils = [{**soil, "section": name} for name in ("a", "deep") for soil in (CLAY, SAND)]
    rows = [{**AQUIFER, "scenario_probability": 0.1}, {**SECTION, "section": "deep", "scenario_probability": 0.9}]
    (alone,), (both,), (lacking,) = (computed(piles, one, soils) for one in ([AQUIFER], rows, rows[1:]))
    assert both["building_pf"] == pytest.approx(0.1 * alone["building_pf"])
    assert (lacking["building_verdict"], lacking["building_ask"].split(",")[0]) == ("undecided", "scenario_probability")
