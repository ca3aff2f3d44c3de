import math

import pytest

from support import assess, layer, opened, rows, run, saved, selection, without

GUIDE, REPORT = 0, 1
LOCK = {
    "max_mean": 5.0,
    "max_decimation": 0.5,
    "min_mean": -0.3,
    "min_decimation": 0.2,
    "canal_low": 3.7,
    "canal_high": 4.3,
    "locking_low": 3.0,
    "locking_high": 5.0,
    "floor_level": -3.5,
    "consequence_class": "CC2",
    "norm": 10_000,
    "p_closing": 1e-3,
}
CASES = ["outer_positive", "outer_negative", "inner_positive", "inner_negative", "dry_outer", "dry_inner"]


def cases(record, method=GUIDE, **parameters):
    return {row["case"]: row for row in assess("lock_loads", [record], METHOD=method, **parameters)}


def column(found, name):
    return [found[case][name] for case in CASES]


def test_the_lock_of_the_2012_report():
    found = cases(without(LOCK, "norm", "p_closing", "locking_low"), REPORT)
    heads = [3.23, 5.37, 1.30, 5.37, 6.07 + 3.5, 4.3 + 3.5]
    assert column(found, "head") == pytest.approx(heads, abs=0.01)
    assert column(found, "factor") == [1.2] * 6
    assert column(found, "design_head") == pytest.approx([1.2 * head for head in column(found, "head")])
    assert [found["dry_inner"]["lock_high"], found["dry_inner"]["lock_low"]] == pytest.approx([6.92, -1.07], abs=0.01)


@pytest.mark.parametrize(("norm", "level"), [(1250, 6.37), (2000, 6.42), (4000, 6.50), (10_000, 6.60)])
def test_the_reports_drained_chamber_as_a_flood_defence(norm, level):
    row = cases({**LOCK, "old_norm": norm}, REPORT)["dry_outer"]
    assert (row["high_side"], row["case_driver"]) == (pytest.approx(level, abs=0.006), "water_act")


def test_the_lock_of_the_2018_guide():
    found = cases(LOCK)
    # The guide prints these to the decimetre.
    assert [round(found[case]["head"], 1) for case in CASES[1:5]] == [5.4, 1.8, 1.3, 10.0]
    assert round(found["dry_outer"]["head_act"], 1) == 9.9
    assert found["outer_positive"]["head"] == pytest.approx(4.875 - 0.5 * math.log10(7e-5) - 3.7, abs=0.01)
    bounded = 1 + 0.7 * 3.8 * 0.1
    assert column(found, "factor") == pytest.approx([1, 1, 1, bounded, 1, bounded])
    assert found["dry_inner"]["lock_inner"] == pytest.approx(7.8 * bounded)
    assert "interpolated" in found["dry_outer"]["lock_note"]


@pytest.mark.parametrize(
    ("change", "case", "design_head", "driver"),
    [
        ({"p_closing": None, "act_p": 1e-5}, "inner_positive", 4.875 + 2.5 - 3.7, "water_act"),
        ({"p_closing": 1e-7}, "inner_positive", 1.3 * 1.266, "bounded"),
        ({"inner_crest": 6}, "inner_positive", 2.3, "overtopping"),
        ({"consequence_class": "CC3"}, "outer_positive", 4.875 + 2.5 - 3.7, "building_decree"),
        ({"consequence_class": "CC3"}, "inner_negative", 1.3 * 1.266 * 1.1, "bounded"),
        ({"consequence_class": "CC1"}, "inner_negative", 1.3 * 1.266 / 1.1, "bounded"),
        ({"dry_months": 1.2, "p_dry": 1e-5}, "dry_outer", 4.875 + 2 + 3.5, "building_decree"),
        ({"locking_low": 4.5}, "inner_negative", 0, "bounded"),
    ],
)
def test_what_governs(change, case, design_head, driver):
    row = cases({**LOCK, **change})[case]
    assert (row["design_head"], row["case_driver"]) == (pytest.approx(design_head, abs=0.001), driver)


@pytest.mark.parametrize("method", [GUIDE, REPORT])
def test_a_load_table_gives_the_same_as_gumbel_parameters(method):
    table = [{"value": 4.875 + 0.5 * step, "frequency": 10.0**-step} for step in (0, 3, 6)]
    found = cases(without(LOCK, "max_mean", "max_decimation"), method, LOADS=table)
    assert column(found, "head") == pytest.approx(column(cases(LOCK, method), "head"), abs=0.001)


def test_an_invalid_lock_keeps_its_rows_and_harms_no_other():
    faults = {"floor_level": 3.5, "canal_low": 4.5, "max_decimation": None, "min_mean": -300, "norm": None}
    outputs = run("lock_loads", INPUT=[*({**LOCK, name: v} for name, v in faults.items()), LOCK], OUTPUT="memory:")
    found = rows(outputs["OUTPUT"])
    assert ([row["case"] for row in found], outputs["INVALID_COUNT"]) == (CASES * 6, 5)
    assert all(name in row["lock_note"] for name, row in zip(faults, found[::6]))
    assert {(row["lock_status"], row["head"], row["factor"]) for row in found[:-6]} == {("invalid", None, None)}
    assert [row["head"] for row in found[-6:]] == column(cases(LOCK), "head")


def test_a_selection_to_a_geopackage(tmp_path):
    source = saved([{**LOCK, "floor_level": -n, "wkt": "POINT (0 0)"} for n in range(3)], tmp_path / "locks.gpkg")
    run("lock_loads", INPUT=selection(source, [1]), OUTPUT=tmp_path / "cases.gpkg")
    found = rows(opened(tmp_path / "cases.gpkg"))
    assert [(row["case"], row["floor_level"]) for row in found] == [(case, -1) for case in CASES]
    assert [row["fid"] for row in assess("lock_loads", source)] == list(range(1, 19))


def test_an_empty_selection_gives_no_rows():
    assert assess("lock_loads", selection(layer([LOCK]), [])) == []


def test_writing_back_leaves_the_locks_own_head_alone():
    source = layer([{**LOCK, "head": 2}])
    run("lock_loads", INPUT=source, WRITE_BACK=True)
    (row,) = rows(source)
    assert (row["head"], row["lock_outer"]) == (2, pytest.approx(10.0, abs=0.05))
