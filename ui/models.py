"""Opening a ready-made model in the modeler, which the toolbox offers only for QGIS's own providers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog

from ..core.text import tr
from ..processing.models.base import ReadyModel


def open_in_modeler(model: ReadyModel) -> Any:
    """A copy, which the user can save as a model of their own."""
    dialog = ModelerDialog.create(model.editable())
    dialog.update_model.connect(_refresh_own_models)
    dialog.show()
    dialog.activate()
    return dialog


def _refresh_own_models() -> None:
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()


class _OpenInModeler(ContextAction):
    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Open a copy in the modeler")

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, ReadyModel)

    def execute(self) -> None:
        open_in_modeler(self.itemData)


class ModelActions:
    """The entry in the context menu of the toolbox."""

    def __init__(self) -> None:
        self.actions = [_OpenInModeler()]
        ProviderContextMenuActions.registerProviderContextMenuActions(self.actions)

    def remove(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions(self.actions)
        self.actions = []
