"""A window with a map and an active layer: as much of the desktop as a dock needs, for tests and benchmarks."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QMainWindow

_TICK = 5  # ms


class PlainWindow(QMainWindow):
    """It serves as `iface`."""

    currentLayerChanged = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._active = None
        self.setCentralWidget(QgsMapCanvas())
        self.resize(1366, 600)  # what the menus and the toolbars leave of 768

    def mainWindow(self) -> QMainWindow:
        return self

    def mapCanvas(self) -> Any:
        return self.centralWidget()

    def activeLayer(self) -> Any:
        return self._active

    def setActiveLayer(self, layer: Any) -> None:
        self._active = layer
        self.currentLayerChanged.emit(layer)


def spin(until: Callable[[], object], first: Callable[[], object] = lambda: None, patience: float = 600) -> float:
    """Do `first`, and run the event loop `until` something holds. Returns its longest pause in seconds."""
    loop, timer, ticks = QEventLoop(), QTimer(), [time.monotonic()]

    def tick() -> None:
        ticks.append(time.monotonic())
        if until() or ticks[-1] - ticks[0] > patience:
            timer.stop()
            loop.quit()

    first()
    timer.timeout.connect(tick)
    timer.start(_TICK)
    loop.exec()
    if ticks[-1] - ticks[0] > patience:
        raise TimeoutError
    return max(later - earlier for earlier, later in zip(ticks, ticks[1:]))
