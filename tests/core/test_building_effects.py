"""Overtopping, piping and the plan of a building, against closed forms and plain sampling."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm
from shapely.affinity import rotate
from shapely.geometry import box

from keringtoets.core.buildings import leaks, plan, sod
from keringtoets.core.buildings.contribution import Contribution, by_weight
from keringtoets.core.buildings.fault_tree import CollapseCauses
from keringtoets.core.buildings.ground import Pit
from keringtoets.core.buildings.levels import with_enough_levels
from keringtoets.core.buildings.profiles import House, Profile
from keringtoets.core.buildings.subsoils import SubsoilRow
from keringtoets.core.buildings.system import System
from keringtoets.core.dikes.piping import inputs as piping
from keringtoets.core.dikes.slopes.section import Section, Soil
from keringtoets.core.dikes.slopes.uncertainty import ModelFactor
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.loads.curve import Curve
from keringtoets.core.loads.site import Site
from keringtoets.core.tables.table import Table

SURFACE, BOUNDS = np.array([[0.0, 0], [20, 0], [38, 6], [48, 6], [66, 0], [120, 0]]), (20, 38, 48, 66)
CLAY, SAND = Soil(17, 17, 9, 22, sd={"cohesion": 1.8, "phi": 2.2}), Soil(18, 20, 0, 30)
DIKE = Section(SURFACE, (CLAY,), np.array([[0.0, 5], [35, 5], [43, 4.5], [66, -0.3]]))


def curve(*values):
    return Curve(np.array(values), np.log([1e-4, 1e-5]), (-np.inf, np.inf))


def more_often_than(level, rare=5, decimation=0.5):
    return -np.expm1(-1e-4 * 10 ** ((rare - level) / decimation))


def covered(thickness, surface=SURFACE):
    return replace(DIKE, surface=surface, soils=(CLAY, replace(SAND, top=surface - (0, thickness))))


def system(base, house, collapse=0.01):
    return System(base, house, curve(5, 5.5), ModelFactor(1, 0.05), lambda head: collapse + 0 * head, CollapseCauses())


def taw(freeboard, hs, tm10, slope, u=0):
    """In l/s/m: Technisch Rapport Golfoploop en Golfoverslag bij Dijken (2002), with exponents u deviations higher."""
    xi = slope / np.sqrt(hs / (9.81 * tm10**2 / (2 * np.pi)))
    breaking = 0.067 / np.sqrt(slope) * xi * np.exp(-(4.75 + 0.5 * u) * freeboard / hs / xi)
    return 1000 * np.sqrt(9.81 * hs**3) * np.minimum(breaking, 0.2 * np.exp(-(2.6 + 0.35 * u) * freeboard / hs))


@pytest.mark.parametrize(("tm10", "u"), [(3, 0), (3, -1.5), (9, 0), (9, 2)])
def test_the_chance_of_more_overtopping_is_that_of_the_exponent(tm10, u):
    found = sod.chance_of_more(
        taw(1.5, 0.8, tm10, 0.3, u), np.array(1.5), sod.HeadOnWaves(np.array(0.8), np.array(tm10)), 0.3
    )
    assert found == pytest.approx(norm.cdf(u))


def test_without_waves_only_overflow_passes_the_limit():
    depth = (0.01 / 0.55) ** (2 / 3) / 9.81 ** (1 / 3)
    found = sod.chance_of_more(
        10, -np.array([-0.1, 0.98 * depth, 1.02 * depth]), sod.HeadOnWaves(np.zeros(1), np.ones(1)), 0.3
    )
    assert found == pytest.approx([0, 0, 1])


def test_the_limit_of_an_open_sod_falls_only_on_thin_clay_and_a_steep_slope():
    gentle = np.array([[0.0, 0], [20, 0], [38, 6], [48, 6], [72, 0], [120, 0]])
    dikes = covered(0.39), covered(0.41), covered(0.39, gentle), replace(DIKE, soils=(Soil(11, 11, 5, 20),))
    assert [sod.sod_of(dike, 50, 60, 48, False).limit for dike in dikes] == [0.1, 10, 10, 0.1]
    # A core of sand that SOILS does not show may lie under any cover.
    assert [sod.sod_of(dike, 50, 60, 48, True).limit for dike in (DIKE, covered(0.8))] == [0.1, 10]


def test_a_collapse_that_lays_the_core_open_adds_the_floods_between_both_limits():
    site = Site("", {"h": curve(5, 5.5), "hs": curve(0.6, 0.6001), "tm10": curve(3, 3.0001)})
    basement = House(58, 66, 0.5, 13)
    found = sod.added_overtopping(system(covered(0.8), basement), BOUNDS, site, np.nan, 1, False)
    u, freeboard = np.linspace(-6, 6, 241), np.linspace(8, 0, 8001)
    levels = [[6 - np.interp(q, taw(freeboard, 0.6, 3, 1 / 3, one), freeboard) for one in u] for q in (0.1, 10)]
    open_sod, closed = more_often_than(np.array(levels)) @ norm.pdf(u) * (u[1] - u[0])
    assert found[:3] == pytest.approx([0.01 * (open_sod - closed)] * 3, rel=0.02)
    assert sod.added_overtopping(system(DIKE, basement), BOUNDS, site, np.nan, np.nan, False).high == 0

    # On the ground, only the sod around it counts, and only near the slope.
    near, far = (
        sod.added_overtopping(system(covered(0.2), House(x, x + 8)), BOUNDS, site, np.nan, np.nan, False)
        for x in (75, 77)
    )
    assert (near.pf, near.high, far.high) == (0, pytest.approx(open_sod - closed, rel=0.02), 0)
    assert [doubt.asks for doubt in near.doubts] == [("closed_sod",)]


def test_unknown_waves_may_be_any():
    site, house = Site("", {"h": curve(5, 5.5)}), system(covered(0.8), House(58, 66, 0.5, 13))
    unknown, calm = (sod.added_overtopping(house, BOUNDS, site, hs, 1, False) for hs in (np.nan, 0))
    assert (unknown.high, unknown.doubts[0].asks) == (pytest.approx(0.01), ("hs", "LOADS"))
    assert calm.high < 0.01 * more_often_than(6)


AQUIFER = {"aquifer_top": "-4", "cover_weight": 17, "aquifer_thickness": 15, "permeability": 1e-4, "d70": 3e-4}
AQUIFER |= {
    "damping": 0.7,
    "foreland_length": 60,
    "surface": "0 0; 20 0; 38 6; 48 6; 66 0; 120 0",
    "slide_side": "inner",
}


def added_piping(start, floor=np.nan, piles=False, sealed=0.0, **fields):
    row = read_objects(Table.of([{**AQUIFER, **fields}]), piping.INPUTS)
    subsoil = SubsoilRow(replace(DIKE, aquifer_top=np.array([[0.0, -4]])), np.nan, row)
    opening = leaks.Opening(Pit(start, start + 10, floor), piles, sealed, np.nan, np.nan)
    return leaks.added_piping(subsoil, BOUNDS, opening, Site("", {"h": curve(8, 9)}), 1e-6, False)


def sampled(length, cover, damping, dry=0.0):
    """The critical level of an exit at NAP in 400,000 draws of the soil, which are the same on every call."""
    draws = iter(np.random.default_rng(1).standard_normal((11, 400_000)))

    def lognormal(mean, sd):
        spread = np.sqrt(np.log1p((sd / mean) ** 2)) if mean else 0
        return mean * np.exp(spread * next(draws) - spread**2 / 2)

    length, level, cover = lognormal(length, 0.1 * length), 0.1 * next(draws), lognormal(cover, 0.5)
    weight, damping, sand = 10 + lognormal(7, 0.85), lognormal(damping, 0.1), lognormal(15, 0.5)
    k, d70, ratio = lognormal(1e-4, 5e-5), lognormal(3e-4, 3.6e-5), sand / length
    scale = 2.08e-4 / (1.33e-6 / 9.81 * k * length) ** (1 / 3) * (d70 / 2.08e-4) ** 0.4
    geometry = 0.91 * ratio ** (0.28 / (ratio**2.8 - 1) + 0.04)
    head = length * 0.25 * (26 - 9.81) / 9.81 * np.tan(np.radians(37)) * scale * geometry
    uplift = (lognormal(1, 0.1) * cover * (weight / 9.81 - 1) - dry) / damping
    return level + np.max(
        [uplift, lognormal(0.5, 0.1) * cover / damping, 0.3 * cover + lognormal(1, 0.12) * head], axis=0
    )


@pytest.mark.parametrize(
    ("building", "path"),
    [
        ({"start": 70, "piles": True}, (110, 0, 0.7)),  # the entry lies at -40
        ({"start": 70, "floor": -2.5}, (110, 1.5, 0.7, 2.5)),
        ({"start": 5, "piles": True}, (51, 4, 0.7 / (0.7 + 0.3 * 51 / 106))),
    ],
)
def test_a_new_exit_or_entry_adds_what_plain_sampling_finds(building, path):
    added = np.maximum(more_often_than(sampled(*path), 8, 1) - more_often_than(sampled(106, 4, 0.7), 8, 1), 0).mean()
    found = added_piping(**building)
    assert norm.ppf(found.pf) == pytest.approx(norm.ppf(added), abs=0.02)
    assert found.low < found.pf < found.high < 1.1 * found.low / 0.99
    assert not found.doubts


def test_a_whole_cover_adds_no_piping():
    harmless = [added_piping(70), added_piping(70, piles=True, sealed=1), added_piping(70, piles=True, aquifer="no")]
    harmless += [added_piping(5, floor=-2.9), added_piping(-60, piles=True)]  # on 1.1 m of cover; past the entry
    assert [found.high for found in harmless] == [0] * 5


def test_blanks_of_piping_widen_the_bounds_and_are_asked_for():
    known = added_piping(70, piles=True)
    blank = added_piping(70, piles=True, sealed=np.nan, d70=None)
    assert blank.low == 0 < known.pf < blank.pf < blank.high / 2
    assert [doubt.asks for doubt in blank.doubts] == [("sealed_piles",), ("d70",)]
    faulty = added_piping(70, piles=True, d70="coarse")
    assert (faulty.high, faulty.doubts[0].asks) == (1, ("d70",))


def test_scenarios_count_by_their_weights():
    found = by_weight([0.99, 0.01], [Contribution(1e-6, 0, 2e-6), Contribution(1e-3, 1e-3, 1e-3)])
    assert found[:3] == pytest.approx([1.099e-5, 1e-5, 1.198e-5])


HOUSE = box(0, 0, 10, 8)


@pytest.mark.parametrize(
    ("footprint", "shares"),
    [
        (box(0, 0, 30, 3), []),
        (HOUSE | box(10, 0, 30, 2), [1] * 4 + [0.25] * 3 + [0] * 5),
        (HOUSE | box(25, 1, 30, 7), [1] * 4 + [0] * 6 + [0.75] * 2),
        (HOUSE | box(25, -20, 30, 20), [1] * 4 + [0] * 6 + [1] * 2),  # a long barn does not make the house light
        (HOUSE | box(25, 8, 30, 40), [1] * 4 + [0] * 8),  # and does not help from beside it
    ],
)
def test_weight_follows_the_footprint(footprint, shares):
    turned = plan.across_the_dike(rotate(footprint, 30, origin=(0, 0)), np.array([[0, 0], [3**0.5, 1]]))
    assert plan.strip_shares(turned, 0.6) == pytest.approx(shares, abs=0.01)


def test_a_narrow_wing_holds_no_slide_by_its_piles_or_its_floor():
    house = House(56, 76, -1, pile_shear=20, pile_tip=-9, shares=(1, 0.25))
    section = Profile.of(DIKE, house).section
    assert [row.shear for row in section.piles] == [20] * 3 + [5] * 4
    assert [(wall.x1, wall.x2) for wall in section.walls] == [(56, 56), (56, 66)]


def test_skipping_levels_keeps_the_probability():
    whole = system(
        replace(DIKE, daily=replace(DIKE, phreatic=np.array([[0.0, 1], [43, 2], [66, -0.3]]))), House(48, 58, None, 13)
    )
    (short,) = with_enough_levels([whole], 1e-4, 1e-7, figures=True)
    assert len(short.levels) < len(whole.levels)
    assert norm.ppf(short.added.pf) == pytest.approx(norm.ppf(whole.added.pf), abs=0.01)
    assert short.added_bounds[0] < whole.added.pf < short.added_bounds[1]
