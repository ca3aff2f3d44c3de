"""Hearing of every change in the layers that the guide uses, and in the layers that those take values from."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from . import origins
from .edits import JointUndo

_CHANGES = (
    *("layerModified", "dataChanged", "updatedFields", "editingStopped", "afterRollBack", "afterCommitChanges"),
    *("subsetStringChanged", "crsChanged", "dataSourceChanged"),
)


class Watcher(QObject):
    """It listens to every vector layer of the project, and tells of the watched ones."""

    changed = pyqtSignal(str)  # with the id of the layer
    removed = pyqtSignal(str)
    selected = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._watched: dict[str, tuple[QgsVectorLayer, JointUndo]] = {}
        self._expressions: dict[str, list[str]] = {}
        self._connections: dict[str, list[tuple[Any, Callable[..., None]]]] = {}  # by layer, and "" for the project
        project = QgsProject.instance()
        self._connect("", project.layersWillBeRemoved["QStringList"], self._removed)
        self._connect("", project.layersAdded, self._listen)
        self._connect("", project.customVariablesChanged, self._variables_changed)
        self._listen(project.mapLayers().values())

    def watch(self, layers: Iterable[QgsVectorLayer]) -> None:
        """A layer stays watched for as long as it is in the project, since its edits can still be undone."""
        for layer in (layer for layer in layers if layer.id() not in self._watched):
            self._listen([layer])
            self._watched[layer.id()] = layer, JointUndo(layer, self)
            self._expressions[layer.id()] = origins.expressions(layer)
            self._connect(layer.id(), layer.selectionChanged, lambda *_: self.selected.emit())

    def stop(self) -> None:
        for key in list(self._connections):
            self._release(key)

    def _listen(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and (key := layer.id()) not in self._connections:
                for name in _CHANGES:
                    self._connect(key, getattr(layer, name), partial(self._changed, layer))
                self._connect(key, layer.afterCommitChanges, partial(self._saved, layer))
                self._connect(key, layer.repaintRequested, self._compare_expressions)

    def _connect(self, key: str, signal: Any, slot: Callable[..., None]) -> None:
        signal.connect(slot)
        self._connections.setdefault(key, []).append((signal, slot))

    def _changed(self, other: QgsVectorLayer, *_: Any) -> None:
        for key, (layer, _undo) in list(self._watched.items()):
            if layer is other or origins.may_read(layer, other):
                self.changed.emit(key)

    def _saved(self, other: QgsVectorLayer) -> None:
        for key, (layer, _) in list(self._watched.items()):
            if layer is not other and origins.shares_source(layer, other):
                origins.forget_joined_values(layer)
                self.changed.emit(key)

    def _compare_expressions(self, *_: Any) -> None:
        """QGIS has no signal for another expression, but it redraws the layer."""
        for key, (layer, _undo) in list(self._watched.items()):
            if (now := origins.expressions(layer)) != self._expressions[key]:
                self._expressions[key] = now
                self.changed.emit(key)

    def _variables_changed(self) -> None:
        for key in [key for key, (layer, _) in self._watched.items() if origins.expressions(layer)]:
            self.changed.emit(key)

    def _removed(self, keys: list[str]) -> None:
        for key in keys:
            if key in self._connections and (layer := QgsProject.instance().mapLayer(key)) is not None:
                self._changed(layer)
            was_watched = key in self._watched
            self._release(key)
            if was_watched:
                self.removed.emit(key)

    def _release(self, key: str) -> None:
        if key in self._watched:
            self._watched.pop(key)[1].stop()
        for signal, slot in self._connections.pop(key, ()):
            signal.disconnect(slot)
