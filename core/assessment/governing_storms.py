"""Which wind directions and levels make a structure fail, where its loads are joint statistics."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..explanation import Step
from ..loads.floods import Floods
from ..loads.storm_model import HEIGHT_ERROR, LEVEL_ERROR
from ..reliability.form import DesignPoint
from ..reliability.problem import Problem
from ..text import tr

_LEAST_SHARE = 0.03


def governing_storms(problem: Problem, floods: Floods, row: int, point: DesignPoint) -> Iterator[Step]:
    """In the design point of the object at `row`."""
    states, x = floods.sites[row].states, {name: values[[row], None] for name, values in problem.constants.items()}
    x.update({name: np.array([[point.values[name]]]) for name in problem.variables})
    floods.margins = None
    problem.failure(np.array([row]), x, problem.modes.index(point.mode))
    if not (states and states.model and floods.margins) or not floods.margins.latest.any():
        return
    shares = states.model.shares(floods.margins.latest)
    level = states.h + states.model.level_sd * point.values[LEVEL_ERROR]
    height = states.hs * states.model.height_factor.at(np.array(point.values[HEIGHT_ERROR]))
    winds = {wind: shares[states.model.wind == wind].sum() for wind in np.unique(states.model.wind)}
    for wind in sorted((wind for wind in winds if winds[wind] >= _LEAST_SHARE), key=lambda wind: -winds[wind]):
        own = shares * (states.model.wind == wind) / winds[wind]
        numbers = tr("level {0:+.2f} m, waves {1:.2f} m").format(own @ level, own @ height)
        yield Step(tr("Share of failures with wind from {0:g}°").format(wind), "", numbers, 100 * winds[wind], "%")
    order = np.argsort(level)
    low, high = np.interp([0.1, 0.9], np.cumsum(shares[order]), level[order])
    yield Step(tr("Levels of eight in ten failures"), "", "", tr("{0:+.2f} to {1:+.2f} m").format(low, high))
