"""How a result was computed, kept in a field beside it so that it travels with the feature."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingAlgorithm

from ...core.arrays import Array, Rows
from ...core.assembly.parts import PART_OF, Parts, parts_in, parts_of
from ...core.assessment.fingerprint import fingerprints, input_marks
from ...core.assessment.method import Method, Result
from ...core.errors import InputError
from ...core.inputs.objects import DERIVED, Objects
from ...core.text import N_, tr
from ..reading.parameters import CARRY_ON, INPUT, WRITE_BACK
from ..reading.sources import Features
from ..run import Run

FORMAT = 1
_LONGEST = 100_000  # characters
_MARKS = re.compile(r" ((?:[\w-]{4})*);\s*")
LAYER_TYPES = ("source", "vector", "raster")
_NO_EFFECT = (INPUT, WRITE_BACK, CARRY_ON)
# By parameter type, the method of an algorithm that reads it.
_READERS = {
    "enum": "parameterAsEnum",
    "boolean": "parameterAsBoolean",
    "number": "parameterAsDouble",
    "distance": "parameterAsDouble",
    "expression": "parameterAsString",
    "string": "parameterAsString",
    "field": "parameterAsString",
}


def recipe_result(prefix: str) -> Result:
    return Result(f"run_{prefix}", N_("The settings of the run, for the review panel and the report"), text=True)


def unknown_recipe() -> InputError:
    return InputError(tr("This version of Keringtoets does not know the settings of its run."))


def parts_among(features: Features, objects: Objects, chosen: Sequence[int] | None = None) -> list[Parts]:
    """As `parts_of`."""

    def where(row: int) -> str:
        return str(features.features[row].geometry().boundingBox().center().toString(5))

    return parts_of(features.table, objects, where, chosen)


def is_setting(parameter: Any) -> bool:
    """Whether a parameter is a plain value that bears on the result."""
    return parameter is not None and parameter.type() in _READERS and parameter.name() not in _NO_EFFECT


@dataclass(frozen=True)
class Recipe:
    """`layers` names the layer parameters that were filled in, and `settings` holds the others that were changed.

    `counted` keeps the length effects that came from the whole layer, since an output may hold only a selection.
    `marks` tell which input changed. They come last and may be left out or cut off, so they take no room from the rest.
    `used` holds a mark of each of the `layers`, and is the next to be left out.
    `part_of` tells of objects in its segment that a selection left out. It comes first, so that no cut takes it.
    """

    algorithm: str
    layers: tuple[str, ...] = ()
    settings: Mapping[str, Any] = field(default_factory=dict)
    counted: Mapping[str, float] = field(default_factory=dict)
    fingerprint: str = ""
    marks: str | None = None
    used: tuple[str, ...] = ()
    part_of: Parts = ()

    @classmethod
    def of_run(cls, algorithm: QgsProcessingAlgorithm, run: Run, used: Mapping[str, str]) -> Recipe:
        """`used` holds the marks of the run's layers, by parameter."""
        filled = [p for p in algorithm.parameterDefinitions() if run.has(p.name()) and p.name() != INPUT]
        settings = {}
        for parameter in filter(is_setting, filled):
            value = getattr(algorithm, _READERS[parameter.type()])(run.parameters, parameter.name(), run.context)
            if value not in (parameter.defaultValue(), ""):
                settings[parameter.name()] = value
        layers = tuple(p.name() for p in filled if p.type() in LAYER_TYPES)
        return cls(algorithm.name(), layers, settings, used=tuple(used.get(name, "") for name in layers))

    @classmethod
    def parse(cls, text: object) -> Recipe:
        try:
            version, algorithm, checksum, rest = str(text).split(" ", 3)
            if int(version[1:]) > FORMAT or len(rest) > _LONGEST:
                raise unknown_recipe()
            stored, end = json.JSONDecoder().raw_decode(rest.lstrip())
            marks = _MARKS.fullmatch(rest.lstrip(), end)
            counted = {name: float(value) for name, value in stored.get("counted", {}).items()}
            layers, settings = tuple(dict.fromkeys(map(str, stored.get("layers", ())))), {**stored.get("set", {})}
            used = tuple(map(str, stored.get("used", ())))
            return cls(
                algorithm, layers, settings, counted, checksum, marks[1] if marks else None, used, parts_in(rest)
            )
        except InputError:
            raise
        except (ValueError, TypeError, AttributeError, RecursionError, OverflowError):
            raise InputError(tr("The settings of its run are missing or cut off. Run the algorithm again.")) from None

    def text(self, room: float = math.inf) -> str:
        """Such as `v1 closure 1f0c22ab {"layers":["LOADS"]}`. Bare JSON would not stay text in a GeoJSON file."""
        parts = {PART_OF: self.part_of, "layers": self.layers, "set": self.settings, "counted": self.counted}
        filled = {key: value for key, value in {**parts, "used": self.used}.items() if value}
        text = f"v{FORMAT} {self.algorithm} {self.fingerprint} {json.dumps(filled, separators=(',', ':'))}"
        if len(text) > room and self.used:
            return replace(self, used=(), marks=None).text()
        marked = text if self.marks is None else f"{text} {self.marks};"
        return marked if len(marked) <= room else text

    def column(
        self, method: Method, objects: Objects, rows: Rows, parts: Sequence[Parts], widths: Iterable[int] = ()
    ) -> Array:
        """The text for each of the objects at `rows`, for fields of these `widths`. A width of 0 is no limit.

        `parts` holds those of all objects.
        """
        room = min((width for width in widths if width > 0), default=math.inf)
        names = [name for name, origins in objects.origins.items() if name.startswith("n_") and DERIVED in origins]
        texts = []
        for row, checksum, marks in zip(rows, fingerprints(method, objects, rows), input_marks(method, objects, rows)):
            counted = {
                name: float(objects.values[name][row]) for name in names if objects.origins[name][row] == DERIVED
            }
            texts.append(
                replace(self, counted=counted, fingerprint=checksum, marks=marks, part_of=parts[row]).text(room)
            )
        return np.array(texts, dtype=object)
