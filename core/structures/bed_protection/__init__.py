"""Bed protection: the discharge that it can stand, which closure and height then read as `q_crit`.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 9 and 11.3.2.

`q_crit` is thus both a user's field and a result. `bed_q_crit` repeats what was computed, so that a later run can
tell the two apart, and `q_crit_own` keeps the user's value.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import codes
from ...arrays import Array, Mask
from ...assessment.method import Columns, Method, Result, note_result
from ...assessment.verdicts import COMPUTED, NOT_RELEVANT
from ...explanation import Step
from ...inputs.declarations import Option
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...norms.budget import PURPOSE
from ...publications import GUIDE
from ...text import N_, tr
from ..inputs import Q_CRIT
from . import dimensions, inputs
from .explanation import explain_dimensions, explain_velocity
from .inputs import COMPUTED_Q, LOWEST_Q, OWN_Q
from .reading import read_protection
from .velocity import critical_velocity

OWN_VALUE = Option(
    "OWN_Q_CRIT",
    N_("Where a feature has its own critical discharge"),
    {"replace": N_("Use the computed one"), "lowest": N_("Use the lower of the two")},
    N_("Either way, your value is kept in its own field (q_crit_own)."),
)


def own_q_crit(objects: Objects) -> Array:
    """The user's value: `q_crit`, unless that is empty or an earlier result."""
    return np.where(objects.given(Q_CRIT) & ~inputs.is_computed(objects), objects[Q_CRIT], objects[OWN_Q])


def _assess(objects: Objects, out: Columns) -> None:
    own, own_faults = own_q_crit(objects), [faults.get(Q_CRIT.name, "") for faults in objects.faults]
    kept = _keeps_own_value(objects, own)
    at_edge = _critical_velocity_at_edge(objects, ~kept)
    formula = read_protection(objects, ~kept)

    velocity, calculations = critical_velocity(objects, formula)
    computed = velocity * objects[inputs.WATER_DEPTH]
    takes_own = kept | ((own < computed) & (objects.option(OWN_VALUE) == "lowest"))
    sizes = dimensions.dimension(objects, ~kept, velocity)

    out["bed_status"][:] = np.where(kept, NOT_RELEVANT, COMPUTED)
    out["bed_velocity"], out[COMPUTED_Q.name], out[Q_CRIT.name] = velocity, computed, np.where(takes_own, own, computed)
    out[LOWEST_Q.name] = np.fmin(at_edge, velocity) * objects[inputs.WATER_DEPTH]
    out["bed_scour"], out["bed_thickness"] = sizes.scour, sizes.thickness
    out["bed_min_length"], out["bed_min_width"] = sizes.length, sizes.width

    explain_velocity(objects, formula, calculations)
    _note_own_value(objects, own, own_faults, kept, takes_own)
    objects.explain(~kept, lambda row: [_discharge_step(objects, out, row)])
    objects.explain(takes_own, lambda row: [Step(tr(OWN_Q.label), "", "", own[row], Q_CRIT.unit)])
    explain_dimensions(objects, sizes)


def _critical_velocity_at_edge(objects: Objects, where: Mask) -> Array:
    """With the least favourable `bed_edge` where that is blank. Closure and height ask for it if it matters."""
    trial = objects.subset(objects.rows())
    trial.lacking, trial.traces = {}, None
    trial.fill(inputs.BED_EDGE, 1)
    return critical_velocity(trial, read_protection(trial, where))[0]


def _keeps_own_value(objects: Objects, own: Array) -> Mask:
    """Where the user has a `q_crit`, and gives no stone to compute one from, not even wrongly."""
    stone = (inputs.STONE_SIZE, inputs.STONE_GRADING)
    has_stone = objects.given(*stone) | objects.faulty(*stone)
    kept = ~has_stone & ~np.isnan(own) & ~objects.faulty(Q_CRIT)
    objects.ignore(has_stone | kept, (Q_CRIT, COMPUTED_Q, OWN_Q))
    objects.ignore(kept, (*inputs.STRENGTH, INNER_LEVEL, *dimensions.INPUTS))
    return np.asarray(kept)


def _note_own_value(objects: Objects, own: Array, own_faults: Sequence[str], kept: Mask, takes_own: Mask) -> None:
    objects.note(kept, tr("No stone is given, so q_crit keeps your own value."))
    objects.note(takes_own & ~kept, tr("q_crit keeps your own value, which is lower than the computed one."))
    replaced = tr("The computed discharge replaces your own {0:g}, which is kept in its own field (q_crit_own).")
    objects.note(~takes_own & ~np.isnan(own), lambda row: replaced.format(own[row]))
    objects.note(np.flatnonzero(own_faults), lambda row: tr("It is replaced: {0}").format(own_faults[row]))
    spread = tr("sd_q_crit now applies to the computed value; check that it still suits.")
    objects.note(~takes_own & objects.given(Q_CRIT.spreads[0]), spread)


def _discharge_step(objects: Objects, out: Columns, row: int) -> Step:
    numbers = f"{out['bed_velocity'][row]:.4g} × {objects[inputs.WATER_DEPTH][row]:.3g}"
    return Step(tr(COMPUTED_Q.label), "q = u h", numbers, out[COMPUTED_Q.name][row], Q_CRIT.unit, GUIDE.cite("11.3"))


class _KeepingOwnValue(Method):
    def run_block(self, objects: Objects) -> Columns:
        """An invalid object loses `q_crit`, so that no verdict rests on it, but the user's value is not lost."""
        own = own_q_crit(objects)
        columns = super().run_block(objects)
        columns[OWN_Q.name] = own
        for row in objects.rows(~objects.valid & ~np.isnan(own)):
            text = tr("q_crit is emptied; your own {0:g} is kept in its own field (q_crit_own).").format(own[row])
            columns["bed_note"][row] += f" {text}"
        return columns


METHOD = _KeepingOwnValue(
    inputs=(*inputs.STRENGTH, INNER_LEVEL, *dimensions.INPUTS, Q_CRIT, COMPUTED_Q, OWN_Q),
    results=(
        Result("bed_status", N_("Status"), text=True, labels={**codes.STATUSES, "not_relevant": N_("Not relevant")}),
        Result("bed_velocity", N_("Critical velocity"), "m/s"),
        *(Result(item.name, item.label, item.unit) for item in (Q_CRIT, COMPUTED_Q, LOWEST_Q, OWN_Q)),
        *dimensions.RESULTS,
        note_result("bed"),
    ),
    assess=_assess,
    options=(PURPOSE, OWN_VALUE),
)
