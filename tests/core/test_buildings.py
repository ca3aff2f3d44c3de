"""Against Reliability of a dike influenced by a building (2016), and closed forms."""

import numpy as np
import pytest
from scipy.integrate import quad, trapezoid
from scipy.stats import lognorm, norm

from keringtoets.core.buildings import effects, ground
from keringtoets.core.buildings.fault_tree import CollapseCauses, Sliding, fault_tree
from keringtoets.core.buildings.ground import Pit
from keringtoets.core.buildings.placement import along_axis
from keringtoets.core.buildings.profiles import House, Profile
from keringtoets.core.buildings.system import System
from keringtoets.core.dikes.slopes.ground import Ground
from keringtoets.core.dikes.slopes.search import find_slip
from keringtoets.core.dikes.slopes.section import Section, Soil
from keringtoets.core.dikes.slopes.uncertainty import ModelFactor
from keringtoets.core.inputs.lines import height
from keringtoets.core.loads.curve import Curve

FLAT = np.array([[0.0, 0], [100, 0]])
BASE = Section(
    np.array([[0.0, 0], [18, 6], [28, 6], [46, 0]]),
    (Soil(17, 17, 9, 22, sd={"cohesion": 1.8, "phi": 2.2}), Soil(18, 20, 0, 30, top=np.array([[0.0, -2]]))),
    np.array([[0.0, 5], [15, 5], [43, 1], [46, 0]]),
)


def total_probability(intact, collapsed, collapse):
    return fault_tree(Sliding(0, intact, collapsed), collapse, CollapseCauses()).slope_slides


def test_equation_6_7_gives_the_case_and_table_6_1():
    assert total_probability(4.11e-44, 1.84e-8, 2.37e-3) == pytest.approx(4.35e-11, rel=5e-3, abs=0)
    assert total_probability(1.94e-46, 1.41e-8, 1.32e-5) == pytest.approx(1.85e-13, rel=1e-2, abs=0)
    found = total_probability(8.89e-9, np.array([8.89e-5, 8.89e-3, 8.89e-3]), np.array([3e-6, 3e-4, 3e-2]))
    assert found == pytest.approx([9.16e-9, 2.68e-6, 2.67e-4], rel=3e-3, abs=0)


def test_collapse_by_the_flood_and_by_other_causes():
    def collapsed(wall_fails, *causes):
        return fault_tree(Sliding(0, 0, 0), np.array(wall_fails), CollapseCauses(*causes)).collapsed

    assert collapsed(0.0, 0.2, 1 / 1000, 1 / 10) / 500 == pytest.approx(1 / 5_000_000)  # 4.5
    assert collapsed([4.73e-4, 0.5], 0.2) == pytest.approx([2.37e-3, 1], rel=3e-3)  # 7.32
    assert collapsed(0.1, 0.2, 0.5, 0.4) == pytest.approx(1 - (1 - 0.5) * (1 - 0.2))


def test_a_gain_never_makes_up_for_a_loss():
    assert Sliding(1e-3, 1e-6, 1e-2).above_dike_alone() == pytest.approx((0, 0, 9e-3))
    assert Sliding(1e-3, 1e-2, 1e-6).above_dike_alone() == pytest.approx((0, 9e-3, 9e-3))


def test_a_pit_in_level_ground_fills_to_half_its_depth_at_each_wall():
    residual = ground.residual_profile(FLAT, Pit(40, 60, -2), 2)
    x = [37, 38, 40, 42, 50, 58, 60, 62]
    assert height(residual, x) == pytest.approx([0, 0, -1, -2, -2, -2, -1, 0], abs=0.01)


def test_the_residual_profile_under_a_slope_has_the_closed_form():
    # Cut: (2 - a)^2 / (2 (1/2 - 1/3)). Fill: a^2 / (2 / 2). They are equal at a = 2 sqrt(3) / (1 + sqrt(3)).
    residual = ground.residual_profile(BASE.surface, Pit(40, 50, 0), 2)
    assert height(residual, 40) == pytest.approx(2 * 3**0.5 / (1 + 3**0.5), abs=0.01)


@pytest.mark.parametrize("slope", [2, 4])
@pytest.mark.parametrize("pit", [Pit(8, 18, 4), Pit(18, 28, 3), Pit(32, 42, 0), Pit(41, 43, -3), Pit(46, 56, -2)])
def test_a_collapse_keeps_all_soil(pit, slope):
    x = np.linspace(-20, 100, 60_001)
    before, after = ground.excavated(BASE.surface, pit), ground.residual_profile(BASE.surface, pit, slope)
    assert trapezoid(height(after, x) - height(before, x), x) == pytest.approx(0, abs=0.05)
    assert np.abs(height(after, x) - height(before, x)).max() > 0.5
    assert np.all(np.diff(after[:, 0]) >= 0)


def test_the_disturbance_zone_ends_where_it_first_reaches_the_ground():
    # At 1:4 it would meet the 1:3 slope again further on.
    assert ground.disturbance_zone(BASE.surface, Pit(51, 61, -1), 4)[:, 0] == pytest.approx([47, 51, 61, 65])


def test_distances_follow_a_bent_line_and_run_on_past_its_ends():
    axis = np.array([[0.0, 0], [10, 0], [10, 0], [10, 10]])
    x, beside = along_axis(axis, np.array([[-3.0, 1], [4, -2], [13, 5], [10, 14]]))
    assert (x.tolist(), beside.tolist()) == ([-3, 4, 15, 24], [1, 2, 3, 0])


def test_a_dry_basement_has_the_full_water_pressure_under_it():
    section = Profile.of(BASE, House(50, 60, -1, weight=13)).under_water()
    stress = Ground(section, 0, 70).stress(np.array([55.0]), np.array([-1.5]))
    (load,) = (load.pressure for load in section.loads if load.start <= 55 < load.end)
    assert stress.pore == pytest.approx([9.81 * 1.5])
    assert stress.total + load == pytest.approx([13 + 17 * 0.5])


# Tables 4.1 and 4.2. Per zone: on shallow, on piles, in shallow, in piles; the tracks STBK, STBU, STPH, HT, STBI, STMI.
TRACKS = dict(zip("KUPHIM", effects.MECHANISMS))
TABLES = {
    "foreland": ("KUP KUP KUP KUP", "U P UP UP"),
    "outer_slope": ("KUP KUP KUPIM KUPIM", "KU KP KUPI KUPI"),
    "crest": ("UHI UHI UHI UHI", "- - UHIM UHIM"),
    "inner_slope": ("PHI PHI PHI PHI", "- P PHIM PHIM"),
    "hinterland": ("PHI PHI PHI PHI", "- P PHIM PHIM"),
}


@pytest.mark.parametrize("zone", TABLES)
def test_the_effects_fill_the_cells_of_tables_4_1_and_4_2(zone):
    cases = [effects.Configuration(zone, dug_in, kind) for dug_in in (False, True) for kind in ("shallow", "piles")]
    for table, printed in zip((effects.WHILE_INTACT, effects.AFTER_COLLAPSE), TABLES[zone]):
        found = [{effect.mechanism for effect, _ in effects.occurring(table, [case])} for case in cases]
        assert found == [{TRACKS[letter] for letter in cell.strip("-")} for cell in printed.split()]


# The figure with the six places is not at hand; these follow from their names.
PLACES = {"outer": 13, "crest": 18, "high": 28, "middle": 32, "low": 41, "hinterland": 46}
# Broms for a pile with hinges on both sides: sqrt(2 x 23.55 kNm (B.38) x 9 x 40 kPa x 0.2 m), per 3.33 m.
PILE_SHEAR = 17


@pytest.fixture(scope="module")
def change():
    """The change in the factor of safety at each place, in percent."""
    alone = find_slip(Profile(BASE).under_water()).fos

    def at_each_place(depth=0, piles=False, collapsed=False):
        found = {}
        for name, x in PLACES.items():
            floor = float(height(BASE.surface, [x, x + 10]).max()) - depth if depth else None
            house = House(x, x + 10, floor, 0 if piles else 13, 2, PILE_SHEAR * piles, -10, leaks=name == "outer")
            found[name] = 100 * (find_slip(Profile.of(BASE, house, collapsed).under_water()).fos / alone - 1)
        return found

    return at_each_place


def test_the_weight_of_a_house_on_the_profile_has_the_effect_of_table_5_3(change):
    found = change()
    assert found.pop("outer") == pytest.approx(0, abs=2)
    assert list(found.values()) == pytest.approx([-4, -10, -1, 19, 6], abs=2)


def test_piles_help_most_in_the_slope_as_in_table_5_3(change):
    found = change(piles=True)
    assert max(found, key=found.get) == "middle"
    assert min(found["high"], found["low"]) > max(found["crest"], found["hinterland"]) > 0


def test_a_basement_has_the_trends_of_table_5_4(change):
    intact, collapsed = change(depth=2), change(depth=2, collapsed=True)
    assert intact["outer"] == pytest.approx(-6, abs=2)
    assert min(intact["middle"], intact["low"]) > 5
    assert collapsed["low"] < intact["low"] - 5
    assert min(collapsed, key=collapsed.get) == "hinterland"
    assert collapsed["hinterland"] < -15
    assert min(collapsed["crest"], collapsed["middle"]) > 0


def test_collapse_and_sliding_are_combined_per_level_before_integrating():
    levels = lognorm(0.094, scale=4.2)
    grid = np.linspace(3, 9, 601)
    floods, _ = Curve.through(grid, -levels.logcdf(grid))
    low_water = Section(BASE.surface, BASE.soils, np.array([[0.0, 1], [3, 1], [23, 2], [46, -0.3]]), bulge="none")

    def collapse(head):
        return norm.cdf((head - 1.6) / 0.08)

    system = System(low_water, House(40, 50, -0.5, 13), floods, ModelFactor(1, 0), collapse, CollapseCauses())

    def added(level):
        without, intact, collapsed = (system.curves[state].chance(level) for state in system.curves)
        chance = collapse(system.head(level))
        return ((1 - chance) * max(intact - without, 0) + chance * (collapsed - without)) * levels.pdf(level)

    assert system.added.pf == pytest.approx(quad(added, 3, 9, points=[5, 6], epsabs=0, epsrel=1e-3)[0], rel=0.01, abs=0)
    separately = (
        system.yearly(system.curves["collapsed"].chance).pf
        * system.yearly(lambda level: collapse(system.head(level))).pf
    )
    assert system.added.pf > 2 * separately
