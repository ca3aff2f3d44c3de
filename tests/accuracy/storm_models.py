"""Made-up joint statistics that are built like those of the hydraulic databases, and their sum over all states."""

from typing import NamedTuple

import numpy as np

from keringtoets.core.loads.curve import Curve
from keringtoets.core.loads.packing import pack, unpack
from keringtoets.core.loads.site import StormStates
from keringtoets.core.loads.storm_model import Factor, StormModel

DECADES = np.log(10) * np.arange(0, -8, -1.0)
# As many classes of the lake level or surges, wind directions and wind speeds as a database gives.
REAL_SIZE = {"coast": (12, 12, 30), "lake": (35, 16, 40)}


class Statistics(NamedTuple):
    """The states as the plugin reads them from `packed`, and by variable the log frequencies and values of a curve."""

    states: StormStates
    curves: dict
    packed: str


def made_up(system, random, size=None):
    """The wind sets the water up and raises the waves. A lake also has a slow level, and the sea a further surge."""
    count, winds, speeds = size or REAL_SIZE[system]
    slow, wind, speed = (part.ravel() for part in np.indices((count, winds, speeds)))
    wind, speed, step = wind * 360 / winds, (speed + 0.5) * 48 / speeds, 48 / speeds
    scale = 7 + 2.5 * np.cos(np.radians(wind - 260))
    chance = (np.exp(-(((speed - step / 2) / scale) ** 2)) - np.exp(-(((speed + step / 2) / scale) ** 2))) / winds
    onshore = np.cos(np.radians(wind - random.uniform(220, 330)))
    set_up = random.uniform(0.6, 1.4) * (3e-3 if system == "coast" else 1e-3) * np.maximum(onshore, 0.05)
    growth = random.uniform(0.04, 0.08) * (0.6 + 0.4 * np.cos(np.radians(wind - random.uniform(220, 330))))
    hs, width = growth * speed, (2 * set_up * speed + growth) * step
    if system == "coast":
        surge = np.linspace(-4, 4, count)
        chance *= (np.exp(-(surge**2) / 2) / np.exp(-(surge**2) / 2).sum())[slow]
        still, slow, peaks, blocks, rise, sd = (
            2 + 0.25 * surge[slow],
            0 * slow,
            np.array([360.0]),
            np.ones((1, 1)),
            0,
            0,
        )
    else:
        rise, sd = 1.9 / count, 0.15
        peaks = 6 * -np.diff(10 ** -(np.arange(count + 1) * rise / 0.22))
        blocks = 52 * np.tri(count) / np.arange(1, count + 1)[:, None] + 8 * np.eye(count)
        still = rise * slow - 0.3
    factors = Factor(0.99, 0.19), Factor(0.96, 0.11), 0.37
    model = StormModel(chance, slow, wind, width, np.full(len(hs), sd), peaks, blocks, rise, 1e-10, *factors)
    states = StormStates(still + set_up * speed**2, hs, 3.4 * np.sqrt(hs), wind, model.block_frequency, model)
    curves = {name: (DECADES, _values(model, getattr(states, name))) for name in ("h", "hs", "tm10")}
    as_read = {name: Curve.through(values, np.exp(logs))[0] for name, (logs, values) in curves.items()}
    packed = pack(states, model, as_read)
    return Statistics(unpack(packed, as_read), curves, packed)


def _values(model, values):
    tried = np.linspace(values.min(), values.max(), 120)
    logs = np.log(flood_frequency(model, values >= tried[:, None]))
    return np.interp(-DECADES, -logs, tried) + 1e-3 * np.arange(len(DECADES))


def flood_frequency(model, failing):
    """How often a year a flood wave holds a block in a `failing` state (draws x states)."""
    in_a_block = failing @ (model.chance[:, None] * (model.slow[:, None] == np.arange(model.blocks.shape[1])))
    return -np.expm1(np.log1p(-np.minimum(in_a_block, 1 - 1e-12)) @ model.blocks.T) @ model.peaks


def floods(states, u):
    """Level, wave height and period (draws x states). The four columns of `u` are standard normal.

    Three are the model errors, and the last picks a level in the range for which each state stands.
    """
    model, (level, height, period, place) = states.model, u.T[:, :, None]
    period = model.correlation * height + np.sqrt(1 - model.correlation**2) * period
    within = (7 * place + np.arange(len(states.h)) * (5**0.5 - 1) / 2) % 1 - 0.5
    hs = states.hs * np.maximum(model.height_factor.mean + model.height_factor.sd * height, 0.01)
    tm10 = states.tm10 * np.maximum(model.period_factor.mean + model.period_factor.sd * period, 0.01)
    return states.h + model.level_sd * level + model.width * within, hs, tm10
