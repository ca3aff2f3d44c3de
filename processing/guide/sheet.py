"""A layer at one moment, read and joined for each of its mechanisms."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ...core.assessment.needs import Need, assess_with_needs
from ...core.assessment.verdicts import UNDECIDED
from ...core.errors import InputError
from ...core.inputs.identity import ID, NAME
from ...core.inputs.objects import Objects
from ...core.inputs.reading import read_objects
from ...core.stopping import stop_if_asked
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import INPUT, LOADS, SEGMENTS
from ..reading.side_layers import mark_of
from ..reading.sources import Features, Source
from ..run import Run
from ..writing.fields import cell, result_index
from ..writing.recipe import Recipe, parts_among, recipe_result
from ..writing.write_back import field_for
from .choices import Choices
from .edits import Row
from .keys import key_of_table, keys_of_objects
from .kinds import new_algorithm, with_bed


class Outcome(NamedTuple):
    verdict: str
    note: str
    results: Row
    needs: list[Need]


class SideTable:
    """Segments, loads or another layer beside the objects. It is opened on the main thread, and read once."""

    def __init__(self, algorithm: AssessingAlgorithm, run: Run, name: str) -> None:
        self._source: Source | None = Source(algorithm, run, name)

    def read(self) -> tuple[Features, str]:
        if self._source is not None:
            features = self._source.read(stop_if_asked)
            self._read, self._source = (features, key_of_table(features)), None
        return self._read


SideTables = dict[tuple[str, str], SideTable]  # by the id of the layer and the name of the parameter


@dataclass(eq=False)
class Mechanism:
    """One algorithm on one layer. Without `objects`, `problem` says why the layers could not be joined.

    `stored` holds the results that are in the layer, by row. One that is not chosen only has those withdrawn.
    """

    algorithm: AssessingAlgorithm
    run: Run
    is_chosen: bool
    beside: dict[str, SideTable] = field(default_factory=dict)
    used: dict[str, str] = field(default_factory=dict)  # the marks of those layers
    room: int = 0  # for its recipe in the layer, in characters; 0 is no limit
    problem: str = ""
    objects: Objects | None = None
    keys: list[str] = field(default_factory=list)
    stored: dict[int, Row] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.algorithm.ID

    def prepare(self, features: Features, names: Sequence[object]) -> None:
        algorithm, method = self.algorithm, self.algorithm.METHOD
        self._fields = {
            result.name: (index, features.fields.at(index))
            for result in algorithm.writes()
            if (index := result_index(features.fields, result.name)) >= 0
        }
        for row, cells in enumerate(features.table.rows if method.results[0].name in self._fields else ()):
            self.keep(
                row, {name: cells[index] for name, (index, _) in self._fields.items() if cells[index] is not None}
            )
        self.keys = [""] * len(features.features)
        if self.problem or not (self.is_chosen or self.stored):
            return
        try:
            read = {name: table.read() for name, table in self.beside.items()}
            layers = {INPUT: features, **{name: table for name, (table, _) in read.items()}}
            objects = algorithm.joined(self.run, layers)
            algorithm.complete(self.run, objects, layers)
            if method.across_layer:
                method.across_layer(objects)
        except (InputError, QgsProcessingException) as error:
            self.problem = str(error)
            return
        self.objects, self._recipe = objects, Recipe.of_run(algorithm, self.run, self.used)
        self._parts = parts_among(features, objects)
        places = [(feature.id(), bytes(feature.geometry().asWkb())) for feature in features.features]
        # A path or a cross-section goes to an object by its name or its place, so any object may take it from another.
        rivals = (places, names) if read.keys() - {SEGMENTS, LOADS} else ()
        shared = self._recipe.text(), {name: key for name, (_, key) in read.items()}, features.crs.toProj(), rivals
        self.keys = keys_of_objects(objects, places, shared)

    def keep(self, row: int, results: Row) -> None:
        """Record what the layer holds."""
        self.stored[row] = results
        if not self.verdict(row):
            del self.stored[row]

    def verdict(self, row: int) -> str:
        """The one in the layer."""
        return str(self.stored.get(row, {}).get(self.algorithm.METHOD.results[0].name) or "")

    def is_awaited(self, row: int) -> bool:
        return self.verdict(row) == UNDECIDED and not self.stored[row].get(self._recipe_name)

    def recipes(self, rows: Sequence[int]) -> list[Row]:
        if self.objects is None or not rows:
            return [{self._recipe_name: self.problem} for _ in rows]  # which no layer holds
        at = np.array(rows, dtype=int)
        texts = self._recipe.column(self.algorithm.METHOD, self.objects, at, self._parts, [self.room])
        return [{self._recipe_name: text} for text in texts]

    def assess(self, rows: Sequence[int]) -> list[Outcome]:
        if self.objects is None:
            return []
        method = self.algorithm.METHOD
        columns, needs = assess_with_needs(method, self.objects.subset(np.array(rows, dtype=int)))
        verdicts, notes = columns[method.results[0].name], columns[method.results[-1].name]
        return [
            Outcome(
                verdicts[at], notes[at], {r.name: columns[r.name][at] for r in method.results} | {**recipe}, needs[at]
            )
            for at, recipe in enumerate(self.recipes(rows))
        ]

    def holds(self, row: int, results: Row) -> bool:
        """Whether the layer holds these results. Notes are not compared, since they depend on the language."""
        stored, note = self.stored.get(row), self.algorithm.METHOD.results[-1].name
        return stored is not None and all(
            self._same(name, stored.get(name), value) for name, value in results.items() if name != note
        )

    @property
    def _recipe_name(self) -> str:
        return recipe_result(self.algorithm.METHOD.prefix).name

    def _same(self, name: str, stored: Any, value: Any) -> bool:
        if stored is value:
            return True
        written = cell(value, self._fields[name][1]) if name in self._fields else value
        if isinstance(stored, float) and isinstance(written, float):
            return math.isclose(stored, written, rel_tol=1e-6, abs_tol=1e-14)
        return bool(stored == written or (stored in (None, "") and written in (None, "")))


class Sheet:
    """Make it on the main thread, and `read` it on any."""

    def __init__(self, choices: Choices, layer: QgsVectorLayer, tables: SideTables) -> None:
        self.layer_id, self._held, self._columns = layer.id(), Features.held(layer), choices.corrections(layer)
        self.is_read, self.ids, self.titles, self.codes = False, list[int](), list[str](), list[str]()
        self.row_of: dict[int, int] = {}
        context, chosen = QgsProcessingContext(), with_bed(choices.mechanisms(layer))
        context.setProject(QgsProject.instance())
        self.mechanisms: dict[str, Mechanism] = {}
        for name in with_bed(choices.offered(layer)):
            run = Run(choices.parameters(name, layer), context, QgsProcessingFeedback())
            self.mechanisms[name] = mechanism = Mechanism(new_algorithm(name), run, name in chosen)
            mechanism.room = field_for(layer, recipe_result(mechanism.algorithm.METHOD.prefix)).length()
            _open_side_tables(mechanism, tables)

    def read(self) -> None:
        features = self._held(stop_if_asked)
        self.ids = [feature.id() for feature in features.features]
        self.row_of = {fid: row for row, fid in enumerate(self.ids)}
        self.codes, _, self.titles = identities(features, self._columns)
        for mechanism in self.mechanisms.values():
            stop_if_asked()
            mechanism.prepare(features, (self.codes, self.titles))
        self.is_read = True
        del self._held  # an open source would keep its file locked


def identities(features: Features, corrections: Mapping[str, str]) -> tuple[list[str], list[str], list[str]]:
    """The ids, the names, and what to call each feature."""
    named = read_objects(features.table, (ID, NAME), replaced=_replaced(features, corrections))
    codes, names = list(named[ID]), list(named[NAME])
    return codes, names, [name or code or f"#{one.id()}" for name, code, one in zip(names, codes, features.features)]


def _open_side_tables(mechanism: Mechanism, tables: SideTables) -> None:
    try:
        for name, layer in mechanism.run.parameters.items():
            if isinstance(layer, QgsVectorLayer):
                if (layer.id(), name) not in tables:
                    tables[layer.id(), name] = SideTable(mechanism.algorithm, mechanism.run, name)
                mechanism.beside[name], mechanism.used[name] = tables[layer.id(), name], mark_of(layer)
    except (InputError, QgsProcessingException) as error:
        mechanism.problem = str(error)


def _replaced(features: Features, corrections: Mapping[str, str]) -> dict[str, list[object]]:
    indices = {item: features.fields.indexOf(name) for item, name in corrections.items()}
    blank: list[object] = [None] * len(features.features)
    return {item: features.table.column(index) if index >= 0 else blank for item, index in indices.items()}
