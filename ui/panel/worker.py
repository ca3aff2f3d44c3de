"""Work beside the interface, of which only the latest request is answered."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsMessageLog, QgsProcessingException
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...core.errors import Cancelled, InputError
from ...core.passwords import without_passwords
from ...core.stopping import stop_if_asked, stoppable
from ...core.text import tr


class Worker(QObject):
    """Make it and call it on the main thread. Its jobs run one at a time, so they may share what they have read."""

    _ended = pyqtSignal(object, object)  # a job, and the call that hands over its outcome

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, "keringtoets")
        self._job: threading.Event | None = None  # it is set to cancel the job
        self._ended.connect(self._hand_over, Qt.ConnectionType.QueuedConnection)

    @property
    def is_idle(self) -> bool:
        return self._job is None

    def start(self, work: Callable[[], Any], done: Callable[[Any], None], failed: Callable[[str], None]) -> None:
        """Cancel the job before, and run `work` within `stoppable`. `done` or `failed` follows on the main thread."""
        self.cancel()
        self._job = threading.Event()
        self._thread.submit(self._run, self._job, work, done, failed)

    def cancel(self) -> None:
        """It does not wait, but nothing more is heard of the job."""
        if self._job is not None:
            self._job.set()
        self._job = None

    def shut_down(self) -> None:
        self.cancel()
        self._thread.shutdown()

    def _run(
        self, job: threading.Event, work: Callable[[], Any], done: Callable[[Any], None], failed: Callable[[str], None]
    ) -> None:
        def check() -> None:
            if job.is_set():
                raise Cancelled

        try:
            with stoppable(check):
                stop_if_asked()
                outcome = partial(done, work())
        except Cancelled:
            outcome = partial(failed, tr("Cancelled. The input is unchanged."))
        except (InputError, QgsProcessingException) as error:
            outcome = partial(failed, without_passwords(str(error)))
        except Exception:  # a fault of the plugin's own may not leave its caller waiting
            details = without_passwords(traceback.format_exc())
            QgsMessageLog.logMessage(details, "Keringtoets", Qgis.MessageLevel.Critical)
            outcome = partial(failed, tr("The calculation broke off. The log messages of Keringtoets tell why."))
        self._ended.emit(job, outcome)

    def _hand_over(self, job: threading.Event, outcome: Callable[[], None]) -> None:
        if job is self._job:
            self._job = None
            outcome()
