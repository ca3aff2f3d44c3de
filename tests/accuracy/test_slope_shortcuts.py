"""What makes a slope quick must give what the slow way gives."""

from dataclasses import replace

import numpy as np
import pytest

from keringtoets.core.dikes.slopes.fragility import fragility_curve
from keringtoets.core.dikes.slopes.reliability import slope_reliability
from keringtoets.core.dikes.slopes.search import FAMILIES, QUICK, family_of
from keringtoets.core.dikes.slopes.section import UNDRAINED, Load, Section, Soil
from keringtoets.core.dikes.slopes.water import at_level
from keringtoets.core.inputs.lines import level_line, parse_line

CLAY = Soil(17, 17, 9, 22, sd={"cohesion": 1.8, "phi": 2.2})
PEAT = Soil(11, 11, top=level_line(-1), model=UNDRAINED, su_ratio=0.3, su_exponent=0.85, pop=20)
DIKE = Section(parse_line("0 0; 18 6; 28 6; 46 0"), (CLAY,), parse_line("15 5; 43 1; 46 0"))


@pytest.mark.parametrize("method", FAMILIES)
def test_single_precision_ranks_planes_as_double_does_far_from_the_origin(method):
    far = np.array([900_000, 0])
    section = Section(
        DIKE.surface + far,
        (CLAY, PEAT, Soil(18, 20, 0, 33, level_line(-5))),
        DIKE.phreatic + far,
        level_line(-5),
        level_line(1),
        loads=(Load(far[0] + 20, far[0] + 24, 13, traffic=True),),
        method=method,
    )
    family = family_of(section)
    grid = family.grid(QUICK)
    single, double = (family.factors(family.slices(grid, 48, precision)) for precision in (np.float32, float))
    weak = np.argsort(double)[:100]
    assert single[weak] == pytest.approx(double[weak], rel=1e-3)


@pytest.mark.parametrize("daily, skips", [(None, True), ("0 0; 23 2; 46 -0.5", False)])
def test_levels_are_skipped_only_where_they_make_no_difference(daily, skips):
    section, levels = replace(DIKE, daily=daily and replace(DIKE, phreatic=parse_line(daily))), [1, 2, 3, 4, 5]
    curve = fragility_curve(section, levels)
    assert (len(set(curve.points)) < len(levels)) == skips
    assert curve.points[1].beta == pytest.approx(slope_reliability(at_level(section, 2)).beta, abs=0.02)
