"""Closure where the user states the outside level that floods the hinterland."""

from __future__ import annotations

from ...arrays import Rows
from ...inputs.declarations import random_level
from ...inputs.objects import Objects
from ...loads.floods import Floods
from ...reliability.fault_tree import Event, failure_function
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, variables_of
from ...text import N_

CRITICAL_LEVEL = random_level(
    "critical_level",
    N_("Outside level that floods the hinterland when open"),
    ("open_keerpeil", "okp"),
    sd=0,
    help=N_("Replaces the inflow model, storage and bed protection, as for a basin that follows the outside level."),
)


def stated_level_problem(objects: Objects, rows: Rows, floods: Floods, tree: Event) -> Problem:
    def level_exceeded(at: Rows, x: Draws, names: tuple[str, ...], smooth: bool) -> Failure:
        return floods.exceedance(at, x, lambda x, waves: x["critical_level"], smooth).in_mode()

    variables = variables_of(objects, [CRITICAL_LEVEL], rows)
    return Problem(variables, (CRITICAL_LEVEL.name,), failure_function(tree, level_exceeded))
