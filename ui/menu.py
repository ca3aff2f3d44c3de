"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.text import tr
from ..processing.algorithms.import_hrd import ImportHrd
from ..processing.example.content import Content, topics
from ..processing.example.practice import practice_topics
from ..processing.example.task import ExampleTask
from ..processing.manual import open_page
from ..processing.provider import ICON
from .guide.dock import GuideDock
from .library_offer import LibraryOffer
from .panel.dock import ReviewPanel
from .panel.docking import add_tabbed, tab_once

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
        self.guide = GuideDock(iface)
        add_tabbed(iface, self.guide)
        self.guide.guide.review_asked.connect(self.show_panel)
        self._opening: Any = None
        self.add("keringtoetsShowGuide", tr("Guided assessment"), self.show_guide)
        iface.addToolBarIcon(self.actions[0])
        self.add("keringtoetsShowReview", tr("Review panel"), self.show_panel)
        self.add(
            "keringtoetsPractice", tr("Open the tutorial's data"), lambda: self.open_example(False, practice_topics)
        )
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
        if self.is_opening:
            self._opening.cancel()
        for dock in (self.guide, self.panel):
            dock.shut_down()
            self.iface.removeDockWidget(dock)
            dock.setParent(None)
            dock.deleteLater()
        self.iface.removeToolBarIcon(self.actions[0])
        for action in self.actions:
            self.iface.removePluginMenu(TITLE, action)
            action.setParent(None)
        self.actions.clear()

    def show_guide(self) -> None:
        tab_once(self.iface.mainWindow(), self.guide)
        self.guide.open()

    def show_panel(self) -> None:
        tab_once(self.iface.mainWindow(), self.panel)
        self.panel.setUserVisible(True)

    def open_example(self, assessed: bool, content: Content = topics) -> None:
        """Each time a fresh copy, kept in the user's profile so that a saved project finds it again."""
        if self.is_opening:
            return
        try:
            examples = Path(QgsApplication.qgisSettingsDirPath()) / "keringtoets-examples"
            examples.mkdir(parents=True, exist_ok=True)
            geopackage = Path(tempfile.mkdtemp(prefix="", dir=examples)) / "example.gpkg"
        except OSError as error:
            self._show_error(str(error))
            return
        self._opening = ExampleTask(QgsProject.instance(), geopackage, assessed, content)
        self._opening.opened.connect(lambda layers: self._opened(layers, assessed))
        self._opening.failed.connect(self._show_error)
        QgsApplication.taskManager().addTask(self._opening)
        if assessed:
            self.iface.messageBar().pushInfo("Keringtoets", tr("The example is being assessed in the background."))

    @property
    def is_opening(self) -> bool:
        return self._opening is not None and not sip.isdeleted(self._opening)

    def _opened(self, layers: dict[str, Any], assessed: bool) -> None:
        self.iface.setActiveLayer(layers["structures"])
        if assessed:
            self.show_panel()
        # Later, because the canvas zooms out by itself when it gets its first layers.
        QTimer.singleShot(0, self._zoom)

    def _show_error(self, text: str) -> None:
        self.iface.messageBar().pushCritical("Keringtoets", text)

    def _zoom(self) -> None:
        self.iface.zoomToActiveLayer()
        self.iface.mapCanvas().zoomByFactor(1.4)
