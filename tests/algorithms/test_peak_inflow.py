"""Peaks of the inflow that fall between two moments of a routed flood. No expected value uses the plugin's code."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import ndtri

from accuracy import slow_routing
from support import assess_one

G = 9.81
FREE = 1.1 * 0.55 * math.sqrt(G)
SPREADS = "basin_area basin_rise storm_hours m_storage q_crit bed_width width sill_level inner_level m_overflow"
CERTAIN = {f"sd_{name}": 0 for name in f"{SPREADS} m_drowned".split()}
BASIN = {"inner_level": 0, "basin_area": 6000, "base_level": -0.4, "flood_shape": "lake"}
SILL = {**BASIN, "inflow_model": "sill", "width": 3, "sill_level": 0.7}
CLOSURE = {**SILL, **CERTAIN, "norm": 1000, "n_closure": 4, "p_closing": 1e-3, "basin_rise": 9, "bed_width": 3, "hs": 0}
CLOSURE |= {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.5}
TWO_CRESTS = "0 0; 100 0.3; 112 2.2; 150 2.6; 200 1.5; 260 3; 300 2; 600 0"


def drowning_peak(peak, sill=0.7, area=6000, width=3):
    """Under a lake's straight rise, free flow has brought in its integral when the basin is at 2/3 of the depth."""
    rate = (peak + 0.4) / (19 * 3600)
    depth = brentq(lambda d: area * (sill + d / 1.5) - width * FREE * d**2.5 / (2.5 * rate), 0.01, 9)
    return width * FREE * depth**1.5


def in_small_steps(x, peak, steps=30_000):
    """The highest inflow, in explicit steps that never pass the outside level."""
    shapes = {"lake": "-20 0; -1 1; 1 1; 20 0", "coast": "-22 0; -1 1; 1 1; 22 0"}
    table = np.array([pair.split() for pair in shapes.get(x["flood_shape"], x["flood_shape"]).split(";")], float).T
    hours = np.linspace(table[0, 0], table[0, -1], steps)
    rise, seconds = np.interp(hours, *table), 3600 * (hours[1] - hours[0])
    calm = x["base_level"] + x.get("tidal_range", 0) / 2 * np.cos(2 * np.pi * (hours - 2.5) / 12.42)
    levels = calm + rise * np.min((peak - calm)[1:-1] / rise[1:-1])
    sill, inside, highest = x.get("sill_level"), 0.0, 0.0
    for outside in levels.tolist():
        if sill is None:
            flow = x["flow_area"] * math.sqrt(2 * G * abs(outside - inside))
        else:
            upper, lower = max(outside - sill, inside - sill, 0), max(min(outside, inside) - sill, 0)
            drowned = x.get("m_drowned", 1) * lower * math.sqrt(2 * G * (upper - lower))
            flow = x["width"] * (drowned if upper < 1.5 * lower else FREE * upper**1.5)
        area = x["basin_area"] + x.get("widening", 0) * inside
        flow = math.copysign(min(flow, abs(outside - inside) * area / seconds), outside - inside)
        inside = max(inside + (flow - x.get("pump_capacity", 0)) * seconds / area, 0)
        highest = max(highest, flow)
    return highest


def discharge(x, peak):
    return assess_one("basin_routing", {**x, "peak_level": peak})["basin_discharge"]


@pytest.mark.parametrize(("peak", "area"), [(2.0, 6000), (2.6, 6000), (3.1, 1000), (2.8, 30_000)])
def test_the_inflow_peaks_where_the_sill_drowns(peak, area):
    assert discharge({**SILL, "basin_area": area}, peak) == pytest.approx(drowning_peak(peak, area=area), rel=3e-3)


def test_the_inflow_peaks_where_the_basin_drowns_a_wall():
    closed = {**BASIN, "crest_level": 0.7, "width": 2, "abutment_width": 1}
    assert discharge(closed, 2.6) == pytest.approx(drowning_peak(2.6), rel=3e-3)


@pytest.mark.parametrize(
    "x",
    [
        {**SILL, "flood_shape": TWO_CRESTS, "basin_area": 50_000},
        {**SILL, "flood_shape": "coast", "tidal_range": 2},
        {**SILL, "m_drowned": 1.25},
        {**SILL, "sill_level": -0.03, "basin_area": 12_000},
        {**SILL, "sill_level": -1, "basin_area": 30_000},
        {**SILL, "pump_capacity": 0.3},
        {**SILL, "basin_table": "0 6000; 4 46000", "widening": 10_000},
        {**BASIN, "inflow_model": "culvert", "flow_area": 2},
        {**BASIN, "inflow_model": "culvert", "flow_area": 2, "flood_shape": "coast", "tidal_range": 0.7},
    ],
    ids=["crests", "tide", "jumps up", "barely wet", "deep", "pump", "table", "culvert", "culvert in a tide"],
)
def test_the_highest_inflow_against_small_steps(x):
    given = {name: value for name, value in x.items() if name != ("basin_area" if "widening" in x else "")}
    assert discharge(given, 2.6) == pytest.approx(in_small_steps(x, 2.6), rel=0.01)


def test_a_pump_does_not_drain_a_basin_that_stands_open():
    """The basin follows the outside level, so only its rise and the pump take water."""
    culvert = {**BASIN, "inflow_model": "culvert", "flow_area": 50, "basin_area": 500, "pump_capacity": 0.02}
    assert discharge(culvert, 2.6) == pytest.approx(0.02 + 500 * 3 / (19 * 3600), rel=0.02)


def test_the_bed_fails_under_the_peak_at_drowning():
    """Only `q_crit` is uncertain, so the probability is one integral over it."""
    q_crit, sigma = drowning_peak(2.6) / 3, math.sqrt(math.log1p(0.03**2))
    row = assess_one("closure", {**CLOSURE, "q_crit": q_crit, "sd_q_crit": 0.03 * q_crit})
    normal, weights = np.polynomial.hermite_e.hermegauss(15)
    drawn = q_crit * np.exp(sigma * normal - sigma**2 / 2)
    levels = np.array([brentq(lambda h, q=q: drowning_peak(h) - 3 * q, 1, 9) for q in drawn])
    pf = np.average(1e-6 * 10 ** ((3 - levels) / 0.5), weights=weights)
    assert row["closure_level"] == pytest.approx(2.6, abs=0.01)
    assert row["closure_beta"] == pytest.approx(-ndtri(pf), abs=0.01)


@pytest.mark.parametrize(
    ("flood", "q_crit", "milder"),
    [
        ({"flood_shape": TWO_CRESTS, "basin_area": 14_000, "sill_level": 1}, 0.19, 1.5),
        ({"flood_shape": "coast", "tidal_range": 2, "basin_area": 2300, "sill_level": 1}, 0.3, 1.55),
    ],
)
def test_the_lowest_flood_that_erodes_the_bed_counts_although_a_higher_one_may_not(flood, q_crit, milder):
    x, lowest = {**CLOSURE, **flood, "q_crit": q_crit}, 1 + (q_crit / FREE) ** (2 / 3)
    assert in_small_steps(x, milder) < 3 * q_crit < in_small_steps(x, lowest + 0.01)
    assert assess_one("closure", x)["closure_level"] == pytest.approx(lowest, abs=0.01)


def test_the_search_does_not_leap_over_floods_that_only_just_erode_the_bed():
    """Behind this sill the pump keeps the inflow near what the bed bears, over a range of three metres."""
    x = {**CLOSURE, "flood_shape": "-264 0; -120 2.23; -60 1.06; 0 2.8; 312 0", "base_level": 0.47, "basin_rise": 8}
    x |= {"sill_level": 1.04, "width": 2.7, "basin_area": 15_200, "pump_capacity": 8.76, "q_crit": 2.28, "bed_width": 5}
    assert in_small_steps(x, 4.1, 100_000) < 5 * 2.28 < in_small_steps(x, 4.35, 100_000)
    assert 4.1 < assess_one("closure", x)["closure_level"] < 4.35


def test_the_search_does_not_leap_away_from_a_level_that_it_has_all_but_found():
    x = {**CLOSURE, "flood_shape": "-264 0; -120 1.74; -60 0.56; 0 2.8; 312 0", "base_level": -0.24, "inner_level": 0.5}
    x |= {"sill_level": 1.04, "width": 4.85, "basin_area": 98_200, "q_crit": 0.568, "bed_width": 5}
    free_flow = 1.04 + (5 * 0.568 / 4.85 / FREE) ** (2 / 3)
    assert assess_one("closure", x)["closure_level"] == pytest.approx(free_flow, abs=0.01)


def test_the_reference_of_the_accuracy_study_finds_the_peak_too():
    x = {**SILL, "m_overflow": 1.1, "m_drowned": 1, "m_storage": 1, "storm_hours": 40}
    assert slow_routing.routed(x, x, 2.6, 0, 0)[1] == pytest.approx(drowning_peak(2.6), rel=5e-3)
