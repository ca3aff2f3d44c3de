"""A drop-down that shows labels, for a parameter whose values are ids. QGIS's own would show the ids."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingModelChildParameterSource, QgsProcessingParameterEnum, QgsProcessingParameterString
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox

from processing.gui.wrappers import DIALOG_MODELER, WidgetWrapper

from ..core.text import tr


class LabelledChoice(WidgetWrapper):
    """Processing makes it from the metadata of the parameter, which give `labels` in the order of its options."""

    def createWidget(self, labels: Sequence[str] = ()) -> QComboBox:
        parameter = self.parameterDefinition()
        self._several = parameter.allowMultiple()
        box = QgsCheckableComboBox() if self._several else QComboBox()
        listed = sorted(zip(labels, parameter.options()))
        self._values: list[Any] = [value for _, value in listed]
        box.addItems([label for label, _ in listed])
        if self.dialogType == DIALOG_MODELER:
            for source in self.dialog.getAvailableValuesOfType(
                [QgsProcessingParameterEnum, QgsProcessingParameterString]
            ):
                self._values.append(source)
                box.addItem(self.dialog.resolveValueDescription(source))
        changed = box.checkedItemsChanged if self._several else box.currentIndexChanged
        changed.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return box

    def setValue(self, value: Any) -> None:
        chosen = value if isinstance(value, list) else value.split(",") if isinstance(value, str) else [value]
        for source in chosen:  # such as an expression, which editing a model must not lose
            if isinstance(source, QgsProcessingModelChildParameterSource) and source not in self._values:
                self._values.append(source)
                self.widget.addItem(tr("As the model sets it"))
        for index, one in enumerate(self._values):
            if self._several:
                self.widget.setItemCheckState(
                    index, Qt.CheckState.Checked if one in chosen else Qt.CheckState.Unchecked
                )
            elif one in chosen:
                self.widget.setCurrentIndex(index)

    def value(self) -> Any:
        if not self._several:
            return self._values[self.widget.currentIndex()]
        return [one for at, one in enumerate(self._values) if self.widget.itemCheckState(at) == Qt.CheckState.Checked]
