"""The loads of one location of a hydraulic database, as rows of a load table."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, cast

import numpy as np

from ...arrays import Array
from ...errors import Cancelled, InputError
from ...loads.curve import Curve
from ...loads.packing import pack, unpack
from ...loads.site import StormStates
from ...loads.storm_model import SINGLE_FLOODS, StormModel
from ...stopping import stop_if_asked
from ...text import tr
from . import installing
from .adapter import LibraryModel
from .climate import Climate
from .condensing import Classes, condensed
from .database import Database, Location

_RAREST = 1e-7  # a year: beyond this the ends of the statistics bend a curve down
_LEAST_REACH = 1e-5  # a year: a level curve that ends before this has run out of its grid
_DIGITS = 5
_CHECKED_AT = np.array([1e-2, 1e-3, 1e-4, 1e-5])  # a year
_AGREEMENT = 0.08  # m between the levels by the states and by the curve, which cuts its model uncertainty off
_DRAWS = np.linspace(-6, 6, 49)


class Request(NamedTuple):
    climate: Climate = Climate()
    model_uncertainty: bool = True
    joint: bool = True


class Loads(NamedTuple):
    """`joint` holds the packed joint statistics. If it is empty against the request, `remark` says why."""

    curves: dict[str, Curve]
    joint: str
    remark: str

    def rows(self) -> list[dict[str, Any]]:
        found = [
            {"variable": variable, "value": value, "frequency": _rounded(np.exp(log))}
            for variable, curve in self.curves.items()
            for value, log in zip(curve.values.tolist(), curve.log_frequencies)
        ]
        found[0]["joint_statistics"] = self.joint
        return found


def statistics_in_words(database: Database, request: Request) -> str:
    year = 2023 if database.system.name == "Oosterschelde" else 2017
    words = [
        tr("Statistics of Hydra-NL ({0}), not of Hydra-Ring, by pydra-core {1}").format(year, installing.version()),
        tr("with model uncertainty") if request.model_uncertainty else tr("without model uncertainty"),
        *request.climate.in_words(database.system),
    ]
    return f"{database.path.name}. {'; '.join(words)}"


def loads_at(database: Database, location: Location, request: Request) -> Loads:
    """Raises `InputError` for whatever keeps this location from being computed."""
    if location.number in database.with_seiches:
        raise InputError(
            tr("It has seiches, which pydra-core leaves out. Compute its curves with Hydra-NL or Riskeer.")
        )
    try:
        with tempfile.TemporaryDirectory() as folder, np.errstate(all="ignore"):
            extract = Path(folder) / "extract.sqlite"
            database.extract(location, extract)
            return _loads(LibraryModel(extract, request.climate, request.model_uncertainty), location, request)
    except (InputError, Cancelled):
        raise
    except Exception as error:  # the library raises anything on data that it does not expect
        text = tr("pydra-core {0} cannot compute it ({1}).")
        raise InputError(text.format(installing.version(), f"{type(error).__name__}: {error}"[:200])) from None


def _loads(model: LibraryModel, location: Location, request: Request) -> Loads:
    higher = max(location.correction, 0)  # a correction downwards is left out, which is the safe side
    curves, most = {}, SINGLE_FLOODS * float(model.peaks.sum())
    for variable in ("h", "hs", "tm10"):
        stop_if_asked()
        values, frequencies = model.curve(variable)
        if curve := _curve(values + higher * (variable == "h"), frequencies, most):
            curves[variable] = curve
    if "h" not in curves or curves["h"].log_frequencies[-1] > np.log(_LEAST_REACH):
        raise InputError(tr("Its levels give no curve."))
    if len(curves) < 3:
        return Loads({"h": curves["h"]}, "", tr("The database holds next to no waves here."))
    if not request.joint:
        return Loads(curves, "", "")
    classes = Classes(model.slow, model.peaks)
    states, storms = condensed(model.states(classes.chosen), classes, model.uncertainty, curves)
    packed = pack(replace(states, h=states.h + higher), storms, curves)
    if not _agrees(unpack(packed, curves), curves["h"]):
        return Loads(curves, "", tr("Its joint statistics do not give its level curve, and are left out."))
    return Loads(curves, packed, "")


def _curve(values: Array, frequencies: Array, most: float) -> Curve | None:
    kept = (frequencies >= _RAREST) & (frequencies <= most)
    try:
        return Curve.through(values[kept].round(3), [_rounded(one) for one in frequencies[kept]])[0]
    except InputError:
        return None


def _rounded(frequency: float) -> float:
    return float(f"{frequency:.{_DIGITS}g}")


def _agrees(states: StormStates, levels: Curve) -> bool:
    """Whether the states pass levels near those of the curve as often as it says."""
    h, storms = states.h, cast(StormModel, states.model)
    weights = np.exp(-(_DRAWS**2) / 2) / np.exp(-(_DRAWS**2) / 2).sum()

    def frequency(level: float) -> float:
        return float(weights @ storms.passing(h + storms.level_sd * _DRAWS[:, None] - level))

    slack = _AGREEMENT + float(storms.level_sd.max())  # upwards only
    return all(
        frequency(level - _AGREEMENT) >= aim >= frequency(level + slack)
        for level, aim in zip(levels.value(_CHECKED_AT), _CHECKED_AT)
    )
