"""Modelled storm states as the text of one cell, so that they go wherever the curves of their location go.

The text is compressed, and holds a line of JSON with the model's few numbers, and then the columns of the states.
"""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text import tr
from .curve import Curve
from .site import StormStates
from .storm_model import Factor, StormModel

_VERSION = "storms1:"
_MOST_BYTES = 30_000_000
# Each column is stored in whole steps of this size.
_OF_STATES = {"h": 0.002, "hs": 0.005, "tm10": 0.02, "direction": 1.0}
_OF_MODEL = {"slow": 1, "wind": 0.5, "width": 0.005, "level_sd": 0.001}
_LOG_STEP, _BLOCK_STEP = 0.005, 1e-3
_WHOLE = np.dtype("<i4")
_CHECKED_AT = (1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6)  # a year
_SAME = 0.005  # m or s


def pack(states: StormStates, model: StormModel, curves: Mapping[str, Curve]) -> str:
    """`curves` are those that stand beside the text."""
    order = np.lexsort((states.h, model.slow, model.wind))  # neighbours that are alike pack well
    columns = [
        *(_steps(getattr(states, name), step) for name, step in _OF_STATES.items()),
        *(_steps(getattr(model, name), step) for name, step in _OF_MODEL.items()),
        _steps(np.log(model.chance), _LOG_STEP),
    ]
    content = {
        "blocks": _steps(model.blocks, _BLOCK_STEP).tolist(),
        "peaks": model.peaks.tolist(),
        "numbers": [model.step, model.above, *model.height_factor, *model.period_factor, model.correlation],
        "curves": {name: curve.value(_CHECKED_AT).tolist() for name, curve in curves.items()},
    }
    stored = json.dumps(content, separators=(",", ":")).encode() + b"\n" + _as_bytes(np.array(columns)[:, order])
    return _VERSION + base64.b64encode(zlib.compress(stored, 9)).decode()


def unpack(text: str, curves: Mapping[str, Curve]) -> StormStates:
    """Raises `InputError` if the text is damaged, or if `curves` are no longer those that it was packed with."""
    try:
        inflater = zlib.decompressobj()
        stored = inflater.decompress(base64.b64decode(text.removeprefix(_VERSION), validate=True), _MOST_BYTES)
        if not inflater.eof:
            raise ValueError("cut short")
        heading, _, columns = stored.partition(b"\n")
        content = json.loads(heading)
        states = _states(content, _from_bytes(columns))
        same = content["curves"].keys() == curves.keys() and all(
            np.allclose(curves[name].value(_CHECKED_AT), values, rtol=0, atol=_SAME)
            for name, values in content["curves"].items()
        )
    except (ValueError, KeyError, TypeError, IndexError, AttributeError, RecursionError, zlib.error):
        raise InputError(tr("The joint statistics in LOADS are damaged, so only the curves are used.")) from None
    if not same:
        raise InputError(tr("The curves were changed after the import, so their joint statistics are not used."))
    return states


def _steps(values: Array, step: float) -> Array:
    return np.asarray(np.rint(values / step).astype(_WHOLE))


def _as_bytes(columns: Array) -> bytes:
    """The first byte of every number, then the second, and so on: the higher ones hardly vary, and pack well."""
    return np.ascontiguousarray(columns, _WHOLE).view(np.uint8).reshape(-1, _WHOLE.itemsize).T.tobytes()


def _from_bytes(stored: bytes) -> Array:
    numbers = np.column_stack(np.split(np.frombuffer(stored, np.uint8), _WHOLE.itemsize)).view(_WHOLE)
    return numbers.reshape(len(_OF_STATES) + len(_OF_MODEL) + 1, -1)


def _states(content: dict[str, Any], columns: Array) -> StormStates:
    *others, log_chance = columns.take(np.argsort(columns[0], kind="stable"), axis=1).astype(int)
    found = {name: column * step for (name, step), column in zip({**_OF_STATES, **_OF_MODEL}.items(), others)}
    step, above, *factors, correlation = map(float, content["numbers"])
    model = StormModel(
        np.exp(log_chance * _LOG_STEP),
        found["slow"],
        found["wind"],
        np.maximum(found["width"], _OF_MODEL["width"]),
        found["level_sd"],
        np.array(content["peaks"], dtype=float),
        np.array(content["blocks"]) * _BLOCK_STEP,
        step,
        above,
        Factor(*factors[:2]),
        Factor(*factors[2:]),
        correlation,
    )
    h, hs, tm10, direction = (found[name] for name in _OF_STATES)
    return StormStates(h, hs, tm10, direction, model.block_frequency, model)
