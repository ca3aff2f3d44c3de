"""Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 9 and 11.3.2, with each formula written out."""

import math

import numpy as np
import pytest

from keringtoets.core.structures.bed_protection import METHOD, dimensions, formulas, inputs

G = 9.81
STONE = {"stone_size": 0.24, "water_depth": 2.8, "turbulence": 2, "bed_edge": "no"}
DELTA_D = 1.65 * 0.24
CHEZY = 18 * math.log10(1 + 12 * 2.8 / (4 * 0.24))


def bed(purpose="assessment", **fields):
    return METHOD([{**STONE, **fields}], PURPOSE=purpose)[0]


@pytest.mark.parametrize(
    ("bed_type", "continuous", "at_edge", "psi", "solid", "roughness"),
    [
        ("riprap", 0.75, 1.5, 0.035, 1, 2),
        ("gabion", 1.0, 1.0, 0.07, 0.6, 2),
        ("pitched_stone", 0.5, 1.5, 0.035, 1, 1),
        ("block_mat", 0.5, 1.5, 0.035, 1, 1),
    ],
)
def test_pilarczyk_for_each_type(bed_type, continuous, at_edge, psi, solid, roughness):
    def velocity(phi, k_h):
        return pytest.approx(math.sqrt(2 * G * solid * DELTA_D * psi / (0.035 * phi * k_h * 2)))

    fields = {"bed_type": bed_type, "relative_density": 1.65}
    assert bed(**fields)["bed_velocity"] == velocity(continuous, (1 + 2.8 / 0.24) ** -0.2)
    developed = 2 / math.log10(1 + 12 * 2.8 / (roughness * 0.24)) ** 2
    assert bed(**fields, bed_edge="yes", developed_flow="yes")["bed_velocity"] == velocity(at_edge, developed)


def test_unknown_turbulence_is_very_high():
    assert bed(turbulence=None)["bed_velocity"] == pytest.approx(bed()["bed_velocity"] * math.sqrt(2 / 3))


@pytest.mark.parametrize(("purpose", "psi"), [("assessment", 0.045), ("design", 0.03)])
def test_shields(purpose, psi):
    calm = CHEZY * math.sqrt(DELTA_D * psi)
    assert bed(purpose, bed_formula="shields")["bed_velocity"] == pytest.approx(calm / math.sqrt(2))
    assert bed(purpose, bed_formula="shields_jet", fluctuation=0.2)["bed_velocity"] == pytest.approx(calm / 1.6)


def test_turbulence_and_fluctuation_are_each_other_s_inverse():
    assert formulas.turbulence_of(np.array([0.1, 0.2])) == pytest.approx([1, (1.6 / 1.3) ** 2])
    assert formulas.fluctuation_of(np.array([1, (1.6 / 1.3) ** 2])) == pytest.approx([0.1, 0.2])


@pytest.mark.parametrize(
    ("flow_angle", "k_slope"),
    [
        (None, math.sin(math.radians(20)) / math.sin(math.radians(40))),
        (90, math.sqrt(1 - (math.sin(math.radians(20)) / math.sin(math.radians(40))) ** 2)),
    ],
)
def test_a_slope_of_20_degrees_down_and_along(flow_angle, k_slope):
    sloping = bed(bed_slope=20, flow_angle=flow_angle)["bed_velocity"]
    assert sloping == pytest.approx(bed()["bed_velocity"] * math.sqrt(k_slope))


@pytest.mark.parametrize(
    ("bed_type", "r0", "k_t", "share"),
    [
        ("riprap", 0.12, 1.276, 0.8624),
        ("riprap", 0.52, 6.196, 0.5904),
        ("gabion", 0.2, 0.81, 0.744),
        ("pitched_stone", 0.2, 1.695, 0.744),
        ("block_mat", 0.2, 0.05, 0.744),
        ("block_mat", 0.5, 0.175, 0.3),
    ],
)
def test_escarameia_and_may(bed_type, r0, k_t, share):
    found = formulas.escarameia_may(np.array([DELTA_D]), np.array([bed_type]), np.array([r0]))
    assert found == pytest.approx([math.sqrt(2 * G * DELTA_D / k_t) / share])


def test_their_velocity_is_capped_at_that_of_normal_turbulence():
    capped = bed(bed_formula="escarameia", fluctuation=0.5)["bed_velocity"]
    assert capped == pytest.approx(math.sqrt(2 * G * DELTA_D / 1.276) / 0.8624)


@pytest.mark.parametrize(
    ("bed_type", "least", "run"),
    [("riprap", 0.05, 2), ("gabion", 0.15, 2), ("pitched_stone", 0.05, 2.5), ("block_mat", 0.05, 2.5)],
)
def test_the_range_in_which_they_hold(bed_type, least, run):
    def status(fluctuation, slope):
        fields = {"bed_formula": "escarameia", "bed_type": bed_type, "relative_density": 1.4}
        return bed(**fields, fluctuation=fluctuation, bed_slope=slope)["bed_status"]

    steepest = math.degrees(math.atan(1 / run))
    assert status(least, steepest - 0.1) == "computed"
    assert status(0.99 * least, 0) == status(least, steepest + 0.1) == "invalid"


def test_the_scour_hole_and_the_protection_that_keeps_it_away():
    fields = {"fluctuation": 0.2, "flow_velocity": 1, "subsoil_velocity": 0.8, "width": 6}
    found = bed(**fields)
    assert [found[f"bed_{name}"] for name in ("scour", "min_length", "min_width")] == pytest.approx([2.8, 21, 13])
    assert bed(**{**fields, "flow_velocity": 5})["bed_scour"] == pytest.approx(5.6)
    scarped = bed(**fields, scour_slope=3, scarp_depth=0.7, scarp_slope=2)
    assert scarped["bed_min_length"] == pytest.approx(2.8 * 12 / 2 - 0.7 * (1 - 0.125) * 13)


@pytest.mark.parametrize(
    ("grading", "size", "printed"),
    [
        ("40/100 mm", 0.063, (0.23, 0.28, 0.33)),
        ("45/125 mm", 0.067, (0.23, 0.28, 0.33)),
        ("45/180 mm", 0.080, (0.26, 0.31, 0.36)),
        ("63/180 mm", 0.097, (0.29, 0.34, 0.39)),
        ("90/180 mm", 0.114, (0.33, 0.38, 0.43)),
        ("80/200 mm", 0.127, (0.35, 0.40, 0.45)),
        ("90/250 mm", 0.135, (0.37, 0.42, 0.47)),
        ("5-40 kg", 0.20, (0.50, 0.56, 0.60)),
        ("10-60 kg", 0.24, (0.60, 0.68, 0.72)),
        ("40-200 kg", 0.36, (0.91, 1.02, 1.09)),
        ("60-300 kg", 0.42, (1.04, 1.13, 1.21)),
        ("15-300 kg", 0.38, (0.94, 1.02, 1.09)),
    ],
)
def test_tables_19_and_20(grading, size, printed):
    """The tables round Dn50 after computing with it, which moves a thickness by up to 12 mm."""
    assert inputs.GRADINGS[grading] == size
    found = [
        bed(stone_size=None, stone_grading=grading, placement=way)["bed_thickness"] for way in ("dry", "wet", None)
    ]
    assert found == pytest.approx(printed, abs=0.0125 if "kg" in grading else 0.005)


def test_stone_of_no_grading_takes_the_larger_tolerance():
    assert dimensions.thickness_tolerance(0.3, "", "dry") == pytest.approx(0.15)
    assert [dimensions.thickness_tolerance(size, "", "wet") for size in (0.1, 0.3)] == pytest.approx([0.15, 0.24])
