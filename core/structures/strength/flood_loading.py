"""The probability that a flood overloads a group of structures, and the flood that most likely does so."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Rows
from ...assessment.open_questions import is_trial
from ...inputs.declarations import Input
from ...inputs.objects import Objects
from ...inputs.water import WATER_WEIGHT
from ...loads.floods import JOINT, Floods
from ...loads.storms import Waves
from ...reliability.engine import Estimate, estimate
from ...reliability.fault_tree import Event, failure_function, restricted
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, constants_of, means_of, variables_of
from ..inputs import CREST_LEVEL
from ..wall_loads import wall_load
from ..wall_loads.inputs import MEMBER_LEVEL
from ..wall_loads.wall_load import ALLOWED
from .inputs import M_LOAD
from .limit_states import StrengthModel
from .overload import IMPACT_DEPTHS, Overload


class LikeliestFlood(NamedTuple):
    """Per structure: one draw of its inputs, and the flood that most often makes that fail."""

    x: Draws
    level: Array
    waves: Waves


class FloodLoading:
    """The structures at `rows` under their floods."""

    def __init__(self, objects: Objects, rows: Rows, floods: Floods, model: StrengthModel) -> None:
        self.rows, self.floods, self.model, self._objects = rows, floods, model, objects
        used: list[Input] = [*(item for _, item in model.capacities), M_LOAD, model.inner_level]
        used += [MEMBER_LEVEL, WATER_WEIGHT, *[CREST_LEVEL] * model.load_model.quadratic]
        used += wall_load.FOOT_INPUTS if floods.waves else ()
        self._variables = {**floods.variables, **variables_of(objects, used, rows)}
        self._constants = constants_of(objects, used, rows)
        self._means = means_of(self._variables, self._constants)
        self._overload = Overload(floods, model.load_model, model.with_limit(self._means))

    def probability(self, event: Event, required: Array | None = None) -> Estimate:
        """Of `event`, without the limit states whose strength is not given."""
        names = self.model.limit_states
        in_tree = failure_function(restricted(event, names), self._first_exceeded)
        # Waves that strike on a berm can be a peak of their own, which gets its own searches for a design point.
        strikes = self.model.on_berm and self.floods.waves and self.floods.dependence != JOINT

        def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
            if mode is None or mode < len(names):
                return in_tree(at, x, mode)
            return self._overload.impact(at, self.model.with_limit(x), IMPACT_DEPTHS[mode - len(names)]).in_mode()

        modes = names + names[:1] * len(IMPACT_DEPTHS) if strikes else names
        trial = is_trial(self._objects)  # on a berm the design point bears on the verdict
        return estimate(
            Problem(self._variables, modes, failure, self._constants), required, trial, polish=self.model.on_berm
        )

    def likeliest_flood(self, found: Estimate | None = None) -> LikeliestFlood:
        """In the design points of `found`, or else with every input at its mean."""
        x = dict(self._means)
        if found:
            x.update({name: np.array([[p.values[name]] for p in found.design_points]) for name in self._variables})
        level, waves = self._overload.likeliest_flood(self.model.with_limit(x))
        return LikeliestFlood(x, level, Waves(*(np.broadcast_to(part, level.shape) for part in waves)))

    def _first_exceeded(self, at: Rows, x: Draws, names: tuple[str, ...], smooth: bool) -> Failure:
        allowed = np.array(self.model.allowed(x, names))
        flood = self._overload.exceedance(at, {**x, ALLOWED: allowed.min(axis=0)}, smooth)
        return flood.in_mode(allowed.argmin(axis=0))
