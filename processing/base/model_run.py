"""What the steps of one run of a ready-made model share."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

T = TypeVar("T")

_SHARED: ContextVar[dict[Hashable, Any] | None] = ContextVar("shared", default=None)
_ASSEMBLES = "assembles"


@contextmanager
def model_run(assembles: bool = False) -> Iterator[None]:
    token = _SHARED.set({_ASSEMBLES: assembles})
    try:
        yield
    finally:
        _SHARED.reset(token)


def in_a_model() -> bool:
    return _SHARED.get() is not None


def model_assembles() -> bool:
    """Whether the results of this step are added up per segment, where one that is left out would count as safe."""
    return bool(once_per_model(_ASSEMBLES, lambda: False))


def once_per_model(key: Hashable, make: Callable[[], T]) -> T:
    """What the first step made under `key`. Outside a model it is made every time."""
    shared = _SHARED.get()
    if shared is None:
        return make()
    if key not in shared:
        shared[key] = make()
    made: T = shared[key]
    return made
