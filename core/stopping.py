"""Lets the user stop a run in the middle of one slow object."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_CHECK: ContextVar[Callable[[], None]] = ContextVar("check", default=lambda: None)  # each thread has its own


@contextmanager
def stoppable(check: Callable[[], None]) -> Iterator[None]:
    """Within this, `stop_if_asked` calls `check`."""
    token = _CHECK.set(check)
    try:
        yield
    finally:
        _CHECK.reset(token)


def stop_if_asked() -> None:
    """Raises `Cancelled` if the user asked for that. A slow calculation calls this now and then."""
    _CHECK.get()()


def current_check() -> Callable[[], None]:
    """What `stop_if_asked` calls here, to hand to work that sets a check of its own."""
    return _CHECK.get()
