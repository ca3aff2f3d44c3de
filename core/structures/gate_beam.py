"""A timber beam in a mitre gate: bending about both axes, and the thrust of the other leaf.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 11.6, with equations 6.19 and 6.20 of NEN-EN 1995-1-1.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import codes
from ..arrays import Array
from ..assessment.method import Columns, Method, Remedy, Result, note_result, verdict_result
from ..assessment.verdicts import FAIL, PASS
from ..assessment.withholding import withhold_pass
from ..explanation import Step
from ..inputs.declarations import Number
from ..inputs.objects import Objects
from ..inputs.questions import contradiction, without
from ..inputs.water import OUTER_LEVEL, WATER_SYSTEM
from ..loads.questions import LOAD_ASSUMPTIONS
from ..loads.sites import LEVEL_ALLOWANCE
from ..loads.table import HS, TM10
from ..norms.budget import PURPOSE
from ..norms.segments import WHICH_NORM
from ..publications import GUIDE, TIMBER_CODE
from ..text import N_, tr
from .design_values import cases as design_cases
from .design_values import consequences
from .design_values.cases import Design, LoadCase
from .design_values.combinations import HEAVY_SHARE
from .design_values.explanation import load_case_steps
from .design_values.questions import QUESTIONS
from .wall_loads.questions import ASSUMPTIONS
from .wall_loads.wall_load import LoadModel

K_M = 0.7  # for a rectangular section
_PER_MM2 = 1e-3  # from kN/m2 to N/mm2


def _size(name: str, label: str, alias: str, high: float) -> Number:
    return Number(name, label, (alias,), unit="m", low=0.02, high=high)


def _strength(name: str, label: str, aliases: tuple[str, ...] = (), help: str = "") -> Number:
    return Number(name, label, aliases, help, unit="N/mm²", low=1, high=120)


SPAN = _size("beam_span", N_("Length of the beam"), "overspanning", 30)
SPACING = _size("beam_spacing", N_("Centre distance of the beams"), "hartafstand", 6)
DEPTH = _size("beam_depth", N_("Size of the section in the direction of the water pressure"), "regeldiepte", 2)
THICKNESS = _size("beam_thickness", N_("Vertical size of the section"), "regeldikte", 2)
MITRE_ANGLE = Number(
    "mitre_angle",
    N_("Angle between a leaf and the normal to the lock's axis"),
    ("punthoek", "miter_angle"),
    unit="°",
    low=5,
    high=45,
)
TIMBER_WEIGHT = Number(
    "timber_weight", N_("Unit weight of the timber"), ("houtgewicht",), default=10, unit="kN/m³", low=2, high=15
)
FC_K = _strength("fc_k", N_("Characteristic compressive strength along the grain"), ("druksterkte",))
FM_K = _strength("fm_k", N_("Characteristic bending strength"), ("buigsterkte",))
# Table 23: service class 3 and sawn timber.
KMOD = Number("kmod", N_("Modification factor for the flood, a short load"), default=0.7, low=0.2, high=1.1)
KMOD_PERMANENT = Number("kmod_permanent", N_("Modification factor for self-weight"), default=0.5, low=0.2, high=1.1)
GAMMA_TIMBER = Number("gamma_timber", N_("Material factor of the timber"), default=1.3, low=1, high=2)
_DERIVED = N_("By default `kmod` times the characteristic value, over gamma_timber.")
FC_D = _strength("fc_d", N_("Design compressive strength"), help=_DERIVED)
FMY_D = _strength("fmy_d", N_("Design bending strength under self-weight"), help=_DERIVED)
FMZ_D = _strength("fmz_d", N_("Design bending strength under water pressure"), help=_DERIVED)
MEMBER_PRESSURE = Number(
    "member_pressure",
    N_("Design pressure on the beam"),
    ("rekendruk",),
    N_("Replaces the levels, waves and loads."),
    unit="kN/m²",
    low=-500,
    high=500,
)
_SHAPE = (SPAN, SPACING, DEPTH, THICKNESS, MITRE_ANGLE)
_STRENGTHS = ((FC_D, FC_K, KMOD), (FMY_D, FM_K, KMOD_PERMANENT), (FMZ_D, FM_K, KMOD))


class Beam(NamedTuple):
    """Line loads in kN/m. Forces in kN and kNm, and stresses in N/mm2, at midspan."""

    pressure: Array  # kN/m2, negative where it points outwards
    water_load: Array
    moment: Array
    thrust: Array
    weight_factor: Array
    weight: Array
    weight_moment: Array
    stresses: Array  # from the thrust, the self-weight and the water
    ratios: Array  # each over its strength

    @property
    def checks(self) -> Array:
        """Equations 6.19 and 6.20."""
        thrust, weight, water = self.ratios
        return np.array([thrust**2 + weight + K_M * water, thrust**2 + K_M * weight + water])


def loaded_beam(objects: Objects, pressure: Array, weight_factor: Array) -> Beam:
    """A beam on two hinges, to which the planking adds no strength. A rectangle's section modulus is A h / 6."""
    span, spacing, depth, thickness, angle = (objects[item] for item in _SHAPE)
    water_load, area = np.abs(pressure) * spacing, depth * thickness
    moment, thrust = water_load * span**2 / 8, water_load * span / (2 * np.tan(np.radians(angle)))
    weight = objects[TIMBER_WEIGHT] * area
    weight_moment = weight_factor * weight * span**2 / 8
    stresses = _PER_MM2 * np.array([thrust, 6 * weight_moment / thickness, 6 * moment / depth]) / area
    ratios = stresses / [objects[item] for item, _, _ in _STRENGTHS]
    return Beam(pressure, water_load, moment, thrust, weight_factor, weight, weight_moment, stresses, ratios)


def _assess(objects: Objects, out: Columns) -> None:
    _read_beam(objects)
    stated = objects.given(MEMBER_PRESSURE)
    design = Design(objects, ~stated, quadratic=np.zeros(objects.size, dtype=bool))

    case = _governing_case(objects, design)
    load = LoadModel(quadratic=False).net_load(design.x, case.level, case.inner, design.wave_pressure(case))
    pressure = np.where(stated, objects[MEMBER_PRESSURE], case.pressure)
    beam = loaded_beam(objects, pressure, np.where(stated, _weight_factor_beside_stated(objects), case.weight_factor))
    checks = beam.checks
    out["beam_uc"], (out["beam_uc_weight"], out["beam_uc_water"]) = checks.max(axis=0), checks
    out["beam_law"] = np.where(stated, "", case.law)
    out["beam_pressure"], out["beam_moment"], out["beam_axial"] = pressure, beam.moment, beam.thrust

    out["beam_verdict"][:] = np.where(out["beam_uc"] > 1, FAIL, PASS)
    for where, reason, asked in design.underestimates(case):
        withhold_pass(objects, where, reason, [asked])
    text = tr("outer_level is given, so level_allowance is not added. Include it there, and empty level_allowance.")
    withhold_pass(objects, ~stated & design.own_level & (objects[LEVEL_ALLOWANCE] > 0), text, [OUTER_LEVEL])
    text = tr("member_pressure is 0, which no gate has in a flood. Give the pressure, or leave it empty.")
    withhold_pass(objects, objects[MEMBER_PRESSURE] == 0, text, [MEMBER_PRESSURE])
    withhold_pass(objects, pressure < 0, tr("The net pressure points outwards, and a mitre gate does not hold that."))

    objects.note(None, tr("Shear, buckling and the joints are not checked."))
    objects.explain(~stated, lambda row: load_case_steps(design, case, load, row))
    objects.explain(None, lambda row: _steps(objects, beam, checks, row))


def _read_beam(objects: Objects) -> None:
    objects.need(*_SHAPE)
    overlap = tr("beam_thickness is more than beam_spacing; expected beams that do not overlap.")
    objects.reject(objects[THICKNESS] > objects[SPACING], THICKNESS, overlap)
    for strength, characteristic, kmod in _STRENGTHS:
        objects.need(characteristic, where=~objects.given(strength), instead=[strength])
        objects.fill(strength, objects[kmod] * objects[characteristic] / objects[GAMMA_TIMBER])


def _governing_case(objects: Objects, design: Design) -> LoadCase:
    cases = design.cases(lambda case: _weight_share(objects, case.pressure))
    objects.ignore(~design.where, set(design_cases.INPUTS) - {consequences.CONSEQUENCE_CLASS})
    checks = [loaded_beam(objects, case.pressure, case.weight_factor).checks.max(axis=0) for case in cases]
    return design.governing(cases, np.array(checks))


def _weight_share(objects: Objects, pressure: Array) -> Array:
    """The share of self-weight in the stress."""
    stresses = loaded_beam(objects, pressure, np.ones(objects.size)).stresses
    return np.asarray(stresses[1] / stresses.sum(axis=0))


def _weight_factor_beside_stated(objects: Objects) -> Array:
    """The Building Decree's factor beside a stated pressure. Equation 6.10a takes that same pressure, which is safe."""
    reduction = np.where(_weight_share(objects, objects[MEMBER_PRESSURE]) >= HEAVY_SHARE, 1, consequences.XI)
    return np.asarray(consequences.by_class(objects, consequences.K_FI) * consequences.GAMMA_G * reduction)


def _steps(objects: Objects, beam: Beam, checks: Array, row: int) -> Iterator[Step]:
    span, spacing, angle = (objects[item][row] for item in (SPAN, SPACING, MITRE_ANGLE))
    source, load = GUIDE.cite("11.6.10"), beam.water_load[row]
    yield Step(tr("Load on the beam"), "p = S a", f"{abs(beam.pressure[row]):.1f} × {spacing:g}", load, "kN/m", source)
    numbers = f"{load:.1f} × {span:g}² / 8"
    yield Step(tr("Moment from the water"), "M = p l² / 8", numbers, beam.moment[row], "kNm", source)
    numbers = f"{load:.1f} × {span:g} / (2 tan {angle:g}°)"
    yield Step(tr("Thrust of the other leaf"), "N = p l / (2 tan α)", numbers, beam.thrust[row], "kN", source)
    numbers = f"{beam.weight_factor[row]:.3g} × {beam.weight[row]:.3g} × {span:g}² / 8"
    yield Step(tr("Moment from self-weight"), "MG = γ q l² / 8", numbers, beam.weight_moment[row], "kNm", source)
    labels = tr("Compressive stress"), tr("Bending stress from self-weight"), tr("Bending stress from the water")
    for label, formula, stress in zip(labels, ("σc = N / A", "σy = MG / Wy", "σz = M / Wz"), beam.stresses[:, row]):
        yield Step(label, formula, "", stress, "N/mm²", source)
    c, y, z = (f"{s:.3g} / {objects[item][row]:.3g}" for s, (item, _, _) in zip(beam.stresses[:, row], _STRENGTHS))
    for equation, template, value in zip(
        ("6.19", "6.20"), ("({0})² + {1} + 0.7 × {2}", "({0})² + 0.7 × {1} + {2}"), checks[:, row]
    ):
        formula = template.format("σc / fc_d", "σy / fmy_d", "σz / fmz_d")
        yield Step(tr("Unity check"), formula, template.format(c, y, z), value, source=TIMBER_CODE.cite(equation))


_OWN_PRESSURE = contradiction(
    N_("Its levels and waves give a higher pressure than member_pressure. Which is right? Empty the other one."),
    (MEMBER_PRESSURE,),
    without(MEMBER_PRESSURE),
    lambda objects: objects.given(MEMBER_PRESSURE),
    without(MEMBER_PRESSURE, HS, TM10, kindest={HS: 0}),
)

METHOD = Method(
    inputs=(
        *_SHAPE,
        *(FC_K, FM_K, KMOD, KMOD_PERMANENT, GAMMA_TIMBER, FC_D, FMY_D, FMZ_D, TIMBER_WEIGHT),
        MEMBER_PRESSURE,
        *design_cases.INPUTS,
        WATER_SYSTEM,
    ),
    results=(
        verdict_result("beam"),
        Result("beam_uc", N_("The larger unity check")),
        Result("beam_uc_weight", N_("Unity check 6.19, led by self-weight")),
        Result("beam_uc_water", N_("Unity check 6.20, led by the water")),
        Result("beam_law", N_("Governing law"), text=True, labels=codes.LAWS),
        Result("beam_pressure", N_("Design pressure on the beam"), "kN/m²"),
        Result("beam_moment", N_("Moment from the water"), "kNm"),
        Result("beam_axial", N_("Thrust of the other leaf"), "kN"),
        note_result("beam"),
    ),
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
    remedies=(
        Remedy(DEPTH, higher=True),
        Remedy(THICKNESS, higher=True),
        Remedy(SPACING, higher=False),
        Remedy(FM_K, higher=True),
    ),
    questions=(*QUESTIONS, _OWN_PRESSURE),
    assumptions=(*ASSUMPTIONS, *LOAD_ASSUMPTIONS),
)
