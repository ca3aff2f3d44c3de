"""Modelled storm states as the text of one cell, so that they go wherever the curves of their location go."""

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
_CHECKED_AT = (1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6)  # a year
_SAME = 0.005  # m or s


def pack(states: StormStates, model: StormModel, curves: Mapping[str, Curve]) -> str:
    """`curves` are those that stand beside the text."""
    order = np.lexsort((states.h, model.slow, model.wind))  # neighbours that are alike pack well
    content = {
        **{name: _steps(getattr(states, name)[order], step) for name, step in _OF_STATES.items()},
        **{name: _steps(getattr(model, name)[order], step) for name, step in _OF_MODEL.items()},
        "chance": _steps(np.log(model.chance[order]), _LOG_STEP),
        "blocks": _steps(model.blocks, _BLOCK_STEP),
        "peaks": model.peaks.tolist(),
        "numbers": [model.step, model.above, *model.height_factor, *model.period_factor, model.correlation],
        "curves": {name: curve.value(_CHECKED_AT).tolist() for name, curve in curves.items()},
    }
    return _VERSION + base64.b64encode(zlib.compress(json.dumps(content, separators=(",", ":")).encode(), 9)).decode()


def unpack(text: str, curves: Mapping[str, Curve]) -> StormStates:
    """Raises `InputError` if the text is damaged, or if `curves` are no longer those that it was packed with."""
    try:
        packed = base64.b64decode(text.removeprefix(_VERSION), validate=True)
        content = json.loads(zlib.decompressobj().decompress(packed, _MOST_BYTES))
        states = _states(content)
        same = content["curves"].keys() == curves.keys() and all(
            np.allclose(curves[name].value(_CHECKED_AT), values, rtol=0, atol=_SAME)
            for name, values in content["curves"].items()
        )
    except (ValueError, KeyError, TypeError, IndexError, AttributeError, RecursionError, zlib.error):
        raise InputError(tr("The joint statistics in LOADS are damaged, so only the curves are used.")) from None
    if not same:
        raise InputError(tr("The curves were changed after the import, so their joint statistics are not used."))
    return states


def _steps(values: Array, step: float) -> Any:
    return np.rint(values / step).astype(int).tolist()


def _states(content: dict[str, Any]) -> StormStates:
    order = np.argsort(content["h"], kind="stable")
    found = {name: np.array(content[name])[order] * step for name, step in {**_OF_STATES, **_OF_MODEL}.items()}
    step, above, *factors, correlation = map(float, content["numbers"])
    model = StormModel(
        np.exp(np.array(content["chance"])[order] * _LOG_STEP),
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
