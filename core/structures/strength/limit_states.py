"""The limit states of a closed structure under head and waves, and which inputs resist them.

    member      Z = resistance - m_load x load
    stability   Z = stability - m_load x load

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.2. The load is that of `wall_loads/wall_load.py`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...assessment.withholding import withhold_pass
from ...inputs.declarations import Random
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...reliability.variables import Draws
from ...text import N_, tr
from ..wall_loads import wall_load
from ..wall_loads.inputs import FAILURE_INNER_LEVEL, TOE_HEIGHT
from ..wall_loads.wall_load import ALLOWED, LoadModel
from . import inputs

MEMBER, STABILITY = N_("member"), N_("stability")
PLAIN = {MEMBER: inputs.RESISTANCE, STABILITY: inputs.STABILITY}
QUADRATIC = {MEMBER: inputs.QUAD_RESISTANCE, STABILITY: inputs.QUAD_STABILITY}
NO_STABILITY, NO_SPREAD = "no_stability", "no_spread"  # mark the objects that do not give these


class StrengthModel(NamedTuple):
    """What structures must share to be computed together."""

    load_model: LoadModel
    inner_level: Random
    capacities: tuple[tuple[str, Random], ...]  # the limit states, each with the input that resists it
    on_berm: bool

    @property
    def limit_states(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.capacities)

    def allowed(self, x: Draws, names: tuple[str, ...]) -> list[Array]:
        """Per limit state: the load from outside at which Z is zero."""
        inside, resisting = self.load_model.of_still_water(x, x[self.inner_level.name]), dict(self.capacities)
        return [x[resisting[name].name] / np.maximum(x["m_load"], 1e-9) + inside for name in names]

    def with_limit(self, x: Draws) -> Draws:
        return {**x, ALLOWED: reduce(np.minimum, self.allowed(x, self.limit_states))}


def strength_models(objects: Objects) -> Mapping[StrengthModel, list[int]]:
    """Check that each object has a strength that fits its load model, and group the objects."""
    quadratic = wall_load.is_quadratic(objects)
    separate = quadratic & objects.given(*QUADRATIC.values())
    objects.ignore(~quadratic, QUADRATIC.values())
    for name, item in QUADRATIC.items():  # beside a quadratic value, a plain one is the linear model's
        objects.need(item, where=separate & objects.given(PLAIN[name]))
    objects.ignore(separate, PLAIN.values())
    objects.need(inputs.RESISTANCE, where=~separate & ~objects.given(inputs.STABILITY))
    objects.note(quadratic & ~separate, tr("Under the quadratic load model, `resistance` and `stability` are in kN/m."))
    _take_spread_from_material(objects, separate)

    given = {item: objects.given(item) for item in (*PLAIN.values(), *QUADRATIC.values(), FAILURE_INNER_LEVEL)}
    on_berm = (objects[TOE_HEIGHT] > 0).tolist()
    groups = defaultdict(list)
    for row in objects.rows():
        capacities = {name: item for name, item in (QUADRATIC if separate[row] else PLAIN).items() if given[item][row]}
        if MEMBER not in capacities:  # every structure has members, so stability alone approves none
            withhold_pass(
                objects, row, tr("The members are not assessed, since `resistance` is not given."), [inputs.RESISTANCE]
            )
        if STABILITY not in capacities:
            objects.mark(row, NO_STABILITY)
            objects.note(row, tr("Stability is not assessed, since `stability` is not given."))
        inner = FAILURE_INNER_LEVEL if given[FAILURE_INNER_LEVEL][row] else INNER_LEVEL
        groups[StrengthModel(LoadModel(bool(quadratic[row])), inner, tuple(capacities.items()), on_berm[row])].append(
            row
        )
    return groups


def _take_spread_from_material(objects: Objects, separate: Mask) -> None:
    cv = np.array([inputs.MATERIAL_CV.get(name, np.nan) for name in objects[inputs.MATERIAL]])
    for item, used in ((inputs.RESISTANCE, ~separate), (inputs.QUAD_RESISTANCE, separate)):
        blank = used & objects.given(item) & ~objects.given(*item.spreads)
        objects.mark(blank, NO_SPREAD)
        objects.fill(item.spreads[1], cv, where=blank)
    objects.ignore(~objects.marked(NO_SPREAD), [inputs.MATERIAL])
