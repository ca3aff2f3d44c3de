"""Keeping the results of a slow calculation, which open questions and scenarios ask for again."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

import numpy as np

_Function = TypeVar("_Function", bound=Callable[..., Any])
_KEPT = 512  # enough for a street of a hundred houses, which its report computes again


def remembered(function: _Function) -> _Function:
    """Like `lru_cache`, for positional arguments that hold arrays. Arguments with the same content are the same."""
    cached = lru_cache(maxsize=_KEPT)(lambda call: function(*call.arguments))
    return cast(_Function, wraps(function)(lambda *arguments: cached(_Call(arguments))))


class _Call:
    def __init__(self, arguments: tuple[Any, ...]) -> None:
        self.arguments, self._digest = arguments, hashlib.sha256(b"|".join(_content(arguments))).digest()

    def __hash__(self) -> int:
        return hash(self._digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Call) and self._digest == other._digest


def _content(value: Any) -> Iterator[bytes]:
    if is_dataclass(value):
        value = [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, np.ndarray):
        yield from (repr(value.shape).encode(), value.tobytes())
    elif isinstance(value, (tuple, list, Mapping)):
        yield str(len(value)).encode()
        for part in value.items() if isinstance(value, Mapping) else value:
            yield from _content(part)
    else:
        yield repr(value).encode()
