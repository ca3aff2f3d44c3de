"""Building the example in the background."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingFeedback, QgsProject, QgsTask, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...core.text import tr
from .content import Content, topics
from .project import add_layers, build_example


class ExampleTask(QgsTask):
    """Ends with `opened` and the layers by name, or with `failed` and a message. If it is cancelled, with neither."""

    opened = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject, geopackage: Path, assessed: bool, content: Content = topics) -> None:
        super().__init__(tr("Keringtoets example (made up)"))
        self._project, self._geopackage, self._assessed, self._content = project, geopackage, assessed, content
        self._home, self._feedback = project.thread(), QgsProcessingFeedback()
        self._feedback.progressChanged.connect(self.setProgress, Qt.ConnectionType.DirectConnection)
        self._layers: dict[str, QgsVectorLayer] = {}
        self._error = ""

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        try:
            self._layers = build_example(self._geopackage, self._assessed, self._feedback, self._content)
        except Exception as error:  # QGIS would swallow it
            self._error = str(error) or type(error).__name__
            return False
        for layer in self._layers.values():
            layer.moveToThread(self._home)
        return True

    def finished(self, succeeded: bool) -> None:
        layers, self._layers = self._layers, {}
        if self._feedback.isCanceled():
            return
        if succeeded:
            add_layers(self._project, layers)
            self.opened.emit(layers)
        else:
            self.failed.emit(self._error)
