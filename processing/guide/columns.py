"""Which column of a layer holds which input, and the user's corrections to that."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ...core.inputs.declarations import Input
from ...core.tables.names import find_fields, split_unit
from .choices import Choices
from .kinds import inputs_of, result_names


class LayerColumns:
    """The columns of `layer` as they are now."""

    def __init__(self, choices: Choices, layer: QgsVectorLayer) -> None:
        self._choices, self._layer_id = choices, layer.id()
        self.inputs = inputs_of(choices.offered(layer))
        self.corrections = choices.corrections(layer)
        keys = {layer.fields().at(index).name() for index in layer.primaryKeyAttributes()} & {"fid"}
        self.names = [name for name in layer.fields().names() if name.lower() not in result_names() | keys]
        self._bare = [split_unit(name)[0] for name in self.names]

    def of(self, item: Input) -> list[str]:
        """The columns that `item` is read from."""
        if item.name in self.corrections:
            return list(filter(None, [self.corrections[item.name]]))
        return self._recognised(item)

    def meanings(self) -> dict[str, list[Input]]:
        """For each column, the inputs that are read from it."""
        found: dict[str, list[Input]] = {name: [] for name in self.names}
        for item in self.inputs:
            for name in self.of(item):
                found.setdefault(name, []).append(item)
        return found

    def correct(self, column: str, meant: Input | None) -> None:
        """From now on `column` holds `meant` and nothing else."""
        for item in self.meanings()[column]:
            self.assign(item, [name for name in self.of(item) if name != column][:1])
        if meant is not None:
            self.assign(meant, [column])

    def assign(self, item: Input, columns: Sequence[str]) -> None:
        """Read `item` from this one column, or from none. What is recognised anyway needs no correction."""
        stored = self._choices.columns.setdefault(self._layer_id, {})
        for corrections in (stored, self.corrections):
            corrections[item.name] = columns[0] if columns else ""
            if list(columns) == self._recognised(item):
                del corrections[item.name]

    def _recognised(self, item: Input) -> list[str]:
        return [self.names[index] for index in find_fields(self._bare, item.name, item.aliases)]
