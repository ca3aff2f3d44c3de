"""Choosing the layer for one role, such as the structures or the loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox

from .parts import Guide, narrow


class LayerBox(QgsMapLayerComboBox):
    """Only the user changes the choice: QGIS by itself moves such a box to another layer when one comes or goes."""

    def __init__(self, guide: Guide, role: str, title: str) -> None:
        super().__init__()
        self._session, self._role = guide.session, role
        self.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        self.setAllowEmptyLayer(True)
        self.setAccessibleName(title)
        narrow(self)
        self.activated.connect(guide.guarded(self._choose))

    def refresh(self) -> None:
        if self.currentLayer() is not (layer := self._session.choices.layer(self._role)):
            self.blockSignals(True)
            self.setLayer(layer)
            self.blockSignals(False)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def _choose(self) -> None:
        self._session.choices.choose(self._role, self.currentLayer())
        self._session.apply_choices()
