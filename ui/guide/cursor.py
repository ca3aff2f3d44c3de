"""The object that the guide is at. It follows the selection on the map, and moves it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ...processing.guide.sheet import Sheet
from .parts import DropDown, Guide, Soon


class Cursor(QObject):
    def __init__(self, guide: Guide) -> None:
        super().__init__(guide)
        self._session, self._canvas = guide.session, guide.iface.mapCanvas()
        self._iface = guide.iface
        self._canvas.selectionChanged.connect(self._selected)
        self._settle = Soon(self, self._stay_on_an_object)
        self._session.changed.connect(self._settle.ask)
        self._session.chosen.connect(self._settle.ask)

    @property
    def layer(self) -> QgsVectorLayer | None:
        layers = self._session.choices.subjects()
        return next((one for one in layers if one.id() == self._session.focus[0]), layers[0] if layers else None)

    @property
    def sheet(self) -> Sheet | None:
        layer = self.layer
        return None if layer is None else self._session.sheets.get(layer.id())

    @property
    def row(self) -> int | None:
        sheet, (layer_id, fid) = self.sheet, self._session.focus
        return sheet.row_of.get(fid) if sheet and sheet.layer_id == layer_id else None

    def go_to(self, layer: QgsVectorLayer, row: int) -> None:
        sheet = self._session.sheets.get(layer.id())
        if sheet is None or not sheet.ids:
            self._session.look_at(layer, 0)
            return
        fid = sheet.ids[row % len(sheet.ids)]
        self._session.look_at(layer, fid)
        self._iface.setActiveLayer(layer)
        layer.selectByIds([fid])
        if layer.isSpatial() and layer.getFeature(fid).hasGeometry():
            place = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.boundingBoxOfSelected())
            if not self._canvas.extent().intersects(place):
                self._canvas.panToSelected(layer)

    def stop(self) -> None:
        self._canvas.selectionChanged.disconnect(self._selected)

    def _selected(self, layer: Any) -> None:
        if layer in self._session.choices.subjects() and (ids := layer.selectedFeatureIds()):
            layer_id, fid = self._session.focus
            if not (layer_id == layer.id() and fid in ids):
                self._session.look_at(layer, min(ids))

    def _stay_on_an_object(self) -> None:
        layer, sheet = self.layer, self.sheet
        if layer is not None and sheet and sheet.ids and self.row is None and self._session.is_current(layer.id()):
            selected = (fid for fid in sorted(layer.selectedFeatureIds()) if fid in sheet.row_of)
            self._session.look_at(layer, next(selected, sheet.ids[0]))


class LayerSwitch(DropDown):
    """It shows only where there are several layers to assess."""

    def __init__(self, guide: Guide, cursor: Cursor) -> None:
        super().__init__()
        self._session, self._cursor = guide.session, cursor
        self.activated.connect(lambda index: cursor.go_to(self._session.choices.subjects()[index], 0))

    def refresh(self) -> None:
        layers = self._session.choices.subjects()
        if [self.itemText(index) for index in range(self.count())] != (names := [layer.name() for layer in layers]):
            self.clear()
            self.addItems(names)
        self.setCurrentIndex(layers.index(self._cursor.layer) if layers else -1)
        self.setVisible(len(layers) > 1)
