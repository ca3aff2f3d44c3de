"""Which feature is under review: it follows the active layer and its selection."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...processing.review.layer import LayerReview

_SETTLING = 100  # ms: an edit comes as a burst of signals
_EDITS = ("layerModified", "dataChanged", "updatedFields", "editingStopped", "subsetStringChanged", "crsChanged")


class Follower(QObject):
    """Any change in the project drops what was read, since any layer may hold the segments or the loads."""

    moved = pyqtSignal()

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
    def review(self) -> LayerReview | None:
        """Of the active layer, if it has result fields."""
        layer = self._iface.activeLayer()
        if self._review is None and isinstance(layer, QgsVectorLayer) and layer.isValid():
            context = QgsProcessingContext()
            context.setProject(QgsProject.instance())
            self._review = LayerReview(layer, context)
        return self._review if self._review and self._review.fields.has_results else None

    @property
    def row(self) -> int | None:
        """Of the selected features, the worst."""
        review = self.review
        ids = review.layer.selectedFeatureIds() if review else ()
        rows = {review.row_of[fid] for fid in ids if fid in review.row_of} if review else set()
        if len(rows) < 2 or review is None:
            return min(rows, default=None)
        return next((row for row in review.worst_first if row in rows), min(rows))

    def select_next(self, direction: int) -> None:
        """Select the next or the previous feature that needs attention."""
        review, row = self.review, self.row
        if review and (queue := review.worst_first):
            place = queue.index(row) + direction if row in queue else 0
            review.layer.selectByIds([review.features.features[queue[place % len(queue)]].id()])
            if review.layer.isSpatial():
                self._iface.mapCanvas().panToSelected(review.layer)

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
                self._connect(layer.id(), (layer.selectionChanged, self._selected), *edits)
        self.forget()

    def _removed(self, keys: list[str]) -> None:
        for key in keys:
            for signal, slot in self._connections.pop(key, ()):
                signal.disconnect(slot)
        self.forget()

    def _selected(self, *_: Any) -> None:
        self._timer.start(0)

    def forget(self, *_: Any) -> None:
        self._review = None
        self._timer.start(_SETTLING)
