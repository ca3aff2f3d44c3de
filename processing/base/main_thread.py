"""Work that a run in the background must have done by the main thread."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait

from qgis.PyQt.QtCore import QObject, Qt, QThread, pyqtSignal

PATIENCE = 20.0  # s, which is less than a script waits for a task by default


class MainThread(QObject):
    """Make it on the main thread."""

    _asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._asked.connect(self._do, Qt.ConnectionType.QueuedConnection)

    def run(self, work: Callable[[], None]) -> bool:
        """Wait until `work` is done, and raise what it raises. False if the thread never took it up."""
        if QThread.currentThread() == self.thread():
            work()
            return True
        done: Future[None] = Future()
        self._asked.emit(work, done)
        wait([done], PATIENCE)
        if done.cancel():
            return False
        done.result()
        return True

    def _do(self, work: Callable[[], None], done: Future[None]) -> None:
        if done.set_running_or_notify_cancel():
            try:
                work()
            except Exception as error:  # it belongs to the run that is waiting
                done.set_exception(error)
            else:
                done.set_result(None)
