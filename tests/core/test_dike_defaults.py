"""Values of Reliability of a dike influenced by a building (2016), and those that the manual states beside them."""

import math
from dataclasses import replace

import numpy as np
import pytest

from keringtoets.core.buildings import fault_tree, ground, inputs, procedure, profiles, rating, schematisation
from keringtoets.core.dikes.slopes import berm, checks
from keringtoets.core.dikes.slopes import soil_inputs as soil
from keringtoets.core.dikes.slopes.given_planes import slip_on
from keringtoets.core.dikes.slopes.section import Circle, Load, PileRow, Section, Soil
from keringtoets.core.dikes.slopes.strength import ShearStrength
from keringtoets.core.dikes.slopes.uncertainty import MODEL_FACTOR
from keringtoets.core.inputs.lines import height, parse_line

DIKE = Section(parse_line("0 0; 18 6; 28 6; 46 0"), (Soil(17, 17, 9, 22),))


def test_the_default_spreads_of_soil():
    assert [item.cv for item in (soil.COHESION, soil.PHI, soil.SU_RATIO, soil.POP)] == [0.2, 0.1, 0.15, 0.3]
    assert (soil.SU_EXPONENT.default, soil.SU_EXPONENT.sd, soil.OCR.default, DIKE.soils[0].ocr) == (0.8, 0.03, 1, 1)
    assert MODEL_FACTOR == (1.05, 0.033)


def test_the_defaults_of_a_building():
    items = inputs.BUILDING_WEIGHT, inputs.BENDING_SHARE, inputs.P_COLLAPSE, inputs.P_OVERLAP
    assert [item.default for item in items] == [13, 0.2, 1e-3, 0.1]
    assert (inputs.ASSUMED_DEPTH, procedure.LEAST_CLAY, schematisation.WALL_MODEL_CV) == (3, 1, 0.2)
    assert (ground.RESIDUAL_SLOPES, ground.LEAST_CREST) == ({"clay": 2, "sand": 4}, 3)
    assert (fault_tree.CollapseCauses().bending_share, schematisation.MOST_FLOOR) == (1, 10 * 10 / 40)


def test_table_3_1():
    ratings = [rating.rating(share * 1e-3, 1e-3) for share in (0.00098, 0.00102, 0.0098, 0.0102)]
    assert ratings == ["sufficient", "doubtful", "doubtful", "insufficient"]


@pytest.mark.parametrize(("length", "count"), [(10, 4), (19, 6), (20, 7)])
def test_a_house_has_three_spans_between_rows_of_piles_in_ten_metres(length, count):
    section = profiles.Profile.of(DIKE, profiles.House(30, 30 + length, pile_shear=17, pile_tip=-10)).section
    assert [row.x for row in section.piles] == pytest.approx(np.linspace(30, 30 + length, count))


def test_no_slice_rises_more_steeply_than_a_passive_wedge():
    assert ShearStrength(DIKE.soils).steepest_exit == pytest.approx(math.tan(math.radians(45 - 22 / 2)))


def test_above_the_water_traffic_gives_friction_as_any_other_load_does():
    sand, circle = replace(DIKE, soils=(Soil(18, 20, 0, 30),)), Circle(39, 14, 18)
    lasting, traffic = (slip_on(replace(sand, loads=(Load(24, 30, 50, short),)), circle).fos for short in (False, True))
    assert traffic == pytest.approx(lasting, rel=1e-6)


@pytest.mark.parametrize(("surface", "length"), [("0 0; 18 6; 28 6; 46 0", 10), ("0 0; 6 2; 10 2; 16 0", 5)])
def test_the_shortest_slide_that_breaches_a_dike(surface, length):
    assert profiles.Profile(replace(DIKE, surface=parse_line(surface))).section.min_slip_length == length


def test_a_berm_of_the_default_width_ends_in_a_slope_of_one_in_three():
    section = berm.with_berm(DIKE, 2, berm.BERM_WIDTH.default)
    assert height(section.surface, [42, 51, 54, 57]) == pytest.approx([2, 2, 1, 0])


def test_the_thrust_on_the_base_is_hydrostatic():
    found = checks.base_shear(replace(DIKE, soils=(Soil(17, 17, 9, 0),), phreatic=parse_line("15 5; 46 0")))
    assert (found.thrust, found.resistance) == pytest.approx((9.81 * 5**2 / 2, 9 * 46), rel=2e-3)


def test_a_pile_needs_a_metre_below_the_circle_for_its_full_shear():
    cohesive, circle = replace(DIKE, soils=(Soil(17, 17, 20, 0),)), Circle(39, 14, 18)
    cut = 14 - math.sqrt(18**2 - 1)
    without, *with_piles = (
        slip_on(replace(cohesive, piles=(PileRow(40, 2, cut - depth, 50),)), circle).fos for depth in (0, 0.5, 3)
    )
    half, full = np.array(with_piles) - without
    assert half == pytest.approx(full / 2, rel=1e-3)
    assert full > 0.01
