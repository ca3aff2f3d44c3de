"""Slow work that the guide starts, such as an import or the report: one at a time, in the background."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import Cancelled, InputError
from ...core.passwords import without_passwords
from ...core.stopping import stoppable
from .kinds import new_algorithm

_running: list[Any] = []  # a task does nothing once Python has let go of it, or of its context


class Errands(QObject):
    """`title` tells what is going on, and is empty when nothing is. An errand that is cancelled ends in silence."""

    changed = pyqtSignal()
    progressed = pyqtSignal(float)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.title, self.warnings = "", list[str]()
        self._task: QgsTask | None = None
        QgsProject.instance().cleared.connect(self.cancel)

    def call(self, title: str, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        """`work` runs on another thread, and `done` gets its result on the main one."""
        task = _Call(title, work)
        self._start(title, task, lambda: (task.errors, task.result), done)

    def run(self, title: str, name: str, parameters: dict[str, Any], done: Callable[[dict[str, Any]], None]) -> None:
        """Run one of the plugin's algorithms. `done` gets its outputs."""
        context, feedback, outputs = QgsProcessingContext(), _Feedback(), dict[str, Any]()
        context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(new_algorithm(name), parameters, context, feedback)
        task.executed.connect(lambda _, results: outputs.update(results))
        self._start(title, task, lambda: (feedback.errors, outputs), done, context)
        self.warnings = feedback.warnings

    def cancel(self) -> None:
        task, self._task, self.title = self._task, None, ""
        if task is not None:
            task.cancel()
            self.changed.emit()

    def _start(
        self, title: str, task: QgsTask, outcome: Callable[[], Any], done: Callable[[Any], None], *kept: Any
    ) -> None:
        def ended(succeeded: bool) -> None:
            errors, result = outcome()
            if self._task is task:
                self._task, self.title = None, ""
                self.changed.emit()
                if errors:
                    self.failed.emit(without_passwords(errors[0]))
                elif succeeded:
                    done(result)

        self.cancel()
        self._task, self.title, self.warnings = task, title, []
        entry = task, outcome, kept
        _running.append(entry)
        task.destroyed.connect(lambda: _running.remove(entry))
        task.progressChanged.connect(self._progressed)
        (task.ended if isinstance(task, _Call) else task.executed).connect(lambda succeeded, *_: ended(succeeded))
        QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def _progressed(self, percent: float) -> None:
        self.progressed.emit(percent / 100)


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str | None, fatalError: bool = False) -> None:
        self.errors.append(error or "")

    def pushWarning(self, warning: str | None) -> None:
        self.warnings.append(warning or "")


class _Call(QgsTask):
    ended = pyqtSignal(bool)

    def __init__(self, title: str, work: Callable[[], Any]) -> None:
        super().__init__(title)
        self._work = work
        self.errors: list[str] = []
        self.result: Any = None

    def run(self) -> bool:
        try:
            with stoppable(self._stop_if_cancelled):
                self.result = self._work()
        except (InputError, QgsProcessingException, OSError) as error:
            self.errors.append(str(error))
        except Cancelled:
            return False
        return not self.errors

    def finished(self, succeeded: bool) -> None:
        self.ended.emit(succeeded)

    def _stop_if_cancelled(self) -> None:
        if self.isCanceled():
            raise Cancelled
