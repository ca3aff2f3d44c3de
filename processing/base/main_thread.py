"""Work that a run in the background must have done by the main thread."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

T = TypeVar("T")

PATIENCE = 20.0  # s, which is less than a script waits for a task by default
_GLANCE = 0.05  # s between two looks at whether to give up


class MainThreadBusy(Exception):
    """The main thread did not take the work up, as when a script makes it wait for the task."""


def is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def on_main_thread(work: Callable[[], T], check: Callable[[], None] | None = None, is_due: bool = False) -> T:
    """Wait until `work` is done, and return or raise what it does.

    Until the work is taken up, `check` may end the waiting by raising. Without one it ends after `PATIENCE`, with
    `MainThreadBusy`. The work is then dropped, unless it `is_due` whenever the main thread comes to it.
    """
    if is_main_thread():
        return work()
    errand, deadline = _Errand(work), time.monotonic() + PATIENCE
    try:
        while not wait([errand.outcome], _GLANCE).done and not errand.outcome.running():
            if check is not None:
                check()
            elif time.monotonic() > deadline:
                raise MainThreadBusy
    except Exception:
        if is_due or errand.outcome.cancel():
            raise
    result: T = errand.outcome.result()
    return result


def with_context_on_main_thread(context: QgsProcessingContext, work: Callable[[], T], check: Callable[[], None]) -> T:
    """As `on_main_thread`, for work that may open layers in `context`. Those belong to the thread that has it."""
    home = QThread.currentThread()

    def and_hand_back() -> T:
        try:
            return work()
        finally:
            context.pushToThread(home)

    context.pushToThread(QCoreApplication.instance().thread())
    return on_main_thread(and_hand_back, check)


class _Errand(QObject):
    _asked = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work: Callable[[], Any] | None = work
        self.outcome: Future[Any] = Future()
        _pending.add(self)
        self.moveToThread(QCoreApplication.instance().thread())
        self._asked.connect(self._do, Qt.ConnectionType.QueuedConnection)
        self._asked.emit()

    @pyqtSlot()  # type: ignore[misc]
    def _do(self) -> None:
        work, self._work = self._work, None
        if work is not None and self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(work())
            except Exception as error:  # it belongs to the run that is waiting
                self.outcome.set_exception(error)
        _pending.discard(self)


_pending: set[_Errand] = set()  # Qt drops the call to an object that Python has let go of
