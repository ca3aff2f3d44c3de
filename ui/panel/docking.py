"""A place for a dock that leaves it the full height of a small screen."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget

_RIGHT = Qt.DockWidgetArea.RightDockWidgetArea
_TOOLBOX = "ProcessingToolbox"


def add_tabbed(iface: Any, dock: QDockWidget) -> None:
    """Add `dock`, hidden, as a tab beside the Processing toolbox, or else beside the plugin's other dock.

    QGIS afterwards restores the place that a user gave it.
    """
    window = iface.mainWindow()
    docked = [d for d in window.findChildren(QDockWidget) if window.dockWidgetArea(d) == _RIGHT and not d.isFloating()]
    toolbox = [other for other in docked if other.objectName() == _TOOLBOX]
    own = [other for other in docked if other.objectName().startswith("keringtoets")]
    iface.addDockWidget(_RIGHT, dock)
    if beside := toolbox + own:
        window.tabifyDockWidget(beside[0], dock)
    dock.hide()
