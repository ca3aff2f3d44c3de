"""From the fields of a feature and its soil layers to a checked `Section`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, Mask
from ...constants import FRESH_WATER
from ...errors import InputError
from ...inputs.identity import ID
from ...inputs.lines import NamedLinesInput, height, mirror
from ...inputs.objects import Objects
from ...inputs.subsoil import AQUIFER_THICKNESS, PERMEABILITY
from ...inputs.water import WATER_WEIGHT
from ...reliability.variables import variables_of
from ...text import tr
from . import inputs
from .fields import Fields
from .guesses import undamped_head, with_guessed_ground
from .placing import placed_dike
from .section import AQUIFER_HEAD, PHREATIC_HEAD, ForbiddenLine, Leakage, Load, PileRow, Reference, Section, Soil
from .shape import GAP, drawing_problems
from .soil_inputs import SECTION, TOP
from .soils import LAYERS
from .uncertainty import ModelFactor
from .water import drained_behind, has_ditch, leakage_length

_DESCRIBE_AN_AQUIFER = (inputs.AQUIFER_TOP, inputs.HEAD_LINES)
_PERMEABILITIES = (PERMEABILITY, AQUIFER_THICKNESS, inputs.COVER_PERMEABILITY)


def need_sections(objects: Objects, where: Mask | None = None) -> Array:
    """A `Section` for each object in `where` that has a usable one; the others there become invalid.

    The objects hold `SECTION_INPUTS`, and have been through `attach_soils`.
    """
    where = np.ones(objects.size, dtype=bool) if where is None else where
    objects.need(inputs.SURFACE, where=where)
    leaky = where & objects.given(inputs.LEAKAGE_LENGTH, inputs.COVER_PERMEABILITY)
    derived = leaky & ~objects.given(inputs.LEAKAGE_LENGTH)
    objects.ignore(~derived, _PERMEABILITIES[:2])  # these two may be there for piping
    objects.need(*_PERMEABILITIES, where=derived, instead=[inputs.LEAKAGE_LENGTH])
    from_map = objects.given(inputs.DIKE_LINE_X)  # these get the water that they lack
    objects.need(inputs.POLDER_LEVEL, where=leaky & ~from_map)
    objects.need(inputs.AQUIFER_TOP, where=where & (objects[inputs.HAS_AQUIFER] == 1))
    objects.need(inputs.AQUIFER_TOP, where=leaky | (where & objects.given(inputs.AQUIFER_HEAD, inputs.DAILY_HEAD)))
    under_pressure = where & objects.given(inputs.AQUIFER_TOP) & ~leaky & ~from_map
    objects.need(inputs.AQUIFER_HEAD, where=under_pressure, instead=[inputs.POLDER_LEVEL, inputs.LEAKAGE_LENGTH])
    objects.need(inputs.PHREATIC, where=where & objects.given(inputs.DAILY_PHREATIC, inputs.REFERENCE_LINES))
    daily = objects.given(inputs.DAILY_HEAD, inputs.DAILY_HEAD_LINES, inputs.DAILY_REFERENCE_LINES)
    objects.need(inputs.DAILY_PHREATIC, where=where & daily)
    both = where & objects.given(inputs.REFERENCE_LINES) & objects.given(inputs.HYDROSTATIC_BASE)
    objects.reject(
        both, inputs.HYDROSTATIC_BASE, tr("hydrostatic_base stands beside reference_lines; make it one of them.")
    )

    sections = np.full(objects.size, None)
    for row in objects.rows(where):
        layers = objects.attached[LAYERS][row] if LAYERS in objects.attached else None
        if layers is None:
            text = tr("The table SOILS has no rows whose 'section' is '{0}'; expected a row for each layer.")
            objects.reject(row, SECTION, text.format(_soils_name(objects, row)))
        elif layers.faults:
            objects.reject(row, SECTION, " ".join(layers.faults[:3]))
        elif not objects.faults[row]:
            try:
                sections[row] = _section(Fields(objects, row), layers.soils, tuple(layers.data_problems))
            except InputError as error:
                objects.reject(row, inputs.SURFACE, str(error))
    return sections


def _soils_name(objects: Objects, row: int) -> str:
    own = objects[inputs.OWN_SOILS][row] if inputs.OWN_SOILS.name in objects.values else ""
    return str(own or objects[ID][row])


def model_factors(objects: Objects) -> list[ModelFactor]:
    """For objects that hold `M_SLOPE`."""
    variable = variables_of(objects, [inputs.M_SLOPE], objects.rows())[inputs.M_SLOPE.name]
    return [ModelFactor(*pair) for pair in zip(variable.mean.tolist(), variable.sd.tolist())]


def _section(fields: Fields, soils: list[Soil], data_problems: tuple[str, ...]) -> Section:
    if unsupported := fields[inputs.UNSUPPORTED]:
        data_problems += (tr("Not computed: {0}.").format(unsupported.rstrip(".")),)
    loads = [
        Load(min(x1, x2), max(x1, x2), pressure, item is inputs.TRAFFIC)
        for item in (inputs.SURCHARGE, inputs.TRAFFIC)
        for x1, x2, pressure in fields.rows(item)
    ]
    piles = tuple(PileRow(*numbers) for numbers in fields.rows(inputs.PILE_ROWS))
    if any(pile.tip >= pile.top for pile in piles):
        raise InputError(tr("pile_rows has a tip that is not below its top; expected x top tip shear."))
    if any(load.start == load.end for load in loads):
        raise InputError(tr("`surcharge` or `traffic` has a load without width; expected x1 x2 q."))
    section = Section(
        fields.surface,
        _ordered(fields, soils),
        fields.line(inputs.PHREATIC),
        fields.line(inputs.AQUIFER_TOP),
        fields.line(inputs.AQUIFER_HEAD),
        fields.line(inputs.HYDROSTATIC_BASE),
        loads=tuple(loads),
        walls=tuple(ForbiddenLine(*numbers) for numbers in fields.rows(inputs.WALLS)),
        piles=piles,
        min_slip_length=fields.number(inputs.MIN_SLIP_LENGTH) or 0.0,
        min_slip_depth=fields.number(inputs.MIN_SLIP_DEPTH) or 0.0,
        water_weight=fields.number(WATER_WEIGHT) or FRESH_WATER,
        data_problems=data_problems,
        aquifer_unknown=fields.number(inputs.HAS_AQUIFER) != 0 and not fields.has(*_DESCRIBE_AN_AQUIFER),
        method=fields[inputs.SLIP_METHOD],
        entry_zone=fields.zone(inputs.ENTRY_ZONE),
        exit_zone=fields.zone(inputs.EXIT_ZONE),
        tangent_top=np.inf if (top := fields.number(inputs.TANGENT_TOP)) is None else top,
    )
    section = _with_references(fields, section, inputs.HEAD_LINES, inputs.REFERENCE_LINES)
    if (phreatic := fields.line(inputs.DAILY_PHREATIC)) is not None:
        head = fields.line(inputs.DAILY_HEAD)
        daily = replace(section, phreatic=phreatic, aquifer_head=section.aquifer_head if head is None else head)
        daily = _with_references(fields, daily, inputs.DAILY_HEAD_LINES, inputs.DAILY_REFERENCE_LINES)
        section = replace(section, daily=daily)
    section, polder_level = _with_seepage(fields, placed_dike(fields, section)), fields.number(inputs.POLDER_LEVEL)
    if (rise := fields.line(inputs.GUESSED_GROUND)) is not None:
        section = with_guessed_ground(section, rise if section.sign > 0 else mirror(rise))
    problems = tuple(drawing_problems(section, polder_level))
    return replace(
        section if problems else _drained(section, polder_level), data_problems=section.data_problems + problems
    )


def _with_references(fields: Fields, section: Section, heads: NamedLinesInput, lines: NamedLinesInput) -> Section:
    """What is left blank stays as it is in `section`."""
    named = heads.lines(fields[heads])
    if len({PHREATIC_HEAD, AQUIFER_HEAD, *dict(named)}) < len(named) + 2:
        raise InputError(tr("{0} uses a name twice, or the name 'phreatic' or 'aquifer'.").format(heads.named()))
    others = {**section.other_heads, **{name: fields.placed(line, heads) for name, line in named}}
    references = tuple(
        Reference(fields.placed(line, lines), name.split("/")[0].strip(), name.split("/")[-1].strip())
        for name, line in lines.lines(fields[lines])
    )
    section = replace(section, other_heads=others, references=references or section.references)
    used = {name for reference in section.references for name in reference[1:]}
    known = {*section.heads, *([AQUIFER_HEAD] if fields.has(inputs.AQUIFER_TOP) else [])}
    if unknown := sorted(used - known):
        raise InputError(tr("{0} names the head line '{1}', which is not given.").format(lines.named(), unknown[0]))
    unused = sorted(known - used - {PHREATIC_HEAD}) if lines is inputs.REFERENCE_LINES and (used or named) else []
    if unused:
        raise InputError(
            tr("No line in {0} has the head '{1}', so it would not count.").format(lines.named(), unused[0])
        )
    return section


def _with_seepage(fields: Fields, section: Section) -> Section:
    length, polder = fields.number(inputs.LEAKAGE_LENGTH), fields.number(inputs.POLDER_LEVEL)
    leaky = length or fields.number(inputs.COVER_PERMEABILITY)
    foreland = fields.number(inputs.FORELAND_LENGTH) or 0.0
    if section.aquifer_top is None or (not leaky and section.aquifer_head is not None):
        return section
    if polder is None:  # the head far inland is no higher than the land
        polder = section.crest[1] - section.slope_height
    if not leaky:
        return undamped_head(section, polder, foreland)
    if not length:
        cover = float(height(section.surface, section.inner_toe) - height(section.aquifer_top, section.inner_toe))
        if cover <= 0:
            raise InputError(tr("aquifer_top leaves no cover layer at the inner toe; give aquifer_head."))
        permeability, thickness, cover_permeability = (fields[item] for item in _PERMEABILITIES)
        length = leakage_length(permeability, thickness, cover_permeability, cover)
    return replace(section, seepage=Leakage(polder, length, foreland))


def _ordered(fields: Fields, soils: list[Soil]) -> tuple[Soil, ...]:
    """From top to bottom, by the mean level of their tops, so that the order of the table does not matter."""
    soils = [soil if soil.top is None else replace(soil, top=fields.placed(soil.top, TOP)) for soil in soils]
    bends = np.unique(np.concatenate([fields.surface[:, 0], *(s.top[:, 0] for s in soils if s.top is not None)]))
    bends = bends[(bends >= fields.surface[0, 0]) & (bends <= fields.surface[-1, 0])]
    x = np.r_[0.9 * bends[1:] + 0.1 * bends[:-1], 0.1 * bends[1:] + 0.9 * bends[:-1]]
    tops = np.array([np.full(len(x), 1e6) if soil.top is None else height(soil.top, x) for soil in soils])
    if len(np.unique(tops, axis=0)) < len(soils):
        raise InputError(tr("The table SOILS has two layers with the same top; expected one."))
    if np.any(tops.max(axis=0) < height(fields.surface, x) - GAP):
        raise InputError(tr("No layer in SOILS reaches the surface; leave `top` empty for the highest one."))
    order = np.argsort(-(tops @ np.tile(np.diff(bends), 2)), kind="stable")
    return tuple(soils[index] for index in order)


def _drained(section: Section, polder_level: float | None) -> Section:
    """With the ditches at the polder level. The daily state keeps its water: less would strengthen the soil."""
    if section.phreatic is None:
        return replace(section, polder_level=polder_level, ditch_unknown=polder_level is None and has_ditch(section))
    phreatic = drained_behind(section, section.phreatic, polder_level)
    emptied = polder_level is None and phreatic is not section.phreatic
    return replace(section, phreatic=phreatic, ditch_unknown=emptied)
