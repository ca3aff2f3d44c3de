"""Design loads on a closed wall or gate in a flood, and the law that governs them.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10.2, 11.6.10, 11.6.12, and appendices C and D.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import codes
from ..arrays import Array, Mask
from ..assessment.method import Columns, Method, Result, note_result, status_result
from ..assessment.verdicts import COMPUTED
from ..explanation import Step
from ..inputs.declarations import LEVEL_UNIT, PER_YEAR, Number
from ..inputs.objects import Objects
from ..norms.budget import PURPOSE
from ..norms.segments import WHICH_NORM
from ..publications import GUIDE
from ..text import N_, tr
from .design_values import cases as design_cases
from .design_values.cases import Design, LoadCase
from .design_values.combinations import ACT, DECREE
from .design_values.explanation import load_case_steps
from .inputs import SILL_LEVEL
from .wall_loads import goda, wall_load
from .wall_loads.inputs import LOAD_MODEL, MEMBER_LEVEL
from .wall_loads.wall_load import LoadModel, WallLoad

SELF_WEIGHT = Number(
    "self_weight",
    N_("Characteristic self-weight that adds to the load"),
    ("eigen_gewicht",),
    N_("In kN/m under the quadratic load model."),
    default=0,
    unit="kN/m²",
    high=1e5,
)
DIAGRAM, CASES = "diagram", "cases"  # columns that are no field: a Diagram, and rows of CASE_RESULTS

# In the order of `LoadCase`, followed by the load effect.
CASE_RESULTS = (
    Result("design_law", N_("Governing law"), text=True, labels=codes.LAWS),
    Result("design_equation", N_("Equation of NEN-EN 1990: 6.10b, or 6.10a where self-weight dominates"), text=True),
    Result("design_dominant", N_("Dominant load"), text=True, labels=codes.DOMINANT_LOADS),
    Result("design_exceedance", N_("Exceedance probability of the dominant load"), PER_YEAR),
    Result("design_weight_factor", N_("Factor on unfavourable self-weight")),
    Result("design_level", N_("Design outside level"), LEVEL_UNIT),
    Result("design_inner", N_("Design inside level"), LEVEL_UNIT),
    Result("design_hs", N_("Design value of the significant wave height"), "m"),
    Result("design_tm10", N_("Design value of the spectral wave period"), "s"),
    Result("design_pressure", N_("Net pressure at the level of the member"), "kN/m²"),
    Result("design_force", N_("Net load on the wall above the level of the member"), "kN/m"),
    Result("design_effect", N_("Load effect in the unit of the load model, self-weight included")),
)


class Diagram(NamedTuple):
    """Net pressures (kN/m2) on one wall, at rising `levels`."""

    levels: Array
    head: Array
    waves: Array
    outer_level: float
    inner_level: float
    member_level: float
    member_pressure: float
    crest_level: float  # NaN if it is not given


def diagram(design: Design, case: LoadCase, pressures: goda.WavePressure, row: int) -> Diagram:
    x = {name: values[row] for name, values in design.x.items()}
    pressure = goda.WavePressure(*(part[row] for part in pressures))
    outer, inner, member, crest = case.level[row], case.inner[row], x["member_level"], x["crest_level"]
    foot = np.fmin(design.objects[SILL_LEVEL][row], member)
    top = max(outer + pressure.eta, inner, member) if np.isnan(crest) else crest
    levels = np.unique(np.clip([foot, x["sill_level"], inner, outer, outer + pressure.eta, member, top], foot, top))
    head = x["water_weight"] * (np.maximum(outer - levels, 0) - np.maximum(inner - levels, 0))
    return Diagram(levels, head, pressure.at(levels), outer, inner, member, case.pressure[row], crest)


def _assess(objects: Objects, out: Columns) -> None:
    design, quadratic = _read(objects)
    weight = objects[SELF_WEIGHT]

    def water(case: LoadCase) -> Array:
        return np.where(quadratic, case.force, case.pressure)

    cases = design.cases(lambda case: weight / np.maximum(weight + np.maximum(water(case), 0), 1e-9))
    effects = np.array([case.weight_factor * weight + water(case) for case in cases])
    case = design.governing(cases, effects)
    pressure = design.wave_pressure(case)
    loads = {each: LoadModel(each).net_load(design.x, case.level, case.inner, pressure) for each in (False, True)}

    _write_cases(objects, out, cases, effects, case)
    _write_waves(design, out, case, pressure)

    for where, reason, _ in design.underestimates(case):
        objects.note(where, reason)
    objects.note(water(case) < 0, tr("The net load points outwards: the inside level is the higher."))
    objects.explain(None, lambda row: _steps(design, case, loads[quadratic[row]], out["design_effect"][row], row))


def _read(objects: Objects) -> tuple[Design, Mask]:
    at_sill = ~objects.given(MEMBER_LEVEL) & objects.given(SILL_LEVEL)
    objects.note(at_sill, tr("member_level is not given, so the load is taken at the sill."))
    objects.fill(MEMBER_LEVEL, objects[SILL_LEVEL])
    quadratic = wall_load.is_quadratic(objects)
    return Design(objects, np.ones(objects.size, dtype=bool), quadratic), quadratic


def _write_cases(objects: Objects, out: Columns, cases: list[LoadCase], effects: Array, governing: LoadCase) -> None:
    out["design_status"][:] = COMPUTED
    out.update({result.name: column for result, column in zip(CASE_RESULTS, (*governing, np.fmax.reduce(effects)))})
    for name, law in (("design_decree", DECREE), ("design_act", ACT)):
        out[name] = np.fmax.reduce(np.where([case.law == law for case in cases], effects, np.nan))
    out[CASES] = np.full(objects.size, None)
    for row in objects.rows(objects.valid):
        found = (tuple(part[row] for part in (*case, effect)) for case, effect in zip(cases, effects))
        out[CASES][row] = [cells for cells in found if not np.isnan(cells[-1])]


def _write_waves(design: Design, out: Columns, case: LoadCase, pressure: goda.WavePressure) -> None:
    out["design_p1"], out["design_p3"], out["design_eta"] = pressure.p1, pressure.p3, pressure.eta
    out["design_wavelength"] = np.where(pressure.p1 > 0, pressure.length, np.nan)
    out[DIAGRAM] = np.full(design.objects.size, None)
    for row in design.objects.rows(design.objects.valid):
        out[DIAGRAM][row] = diagram(design, case, pressure, row)


def _steps(design: Design, case: LoadCase, load: WallLoad, effect: float, row: int) -> Iterator[Step]:
    yield from load_case_steps(design, case, load, row)
    numbers = f"{case.weight_factor[row]:.3g} × {design.objects[SELF_WEIGHT][row]:g} + {load.net[row]:.1f}"
    source = GUIDE.cite(case.equation[row])
    yield Step(tr("Design load effect"), "Ed = γ Gk + S", numbers, effect, load.model.unit, source)


METHOD = Method(
    inputs=(*design_cases.INPUTS, LOAD_MODEL, SELF_WEIGHT),
    results=(
        status_result("design"),
        *CASE_RESULTS,
        Result("design_decree", N_("Load effect under the Building Decree")),
        Result("design_act", N_("Load effect under the Water Act")),
        Result("design_p1", N_("Wave pressure at still water"), "kN/m²"),
        Result("design_p3", N_("Wave pressure at the sill"), "kN/m²"),
        Result("design_eta", N_("Reach of the waves above still water"), "m"),
        Result("design_wavelength", N_("Wavelength"), "m"),
        note_result("design"),
    ),
    assess=_assess,
    options=(WHICH_NORM, PURPOSE),
)
