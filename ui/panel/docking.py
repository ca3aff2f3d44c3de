"""A place for a dock that leaves it the full height of a small screen."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QMainWindow

_RIGHT = Qt.DockWidgetArea.RightDockWidgetArea
_TOOLBOX = "ProcessingToolbox"


def add_tabbed(iface: Any, dock: QDockWidget) -> None:
    """Add `dock`, hidden. When it is first shown, it becomes a tab beside the Processing toolbox.

    That waits because QGIS may load Processing after this plugin. It happens once, so a user's own layout stays.
    """
    iface.addDockWidget(_RIGHT, dock)
    dock.hide()
    setting = f"keringtoets/tabbed/{dock.objectName()}"
    if not QgsSettings().value(setting, False, bool):
        shown = QTimer(dock)
        shown.setSingleShot(True)
        shown.timeout.connect(lambda: _tab_once(iface.mainWindow(), dock, setting))
        dock.visibilityChanged.connect(lambda visible: shown.start(0) if visible else None)


def _tab_once(window: QMainWindow, dock: QDockWidget, setting: str) -> None:
    """Without a toolbox on the right, it joins the plugin's other dock."""
    docked = [d for d in window.findChildren(QDockWidget) if window.dockWidgetArea(d) == _RIGHT and not d.isFloating()]
    if QgsSettings().value(setting, False, bool) or dock not in docked:
        return
    QgsSettings().setValue(setting, True)
    toolbox = [other for other in docked if other.objectName() == _TOOLBOX]
    own = [other for other in docked if other.objectName().startswith("keringtoets") and other is not dock]
    if beside := toolbox + own:
        window.tabifyDockWidget(beside[0], dock)
        dock.raise_()
