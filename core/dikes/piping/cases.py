"""All that the verdict on some objects needs: their subsoil scenarios, the exit points of those, and the water."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import ndtr

from ...arrays import Array, Mask, Rows
from ...assessment.withholding import withhold_pass
from ...inputs.objects import DEFAULT, DERIVED, JOIN, Objects
from ...inputs.subsoil import SCENARIO_PROBABILITY
from ...inputs.water import HEAD
from ...loads.sites import H_REF, H_REF_PERIOD, sites_used
from ...norms.segments import norm_in_force
from ...reliability.variables import reliability_index
from ...text import tr
from ..scenarios import Scenarios, weighted_sum, with_scenarios
from ..slopes.inputs import AQUIFER_TOP, HAS_AQUIFER, SURFACE
from . import exits as exit_points
from . import inputs, water
from .exits import Exits, need_exits
from .factors import StepFactors, step_factors
from .probability import ExitProbabilities, estimate_exits, probability_near


@dataclass(frozen=True, eq=False)
class PipingCases:
    """`sites`, `level` and `norm_beta` are per exit point. One without a site has only the level at the norm."""

    scenarios: Scenarios
    exits: Exits
    sites: Array
    level: Array
    norm_beta: Array

    @property
    def object_rows(self) -> Rows:
        """For each exit point, its object."""
        return np.asarray(self.scenarios.object_rows[self.exits.scenario_rows])

    @property
    def loaded(self) -> Mask:
        return np.asarray(np.not_equal(self.sites, np.array(None)))

    @cached_property
    def factors(self) -> StepFactors:
        return step_factors(self.exits.objects, self.level, self.norm_beta)

    def subset(self, rows: Rows) -> PipingCases:
        """With only the exit points at `rows`."""
        return PipingCases(
            self.scenarios, self.exits.subset(rows), self.sites[rows], self.level[rows], self.norm_beta[rows]
        )

    def lengthened(self, extra: Array) -> PipingCases:
        return replace(self, exits=self.exits.lengthened(extra))

    def estimate(self, required: Array | None = None) -> ExitProbabilities:
        """Over all floods, or by the calibration of the factors where there is only a level."""
        pf, rows = ndtr(-self.factors.beta), np.flatnonzero(self.loaded)
        none = np.zeros(len(pf))
        found = ExitProbabilities(pf, none, none == 0, none.copy(), np.full(len(pf), None))
        over_floods = estimate_exits(
            self.exits.objects.subset(rows), self.sites[rows], None if required is None else required[rows]
        )
        for column, values in zip(found, over_floods):
            column[rows] = values
        return found

    def probability_near(self, aim: Array) -> Array:
        """As `estimate`, but rough where it is far from `aim`."""
        pf, rows = ndtr(-self.factors.beta), np.flatnonzero(self.loaded)
        pf[rows] = probability_near(self.exits.objects.subset(rows), self.sites[rows], aim[rows])
        return np.asarray(pf)

    def worst_exits(self, pf: Array) -> Rows:
        """For each scenario its exit point with the highest `pf`, or -1 if it has none."""
        worst, order = np.full(self.scenarios.objects.size, -1), np.lexsort((-np.arange(len(pf)), pf))
        worst[self.exits.scenario_rows[order]] = order
        return worst

    @cached_property
    def weights(self) -> Array:
        return np.asarray(np.nan_to_num(self.scenarios.objects[SCENARIO_PROBABILITY], nan=1))

    @cached_property
    def members(self) -> list[Rows]:
        """For each object, its valid scenarios."""
        valid = np.flatnonzero(self.scenarios.objects.valid)
        return np.split(
            valid, np.searchsorted(self.scenarios.object_rows[valid], np.arange(1, len(self.scenarios.own)))
        )

    def together(self, per_exit: Array, worst: Rows, rows: Rows) -> Array:
        """For the objects at `rows`: the weighted sum over their scenarios, of the values at their `worst` exits."""
        values = np.r_[per_exit, 0][worst]
        return np.array([weighted_sum(self.weights[at], values[at])[0] for at in (self.members[row] for row in rows)])


def need_cases(objects: Objects) -> PipingCases:
    """An object takes the faults and notes of its own scenario, and the open questions of all."""
    scenarios = with_scenarios(objects)
    rows = scenarios.objects
    has_aquifer = rows[HAS_AQUIFER] != 0
    _without_aquifer(rows, ~has_aquifer)
    only_head = water.has_only_a_level(rows) & ~rows.given(inputs.OUTER_LEVEL, SURFACE)
    rows.fill(inputs.EXIT_LEVEL, 0, DEFAULT, where=only_head & rows.given(HEAD))  # only the difference counts
    exits = need_exits(rows, has_aquifer)

    highest_exit = np.full(rows.size, np.nan)
    np.fmax.at(highest_exit, exits.scenario_rows, exits.objects[inputs.EXIT_LEVEL])
    norm = norm_in_force(rows)
    sites, level = water.need_water(rows, norm, highest_exit)
    _hand_back(objects, scenarios)

    exits = exits.subset(np.flatnonzero((rows.valid & objects.valid[scenarios.object_rows])[exits.scenario_rows]))
    return PipingCases(
        scenarios, exits, *(part[exits.scenario_rows] for part in (sites, level, reliability_index(norm)))
    )


def take_values(objects: Objects, rows: Rows, points: Objects) -> None:
    """Show the objects at `rows` what was derived for one exit point of each."""
    for item in inputs.VARIABLES:
        lacking = ~objects.given(item)[rows]
        objects.values[item.name][rows[lacking]] = points.values[item.name][lacking]
        objects.origins[item.name][rows[lacking]] = points.origins[item.name][lacking]


def _without_aquifer(objects: Objects, where: Mask) -> None:
    described = (AQUIFER_TOP, *inputs.AQUIFER)
    text = tr("The answer to `aquifer` is no, but other fields describe an aquifer. Correct or empty one of the two.")
    withhold_pass(objects, where & (objects.given(*described) | objects.faulty(*described)), text, [HAS_AQUIFER])
    objects.ignore(where, (*inputs.VARIABLES, *inputs.LEAKAGE_INPUTS, *inputs.SECTION_INPUTS))


def _hand_back(objects: Objects, scenarios: Scenarios) -> None:
    rows = scenarios.objects
    for row, own in enumerate(scenarios.own):
        objects.faults[row], objects.notes[row] = rows.faults[own], rows.notes[own]
    for at, row in enumerate(scenarios.object_rows):
        for one in (one for one in rows.withheld[at] if one not in objects.withheld[row]):
            objects.withheld[row] += (one,)
            objects.note(int(row), one.reason)
    for name in (*exit_points.MARKS, *water.MARKS):
        objects.mark(scenarios.object_rows[rows.marked(name) & rows.valid], name)
    sites_used(objects)[:] = sites_used(rows)[scenarios.own]
    for item, origin in ((inputs.OUTER_LEVEL, JOIN), (H_REF, DERIVED), (H_REF_PERIOD, DERIVED)):
        objects.fill(item, rows[item][scenarios.own], origin, where=rows.origins[item.name][scenarios.own] == origin)
