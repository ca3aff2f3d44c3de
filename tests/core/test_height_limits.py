"""The crest that height asks for, and the limits of its formulas.

Sections are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018).
"""

import pytest

from keringtoets.core.structures.height import METHOD as height

WALL = {"norm": 1000, "n_height": 2, "crest_level": 5, "width": 10, "basin_area": 1e9, "basin_rise": 1, "bed_width": 10}


def assessed(hs, **record):
    """The level is 3 m at the required probability of 1.2e-4, and the waves are all but constant."""
    points = [("h", 3, 1.2e-4), ("h", 3.5, 1.2e-5)] + [("hs", hs, 1.2e-4), ("hs", hs + 1e-3, 1.2e-5)] * (hs > 0)
    loads = [dict(zip(("variable", "value", "frequency"), point)) for point in points]
    return height([{**WALL, "q_crit": 0.5, **record}], loads)[0]


@pytest.mark.parametrize(
    ("warning", "within", "outside"),
    [
        ("a third of the water depth", 0.98, 1.02),  # 5.2.3, in 3 m of water
        ("Waves exceed 3 m", 2.98, 3.02),  # 5.2.4
    ],
)
def test_the_highest_waves_for_which_the_formulas_hold(warning, within, outside):
    assert [warning in assessed(hs, front_level=0)["height_note"] for hs in (within, outside)] == [False, True]


@pytest.mark.parametrize(("q_crit", "warned"), [(0.98, False), (1.02, True)])
def test_gates_are_known_to_bear_one_cubic_metre_a_second_per_metre(q_crit, warned):
    """Section 5.3.4."""
    assert ("may pass over the gates" in assessed(0, q_crit=q_crit)["height_note"]) == warned


def test_the_required_crest_aims_just_under_the_requirement():
    """0.5 m3/s/m flows over at a depth of 0.4114 m (equation 5.13), and 2.5% of the probability takes 5.5 mm more."""
    certain = {f"sd_{name}": 0 for name in ("crest_level", "width", "bed_width", "q_crit", "m_overflow")}
    assert assessed(0, **certain)["height_crest_required"] == pytest.approx(3 - 0.4114 + 0.0055, abs=1.5e-3)
