import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.integrate import solve_ivp

from support import assess, assess_one, layer, run, selection, without

G = 9.81
WEIR = 1.1 * 0.55 * G**0.5
# Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 10.5
CULVERT = {"inflow_model": "culvert", "flow_area": 1, "inner_level": 0, "basin_area": 400_000, "basin_rise": 1.25}
TRAPEZOID = {"flood_shape": "trapezoid", "storm_hours": 40, "peak_hours": 2, "base_level": 0}
SILL = {**without(CULVERT, "flow_area"), "inflow_model": "sill", "width": 3, "sill_level": -0.5}
WALL = {**without(CULVERT, "flow_area"), "inflow_model": "wall", "width": 10, "open_crest": 2.5}
RESULTS = ("basin_status", "basin_peak", "basin_volume", "basin_discharge", "basin_max_outer", "basin_note")


def routed(record, **parameters):
    return assess_one("basin_routing", record, **parameters)


def share(hours, base=40, top=2):
    return np.interp(abs(hours), [top / 2, base / 2], [1, 0])


def culvert(h, z, area=1):
    return math.copysign(area * math.sqrt(2 * G * abs(h - z)), h - z)


def sill(h, z, level=-0.5, width=3):
    high, low = max(h, z) - level, min(h, z) - level
    q = 0 if high <= 0 else low * math.sqrt(2 * G * (high - low)) if low > 2 / 3 * high else WEIR * high**1.5
    return math.copysign(width * q, h - z)


def solved(inflow, area=lambda z: 400_000, hours=40):
    """The peak of the inside level, from a general solver. The basin starts at level 0, and stays above it."""

    def rate(t, z):
        net = inflow(t, z[0])
        return [3600 * (net if z[0] > 0 else max(net, 0)) / area(z[0])]

    return solve_ivp(rate, (-hours / 2, hours / 2), [0.0], method="RK23", max_step=0.02, rtol=1e-5).y.max()


@pytest.mark.parametrize(
    ("flood", "highest"),
    [
        ({"flood_shape": "block", "storm_hours": 40}, 1.398),
        ({"storm_hours": 21}, 2.898),
        ({"storm_hours": 42, "storm_factor": 0.5}, 2.898),
        (TRAPEZOID, 2.818),
        (without(TRAPEZOID, "base_level"), 2.818),
        ({"flood_shape": "Meer", "base_level": 0}, 2.818),
        ({"flood_shape": "0 0; 19 1,5; 21 1,5; 40 0"}, 2.818),
    ],
)
def test_the_highest_allowed_flood_of_the_guide(flood, highest):
    row = routed({**CULVERT, **flood})
    assert row["basin_max_outer"] == pytest.approx(highest, abs=1e-3)
    at_highest = routed({**CULVERT, **flood, "peak_level": row["basin_max_outer"]})
    assert (at_highest["basin_peak"], at_highest["basin_volume"]) == pytest.approx((1.25, 500_000), rel=1e-4)


def test_under_a_block_the_root_of_the_head_falls_linearly():
    row = routed({**without(CULVERT, "basin_rise"), "storm_hours": 40, "peak_level": 2})
    root = 2**0.5 - (2 * G) ** 0.5 * 40 * 3600 / 800_000
    assert row["basin_peak"] == pytest.approx(2 - root**2, abs=1e-6)
    assert row["basin_discharge"] == pytest.approx((4 * G) ** 0.5)
    assert (row["basin_status"], row["basin_max_outer"]) == ("computed", None)


def overtopping(t):
    h, hs = 2.8 * share(t), max(0.8 * share(t), 1e-9)
    return 10 * (0.13 * (G * hs**3) ** 0.5 * math.exp(-3 * max(2.5 - h, 0) / hs) + WEIR * max(h - 2.5, 0) ** 1.5)


@pytest.mark.parametrize(
    ("structure", "inflow"),
    [
        (CULVERT, lambda t, z: culvert(2.8 * share(t), z)),
        (SILL, lambda t, z: sill(2.8 * share(t), z)),
        ({**SILL, "sill_level": 1}, lambda t, z: sill(2.8 * share(t), z, 1)),
        ({**WALL, "hs": 0.8}, lambda t, z: overtopping(t)),
        ({**WALL, "hs": 0.8, "pump_capacity": 1.5}, lambda t, z: overtopping(t) - 1.5),
        ({**CULVERT, "hinterland_inflow": 2, "pump_capacity": 0.5}, lambda t, z: culvert(2.8 * share(t), z) + 1.5),
        ({**CULVERT, "pump_capacity": 3}, lambda t, z: culvert(2.8 * share(t), z) - 3),
    ],
)
def test_against_a_general_solver(structure, inflow):
    row = routed({**structure, **TRAPEZOID, "peak_level": 2.8})
    assert row["basin_peak"] == pytest.approx(solved(inflow), abs=2e-3)
    assert row["basin_volume"] == pytest.approx(400_000 * row["basin_peak"])


def test_an_area_that_grows_with_the_level():
    table = {"basin_table": "0 20000; 1 50000; 1.2 300000; 5 400000"}
    row = routed({**without(CULVERT, "basin_area"), **table, **TRAPEZOID, "peak_level": 2.8})

    def area(z):
        return np.interp(z, [0, 1, 1.2, 5], [2e4, 5e4, 3e5, 4e5])

    assert row["basin_peak"] == pytest.approx(solved(lambda t, z: culvert(2.8 * share(t), z), area), abs=2e-3)
    levels = np.linspace(0, row["basin_peak"], 20_001)
    assert row["basin_volume"] == pytest.approx(area((levels[1:] + levels[:-1]) / 2).sum() * levels[1], rel=1e-6)


@pytest.mark.parametrize(
    ("name", "base", "lag"), [("coast", 44, 2.5), ("Waddenzee", 45, 5.5), ("Hoek van Holland", 54, -4.5)]
)
def test_a_coastal_flood_is_set_up_on_the_tide(name, base, lag):
    hours = np.linspace(-base / 2, base / 2, 20_001)
    tide = np.cos(2 * np.pi * (hours - lag) / 12.42)

    def level(top):
        if base == 54:
            return tide + np.interp(abs(hours), [1, 15, 27], [top, 0.5, 0])
        return tide + top * share(hours, base)

    row = routed({**CULVERT, "flood_shape": name, "base_level": 0, "tidal_range": 2, "peak_level": level(3).max()})
    outer = level(3)
    expected = solved(lambda t, z: culvert(np.interp(t, hours, outer), z), hours=base)
    assert row["basin_peak"] == pytest.approx(expected, abs=2e-3)


@pytest.mark.parametrize(
    "basin", [{"basin_area": 1}, {"basin_area": 500}, {"basin_table": "0 0; 1 5; 1.01 900; 4 1000"}]
)
@pytest.mark.parametrize(
    "opening", [{**SILL, "width": 100}, {**SILL, "width": 100, "sill_level": 1}, {**CULVERT, "flow_area": 200}]
)
def test_a_tiny_basin_follows_the_outside_level(opening, basin):
    row = routed({**without(opening, "basin_area"), **basin, **TRAPEZOID, "peak_level": 2.8})
    assert 2.799 < row["basin_peak"] < 2.8 + 1e-9
    assert row["basin_max_outer"] == pytest.approx(1.25, abs=1e-3)


def test_no_volume_is_lost_over_a_wall():
    row = routed({**WALL, "peak_level": 2.8, "storm_hours": 10, "hinterland_inflow": 2, "pump_capacity": 0.5})
    assert row["basin_volume"] == pytest.approx((10 * WEIR * 0.3**1.5 + 1.5) * 36_000, rel=1e-9)


@pytest.mark.parametrize(
    ("h", "crest", "hs", "direction", "q"),
    [
        (2.8, 2.18, 0.38, 247.5, 1.020),
        (2.8, 2.28, 0.38, 247.5, 0.806),
        (2.8, 2.85, 0.4, 225, 0.0652),
        (2.61, 2.85, 0.7, 225, 0.0679),
    ],
)
def test_the_closed_whaa_lock(h, crest, hs, direction, q):
    lock = {"crest_level": crest, "width": 9.5, "orientation": 170, "inner_level": -0.2, "basin_area": 2e7}
    row = routed({**lock, "peak_level": h, "hs": hs, "direction": direction})
    assert row["basin_discharge"] == pytest.approx(9.5 * q, rel=1e-3)
    assert row["basin_volume"] == pytest.approx(9.5 * q * 6 * 3600, rel=1e-3)


def test_on_a_table_the_waves_grow_for_two_days_only():
    row = routed({**WALL, "open_crest": 1, "basin_area": 1e9, "hs": 1, "flood_shape": "0 1; 300 1.0001; 600 1"})
    assert row["basin_volume"] == pytest.approx(10 * 0.13 * G**0.5 * (2 + 46 / 2.5) * 3600, rel=2e-3)


def test_the_course_may_be_a_layer():
    course = [{"uur": t, "waterstand": 2.8 * float(share(t))} for t in reversed(range(-20, 21))]
    row = routed(CULVERT, COURSE=course)
    assert row["basin_peak"] == pytest.approx(solved(lambda t, z: culvert(2.8 * share(t), z)), abs=1e-3)
    with pytest.raises(QgsProcessingException, match="Row 2 .* level is missing"):
        routed(CULVERT, COURSE=[course[0], {"uur": 3}])
    with pytest.raises(QgsProcessingException, match="needs a peak"):
        routed(CULVERT, COURSE=course[:1])


SHARED = [
    {**CULVERT, **TRAPEZOID, "peak_level": 2.8, "basin": "Polder"},
    {**CULVERT, "peak_level": 1},
    {"inflow_model": "sill", "width": 3, "sill_level": 1, "basin": "polder "},
]


def test_structures_that_share_a_basin_are_routed_together():
    one, alone, other = assess("basin_routing", SHARED)
    expected = solved(lambda t, z: culvert(2.8 * share(t), z) + sill(2.8 * share(t), z, 1))
    assert [one["basin_peak"], other["basin_peak"]] == pytest.approx([expected] * 2, abs=2e-3)
    assert [alone[name] for name in RESULTS] == [routed(SHARED[1])[name] for name in RESULTS]
    (selected,) = assess("basin_routing", selection(layer(SHARED), [2]))
    assert [selected[name] for name in RESULTS] == [other[name] for name in RESULTS]


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"basin_area": 5}, 'do not agree on "Storage area" (basin_area)'),
        ({"width": None}, "(width) is missing"),
        ({"inflow_model": None}, "inflow_model"),
    ],
)
def test_a_basin_with_a_doubtful_structure_is_not_routed(change, told):
    one, alone, other = assess("basin_routing", [*SHARED[:2], {**SHARED[2], **change}])
    assert [row["basin_status"] for row in (one, alone, other)] == ["invalid", "computed", "invalid"]
    assert told in one["basin_note"]


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"flood_shape": "wave"}, "(flood_shape) is 'wave'"),
        ({"flood_shape": "0 1; 0 2"}, "flood_shape"),
        ({"flood_shape": "0 100; 5 280; 9 100"}, "flood_shape"),
        ({"peak_hours": 50}, "(peak_hours) is longer"),
        ({"peak_hours": None}, "(peak_hours) is missing"),
        ({"storm_hours": None}, "(storm_hours) is missing"),
        ({"peak_level": -1}, 'below "Outside level before and after the flood"'),
        ({"basin_table": "0 500; 1 400"}, "basin_table"),
        ({"basin_table": "0 500"}, "basin_table"),
        ({"basin_table": "0 500; x 600"}, "basin_table"),
        ({"basin_area": None}, "(basin_area) is missing"),
        ({"basin_rise": None, "peak_level": None}, "(peak_level) is missing"),
    ],
)
def test_bad_input_is_named(change, told):
    good = {**CULVERT, **TRAPEZOID, "peak_level": 2}
    bad, other = assess("basin_routing", [{**good, **change}, good])
    assert (bad["basin_status"], bad["basin_peak"], other["basin_status"]) == ("invalid", None, "computed")
    assert told in bad["basin_note"]


def test_no_flood_is_allowed_where_the_hinterland_fills_the_basin():
    row = routed({**WALL, "hinterland_inflow": 100})
    assert (row["basin_max_outer"], row["basin_peak"]) == (None, None)
    assert "already fills" in row["basin_note"]


def test_the_plot_shows_each_valid_structure(tmp_path):
    records = [{**CULVERT, **TRAPEZOID, "id": "<a>"}, {**CULVERT, "flow_area": -1, "id": "b"}]
    run("basin_routing", INPUT=records, OUTPUT="memory:", PLOT=tmp_path / "plot.html")
    page = (tmp_path / "plot.html").read_text(encoding="utf-8")
    assert (page.count("<h2>&lt;a&gt;</h2>"), page.count("<h2>"), page.count("<img")) == (1, 1, 2)
