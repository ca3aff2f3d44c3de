"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import OverrideCursor

from ..core.text import tr
from ..processing.algorithms.import_hrd import ImportHrd
from ..processing.example.project import add_example
from ..processing.manual import open_page
from ..processing.provider import ICON
from .library_offer import LibraryOffer
from .panel.dock import ReviewPanel
from .panel.docking import add_tabbed

TITLE = "&Keringtoets"


def _model_actions() -> Any:
    """They rest on the insides of the Processing plugin, which a later QGIS may lack. The models run without them."""
    try:
        from .models import ModelActions

        return ModelActions()
    except (ImportError, AttributeError):
        return None


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.actions: list[QAction] = []
        self.models = _model_actions()
        self.library_offer = LibraryOffer(iface)
        ImportHrd.when_library_is_missing.append(self.library_offer)
        self.panel = ReviewPanel(iface)
        add_tabbed(iface, self.panel)
        self.add("keringtoetsShowReview", tr("Review panel"), lambda: self.panel.setUserVisible(True))
        iface.addToolBarIcon(self.actions[0])
        self.add("keringtoetsExample", tr("Open the example"), lambda: self.open_example(assessed=False))
        self.add("keringtoetsAssessed", tr("Open the example, assessed"), lambda: self.open_example(assessed=True))
        self.add("keringtoetsManual", tr("Manual"), open_page)

    def add(self, name: str, title: str, respond: Callable[[], None]) -> None:
        action = QAction(QIcon(str(ICON)), title, self.iface.mainWindow())
        action.setObjectName(name)
        action.triggered.connect(lambda: respond())
        self.iface.addPluginToMenu(TITLE, action)
        self.actions.append(action)

    def remove(self) -> None:
        if self.models is not None:
            self.models.remove()
        ImportHrd.when_library_is_missing.remove(self.library_offer)
        self.panel.shut_down()
        self.iface.removeDockWidget(self.panel)
        self.panel.setParent(None)
        self.panel.deleteLater()
        self.iface.removeToolBarIcon(self.actions[0])
        for action in self.actions:
            self.iface.removePluginMenu(TITLE, action)
            action.setParent(None)
        self.actions.clear()

    def open_example(self, assessed: bool) -> None:
        """Each time a fresh copy, kept in the user's profile so that a saved project finds it again."""
        try:
            examples = Path(QgsApplication.qgisSettingsDirPath()) / "keringtoets-examples"
            examples.mkdir(parents=True, exist_ok=True)
            geopackage = Path(tempfile.mkdtemp(prefix="", dir=examples)) / "example.gpkg"
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                layers = add_example(QgsProject.instance(), geopackage, assessed)
        except (OSError, QgsProcessingException) as error:
            self.iface.messageBar().pushCritical("Keringtoets", str(error))
            return
        self.iface.setActiveLayer(layers["structures"])
        if assessed:
            self.panel.setUserVisible(True)
        # Later, because the canvas zooms out by itself when it gets its first layers.
        QTimer.singleShot(0, self._zoom)

    def _zoom(self) -> None:
        self.iface.zoomToActiveLayer()
        self.iface.mapCanvas().zoomByFactor(1.2)
