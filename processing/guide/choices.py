"""What the user chose in the guide. The project keeps it, with layers by their ids."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.errors import InputError
from ...core.structures.bed_protection import OWN_VALUE
from ...core.structures.inputs import TYPE, TYPE_OF_LAYER
from ...core.tables.names import find_fields, name_key
from ...core.text import tr
from ..reading import side_layers
from ..reading.parameters import SEGMENTS, TARGET_YEAR, mapping_name
from ..reading.whole import layer_title
from .kinds import KINDS, SHARED, Kind, declared, inputs_of, role_of, side_layers_of

_ENTRY = "keringtoets", "guide"
_NOTHING = "(NULL)"  # as an expression, since a bare word would be taken for a constant


@dataclass
class Choices:
    """`layers` holds a layer's id for each kind of object, and for each role beside it, such as SEGMENTS.

    `columns` holds the user's corrections for each layer: the column of an input, or "" if no column holds it.
    Nothing is written into a layer until the user has `started`, by moving on from these choices.
    """

    layers: dict[str, str] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)  # mechanisms
    options: dict[str, int] = field(default_factory=dict)
    columns: dict[str, dict[str, str]] = field(default_factory=dict)
    year: int = 0
    started: bool = False

    @classmethod
    def load(cls) -> Choices:
        """What is damaged, or comes from a later release, is passed over."""
        try:
            stored = dict(json.loads(QgsProject.instance().readEntry(*_ENTRY)[0]))
        except (ValueError, TypeError):
            return cls()
        blank = asdict(cls())
        return cls(**{name: value for name, value in stored.items() if type(value) is type(blank.get(name, ()))})

    def save(self) -> None:
        QgsProject.instance().writeEntry(*_ENTRY, json.dumps(asdict(self)))

    def layer(self, role: str) -> QgsVectorLayer | None:
        found = QgsProject.instance().mapLayer(self.layers.get(role, ""))
        return found if isinstance(found, QgsVectorLayer) else None

    def beside(self, mechanism: str, parameter: str) -> QgsVectorLayer | None:
        return self.layer(role_of(mechanism, parameter))

    def choose(self, role: str, layer: QgsVectorLayer | None) -> None:
        self.layers[role] = "" if layer is None else layer.id()
        if kind := next((kind for kind in KINDS if kind.name == role), None):
            if layer is not None:
                self._suggest(kind, layer)
        elif layer is not None:
            side_layers.remember(role.rpartition(":")[2], layer)  # so that the review panel finds it

    def subjects(self) -> list[QgsVectorLayer]:
        """The layers that are assessed. One layer may serve as two kinds."""
        layers = (self.layer(kind.name) for kind in KINDS)
        return list({layer.id(): layer for layer in layers if layer is not None}.values())

    def offered(self, layer: QgsVectorLayer) -> list[str]:
        """The mechanisms that there are for the objects in `layer`."""
        return [name for kind in KINDS if self.layers.get(kind.name) == layer.id() for name in kind.mechanisms]

    def mechanisms(self, layer: QgsVectorLayer) -> list[str]:
        return [name for name in self.offered(layer) if name not in self.left_out]

    def all_mechanisms(self) -> list[str]:
        return [name for layer in self.subjects() for name in self.mechanisms(layer)]

    def filtered(self) -> list[QgsVectorLayer]:
        """The layers whose filter may hide a neighbour, a path or a soil. One on segments or loads is a choice."""
        own = ((m, name) for m in self.all_mechanisms() for name in side_layers_of([m]) if name not in SHARED)
        layers = (*self.subjects(), *(self.beside(*role) for role in own))
        return list({one.id(): one for one in layers if one is not None and one.subsetString()}.values())

    def filter_warning(self) -> str:
        text = tr(
            "Layer '{0}' has a filter, and what it hides may decide a verdict. Until it is removed the guide assesses "
            "and writes nothing, so the verdicts in the layer may be out of date. "
            "To work on a few objects, select them."
        )
        return next((text.format(layer_title(layer)) for layer in self.filtered()), "")

    def refuse_filters(self) -> None:
        if warning := self.filter_warning():
            raise InputError(warning)

    def corrections(self, layer: QgsVectorLayer) -> dict[str, str]:
        """A column that is gone, as after an undo, holds nothing."""
        names = layer.fields().names()
        return {item: name if name in names else "" for item, name in self.columns.get(layer.id(), {}).items()}

    def parameters(self, mechanism: str, layer: QgsVectorLayer) -> dict[str, Any]:
        """The values for a run of that algorithm on `layer`, other than the layer itself."""
        values: dict[str, Any] = {name: self.beside(mechanism, name) for name in side_layers_of([mechanism])}
        values |= {**self.options, TARGET_YEAR: self.year or None}
        values[OWN_VALUE.name] = list(OWN_VALUE.choices).index("lowest")  # the guide never raises the user's value
        if not find_fields(layer.fields().names(), TYPE.name, TYPE.aliases):
            values[mapping_name(TYPE)] = TYPE_OF_LAYER.get(name_key(layer.name()))
        corrections = self.corrections(layer)
        for item in (item for item in inputs_of([mechanism]) if item.name in corrections):
            values[mapping_name(item)] = corrections[item.name] or _NOTHING
        algorithm = declared(mechanism)
        return {name: v for name, v in values.items() if v is not None and algorithm.parameterDefinition(name)}

    def _suggest(self, kind: Kind, layer: QgsVectorLayer) -> None:
        """Fill in the layers beside it for which the project leaves no doubt."""
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        for name in (name for name in side_layers_of(kind.mechanisms) if self.beside(kind.mechanisms[0], name) is None):
            found = [one for one, _ in side_layers.candidates(name, context, layer) if not isinstance(one, str)]
            used = [one for one in found if one.id() in side_layers.remembered(name, QgsProject.instance())]
            alike = [one for one in found if name != SEGMENTS or self._may_be_segments(one)]
            if used or len(alike) == 1:
                self.choose(role_of(kind.mechanisms[0], name), (used or alike)[0])

    def _may_be_segments(self, layer: Any) -> bool:
        """Structures and dike sections may have a column with a norm too."""
        return layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry and layer not in self.subjects()
