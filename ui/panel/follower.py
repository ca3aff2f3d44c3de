"""Which feature is under review: it follows the active layer and its selection."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...processing.review.layer import LayerReview
from ...processing.review.stored import reviewed_in

_SETTLING = 100  # ms: an edit comes as a burst of signals
_EDITS = ("layerModified", "dataChanged", "updatedFields", "editingStopped", "subsetStringChanged", "crsChanged")


class Follower(QObject):
    """Any change in the project drops what was read, since any layer may hold the segments or the loads."""

    left = pyqtSignal()  # at once: what is shown may no longer be true
    moved = pyqtSignal()  # when the changes have settled

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._iface = iface
        self._review: LayerReview | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.moved)
        self._connections: dict[str, list[tuple[Any, Callable[..., None]]]] = {}
        project = QgsProject.instance()
        self._connect("", (iface.currentLayerChanged, self.forget), (project.layersAdded, self._added))
        self._connect("", (project.layersWillBeRemoved["QStringList"], self._removed))
        self._added(list(project.mapLayers().values()))

    @property
    def is_settled(self) -> bool:
        return not self._timer.isActive()

    @property
    def layer(self) -> QgsVectorLayer | None:
        """The active layer, if it has result fields."""
        layer = self._iface.activeLayer()
        return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() and reviewed_in(layer.fields()) else None

    @property
    def review(self) -> LayerReview | None:
        """Of that layer. Only a worker may read it."""
        if self._review is None and (layer := self.layer) is not None:
            context = QgsProcessingContext()
            context.setProject(QgsProject.instance())
            self._review = LayerReview(layer, context)
        return self._review

    def select_next(self, queue: Sequence[int], direction: int) -> None:
        """Select the next or the previous feature in `queue`."""
        if queue and (layer := self.layer) is not None:
            selected = set(layer.selectedFeatureIds())
            place = next((at + direction for at, fid in enumerate(queue) if fid in selected), 0)
            layer.selectByIds([queue[place % len(queue)]])
            if layer.isSpatial():
                self._iface.mapCanvas().panToSelected(layer)

    def stop(self) -> None:
        self._removed(list(self._connections))
        self._timer.stop()

    def _connect(self, key: str, *pairs: tuple[Any, Callable[..., None]]) -> None:
        for signal, slot in pairs:
            signal.connect(slot)
        self._connections.setdefault(key, []).extend(pairs)

    def _added(self, layers: list[Any]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer):
                edits = ((getattr(layer, name), self.forget) for name in _EDITS)
                self._connect(layer.id(), (layer.selectionChanged, partial(self._selected, layer.id())), *edits)
        self.forget()

    def _removed(self, keys: list[str]) -> None:
        for key in keys:
            for signal, slot in self._connections.pop(key, ()):
                signal.disconnect(slot)
        self.forget()

    def _selected(self, key: str, *_: Any) -> None:
        if (active := self._iface.activeLayer()) is not None and active.id() == key:
            self._timer.start(0)
            self.left.emit()

    def look_again(self, *_: Any) -> None:
        self._timer.start(0)

    def forget(self, *_: Any) -> None:
        self._review = None
        self._timer.start(_SETTLING)
        self.left.emit()
