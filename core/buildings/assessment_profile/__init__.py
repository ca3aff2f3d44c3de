"""The assessment profile: the soil that a dike needs to hold the water of its norm. THESIS, 3.1.1."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Columns, Method, Result, note_result, status_result
from ...assessment.verdicts import COMPUTED
from ...dikes.piping_rule import required_ratio
from ...dikes.slopes import inputs as slopes
from ...dikes.slopes.calibration import required_factor
from ...dikes.slopes.section import BISHOP, Soil
from ...dikes.slopes.soil_inputs import SECTION
from ...dikes.slopes.soils import LAYERS
from ...errors import InputError
from ...inputs.identity import ID
from ...inputs.lines import Line, format_line
from ...inputs.objects import Objects
from ...inputs.water import EXIT_LEVEL
from ...loads.questions import UNCERTAIN_LEVEL, UNCERTAIN_WAVES, rising_fast
from ...loads.site import Site
from ...loads.sites import LOAD_INPUTS, LOADS, need_sites
from ...norms import budget
from ...norms.segments import NORM_INPUTS, SEGMENT_LENGTH, WHICH_NORM, norm_in_force
from ...reliability.variables import reliability_index
from ...text import N_, tr
from .. import inputs
from ..dikes import PROFILE_TEXT, SHAPE_INPUTS, Dike, is_constructed, profile_mark, read_dike
from ..ground import envelope
from . import critical_lines
from .critical_lines import DikeShape

HEIGHT, STABILITY, PIPING, STATED = "height", "stability", "piping", "stated"
PARTS = {HEIGHT: N_("Height"), STABILITY: N_("Stability"), PIPING: N_("Piping"), STATED: N_("Stated profile")}
DRAWING = "profile_drawing"  # a column that is no field: a `ProfileDrawing` for each section that has a profile
SOILS = "SOILS"
LEAST_RATIO = 18.0  # of seepage length to head: Bligh's, for the finest sand


class ProfileDrawing(NamedTuple):
    """`lines` are the critical lines by mechanism, or else the stated profile. `level` is that of the norm, or NaN."""

    dike: Dike
    profile: Line
    lines: dict[str, Line]
    level: float = np.nan


class Demands(NamedTuple):
    """What the norm asks of one section."""

    level: float  # m+NAP, at the norm
    rare_level: float  # m+NAP, at the requirement for height
    wave_height: float  # m, equally rare; NaN if the loads hold no waves
    factor: float  # of safety against sliding
    ratio: float  # of seepage length to head


def _assess(objects: Objects, out: Columns) -> None:
    out["profile_status"][:], out[DRAWING] = COMPUTED, np.full(objects.size, None)
    texts, marks = objects[PROFILE_TEXT], objects[inputs.PROFILE_MARK]
    stated = np.array([bool(text) and not is_constructed(text, mark) for text, mark in zip(texts, marks)], dtype=bool)
    for row in objects.rows(stated).tolist():
        _keep(objects, out, row)

    objects.clear(PROFILE_TEXT, objects.rows())
    objects.need(slopes.SURFACE, where=~stated)
    for row, demands in _demands(objects, ~stated).items():
        try:
            dike = read_dike(objects, row, objects[ID][row])
        except InputError as error:
            objects.reject(row, slopes.SURFACE, str(error))
            continue
        _construct(objects, out, row, dike, demands)
    objects.ignore(stated, objects.inputs)  # an invalid section would lose its profile


def _keep(objects: Objects, out: Columns, row: int) -> None:
    out[inputs.PROFILE][row] = objects[PROFILE_TEXT][row]
    objects.note(row, tr("The stated assessment_profile is kept. Empty it to have one constructed."))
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
    sites, norm, for_height = need_sites(objects, where), norm_in_force(objects), budget.HEIGHT.required(objects)
    factor = required_factor(reliability_index(budget.slope_required(objects)), BISHOP)
    ratio = _ratio(reliability_index(budget.dike_piping_required(objects)))
    return {
        row: Demands(
            _load(objects, row, sites[row], "h", norm[row]),
            _load(objects, row, sites[row], "h", for_height[row]),
            _load(objects, row, sites[row], "hs", for_height[row]),
            float(factor[row]),
            float(ratio[row]),
        )
        for row in objects.rows(where & objects.valid).tolist()
    }


def _ratio(beta: Array) -> Array:
    """A pit can take the cover away, so the L/H rule must hold both with and without one."""
    by_cover = [required_ratio(beta, np.full(len(beta), cover))[0] for cover in (np.nan, 0)]
    return np.asarray(np.maximum(np.max(by_cover, axis=0), LEAST_RATIO))


def _load(objects: Objects, row: int, site: Site, variable: str, frequency: float) -> float:
    """The highest value that the loads leave open; NaN if they lack the variable."""
    if (curve := site.curves.get(variable)) is None:
        return np.nan
    value = float(rising_fast(variable, curve).value(frequency))
    if value > curve.reach[1]:
        objects.note(row, tr("The load curve ends too soon, so it is continued as steeply as curves can rise."))
    value = max(value, curve.reach[0]) + curve.rounding
    if not site.lacks_uncertainty:
        return value
    objects.note(row, tr("The loads lack model uncertainty, so the most that it can add is added."))
    return value + UNCERTAIN_LEVEL if variable == "h" else value * UNCERTAIN_WAVES[variable]


def _construct(objects: Objects, out: Columns, row: int, dike: Dike, demands: Demands) -> None:
    shape, soils = DikeShape(dike.surface, *dike.bounds), _soils(objects, row)
    crest = critical_lines.needed_crest(demands.rare_level, demands.wave_height, shape.crest_level)
    characteristic = objects[slopes.STRENGTH_VALUES][row] == slopes.CHARACTERISTIC
    slope, firm = critical_lines.safe_slope(soils, demands.factor, characteristic), critical_lines.firm_level(soils)
    lines = {HEIGHT: critical_lines.height_line(shape, crest)}
    lines[STABILITY] = critical_lines.stability_line(shape, lines[HEIGHT], slope, firm)

    exit_level = _exit_level(objects, row, shape)
    if _may_have_aquifer(objects, row) and demands.level > exit_level:
        length = out["profile_length"][row] = demands.ratio * (demands.level - exit_level)
        foreland = objects.values[slopes.FORELAND_LENGTH.name][row]
        lines[PIPING] = critical_lines.piping_line(shape, demands.level, exit_level, length, foreland)
        text = tr("Piping asks for {0:.0f} m of seepage length, from {1:+.2f} m outside to {2:+.2f} m at the exit.")
        objects.note(row, text.format(length, demands.level, exit_level))

    profile = critical_lines.needed_ground(dike.surface, envelope(lines.values()))
    text = out[inputs.PROFILE][row] = format_line(profile)
    out[inputs.PROFILE_MARK.name][row] = profile_mark(text, dike)
    out["profile_crest"][row], out["profile_slope"][row] = crest, slope if np.isfinite(slope) else np.nan
    out["profile_behind"][row] = profile[-1, 0] - shape.inner_toe
    out[DRAWING][row] = ProfileDrawing(dike, profile, lines, demands.level)
    out[inputs.PROFILE_ASK.name][row] = ",".join(_blanks(objects, row, lines, firm))
    _remark(objects, row, shape, demands, crest, firm)


def _soils(objects: Objects, row: int) -> list[Soil]:
    """Layers in doubt count as unknown soil."""
    layers = objects.attached[LAYERS][row] if LAYERS in objects.attached else None
    if layers is None:
        return []
    if layers.faults:
        objects.reject(row, SECTION, " ".join(layers.faults[:3]))
    objects.notes[row].extend(layers.data_problems)
    return [] if layers.data_problems else list(layers.soils)


def _may_have_aquifer(objects: Objects, row: int) -> bool:
    return bool(objects[slopes.HAS_AQUIFER][row] != 0 or objects[slopes.AQUIFER_TOP][row])


def _exit_level(objects: Objects, row: int, shape: DikeShape) -> float:
    """The water in a pit rises until it runs off: to the ditches, or else over the lowest ground."""
    stated = np.fmin(objects[EXIT_LEVEL][row], objects[slopes.POLDER_LEVEL][row])
    return shape.lowest_behind if np.isnan(stated) else float(stated)


def _blanks(objects: Objects, row: int, lines: dict[str, Line], firm: float) -> list[str]:
    """What is left blank and could bring the inner end of the profile nearer."""
    if PIPING not in lines or lines[PIPING][-1, 0] < lines[STABILITY][-1, 0]:
        return [SOILS] if np.isnan(firm) else []
    known = {
        slopes.HAS_AQUIFER: objects.given(slopes.HAS_AQUIFER, slopes.AQUIFER_TOP),
        slopes.POLDER_LEVEL: objects.given(slopes.POLDER_LEVEL, EXIT_LEVEL),
        slopes.FORELAND_LENGTH: objects.given(slopes.FORELAND_LENGTH),
    }
    return [item.name for item, is_known in known.items() if not is_known[row]]


def _remark(objects: Objects, row: int, shape: DikeShape, demands: Demands, crest: float, firm: float) -> None:
    if crest > shape.crest_level:
        text = tr("The crest lies at {0:+.2f} m, under the {1:+.2f} m of the line for height, so all of it is needed.")
        objects.note(row, text.format(shape.crest_level, crest))
    elif np.isnan(demands.wave_height):
        objects.note(row, tr("{0} holds no waves, so the whole height of the crest is needed.").format(LOADS))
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
        slopes.POLDER_LEVEL,
        EXIT_LEVEL,
        slopes.FORELAND_LENGTH,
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
