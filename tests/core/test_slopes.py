"""Slip circles against closed forms, and against a plain calculation by slices."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from keringtoets.core.dikes.slopes.fragility import fragility_curve, fragility_under
from keringtoets.core.dikes.slopes.given_planes import slip_on
from keringtoets.core.dikes.slopes.reliability import slope_reliability
from keringtoets.core.dikes.slopes.search import QUICK, find_slip
from keringtoets.core.dikes.slopes.section import (
    UNDRAINED,
    Circle,
    ForbiddenLine,
    Leakage,
    Load,
    PileRow,
    Section,
    Soil,
)
from keringtoets.core.dikes.slopes.uncertainty import MODEL_FACTOR, ModelFactor
from keringtoets.core.dikes.slopes.water import at_level
from keringtoets.core.errors import InputError
from keringtoets.core.inputs.lines import format_line, height, highest, level_line, parse_line
from keringtoets.core.loads.curve import Curve
from keringtoets.core.loads.yearly import yearly_probability

DIKE = Section(
    parse_line("0 0; 18 6; 28 6; 46 0"),
    (Soil(17, 17, 9, 22), Soil(18, 20, 0, 30, level_line(-2))),
    parse_line("15 5; 43 1; 46 0"),
)
CIRCLE = Circle(39, 14, 18)


def plain_slices(strength, load=lambda x: 0):
    """Bishop and Fellenius on CIRCLE in DIKE, the textbook way. `strength(z, effective)` gives c and phi."""
    x = np.linspace(CIRCLE.x - CIRCLE.radius, CIRCLE.x + CIRCLE.radius, 20_001)[1:-1]
    width = x[1] - x[0]
    z, top = CIRCLE.z - np.sqrt(CIRCLE.radius**2 - (x - CIRCLE.x) ** 2), np.interp(x, [28, 46], [6, 0])
    x, z, top = (values[z < top] for values in (x, z, top))
    total = 17 * (top - np.maximum(z, -2)) + 20 * np.maximum(-2 - z, 0) + load(x)
    effective = total - 9.81 * np.maximum(np.interp(x, [15, 43, 46], [5, 1, 0]) - z, 0)
    c, phi = strength(z, effective)
    alpha, tan = np.arcsin((CIRCLE.x - x) / CIRCLE.radius), np.tan(np.radians(phi))
    limited = np.maximum(alpha, np.radians(phi / 2 - 45))
    driving, factor = np.sum(total * np.sin(alpha)) * width, 1.0
    for _ in range(50):
        factor = np.sum((c + effective * tan) / (1 + np.tan(limited) * tan / factor) * width / np.cos(alpha)) / driving
    return factor, np.sum((c + effective * np.cos(alpha) ** 2 * tan) * width / np.cos(alpha)) / driving


def moment(slip):
    return slip.driving * slip.circles[0].radius


def test_bishop_and_fellenius_on_layered_soil_with_a_surcharge():
    expected = plain_slices(
        lambda z, _: (np.where(z > -2, 9, 0), np.where(z > -2, 22, 30)), lambda x: 20 * ((x > 24) & (x < 30))
    )
    slip = slip_on(replace(DIKE, loads=(Load(24, 30, 20),)), CIRCLE)
    assert (slip.fos, slip.fellenius) == pytest.approx(expected, rel=2e-3)


def test_shansep_counts_from_the_yield_stress():
    soils = tuple(replace(soil, model=UNDRAINED, su_ratio=0.3, su_exponent=0.8, pop=25) for soil in DIKE.soils)
    expected, _ = plain_slices(lambda z, stress: (0.3 * stress * ((stress + 25) / stress) ** 0.8, 0 * z))
    assert slip_on(replace(DIKE, soils=soils), CIRCLE).fos == pytest.approx(expected, rel=2e-3)


def test_traffic_drives_but_gives_undrained_soil_no_strength():
    soils = tuple(replace(soil, model=UNDRAINED, su_ratio=0.3) for soil in DIKE.soils)
    bare = replace(DIKE, soils=soils, phreatic=DIKE.surface)
    before = slip_on(bare, CIRCLE)
    after = slip_on(replace(bare, loads=(Load(25, 27, 15, True), Load(44, 48, 15, True))), CIRCLE)
    assert moment(after) - moment(before) == pytest.approx(15 * 2 * (39 - 26), rel=5e-3)
    assert after.fos * moment(after) == pytest.approx(before.fos * moment(before), rel=1e-6)


def test_a_sheer_cut_in_cohesive_soil():
    def factor(centre):  # of a circle through the foot at (0, 0), for a cut of 4 m
        x, z = centre
        radius = math.hypot(x, z)
        entry = x - math.sqrt(radius**2 - (z - 4) ** 2)
        moment = integrate.quad(lambda t: 18 * (4 - z + math.sqrt(radius**2 - (t - x) ** 2)) * (x - t), entry, 0)[0]
        return 20 * radius**2 * (math.asin((x - entry) / radius) - math.asin(x / radius)) / moment

    expected = optimize.minimize(factor, [5, 9], method="Nelder-Mead").fun
    assert expected == pytest.approx(3.83 * 20 / (18 * 4), rel=1e-3)  # the classical stability number
    cut = Section(parse_line("-20 4; 0 4; 0 0; 20 0"), (Soil(18, 18, 20, 0),))
    assert find_slip(cut).fos == pytest.approx(expected, rel=5e-3)


def test_dry_sand_slides_as_an_infinite_slope_and_the_search_says_so():
    slip = find_slip(replace(DIKE, soils=(Soil(18, 20, 0, 30),), phreatic=None))
    assert slip.fos == pytest.approx(3 * math.tan(math.radians(30)), rel=5e-3)
    assert slip.boundary == "small"


def test_a_slope_under_water_is_a_dry_one_of_buoyant_weight():
    drowned = replace(DIKE, soils=(Soil(17, 19, 9, 22),), phreatic=level_line(9))
    buoyant = replace(DIKE, soils=(Soil(19 - 9.81, 19 - 9.81, 9, 22),), phreatic=None)
    assert slip_on(drowned, CIRCLE).fos == pytest.approx(slip_on(buoyant, CIRCLE).fos, rel=2e-3)


def test_a_pile_row_adds_its_moment_only_where_the_circle_cuts_it():
    clay = replace(DIKE, soils=(Soil(17, 17, 25, 0),))
    bare = slip_on(clay, CIRCLE)
    piled = slip_on(replace(clay, piles=(PileRow(39, 2, -8, 50), PileRow(35, 3, -1, 50))), CIRCLE)
    assert piled.fos == pytest.approx(bare.fos + 50 * 18 / moment(bare), rel=1e-5)


def test_no_circle_crosses_a_wall_or_slips_through_its_corner():
    assert slip_on(replace(DIKE, walls=(ForbiddenLine(39, 2, 39, -5),)), CIRCLE) is None
    assert slip_on(replace(DIKE, walls=(ForbiddenLine(39, 2, 39, -3),)), CIRCLE).fos == slip_on(DIKE, CIRCLE).fos
    basement = replace(
        DIKE.with_surface(parse_line("0 0; 18 6; 28 6; 37 3; 37 0; 46 0")),
        walls=(ForbiddenLine(37, 3, 37, 0), ForbiddenLine(37, 0, 45, 0)),
        dry=((37, 46),),
    )
    slip = find_slip(basement)
    assert slip.exit[0] > 45 or slip.exit[0] < 37
    assert slip.fos > 1.3 * find_slip(replace(basement, walls=())).fos


def test_the_search_finds_a_thin_weak_layer_as_well_as_a_fine_grid_does():
    soils = (Soil(18, 18, 12, 28), Soil(15, 15, 1, 8, level_line(-3)), Soil(18, 20, 5, 35, level_line(-3.4)))
    section = replace(DIKE, soils=soils)
    grid = [slip_on(section, Circle(x, z, z + 3.39)) for x in range(37, 44) for z in range(6, 17, 2)]
    lowest = min(slip.fos for slip in grid if slip)
    for slip in (find_slip(section), find_slip(section, QUICK)):
        assert 0.98 * lowest < slip.fos < 1.002 * lowest


def test_a_minimum_length_holds_and_is_told():
    slip = find_slip(replace(DIKE, min_slip_length=40))
    assert (slip.length, slip.boundary) == (pytest.approx(40.3, abs=0.3), "limit")


def test_a_circle_that_wants_to_go_deeper_than_the_search_is_told():
    bottomless_clay = Section(parse_line("0 6; 28 6; 46 0"), (Soil(17, 17, 20, 0),))
    assert find_slip(bottomless_clay).boundary in ("entry", "exit")


def test_reliability_of_cohesive_soil_is_that_of_two_lognormals():
    section = Section(parse_line("0 4; 20 4; 22 0; 40 0"), (Soil(18, 18, 30, 0, sd={"cohesion": 6}),))
    found = slope_reliability(section, ModelFactor(1.05, 0.05))
    strength, model = math.log(1 + 0.2**2), math.log(1 + (0.05 / 1.05) ** 2)
    expected = (math.log(found.slip.fos / 1.05) - strength / 2 + model / 2) / math.sqrt(strength + model)
    assert found.beta == pytest.approx(expected, abs=0.005)
    assert found.alphas["m_slope"] == pytest.approx(-math.sqrt(model / (strength + model)), abs=0.005)


def test_reliability_follows_the_uncertain_layer_that_the_weakest_circle_misses():
    certain, firm = Soil(17, 17, 9, 22), Soil(18, 20, 0, 40, level_line(-6))
    unsure = Soil(17, 17, 45, 0, level_line(-2), sd={"cohesion": 15})
    section = replace(DIKE, soils=(certain, unsure, firm))
    found = slope_reliability(section, ModelFactor(1, 0))
    assert found.slip.circles[0].z - found.slip.circles[0].radius > -2.1

    def margin(cohesion):
        return find_slip(replace(section, soils=(certain, replace(unsure, cohesion=cohesion), firm)), QUICK).fos - 1

    spread = math.sqrt(math.log(1 + (15 / 45) ** 2))
    expected = (math.log(45 / optimize.brentq(margin, 2, 45, xtol=0.02)) - spread**2 / 2) / spread
    assert found.beta == pytest.approx(expected, abs=0.02)


def test_strengths_that_add_up_along_a_circle_are_more_reliable_than_form_says():
    # Without friction F is linear in the two cohesions, so the exact probability is a single integral.
    def dike(upper, lower, sd=0):
        soils = [
            Soil(17, 17, c, 0, top, group=str(c), sd={"cohesion": sd * c})
            for c, top in ((upper, None), (lower, level_line(-1.5)))
        ]
        return replace(DIKE, soils=(*soils, Soil(17, 17, 500, 0, level_line(-4))), phreatic=None)

    circles = [Circle(x, z, z + 3.999) for x in (36.5, 37, 37.5) for z in range(10, 20, 2)]
    circles += [Circle(x, z, z + 1.499) for x in (37.5, 38, 38.5) for z in range(16, 22, 2)]
    parts = np.array([[slip_on(dike(*unit), circle).fos / 100 for unit in ((100, 0), (0, 100))] for circle in circles])
    spread = math.sqrt(math.log(1 + 0.3**2))
    upper, lower = (stats.lognorm(spread, scale=mean * math.exp(-(spread**2) / 2)) for mean in (34, 40))
    drawn = upper.ppf((np.arange(100_000) + 0.5) / 100_000)
    needed = np.max((1 - parts[:, :1] * drawn) / np.maximum(parts[:, 1:], 1e-9), axis=0)
    expected = stats.norm.isf(lower.cdf(needed).mean())
    assert slope_reliability(dike(34, 40, 0.3), ModelFactor(1, 0)).beta == pytest.approx(expected, abs=0.02)


def test_floods_above_the_crest_are_computed_where_they_govern():
    soils = replace(DIKE.soils[0], cohesion=15, sd={"cohesion": 1}), DIKE.soils[1]
    section = replace(DIKE, soils=soils, aquifer_top=level_line(-2), aquifer_head=level_line(0))
    floods = Curve.gumbel(5, 3000, 0.7)
    found = yearly_probability(fragility_under(section, floods, MODEL_FACTOR).chance, floods)
    dense = yearly_probability(fragility_curve(section, [7, *np.linspace(8.2, 10.4, 10)]).chance, floods)
    assert 8.5 < dense.level < 9.5
    assert stats.norm.isf(found.pf) == pytest.approx(stats.norm.isf(dense.pf), abs=0.02)


def test_the_yearly_probability_is_the_mean_over_the_highest_level():
    scale = 0.6 / math.log(10)
    levels = stats.gumbel_r(5 - scale * math.log(3000), scale)
    expected = integrate.quad(lambda h: stats.norm.cdf(h, 6.5, 0.4) * levels.pdf(h), 2, 12)[0]
    found = yearly_probability(lambda h: stats.norm.cdf(h, 6.5, 0.4), Curve.gumbel(5, 3000, 0.6))
    assert found.pf == pytest.approx(expected, rel=1e-3)


def test_the_water_rises_with_the_outside_level_and_falls_only_to_a_daily_line():
    x = [10, 16.5, 31.25, 46]
    drawn = height(DIKE.phreatic, x)
    rise = 5.5 - drawn[1]
    assert height(at_level(DIKE, 5.5).phreatic, x) == pytest.approx([5.5, 5.5, drawn[2] + rise / 2, 0], abs=1e-3)
    assert height(at_level(DIKE, 3).phreatic, [5, 31.25]) == pytest.approx([3, drawn[2]])
    daily = replace(DIKE, daily=replace(DIKE, phreatic=level_line(1)))
    assert height(at_level(daily, 3).phreatic, 31.25) == pytest.approx((drawn[2] + 1) / 2)


def test_a_given_head_follows_the_outside_level_in_full_unless_its_damping_is_known():
    section = replace(DIKE, aquifer_top=level_line(-2), aquifer_head=level_line(1))
    assert height(at_level(section, 6).aquifer_head, 46) == pytest.approx(2)
    damped = replace(section, seepage=Leakage(0, 54))
    assert height(at_level(damped, 6).aquifer_head, 46) == pytest.approx(1 + 54 / (46 + 54))


@pytest.mark.parametrize(
    "text",
    [
        "0 0; 18.5 -6",
        "0,0 0;18,5 \u22126;",
        "0,0; 18.5,-6",
        "(0, 0) (18.5, -6)",
        "0\t0\r\n18,5\t-6\r\n",
        " 0 0 ; 1.85e1 -6",
    ],
)
def test_lines_as_people_type_them(text):
    assert format_line(parse_line(text)) == "0 0; 18.5 -6"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("0 0; 18", "found '18'"),
        ("0 0 1; 18 6 1", "2 numbers"),
        ("0,5,1; 2,6", "2 numbers"),
        ("0 0; 18 nan", "2 numbers"),
        ("0 0; 18 6; 17 6; 46 0", "turns back after x = 18"),
        ("0 0; 18 600", "z = 600"),
        ("0 0; 18000 6", "18000 m long"),
        (";", "no points"),
        ("; ".join(f"{x} 1.25" for x in range(100))[:254], "shapefile"),
    ],
)
def test_a_wrong_line_is_refused_with_its_reason(text, reason):
    with pytest.raises(InputError, match=reason):
        parse_line(text)


def test_the_higher_of_two_lines_bends_where_they_cross():
    assert highest(parse_line("0 4; 4 0; 4 -1"), parse_line("0 1; 5 1")).tolist() == [
        [0, 4],
        [3, 1],
        [4, 1],
        [4, 1],
        [5, 1],
    ]
