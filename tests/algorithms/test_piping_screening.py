import pytest
from qgis.core import QgsProcessingException

from support import assess, assess_one, without

SECTION = {"norm": 3000, "segment_length": 23_000, "seepage_length": 102, "head": 2}


@pytest.mark.parametrize(
    ("period", "length", "beta", "general", "no_cover", "thick"),
    [(3000, 23_000, 4.6898, 50.73, 56.04, 31.73), (300, 5000, 3.8492, 36.44, 42.59, 17.44)],
)
def test_the_required_ratios(period, length, beta, general, no_cover, thick):
    sections = [{**SECTION, "norm": period, "segment_length": length, "cover_thickness": d} for d in (0, 3, 6, 6.01)]
    by_cover = assess("piping_screening", sections, RULE=1)
    assert [row["lh_required"] for row in by_cover] == pytest.approx([no_cover, general, general, thick], abs=0.006)
    for row in assess("piping_screening", sections):
        assert row["lh_required"] == pytest.approx(general, abs=0.006)
        assert row["lh_beta"] == pytest.approx(beta, abs=1e-4)


@pytest.mark.parametrize(
    ("change", "verdict", "ratio"),
    [
        ({}, "pass", 51),
        ({"seepage_length": 101}, "undecided", 50.5),
        ({"head": 0}, "pass", None),
        ({"head": -0.3}, "pass", None),
        ({"head": None, "outer_level": 5, "exit_level": 2}, "undecided", 34),
        ({"head": None, "exit_level": 2, "h_ref": 3.5, "h_ref_period": 300, "decimation": 0.5}, "pass", 51),
        ({"seepage_length": 0}, "invalid", None),
        ({"head": None}, "invalid", None),
    ],
)
def test_verdicts(change, verdict, ratio):
    row = assess_one("piping_screening", {**SECTION, **change})
    assert (row["lh_verdict"], row["lh_ratio"]) == (verdict, pytest.approx(ratio))


def test_a_required_ratio_below_zero_approves_nothing():
    row = assess_one("piping_screening", {**SECTION, "norm": 10, "segment_length": 100, "cover_thickness": 8}, RULE=1)
    assert row["lh_required"] < 0
    assert row["lh_verdict"] == "undecided"


def test_an_unknown_cover_is_not_guessed():
    row = assess_one("piping_screening", {**SECTION, "cover_thickness": None}, RULE=1)
    assert row["lh_verdict"] == "invalid"
    assert "cover_thickness" in row["lh_note"]


def test_a_sections_own_length_is_not_taken_for_the_segments():
    with pytest.raises(QgsProcessingException, match="segment_length"):
        assess("piping_screening", [{**without(SECTION, "segment_length"), "wkt": "LINESTRING (0 0, 500 0)"}])
