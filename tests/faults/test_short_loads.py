"""Load tables that are short, rounded, or laid out in another way than the usual one."""

import numpy as np
import pytest

from faults.cases import GATE, outcome
from support import Feedback, assess, assess_one, rows, run

LEVEL = {"norm": 3000, "n_closure": 1, "p_closing": 0.5}
RING = "Value, Failure probability, Return period, Beta\n3.0 0.1 10 1.28\n4.0 0.001 1000 3.09\n"


def levels(values, periods):
    return [{"value": value, "return_period": period} for value, period in zip(values, periods)]


def wide(level="h", chance="return_period"):
    table = zip((3.99, 4.58, 5.18, 5.81), (1.13, 1.46, 1.77, 2.06), (4, 4.5, 4.9, 5.3), (10, 100, 1000, 10_000))
    return [{level: h, "hs": hs, "tm10": t, chance: p if chance == "return_period" else 1 / p} for h, hs, t, p in table]


@pytest.mark.parametrize("chance", ["return_period", "overschrijdingsfrequentie"])
def test_columns_beside_a_return_period_are_curves(chance):
    gate = {**LEVEL, "n_closure": 4, "p_closing": 1e-3, "critical_level": 4.65}
    row = assess_one("closure", gate, LOADS=wide(chance=chance))
    assert (row["closure_verdict"], row["closure_pf"]) == ("fail", pytest.approx(1e-5 * 10 ** (-0.07 / 0.6), rel=0.01))


def test_rows_that_may_be_states_or_curves_must_pass_as_both():
    gate = {**LEVEL, "n_closure": 4, "p_closing": 1e-3, "critical_level": 4.65}
    blank, joint = assess("closure", [gate, {**gate, "wave_dependence": "joint"}], LOADS=wide(chance="frequency"))
    assert (outcome(blank, "closure"), joint["closure_verdict"]) == (("undecided", {"LOADS"}), "pass")


def test_wave_columns_beside_value_are_read():
    long = [{"variable": v, "value": r[v], "return_period": r["return_period"]} for r in wide() for v in ("h", "hs")]
    found = [assess_one("height", GATE, LOADS=loads)["height_pf"] for loads in (long, wide(), wide("value"))]
    assert found == pytest.approx([found[0]] * 3, rel=0.01)
    assert found[0] > 5 * assess_one("height", GATE, LOADS=long[::2])["height_pf"]


@pytest.mark.parametrize("trusting", [False, True])
def test_a_verdict_may_not_rest_on_floods_above_the_curve(trusting):
    loads = levels((2.36, 2.456, 2.59), (10, 100, 1000))
    gates = [{**LEVEL, "critical_level": 2.95}, {**LEVEL, "critical_level": 2.95, "p_closing": 0.01}]
    far, covered = assess("closure", gates, LOADS=loads, TRUST_DEFAULTS=trusting)
    assert (outcome(far, "closure"), covered["closure_verdict"]) == (("undecided", {"LOADS"}), "pass")


def test_a_rounded_repeat_is_no_ceiling():
    row = assess_one(
        "closure", {**LEVEL, "critical_level": 2.65}, LOADS=levels((2.4, 2.5, 2.6, 2.6), (10, 100, 1000, 1250))
    )
    assert row["closure_verdict"] == "undecided"
    assert row["closure_pf"] == pytest.approx(0.5 * 2.8e-4, rel=0.15)


def test_below_the_curve_a_verdict_must_hold_at_both_bounds():
    """The level is passed at least 0.1 times a year, and perhaps 40 times, and the requirement is 1.33e-5."""
    gates = [{**LEVEL, "critical_level": 3.6, "p_closing": p} for p in (1e-8, 1e-5, 1e-4, 2e-4)]
    found = assess("closure", gates, LOADS=levels((3.99, 4.58, 5.18), (10, 100, 1000)))
    assert [row["closure_verdict"] for row in found] == ["pass", "undecided", "undecided", "fail"]
    assert all("lacks the frequent levels" in row["closure_note"] for row in found)


def imported(folder, files, start=""):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    found = rows(run("import_loads", FOLDER=folder / start, OUTPUT="memory:")["OUTPUT"])
    return {(row["location"], row["variable"], row["year"]) for row in found}


@pytest.mark.parametrize("folder", ["Overslag/2025/D1", "overflow/2025/D1", "Overslag/a/b/c/D1"])
def test_crest_levels_are_left_out_at_any_depth(tmp_path, folder):
    files = {f"{folder}/DESIGNTABLE_D1.txt": RING, "Waterstand/2025/D2/DESIGNTABLE_D2.txt": RING}
    assert imported(tmp_path, files) == {("D2", "h", 2025)}


@pytest.mark.parametrize("heading", ["Level,Exceedance_Frequency", "hydraulicload,probability_exceedance"])
@pytest.mark.parametrize(("name", "year"), [("sluis_hfreq", None), ("sluis_2050", 2050), ("sluis_2050_hfreq", 2050)])
def test_other_headings_and_suffixes(tmp_path, heading, name, year):
    assert imported(tmp_path, {f"{name}.csv": f"{heading}\n3.0,0.1\n4.0,0.001\n"}) == {("sluis", "h", year)}


@pytest.mark.parametrize("distribution", range(3))
def test_an_error_value_among_yearly_maxima_is_named(distribution):
    maxima = np.random.default_rng(7).gumbel(215, 20, 45).round().tolist()
    for series, is_named in ((maxima, False), ([*maxima, 999], True)):
        feedback = Feedback()
        run(
            "fit_loads",
            feedback,
            INPUT=[{"value": v} for v in series],
            DISTRIBUTION=distribution,
            UNIT=1,
            OUTPUT="memory:",
        )
        assert any("+9.99 m is an outlier" in text for text in feedback.warnings) == is_named
