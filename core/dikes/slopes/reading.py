"""From the fields of a feature and its soil layers to a checked `Section`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, Mask
from ...constants import FRESH_WATER
from ...errors import InputError
from ...inputs.declarations import Input
from ...inputs.identity import ID
from ...inputs.lines import Line, LineInput, NamedLinesInput, RowsInput, height, parse_line
from ...inputs.objects import Objects
from ...inputs.subsoil import AQUIFER_THICKNESS, PERMEABILITY
from ...inputs.water import WATER_WEIGHT
from ...places.cross_sections import CROSSING, WET_END
from ...reliability.variables import variables_of
from ...text import N_, tr
from . import inputs
from .planes.family import LEAST_REACH
from .section import AQUIFER_HEAD, PHREATIC_HEAD, ForbiddenLine, Leakage, Load, PileRow, Reference, Section, Soil
from .shape import GAP, drawing_problems, has_second_ridge, on_ridge_at, seems_reversed, shows_the_wet_side
from .soils import LAYERS
from .uncertainty import ModelFactor
from .water import drained_behind, leakage_length

_BESIDE = N_("{0} lies beside the surface; expected the same x for both.")
_DESCRIBE_AN_AQUIFER = (inputs.AQUIFER_TOP, inputs.HEAD_LINES)
_SAME_LENGTH = 0.05  # as a share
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
    objects.need(inputs.POLDER_LEVEL, where=leaky)
    objects.need(inputs.AQUIFER_TOP, where=where & (objects[inputs.HAS_AQUIFER] == 1))
    objects.need(inputs.AQUIFER_TOP, where=leaky | (where & objects.given(inputs.AQUIFER_HEAD, inputs.DAILY_HEAD)))
    under_pressure = where & objects.given(inputs.AQUIFER_TOP) & ~leaky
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
            text = tr("SOILS has no rows whose section is '{0}'; expected a row for each layer.")
            objects.reject(row, inputs.SECTION, text.format(objects[ID][row]))
        elif layers.faults:
            objects.reject(row, inputs.SECTION, " ".join(layers.faults[:3]))
        elif not objects.faults[row]:
            try:
                sections[row] = _Fields(objects, row).section(layers.soils, tuple(layers.data_problems))
            except InputError as error:
                objects.reject(row, inputs.SURFACE, str(error))
    return sections


def model_factors(objects: Objects) -> list[ModelFactor]:
    """For objects that hold `M_SLOPE`."""
    variable = variables_of(objects, [inputs.M_SLOPE], objects.rows())[inputs.M_SLOPE.name]
    return [ModelFactor(*pair) for pair in zip(variable.mean.tolist(), variable.sd.tolist())]


class _Fields:
    """The section fields of one object."""

    def __init__(self, objects: Objects, row: int) -> None:
        self._objects, self._row = objects, row
        self._drawn = parse_line(objects[inputs.SURFACE][row])
        self._surface = _rising(self._drawn)

    def section(self, soils: list[Soil], data_problems: tuple[str, ...]) -> Section:
        if unsupported := self._objects[inputs.UNSUPPORTED][self._row]:
            data_problems += (tr("Not computed: {0}.").format(unsupported.rstrip(".")),)
        loads = [
            Load(min(x1, x2), max(x1, x2), pressure, item is inputs.TRAFFIC)
            for item in (inputs.SURCHARGE, inputs.TRAFFIC)
            for x1, x2, pressure in self._rows(item)
        ]
        piles = tuple(PileRow(*numbers) for numbers in self._rows(inputs.PILE_ROWS))
        if any(pile.tip >= pile.top for pile in piles):
            raise InputError(tr("pile_rows has a tip that is not below its top; expected x top tip shear."))
        if any(load.start == load.end for load in loads):
            raise InputError(tr("surcharge or traffic has a load without width; expected x1 x2 q."))
        section = Section(
            self._surface,
            self._ordered(soils),
            self._line(inputs.PHREATIC),
            self._line(inputs.AQUIFER_TOP),
            self._line(inputs.AQUIFER_HEAD),
            self._line(inputs.HYDROSTATIC_BASE),
            loads=tuple(loads),
            walls=tuple(ForbiddenLine(*numbers) for numbers in self._rows(inputs.WALLS)),
            piles=piles,
            min_slip_length=self._number(inputs.MIN_SLIP_LENGTH) or 0.0,
            min_slip_depth=self._number(inputs.MIN_SLIP_DEPTH) or 0.0,
            water_weight=self._number(WATER_WEIGHT) or FRESH_WATER,
            data_problems=data_problems,
            aquifer_unknown=self._number(inputs.HAS_AQUIFER) != 0 and not self._has(*_DESCRIBE_AN_AQUIFER),
            method=self._objects[inputs.SLIP_METHOD][self._row],
            entry_zone=self._zone(inputs.ENTRY_ZONE),
            exit_zone=self._zone(inputs.EXIT_ZONE),
            tangent_top=np.inf if (top := self._number(inputs.TANGENT_TOP)) is None else top,
        )
        section = self._with_references(section, inputs.HEAD_LINES, inputs.REFERENCE_LINES)
        if (phreatic := self._line(inputs.DAILY_PHREATIC)) is not None:
            head = self._line(inputs.DAILY_HEAD)
            daily = replace(section, phreatic=phreatic, aquifer_head=section.aquifer_head if head is None else head)
            daily = self._with_references(daily, inputs.DAILY_HEAD_LINES, inputs.DAILY_REFERENCE_LINES)
            section = replace(section, daily=daily)
        section, polder_level = self._with_seepage(self._placed_dike(section)), self._number(inputs.POLDER_LEVEL)
        problems = tuple(drawing_problems(section, polder_level))
        return replace(
            section if problems else _drained(section, polder_level), data_problems=section.data_problems + problems
        )

    def _with_references(self, section: Section, heads: NamedLinesInput, lines: NamedLinesInput) -> Section:
        """What is left blank stays as it is in `section`."""
        named = heads.lines(self._objects[heads][self._row])
        if len({PHREATIC_HEAD, AQUIFER_HEAD, *dict(named)}) < len(named) + 2:
            raise InputError(tr("{0} uses a name twice, or the name phreatic or aquifer.").format(heads.name))
        others = {**section.other_heads, **{name: self._placed(line, heads) for name, line in named}}
        references = tuple(
            Reference(self._placed(line, lines), name.split("/")[0].strip(), name.split("/")[-1].strip())
            for name, line in lines.lines(self._objects[lines][self._row])
        )
        section = replace(section, other_heads=others, references=references or section.references)
        used = {name for reference in section.references for name in reference[1:]}
        known = {*section.heads, *([AQUIFER_HEAD] if self._has(inputs.AQUIFER_TOP) else [])}
        if unknown := sorted(used - known):
            raise InputError(tr("{0} names the head line '{1}', which is not given.").format(lines.name, unknown[0]))
        unused = sorted(known - used - {PHREATIC_HEAD}) if lines is inputs.REFERENCE_LINES and (used or named) else []
        if unused:
            raise InputError(
                tr("No line in {0} has the head '{1}', so it would not count.").format(lines.name, unused[0])
            )
        return section

    def _placed_dike(self, section: Section) -> Section:
        """Turned so that x rises towards the inside, and with the toes that are given or that the dike line implies."""
        if self._drawn[-1, 0] < self._drawn[0, 0]:
            section = section.mirrored()
        if not self._has(inputs.SLIDE_SIDE, inputs.INNER_TOE):
            section = self._facing_inwards(section)
        if (toe := self._number(inputs.INNER_TOE)) is not None:
            section = replace(section, given_inner_toe=section.sign * toe)
            if not section.crest[0] < section.inner_toe <= section.surface[-1, 0] or section.slope_height <= 0:
                text = tr("inner_toe is {0:g}; expected a place on the surface, inside and below the crest.")
                raise InputError(text.format(toe))
        if (toe := self._number(inputs.OUTER_TOE)) is not None:
            if not section.surface[0, 0] <= section.sign * toe <= section.crest[0]:
                text = tr("outer_toe is {0:g}; expected a place on the surface, outside the crest.")
                raise InputError(text.format(toe))
            section = replace(section, given_outer_toe=section.sign * toe)
        stated, x = self._number(inputs.DIKE_X), self._crossing()
        if stated is not None and not self._surface[0, 0] <= stated <= self._surface[-1, 0]:
            raise InputError(tr(_BESIDE).format(inputs.DIKE_X.name))
        zone = self._zone(inputs.ENTRY_ZONE)
        x = stated if stated is not None else sum(zone) / 2 if zone else x
        if x is None:
            return section
        placed = on_ridge_at(section, section.sign * x)
        return placed if placed.crest != section.crest or has_second_ridge(section) else section

    def _facing_inwards(self, section: Section) -> Section:
        if seems_reversed(section):
            problem = tr(
                "The section seems to be drawn from inside to outside, and is turned round; "
                "reverse its points, or give slide_side."
            )
            return replace(section.mirrored(), data_problems=(*section.data_problems, problem))
        if shows_the_wet_side(section) or self._has(inputs.OUTER_TOE):
            return section
        wet_end = self._objects.attached[WET_END][self._row] if WET_END in self._objects.attached else 0
        if wet_end < 0:
            self._objects.note(self._row, tr("Its line ends at the load location, so the section is turned round."))
            return section.mirrored()
        return replace(section, side_unknown=not wet_end)

    def _crossing(self) -> float | None:
        """x where its line crosses its segment, if the line is as long as the surface."""
        if CROSSING not in self._objects.attached:
            return None
        (along, length), (first, last) = self._objects.attached[CROSSING][self._row], self._drawn[[0, -1], 0]
        fits = abs(abs(last - first) - length) < _SAME_LENGTH * length
        return float(first + (last - first) * along / length) if fits else None

    def _zone(self, item: RowsInput) -> tuple[float, float] | None:
        rows = self._rows(item)
        if len(rows) > 1:
            raise InputError(tr("{0} holds {1} ranges; expected one.").format(item.name, len(rows)))
        return (min(rows[0]), max(rows[0])) if rows else None

    def _has(self, *items: Input) -> bool:
        return bool(self._objects.given(*items)[self._row])

    def _with_seepage(self, section: Section) -> Section:
        length, polder = self._number(inputs.LEAKAGE_LENGTH), self._number(inputs.POLDER_LEVEL)
        leaky = length or self._number(inputs.COVER_PERMEABILITY)
        if not leaky or polder is None or section.aquifer_top is None:
            return section
        if not length:
            cover = float(height(section.surface, section.inner_toe) - height(section.aquifer_top, section.inner_toe))
            if cover <= 0:
                raise InputError(tr("aquifer_top leaves no cover layer at the inner toe; give aquifer_head."))
            permeability, thickness, cover_permeability = (self._objects[item][self._row] for item in _PERMEABILITIES)
            length = leakage_length(permeability, thickness, cover_permeability, cover)
        return replace(section, seepage=Leakage(polder, length, self._number(inputs.FORELAND_LENGTH) or 0.0))

    def _ordered(self, soils: list[Soil]) -> tuple[Soil, ...]:
        """From top to bottom, by the mean level of their tops, so that the order of the table does not matter."""
        soils = [soil if soil.top is None else replace(soil, top=self._placed(soil.top, inputs.TOP)) for soil in soils]
        bends = np.unique(np.concatenate([self._surface[:, 0], *(s.top[:, 0] for s in soils if s.top is not None)]))
        bends = bends[(bends >= self._surface[0, 0]) & (bends <= self._surface[-1, 0])]
        x = np.r_[0.9 * bends[1:] + 0.1 * bends[:-1], 0.1 * bends[1:] + 0.9 * bends[:-1]]
        tops = np.array([np.full(len(x), 1e6) if soil.top is None else height(soil.top, x) for soil in soils])
        if len(np.unique(tops, axis=0)) < len(soils):
            raise InputError(tr("SOILS has two layers with the same top; expected one."))
        if np.any(tops.max(axis=0) < height(self._surface, x) - GAP):
            raise InputError(tr("No layer in SOILS reaches the surface; leave top empty for the highest one."))
        order = np.argsort(-(tops @ np.tile(np.diff(bends), 2)), kind="stable")
        return tuple(soils[index] for index in order)

    def _number(self, item: Input) -> float | None:
        value = float(self._objects[item][self._row])
        return None if np.isnan(value) else value

    def _rows(self, item: RowsInput) -> list[list[float]]:
        rows = item.rows(self._objects[item][self._row])
        x = rows[:, [name.startswith("x") for name, _, _ in item.columns]]
        start, end = self._surface[0, 0] - LEAST_REACH, self._surface[-1, 0] + LEAST_REACH
        if np.any((x.max(axis=1) < start) | (x.min(axis=1) > end)):
            raise InputError(tr(_BESIDE).format(item.name))
        return list(rows.tolist())

    def _line(self, item: LineInput) -> Line | None:
        text = self._objects[item][self._row]
        return self._placed(parse_line(text), item) if text else None

    def _placed(self, line: Line, item: Input) -> Line:
        line = _rising(line)
        if len(line) > 1 and (line[0, 0] > self._surface[-1, 0] or line[-1, 0] < self._surface[0, 0]):
            raise InputError(tr(_BESIDE).format(item.name))
        return line


def _drained(section: Section, polder_level: float | None) -> Section:
    """With the ditches at the polder level. The daily state keeps its water: less would strengthen the soil."""
    if section.phreatic is None:
        return section
    phreatic = drained_behind(section, section.phreatic, polder_level)
    emptied = polder_level is None and phreatic is not section.phreatic
    return replace(section, phreatic=phreatic, ditch_unknown=emptied)


def _rising(line: Line) -> Line:
    return line[::-1] if line[-1, 0] < line[0, 0] else line
