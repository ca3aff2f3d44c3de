"""The assessment profile: the soil that a dike needs to hold the water of its norm. THESIS, 3.1.1."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Mask
from ...assessment.method import Columns, Method, Result, note_result, status_result
from ...assessment.verdicts import COMPUTED
from ...dikes.piping import inputs as piping
from ...dikes.slopes import inputs as slopes
from ...dikes.slopes.calibration import required_factor
from ...dikes.slopes.section import BISHOP, Soil
from ...dikes.slopes.soil_inputs import SECTION
from ...dikes.slopes.soils import LAYERS
from ...errors import InputError
from ...inputs.declarations import Input
from ...inputs.identity import ID
from ...inputs.lines import Line, format_line, height, parse_line
from ...inputs.objects import Objects
from ...inputs.water import EXIT_LEVEL
from ...loads.questions import rising_fast, with_uncertainty
from ...loads.site import Site
from ...loads.sites import LOAD_INPUTS, LOADS, need_sites, suppose_loads
from ...norms import budget
from ...norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM, norm_in_force
from ...reliability.variables import reliability_index
from ...text import N_, named, tr
from .. import inputs
from ..dikes import PROFILE_TEXT, SHAPE_INPUTS, Dike, is_constructed, profile_mark, read_dike
from ..ground import envelope
from . import critical_lines, seepage
from .critical_lines import DikeShape, ProfileSubsoil

HEIGHT, STABILITY, PIPING, STATED = "height", "stability", "piping", "stated"
PARTS = {HEIGHT: N_("Height"), STABILITY: N_("Stability"), PIPING: N_("Piping"), STATED: N_("Stated profile")}
DRAWING = "profile_drawing"  # a column that is no field: a `ProfileDrawing` for each section that has a profile
SOILS = "SOILS"
DEEPEST_DRAINAGE = 2.0  # m under the land, taken for a polder level that is not given


class ProfileDrawing(NamedTuple):
    """`lines` are the critical lines by mechanism, or else the stated profile. `level` is that of the norm, or NaN."""

    dike: Dike
    profile: Line
    lines: dict[str, Line]
    level: float = np.nan


class Demands(NamedTuple):
    """What the norm asks of one section."""

    level: float  # m+NAP, at the norm
    height_level: float  # m+NAP, at the requirement for height
    wave_height: float  # m, equally rare; NaN if the loads hold no waves
    factor: float  # of safety against sliding
    piping_level: float  # m+NAP, at the requirement for piping
    piping_required: float  # a year


class NewExit(NamedTuple):
    """The level at which water would leave a pit behind the dike, and the seepage length that it needs there."""

    level: float
    length: float


def _assess(objects: Objects, out: Columns) -> None:
    out["profile_status"][:], out[DRAWING] = COMPUTED, np.full(objects.size, None)
    texts, marks = objects[PROFILE_TEXT], objects[inputs.PROFILE_MARK]
    stated = np.array([bool(text) and not is_constructed(text, mark) for text, mark in zip(texts, marks)], dtype=bool)
    for row in objects.rows(stated).tolist():
        _keep(objects, out, row)

    objects.clear(PROFILE_TEXT, objects.rows())
    objects.need(slopes.SURFACE, where=~stated)
    demands, dikes = _demands(objects, ~stated), {}
    for row in demands:
        try:
            dikes[row] = read_dike(objects, row, objects[ID][row])
        except InputError as error:
            objects.reject(row, slopes.SURFACE, str(error))
    exits = _exits(objects, dikes, demands)
    for row, dike in dikes.items():
        _construct(objects, out, row, dike, demands[row], exits.get(row))
    objects.ignore(stated, objects.inputs)  # an invalid section would lose its profile


def _keep(objects: Objects, out: Columns, row: int) -> None:
    out[inputs.PROFILE][row] = objects[PROFILE_TEXT][row]
    objects.note(row, tr("The stated profile is kept. Empty assessment_profile to have one constructed."))
    objects.ignore(row, [item for item in objects.inputs if item not in SHAPE_INPUTS])
    try:
        dike = read_dike(objects, row, objects[ID][row])
    except InputError as error:
        objects.note(row, str(error))
        return
    if dike.profile is not None:
        out[DRAWING][row] = ProfileDrawing(dike, dike.profile, {STATED: dike.profile})


def _demands(objects: Objects, where: Mask) -> dict[int, Demands]:
    if not where.any():
        return {}
    suppose_loads(objects, objects.rows(), _highest_loads)
    sites, norm = need_sites(objects, where), norm_in_force(objects)
    for_height, for_piping = budget.HEIGHT.required(objects), budget.dike_piping_required(objects)
    factor = required_factor(reliability_index(budget.slope_required(objects)), BISHOP)
    found = {}
    for row in objects.rows(where & objects.valid).tolist():
        curves = sites[row].curves
        level, height_level, piping_level = curves["h"].value([norm[row], for_height[row], for_piping[row]]).tolist()
        waves = float(curves["hs"].value(for_height[row])) if "hs" in curves else np.nan
        found[row] = Demands(level, height_level, waves, float(factor[row]), piping_level, float(for_piping[row]))
        if curves["h"].beyond(np.array(max(height_level, piping_level))):
            objects.note(row, tr("The load curve ends too soon, so it is continued as steeply as curves can rise."))
    return found


def _highest_loads(site: Site) -> Site:
    """The highest that a table leaves open: past the end of its curves, and by what it rounds off or omits."""
    if site.lacks_uncertainty:
        text = tr("The loads lack model uncertainty, so the most that it can add is added.")
        site = with_uncertainty(site).remarked(text)
    curves = {name: rising_fast(name, curve).raised(curve.rounding) for name, curve in site.curves.items()}
    return replace(site, curves=curves, states=None)


def _exits(objects: Objects, dikes: dict[int, Dike], demands: dict[int, Demands]) -> dict[int, NewExit]:
    """For the sections in which piping is possible."""
    has_aquifer = _may_have_aquifer(objects)
    levels = {row: _exit_level(objects, row, dike) for row, dike in dikes.items() if has_aquifer[row]}
    rows = [row for row, level in levels.items() if level < demands[row].piping_level]
    if not rows:
        return {}
    asked = np.array([(demands[row].piping_required, demands[row].level, levels[row]) for row in rows])
    lengths = seepage.needed_length(objects, np.array(rows), *asked.T)
    text = tr("No seepage length meets the requirement for piping; check the loads and the aquifer.")
    objects.reject(np.array(rows)[np.isnan(lengths)], piping.PERMEABILITY, text)
    return {row: NewExit(levels[row], length) for row, length in zip(rows, lengths.tolist()) if length > 0}


def _may_have_aquifer(objects: Objects) -> Mask:
    """A description of one goes before a no."""
    return np.asarray((objects[slopes.HAS_AQUIFER] != 0) | objects.given(slopes.AQUIFER_TOP, *piping.AQUIFER))


def _exit_level(objects: Objects, row: int, dike: Dike) -> float:
    """The water in a pit rises until it runs off: to the ditches, which may lie past the end of the section."""
    lowest = DikeShape(dike.surface, *dike.bounds).lowest_behind
    stated = np.fmin(objects[EXIT_LEVEL][row], objects[slopes.POLDER_LEVEL][row])
    land = float(np.median(height(dike.surface, np.linspace(dike.bounds[-1], dike.surface[-1, 0]))))
    return min(lowest, land - DEEPEST_DRAINAGE) if np.isnan(stated) else min(float(stated), land)


def _construct(
    objects: Objects, out: Columns, row: int, dike: Dike, demands: Demands, new_exit: NewExit | None
) -> None:
    shape = DikeShape(dike.surface, *dike.bounds)
    crest = critical_lines.needed_crest(demands.height_level, demands.wave_height, shape.crest_level)
    subsoil = _subsoil(objects, row, shape, demands)
    lines = {HEIGHT: critical_lines.height_line(shape, crest)}
    lines[STABILITY] = critical_lines.stability_line(shape, lines[HEIGHT], subsoil)
    if new_exit:
        out["profile_length"][row], foreland = new_exit.length, objects.values[slopes.FORELAND_LENGTH.name][row]
        lines[PIPING] = critical_lines.piping_line(shape, demands.piping_level, *new_exit, foreland)
        text = tr("An exit at {0:+.2f} m without a cover layer needs a seepage length of {1:.0f} m.")
        objects.note(row, text.format(*new_exit))

    profile = critical_lines.needed_ground(dike.surface, envelope(lines.values()))
    text = out[inputs.PROFILE][row] = format_line(profile)
    out[inputs.PROFILE_MARK.name][row] = profile_mark(text, dike)
    out["profile_crest"][row], out["profile_slope"][row] = crest, np.nan_to_num(subsoil.slope, posinf=np.nan)
    out["profile_behind"][row] = profile[-1, 0] - shape.inner_toe
    out[DRAWING][row] = ProfileDrawing(dike, profile, lines, demands.level)
    out[inputs.PROFILE_ASK.name][row] = ",".join(_blanks(objects, row, lines, subsoil))
    _remark(objects, row, shape, demands, crest, subsoil.firm)


def _subsoil(objects: Objects, row: int, shape: DikeShape, demands: Demands) -> ProfileSubsoil:
    soils, characteristic = _soils(objects, row), objects[slopes.STRENGTH_VALUES][row] == slopes.CHARACTERISTIC
    slope, firm = critical_lines.safe_slope(soils, demands.factor, characteristic), critical_lines.firm_level(soils)
    if not _may_have_aquifer(objects)[row]:
        return ProfileSubsoil(slope, firm)
    stated, leakage = objects[slopes.AQUIFER_TOP][row], objects[slopes.LEAKAGE_LENGTH][row]
    top = float(height(parse_line(stated), shape.inner_toe)) if stated else firm
    lifted = critical_lines.lifted_length(shape, soils, top, demands.piping_level, leakage)
    return ProfileSubsoil(slope, firm, demands.piping_level, lifted)


def _soils(objects: Objects, row: int) -> list[Soil]:
    """Layers in doubt count as unknown soil."""
    layers = objects.attached[LAYERS][row] if LAYERS in objects.attached else None
    if layers is None:
        return []
    if layers.faults:
        objects.reject(row, SECTION, " ".join(layers.faults[:3]))
    objects.notes[row].extend(layers.data_problems)
    return [] if layers.data_problems else list(layers.soils)


def _blanks(objects: Objects, row: int, lines: dict[str, Line], subsoil: ProfileSubsoil) -> list[str]:
    """What is left blank and could bring the inner end of the profile nearer."""
    end = {part: line[-1, 0] for part, line in lines.items()}
    by_piping = end.get(PIPING, -np.inf) > end[STABILITY]
    unknown: list[Input] = [*piping.AQUIFER, slopes.FORELAND_LENGTH] if by_piping else []
    if unknown and not objects.given(EXIT_LEVEL)[row]:
        unknown.append(slopes.POLDER_LEVEL)
    if subsoil.lifted == critical_lines.LONGEST_STRUT:
        unknown.append(slopes.LEAKAGE_LENGTH)
    if unknown and not objects.given(slopes.AQUIFER_TOP, *piping.AQUIFER)[row]:
        unknown.append(slopes.HAS_AQUIFER)
    return [item.name for item in unknown if not objects.given(item)[row]] + [SOILS] * bool(np.isnan(subsoil.firm))


def _remark(objects: Objects, row: int, shape: DikeShape, demands: Demands, crest: float, firm: float) -> None:
    if crest > shape.crest_level:
        text = tr("The crest lies at {0:+.2f} m, under the {1:+.2f} m of the line for height, so all of it is needed.")
        objects.note(row, text.format(shape.crest_level, crest))
    elif np.isnan(demands.wave_height):
        objects.note(row, tr("{0} holds no waves, so the whole height of the crest is needed.").format(named(LOADS)))
    if np.isnan(firm):
        text = tr("No layer in SOILS shows firm sand under the dike, so {0:g} m of soft soil is assumed.")
        objects.note(row, text.format(critical_lines.DEEPEST_SOFT_SOIL))


METHOD = Method(
    inputs=(
        *SHAPE_INPUTS,
        *NORM_INPUTS,
        SEGMENT_LENGTH,
        *budget.HEIGHT.inputs,
        *budget.SLOPE.inputs,
        *budget.DIKE_PIPING.inputs,
        *LOAD_INPUTS,
        slopes.OWN_SOILS,
        slopes.STRENGTH_VALUES,
        slopes.HAS_AQUIFER,
        slopes.AQUIFER_TOP,
        slopes.LEAKAGE_LENGTH,
        slopes.POLDER_LEVEL,
        EXIT_LEVEL,
        slopes.FORELAND_LENGTH,
        *seepage.INPUTS,
    ),
    results=(
        status_result("profile"),
        Result(inputs.PROFILE, inputs.ASSESSMENT_PROFILE.label, text=True),
        Result("profile_crest", N_("Level of the line for height"), "m+NAP"),
        Result("profile_slope", N_("The n of the slope 1:n that is safe in the weakest layer")),
        Result("profile_length", N_("Seepage length that the profile keeps free"), "m"),
        Result("profile_behind", N_("How far the profile reaches behind the inner toe"), "m"),
        Result(inputs.PROFILE_MARK.name, inputs.PROFILE_MARK.label, text=True),
        Result(inputs.PROFILE_ASK.name, inputs.PROFILE_ASK.label, text=True),
        note_result("profile"),
    ),
    assess=_assess,
    options=(WHICH_NORM,),
    cross_sections=True,
)
