"""Lets the user stop a run in the middle of one slow object."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar

from .arrays import Rows
from .method import Columns, Method
from .objects import Objects

_REPORT: ContextVar[Callable[[], None]] = ContextVar("report", default=lambda: None)  # each thread has its own


def stop_if_asked() -> None:
    """Report the progress once more, which raises `Cancelled` if the user asked for that."""
    _REPORT.get()()


class StoppableMethod(Method):
    """A method that also stops within a block, wherever its calculation calls `stop_if_asked`."""

    def run_surveyed(self, objects: Objects, rows: Rows | None, progress: Callable[[float], None]) -> Columns:
        done = 0.0

        def report(share: float) -> None:
            nonlocal done
            done = share
            progress(share)

        token = _REPORT.set(lambda: progress(done))
        try:
            return super().run_surveyed(objects, rows, report)
        finally:
            _REPORT.reset(token)
