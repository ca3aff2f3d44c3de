"""What QGIS loads: the provider, and on the desktop the menu with the guide and the review panel."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingProvider

from .core.libraries import advice, missing_libraries
from .processing.idle_provider import IdleProvider
from .processing.language import speak

if TYPE_CHECKING:
    from .ui.menu import Menu


class KeringtoetsPlugin:
    """It imports the rest only once it knows that the libraries are there."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: QgsProcessingProvider | None = None
        self.menu: Menu | None = None
        self.advice = ""

    def initProcessing(self) -> None:
        if self.provider is not None:
            return
        speak()
        if missing := missing_libraries():
            self.advice = advice(missing)
            self.provider = IdleProvider(self.advice)
            QgsMessageLog.logMessage(self.advice, "Keringtoets", Qgis.MessageLevel.Critical)
            if self.iface is None:
                print(self.advice, file=sys.stderr)  # qgis_process shows no log
        else:
            from .processing.provider import Provider

            self.provider = Provider()
        QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.advice:
            self.iface.messageBar().pushMessage("Keringtoets", self.advice, Qgis.MessageLevel.Critical, 0)
            return
        from .ui.menu import Menu  # qgis_process has no widgets

        self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.menu = self.provider = None
