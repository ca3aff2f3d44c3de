"""The subsoil under a building: each row of its section, as slope stability and piping read it."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from typing import NamedTuple

import numpy as np

from ..dikes.piping import inputs as piping
from ..dikes.slopes.inputs import OWN_SOILS, SECTION_INPUTS
from ..dikes.slopes.reading import need_sections
from ..dikes.slopes.section import Section
from ..dikes.slopes.soils import LAYERS, Layers, layers_of, read_soils, soils_name, warn_of_unknown_sections
from ..errors import InputError
from ..inputs.declarations import Input
from ..inputs.identity import ID
from ..inputs.lines import parse_line
from ..inputs.objects import Objects
from ..inputs.reading import read_objects
from ..inputs.subsoil import SCENARIO_PROBABILITY, WEIGHT_ROUNDING
from ..tables.files import Warn
from ..tables.table import Table
from ..text import tr
from .contribution import Doubt
from .dikes import REVERSED, SURFACE_TEXT, Dike
from .placement import SECTIONS

SOILS = "SOILS"  # the parameter
SUBSOILS = "subsoils"  # attached to buildings: the `Subsoils` of their run


class SubsoilRow(NamedTuple):
    """`weight` is NaN unless it is a scenario. `piping` is one object with the inputs of piping under a dike."""

    section: Section
    weight: float
    piping: Objects


class Subsoils:
    """The rows of SECTIONS with their layers in SOILS, each read when a building needs it.

    It warns of layers that no section takes.
    """

    def __init__(self, sections: Table, soils: Table | None, warn: Warn) -> None:
        self._table, self._soils = sections, None if soils is None else read_soils(soils)
        self._names = read_objects(sections, (ID, OWN_SOILS, SURFACE_TEXT))
        if layers := self._soils:
            names = (soils_name(layers, own, id_) for own, id_ in zip(self._names[OWN_SOILS], self._names[ID]))
            warn_of_unknown_sections(layers, names, warn)
        self._by_name = defaultdict(list)
        for row, name in enumerate(self._names[ID]):
            self._by_name[name or f"#{row + 1}"].append(row)
        self._read = cache(self._read_row)

    def rows_of(self, dike: Dike) -> list[int]:
        """Those with its name and its surface."""
        rows = self._by_name[dike.name]
        return rows if len(rows) == 1 else [row for row in rows if self._has_surface(row, dike)]

    def of(self, dike: Dike) -> list[SubsoilRow] | Doubt:
        """All its rows, or else why the dike cannot be computed."""
        found = [self._read(row) for row in self.rows_of(dike)]
        doubts = [one for one in found if isinstance(one, Doubt)]
        rows = [one for one in found if isinstance(one, SubsoilRow)]
        weights = np.array([one.weight for one in rows])
        if not doubts and not np.isnan(weights).all() and not weights.sum() <= 1 + WEIGHT_ROUNDING:
            text = tr("The values of scenario_probability of its rows do not add up to 1.")
            doubts.append(Doubt(text, (SCENARIO_PROBABILITY.name,)))
        if doubts:
            return Doubt(tr("Section {0} cannot be computed: {1}").format(dike.name, doubts[0].text), doubts[0].asks)
        return [one for one in rows if one.weight != 0] or rows

    def _has_surface(self, row: int, dike: Dike) -> bool:
        try:
            return np.array_equal(parse_line(self._names[SURFACE_TEXT][row]), dike.surface)
        except InputError:
            return False

    def _read_row(self, row: int) -> SubsoilRow | Doubt:
        if self._soils is None:
            return Doubt(tr("The table SOILS is not given."), (SOILS,))
        layers = layers_of(self._soils, soils_name(self._soils, self._names[OWN_SOILS][row], self._names[ID][row]))
        one = self._with_layers(row, (*SECTION_INPUTS, SCENARIO_PROBABILITY), layers)
        section: Section | None = need_sections(one)[0]
        if section is None:
            asks = (SOILS if name == OWN_SOILS.name else name for name in one.faults[0])
            return Doubt(" ".join(one.faults[0].values()), tuple(asks))
        if section.sign < 0:
            return Doubt(tr(REVERSED), (SECTIONS,))
        return SubsoilRow(section, float(one[SCENARIO_PROBABILITY][0]), self._with_layers(row, piping.INPUTS, layers))

    def _with_layers(self, row: int, inputs: tuple[Input, ...], layers: Layers | None) -> Objects:
        one = read_objects(self._table.subset([row]), inputs)
        one.attached[LAYERS] = np.full(1, None)
        one.attached[LAYERS][0] = layers
        return one
