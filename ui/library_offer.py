"""The offer to install pydra-core, after an import that lacked it."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsTask
from qgis.PyQt.QtWidgets import QPushButton

from ..core.errors import Cancelled, InputError
from ..core.formats.hrd import installing
from ..core.stopping import stoppable
from ..core.text import tr
from ..processing.algorithms.import_hrd import library_folder

_TITLE = "Keringtoets"


class LibraryOffer:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.task: _Installing | None = None

    def __call__(self) -> None:
        bar = self._iface.messageBar()
        text = tr("Download the library pydra-core from PyPI into your profile (30 MB)?")
        message, button = bar.createMessage(_TITLE, text), QPushButton(tr("Install"))
        button.setObjectName("keringtoetsInstall")
        button.clicked.connect(lambda: self._start(message))
        message.layout().addWidget(button)
        bar.pushWidget(message, Qgis.MessageLevel.Warning, 0)

    def _start(self, message: Any) -> None:
        self._iface.messageBar().popWidget(message)
        if self.task is None or self.task.is_over:
            self.task = _Installing(self._iface.messageBar())
            QgsApplication.taskManager().addTask(self.task)


class _Installing(QgsTask):
    def __init__(self, bar: Any) -> None:
        super().__init__(tr("Installing pydra-core"))
        self._bar, self._folder, self._fault, self.is_over = bar, library_folder(), "", False

    def run(self) -> bool:
        try:
            with stoppable(self._stop_if_cancelled):
                installing.install(self._folder)
        except (InputError, Cancelled) as error:
            self._fault = str(error)
            return False
        return True

    def finished(self, succeeded: bool) -> None:
        self.is_over = True
        if succeeded:
            self._bar.pushSuccess(_TITLE, tr("pydra-core is installed. Run the import again."))
        elif self._fault:
            self._bar.pushCritical(_TITLE, self._fault)

    def _stop_if_cancelled(self) -> None:
        if self.isCanceled():
            raise Cancelled
