"""Loads from real hydraulic databases, against the results of Hydra-NL, and verdicts on those loads."""

from functools import cache

import numpy as np
import pytest
import slow_strength
from qgis.core import QgsGeometry, QgsPointXY

from keringtoets.core.formats.hrd.database import Database
from keringtoets.core.loads.floods import attack_angle
from keringtoets.core.loads.state_groups import StateGroups
from keringtoets.core.loads.table import read_sites
from keringtoets.core.tables.table import Table
from support import REFERENCE_DATA, assess_one, csv_rows, data, opened, rows, run

COAST, LAKE, RIVER = "Westerschelde_30-4_v03", "IJsselmeer_7-2_v02", "Bovenrijn_213_v04"
ALL = sorted(path.stem.removeprefix("WBI2017_") for path in REFERENCE_DATA.glob("hrd/*.sqlite")) or [COAST]
STRUCTURE = {"width": 12, "bed_width": 12, "basin_area": 2e6, "basin_rise": 0.5, "storm_hours": 6, "inner_level": 0}
STRUCTURE |= {"norm": 3000, "n_closure": 1}
ON_A_HIGH_SILL = {"sill_level": 2, "sd_sill_level": 0.3, "member_level": 3}


def database(name):
    return data(f"hrd/WBI2017_{name}.sqlite")


@cache
def imported(name, uncertain=True, **more):
    found = run("import_hrd", DATABASE=str(database(name)), MODEL_UNCERTAINTY=uncertain, OUTPUT="memory:", **more)
    return rows(found["OUTPUT"])


def site_of(records):
    sites, _ = read_sites(Table(tuple(records[0]), [tuple(record.values()) for record in records]))
    (site,) = sites.values()
    return next(iter(site.sites.values())) if hasattr(site, "sites") else site


def by_hydra_nl(name, variable, uncertain):
    wanted = f"WBI2017_{name}.sqlite", variable, str(uncertain).lower()
    found = csv_rows("hrd/hydra_nl_results.csv")
    return [row for row in found if (row["database"], row["variable"], row["model_uncertainty"]) == wanted]


def assert_curves(name, uncertain, site):
    for variable, tolerance in (("h", 0.02), ("hs", 0.05)):
        for row in by_hydra_nl(name, variable, uncertain):
            found = site.curves[variable].value(1 / float(row["return_period"]))
            assert found == pytest.approx(float(row["value"]), abs=tolerance), (variable, row["return_period"])


@pytest.mark.trusting
@pytest.mark.parametrize("name", ALL)
def test_from_a_database_and_the_national_segments_to_verdicts_in_one_model(name, tmp_path):
    """A lock far above all floods passes, and one in the daily water fails."""
    segments, place = opened(data("segments/dijktrajecten.shp")), Database(database(name)).locations[0].place
    point = QgsGeometry.fromPointXY(QgsPointXY(*place))
    dike = min((feature.geometry() for feature in segments.getFeatures()), key=point.distance)
    lock = {
        **STRUCTURE,
        "norm": None,
        "wkt": dike.nearestPoint(point).asWkt(),
        "inflow_model": "vertical_wall",
        "orientation": 270,
    }
    lock |= {"p_closing": 0.5, "q_crit": 1, "sill_level": -3, "member_level": -2, "inner_level": -2.5}
    lock |= {"front_level": -20}
    top = float(site_of(imported(name, False, JOINT=False)).curves["h"].value(1e-5)) + 11.5
    high, low = {"crest_level": top, "open_crest": top, "resistance": 5000}, {"crest_level": -1, "open_crest": -1}
    locks = [lock | high | {"stability": 5000}, lock | low | {"resistance": 5, "stability": 5}]
    outputs = {"loads:OUTPUT": tmp_path / "loads.gpkg", "structures:OUTPUT": "memory:"}
    given = {"INPUT": locks, "DATABASE": str(database(name)), "SEGMENTS": segments}
    found = run("assess_from_database", **given, **outputs)
    for row, verdict in zip(rows(found["structures:OUTPUT"]), ("pass", "fail")):
        for mechanism in ("closure", "height", "strength"):
            assert row[f"{mechanism}_verdict"] == verdict, row[f"{mechanism}_note"]
            assert "joint statistics of the database" in row[f"{mechanism}_note"]
    assert_curves(name, True, site_of(rows(opened(found["loads:OUTPUT"]))))


@pytest.mark.parametrize("name", ALL)
def test_curves_without_model_uncertainty_are_those_of_hydra_nl(name):
    assert_curves(name, False, site_of(imported(name, False, JOINT=False)))


def test_the_uncertainty_of_one_database_does_not_leak_into_the_next():
    """The coast has none on its level, and the lake 0.3 m."""
    first = imported.__wrapped__(COAST)
    imported.__wrapped__(LAKE)
    assert imported.__wrapped__(COAST) == first


def freeboard(hs, period, angle):
    """Of a smooth slope of 1:3 at 10 l/s/m. Technisch Rapport Golfoploop en Golfoverslag bij Dijken (2002)."""
    fading = np.clip((110 - angle) / 30, 0, 1)
    hs, period = np.maximum(hs * fading, 1e-6), np.maximum(period * np.sqrt(fading), 1e-3)
    oblique, scale = 1 - 0.0033 * np.minimum(angle, 80), np.sqrt(9.81 * hs**3) / 0.01
    breaker = np.sqrt(9.81 * period**2 / (2 * np.pi * hs)) / 3
    breaking = breaker / 4.3 * np.log(0.067 * np.sqrt(3) * breaker * scale)
    return hs * oblique * np.maximum(np.minimum(breaking, np.log(0.2 * scale) / 2.3), 0)


@pytest.mark.parametrize("uncertain", [True, False])
@pytest.mark.parametrize("name", [COAST, LAKE, RIVER])
def test_the_joint_statistics_give_the_crest_levels_of_hydra_nl(name, uncertain):
    expected, states = by_hydra_nl(name, "hbn", uncertain), site_of(imported(name, uncertain)).states
    model, angle = states.model, attack_angle(states.direction, float(expected[0]["orientation"]))
    u, weights = np.polynomial.hermite_e.hermegauss(5 if uncertain else 1)
    errors, error_weights = np.polynomial.hermite_e.hermegauss(9 if model.level_sd.any() else 1)
    crests = np.linspace(float(expected[0]["value"]) - 0.3, float(expected[-1]["value"]) + 0.3, 24)
    frequency = 0
    for (i, j), weight in np.ndenumerate(np.outer(weights, weights) / weights.sum() ** 2):
        height, period = model.height_factor.at(u[i]), model.period_factor.at(u[j])
        needed = states.h + freeboard(states.hs * height, states.tm10 * period, angle)
        as_one = StateGroups(model, states.h, np.zeros(len(needed), dtype=int), needed, model.width)
        margins = model.level_sd.max() * errors - crests[:, None]  # all states of these have the same uncertainty
        found = np.exp(as_one.failing(margins.reshape(-1, 1), smooth=False)[1]).reshape(24, -1)
        frequency += weight * found @ error_weights / error_weights.sum()
    found = np.interp(np.log([float(row["return_period"]) for row in expected]), -np.log(frequency), crests)
    assert found == pytest.approx([float(row["value"]) for row in expected], abs=0.10)


@pytest.mark.trusting
@pytest.mark.parametrize(
    "name, orientation, crest, betas",
    [(COAST, 225, 7.1, (4.18, 4.91, 4.04)), (RIVER, 315, 6.4, (4.40, 4.42, 4.01)), (LAKE, 270, 3.9, (4.21, 5, 3.86))],
)
def test_betas_are_those_of_an_independent_calculation_on_all_states(name, orientation, crest, betas):
    structure = {**STRUCTURE, "load_location": imported(name)[0]["location"]}
    wall = {**structure, "crest_level": crest, "q_crit": 0.5}
    gate = {**structure, "inflow_model": "vertical_wall", "open_crest": crest - 1, "q_crit": 1, "p_closing": 0.01}
    found = (
        assess_one("height", {**wall, "orientation": orientation}, LOADS=imported(name))["height_beta"],
        assess_one("closure", {**gate, "orientation": orientation}, LOADS=imported(name))["closure_beta"],
        assess_one("height", {**wall, "wave_dependence": "correlated"}, LOADS=imported(name))["height_beta"],
    )
    assert found == pytest.approx(betas, abs=0.06)


@pytest.mark.trusting
@pytest.mark.parametrize(
    "name, gate",
    [
        (COAST, {"orientation": 250, "resistance": 140, "toe_height": 3, "berm_width": 10}),
        (COAST, {"orientation": 200, "resistance": 500, "load_model": "quadratic", **ON_A_HIGH_SILL}),
        (LAKE, {"orientation": 270, "resistance": 55}),
        (RIVER, {"orientation": 315, "resistance": 20, "member_level": 5.5}),
    ],
)
def test_strength_is_that_of_quadrature_over_all_states(name, gate):
    gate = {"norm": 3000, "inner_level": 0, "member_level": -1, "sill_level": -4, "crest_level": 8, **gate}
    gate = {f"sd_{name}": 0 for name in ("inner_level", "sill_level", "crest_level", "berm_width")} | gate
    row = assess_one("strength", {**gate, "load_location": imported(name)[0]["location"]}, LOADS=imported(name))
    expected = slow_strength.beta_in_flood_waves(gate, site_of(imported(name)).states)
    assert row["strength_beta"] == pytest.approx(expected, abs=0.02)


@pytest.mark.trusting
def test_curves_that_were_raised_by_hand_count_in_place_of_the_joint_statistics():
    raised = [{**row, "value": row["value"] + 2 * (row["variable"] == "h")} for row in imported(COAST)]
    wall = {**STRUCTURE, "crest_level": 7.1, "q_crit": 0.5, "orientation": 225, "load_location": raised[0]["location"]}
    row = assess_one("height", wall, LOADS=raised)
    assert row["height_verdict"] == "fail"
    assert "changed after the import" in row["height_note"]


@pytest.mark.parametrize("name, parameter", [(COAST, "SEA_LEVEL_RISE"), (LAKE, "LAKE_LEVEL_RISE")])
def test_a_rise_lifts_the_levels(name, parameter):
    now, later = site_of(imported(name)), site_of(imported(name, TARGET_YEAR=2075, **{parameter: 0.3}))
    # Deeper water in a lake is set up a little less by the wind.
    assert later.curves["h"].value(1e-3) - now.curves["h"].value(1e-3) == pytest.approx(0.3, abs=0.05)
    assert later.states


@pytest.mark.parametrize("name, rise", [("Markermeer_13-8_v02", 0.6), ("Grevelingen_25-4_v02", 0.6)])
def test_a_rise_lifts_the_rarest_levels_of_a_lake_too(name, rise):
    now, later = (site_of(imported(name, JOINT=False, LAKE_LEVEL_RISE=one)).curves["h"] for one in (0, rise))
    assert later.value([1e-1, 1e-6]) - now.value([1e-1, 1e-6]) == pytest.approx([rise, rise], abs=0.04)


def on(name, mechanism, structure, uncertain=True, **more):
    loads = imported(name, uncertain, **more)
    return assess_one(mechanism, {**structure, "load_location": loads[0]["location"]}, LOADS=loads)


LOW_CULVERT = {"norm": 1000, "n_closure": 1, "inflow_model": "culvert", "flow_area": 0.2, "inner_level": -0.3}
LOW_CULVERT |= {"basin_area": 1e6, "basin_rise": 0.3, "q_crit": 10, "bed_width": 5, "p_closing": 1e-3}


@pytest.mark.trusting
@pytest.mark.parametrize("flood", [{}, {"storm_hours": 12}, {"flood_shape": "lake", "base_level": -0.3}])
def test_a_lake_that_stands_high_for_weeks_gives_no_pass_on_one_storm(flood):
    """At 0.5 m of head it lets in 0.6 m3/s: the basin holds 140 hours of that."""
    row = on(LAKE, "closure", LOW_CULVERT | flood)
    assert row["closure_pf"] < row["closure_required"]
    assert row["closure_verdict"] == "undecided" and "storm_hours" in row["closure_ask"]


@pytest.mark.trusting
@pytest.mark.parametrize("change, verdict", [({"storm_hours": 400}, "fail"), ({"basin_area": 5e7}, "pass")])
def test_the_high_lake_is_settled_by_its_duration_or_by_room_for_it(change, verdict):
    assert on(LAKE, "closure", LOW_CULVERT | change)["closure_verdict"] == verdict


@pytest.mark.trusting
def test_a_level_that_the_lake_passes_daily_does_not_count_as_three_floods_a_year():
    gate = {"norm": 300, "n_closure": 1, "p_closing": 2e-5, "critical_level": -0.5}
    row = on("Veluwerandmeren_8-4_v02", "closure", gate, JOINT=False)
    assert row["closure_verdict"] != "pass"


@pytest.mark.trusting
@pytest.mark.parametrize("crest, verdict", [(3.6, "undecided"), (7, "pass")])
def test_without_model_uncertainty_only_a_wide_margin_passes(crest, verdict):
    row = on(LAKE, "height", {**STRUCTURE, "crest_level": crest, "q_crit": 0.5, "orientation": 270}, uncertain=False)
    assert row["height_pf"] < row["height_required"]
    assert row["height_verdict"] == verdict and "lack model uncertainty" in row["height_note"]


@pytest.mark.trusting
@pytest.mark.parametrize("distance, verdict", [(1000, "undecided"), (300_000, "pass")])
def test_a_location_that_is_named_from_far_away_gives_no_pass(distance, verdict, tmp_path):
    loads = run("import_hrd", DATABASE=str(database(COAST)), JOINT=False, OUTPUT=tmp_path / "loads.gpkg")["OUTPUT"]
    wall = {**STRUCTURE, "crest_level": 15, "q_crit": 0.5, "load_location": "WS_1_30-4_dk_00002"}
    row = assess_one("height", {**wall, "wkt": "POINT (200000 500000)"}, LOADS=loads, LOAD_DISTANCE=distance)
    assert row["height_verdict"] == verdict


def test_a_later_year_brings_higher_discharges():
    years = [{}, {"TARGET_YEAR": 2035}, {"TARGET_YEAR": 2050}, {"TARGET_YEAR": 2100}]
    levels = [site_of(imported(RIVER, False, **year)).curves["h"].value(1e-3) for year in years]
    assert np.all(np.diff(levels) > 0.05)
    assert levels[1] == pytest.approx(np.interp(2035, [2023, 2050], levels[::2]), abs=0.03)
