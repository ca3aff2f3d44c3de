"""Hearing of every change in the layers that the guide uses."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from .edits import JointUndo

_CHANGES = (
    *("layerModified", "dataChanged", "updatedFields", "editingStopped", "afterRollBack", "afterCommitChanges"),
    *("subsetStringChanged", "crsChanged", "dataSourceChanged"),
)


class Watcher(QObject):
    changed = pyqtSignal(str)  # with the id of the layer
    removed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._watched: dict[str, tuple[QgsVectorLayer, Callable[..., None], JointUndo]] = {}
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._removed)

    def watch(self, layers: Iterable[QgsVectorLayer]) -> None:
        """A layer stays watched for as long as it is in the project, since its edits can still be undone."""
        for layer in (layer for layer in layers if layer.id() not in self._watched):
            slot = partial(self._changed, layer.id())
            for name in _CHANGES:
                getattr(layer, name).connect(slot)
            self._watched[layer.id()] = layer, slot, JointUndo(layer, self)

    def stop(self) -> None:
        QgsProject.instance().layersWillBeRemoved["QStringList"].disconnect(self._removed)
        for key in list(self._watched):
            self._release(key)

    def _changed(self, key: str, *_: Any) -> None:
        self.changed.emit(key)

    def _removed(self, keys: list[str]) -> None:
        for key in (key for key in keys if key in self._watched):
            self._release(key)
            self.removed.emit(key)

    def _release(self, key: str) -> None:
        layer, slot, undo = self._watched.pop(key)
        undo.stop()
        for name in _CHANGES:
            getattr(layer, name).disconnect(slot)
