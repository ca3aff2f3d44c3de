"""Cross-sections as buildings need them. A layer may hold thousands, so each is read only as far as it is used."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..dikes.slopes.inputs import DIKE_X, INNER_TOE, M_SLOPE, PHREATIC, SURFACE
from ..dikes.slopes.section import Section
from ..dikes.slopes.shape import TWO_RIDGES, crest_edge, has_second_ridge, on_ridge_at, shows_the_wet_side
from ..errors import InputError
from ..inputs.declarations import Input
from ..inputs.identity import ID
from ..inputs.lines import Line, format_line, height, mirror, parse_line
from ..inputs.objects import JOIN, Objects
from ..inputs.reading import read_objects
from ..inputs.subsoil import SCENARIO_PROBABILITY, missing_weight
from ..loads.sites import LEVEL_ALLOWANCE, LOAD_LOCATION
from ..tables.table import Table
from ..text import N_, tr
from . import inputs
from .effects import ZONES
from .ground import envelope

_TOE_RELIEF = 0.5  # m above the land at which a slope or a berm has ended
REVERSED = N_("It seems to run from inside to outside; expected x to rise from outside to inside.")
_AS_TEXT = tuple(Input(line.name, line.label, line.aliases) for line in (SURFACE, PHREATIC, inputs.ASSESSMENT_PROFILE))
SURFACE_TEXT, PROFILE_TEXT = _AS_TEXT[0], _AS_TEXT[-1]
SHAPE_INPUTS = (ID, *_AS_TEXT, *inputs.DIKE_POINTS, INNER_TOE, DIKE_X, inputs.PROFILE_MARK)
_OF_THE_LOADS = (LOAD_LOCATION, LEVEL_ALLOWANCE)


@dataclass(frozen=True, eq=False)
class Dike:
    """A cross-section as buildings need it."""

    name: str
    surface: Line
    bounds: tuple[float, ...]  # x between the zones: outer toe, both edges of the crest, inner toe
    profile: Line | None  # the assessment profile
    core: str = ""
    profile_asks: tuple[str, ...] = ()  # the inputs that could shorten a constructed profile
    left_out: float = 0.0  # the probability of the subsoil scenarios that it lacks

    @property
    def crest(self) -> float:
        """x of the middle of the crest."""
        return (self.bounds[1] + self.bounds[2]) / 2

    def zones(self, start: float, end: float) -> tuple[str, ...]:
        """The zones that lie between two distances, the one with the largest part first."""
        edges = (-np.inf, *self.bounds, np.inf)
        parts = {zone: min(end, high) - max(start, low) for zone, low, high in zip(ZONES, edges, edges[1:])}
        return tuple(sorted((zone for zone in ZONES if parts[zone] > 0), key=lambda zone: -parts[zone]))


class Dikes:
    """The rows of SECTIONS."""

    def __init__(self, sections: Table) -> None:
        self._shapes = read_objects(
            sections,
            (
                *SHAPE_INPUTS,
                inputs.DIKE_CORE,
                M_SLOPE,
                inputs.PROFILE_ASK,
                inputs.CUT_FOR,
                SCENARIO_PROBABILITY,
                *_OF_THE_LOADS,
            ),
        )
        self._shapes.need(SURFACE)
        self._read: dict[int, Dike | str] = {}
        self.ids: list[str] = list(self._shapes[ID])
        self.cut_for: list[str] = list(self._shapes[inputs.CUT_FOR])

    def __getitem__(self, row: int) -> Dike | str:
        """The section, or else what is wrong with it."""
        if row not in self._read:
            name = self.ids[row] or f"#{row + 1}"
            try:
                self._read[row] = self._dike(row, name)
            except InputError as error:
                self._read[row] = tr("Section {0} cannot be used: {1}").format(name, error)
        return self._read[row]

    def together(self, rows: Sequence[int]) -> Dike | str:
        """Rows with one id as one section: scenarios of one dike, which needs all that any of them needs."""
        found = [self[row] for row in rows]
        dikes = [dike for dike in found if isinstance(dike, Dike)]
        if len(dikes) < len(found):
            return next(dike for dike in found if isinstance(dike, str))
        weights = self._shapes[SCENARIO_PROBABILITY][list(rows)]
        left_out = 0.0 if np.isnan(weights).any() else missing_weight(weights.tolist())
        if len(dikes) == 1:
            return replace(dikes[0], left_out=left_out) if left_out else dikes[0]
        first, profiles = dikes[0], [dike.profile for dike in dikes if dike.profile is not None]
        if any(dike.bounds != first.bounds or not np.array_equal(dike.surface, first.surface) for dike in dikes):
            return tr("The layer SECTIONS has {0} sections with id '{1}'; expected one.").format(len(rows), first.name)
        return replace(
            first,
            profile=envelope(profiles) if len(profiles) == len(dikes) else None,
            core=first.core if all(dike.core == first.core for dike in dikes) else "",
            profile_asks=tuple(dict.fromkeys(name for dike in dikes for name in dike.profile_asks)),
            left_out=left_out,
        )

    def share_loads(self, row: int, buildings: Objects, building: int) -> None:
        """Hand the load location and the allowance that a section states to a building that has none."""
        for item in _OF_THE_LOADS:
            if item.name in buildings.values and not buildings.origins[item.name][building]:
                self._share(item, row, buildings, building)

    def share_model_factor(self, row: int, buildings: Objects, building: int) -> None:
        """Hand a section's own model factor to a building that is to be computed, and that has none."""
        items = (M_SLOPE, *M_SLOPE.spreads)
        if M_SLOPE.name in buildings.values and not any(buildings.origins[item.name][building] for item in items):
            for item in items:
                self._share(item, row, buildings, building)

    def _share(self, item: Input, row: int, buildings: Objects, building: int) -> None:
        if self._shapes.origins[item.name][row]:
            buildings.put(item, self._shapes.values[item.name][row], JOIN, building)

    def _dike(self, row: int, name: str) -> Dike:
        shapes = self._shapes
        return replace(
            read_dike(shapes, row, name),
            core=shapes[inputs.DIKE_CORE][row],
            profile_asks=tuple(filter(None, shapes[inputs.PROFILE_ASK][row].split(","))),
        )


def read_dike(shapes: Objects, row: int, name: str) -> Dike:
    """From objects that hold `SHAPE_INPUTS`. Raises `InputError` if the section cannot be used."""
    if faults := shapes.faults[row]:
        raise InputError(" ".join(faults.values()))
    surface, phreatic, profile = (_line(shapes, row, item) for item in _AS_TEXT)
    if surface is None or surface[-1, 0] == surface[0, 0]:
        raise InputError(f"{SURFACE.named()}: " + tr("expected {0}").format(SURFACE.expected()) + ".")
    lines = [line for line in (surface, phreatic, profile) if line is not None]
    if any(line[-1, 0] < line[0, 0] for line in lines):
        raise InputError(tr(REVERSED))
    given = [float(shapes[item][row]) for item in (*inputs.DIKE_POINTS, INNER_TOE)]
    shape = Section(surface, (), phreatic, given_inner_toe=None if np.isnan(given[-1]) else given[-1])
    if shows_the_wet_side(shape.mirrored()):
        raise InputError(tr(REVERSED))
    if not np.isnan(x := float(shapes[DIKE_X][row])):
        shape = on_ridge_at(shape, x)
    if shape.slope_height < _TOE_RELIEF:
        raise InputError(tr("Its surface shows no inner slope."))
    if has_second_ridge(shape):
        raise InputError(tr(TWO_RIDGES))
    if profile is not None and not profile[0, 0] <= shape.crest[0] <= profile[-1, 0]:
        raise InputError(tr("assessment_profile does not pass the crest; expected the same x as `surface`."))
    if profile is not None and profile[:, 1].max() < shape.crest[1] - shape.slope_height:
        raise InputError(tr("assessment_profile lies wholly under the dike; expected levels in m+NAP."))
    dike = Dike(name, surface, _bounds(shape, given), profile)
    text, mark = shapes[PROFILE_TEXT][row], shapes[inputs.PROFILE_MARK][row]
    if text and is_constructed(text, mark) and mark != profile_mark(text, dike):
        raise InputError(tr("Its surface or its toes have changed; construct its assessment_profile again."))
    return dike


def profile_mark(profile: str, dike: Dike) -> str:
    """Checksums of a constructed profile, and of the shape for which it was constructed."""
    return f"{_checksum(profile)}/{_checksum(format_line([*dike.surface, np.round(dike.bounds, 2)]))}"


def is_constructed(profile: str, mark: str) -> bool:
    return mark.partition("/")[0] == _checksum(profile)


def _checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"


def _line(shapes: Objects, row: int, item: Input) -> Line | None:
    text = shapes[item][row]
    try:
        return parse_line(text) if text else None
    except InputError as error:
        raise InputError(f"{item.named()}: {error}.") from None


def _bounds(shape: Section, given: list[float]) -> tuple[float, ...]:
    outer_crest, outer_toe = _edge_and_toe(mirror(shape.surface), -shape.crest[0], -shape.outer_toe)
    inner_crest, inner_toe = _edge_and_toe(shape.surface, shape.crest[0], shape.inner_toe)
    bounds = np.where(np.isnan(given), (-outer_toe, -outer_crest, inner_crest, inner_toe), given)
    if np.any(np.diff(bounds) < 0):
        raise InputError(
            tr(
                "The fields 'outer_toe', 'outer_crest', 'inner_crest' and 'inner_toe' put the toes and the crest out "
                "of order."
            )
        )
    return tuple(bounds.tolist())


def _edge_and_toe(surface: Line, crest: float, toe: float) -> tuple[float, float]:
    """Where the crest ends, and the slope with it. A berm belongs to the slope."""
    x, z = surface[surface[:, 0] >= crest].T
    edge = min(crest_edge(surface, crest, float(height(surface, crest))), toe)
    return edge, max(toe, float(x[np.argmax(z <= z[-1] + _TOE_RELIEF)]))
