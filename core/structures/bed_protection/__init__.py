"""Bed protection: the discharge that it can stand, which closure and height then read as `q_crit`.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 9 and 11.3.2.

`q_crit` is thus both a user's field and a result. `bed_q_crit` repeats what was computed, so that a later run can
tell the two apart, and `q_crit_own` keeps the user's value.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Array, Mask
from ...assessment.method import Columns, Method, Result, note_result
from ...assessment.verdicts import COMPUTED, NOT_RELEVANT
from ...explanation import Step
from ...inputs.declarations import Number, Option
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...norms.budget import PURPOSE
from ...publications import GUIDE
from ...text import N_, tr
from ..inputs import Q_CRIT
from . import dimensions, inputs
from .velocity import critical_velocity

_EARLIER = N_("Written by an earlier run.")
COMPUTED_Q = Number("bed_q_crit", N_("Critical discharge as computed"), (), _EARLIER, None, Q_CRIT.unit, 0, Q_CRIT.high)
OWN_Q = Number("q_crit_own", N_("Your own q_crit, kept"), (), _EARLIER, None, Q_CRIT.unit, 0, Q_CRIT.high, above=True)
OWN_VALUE = Option(
    "OWN_Q_CRIT",
    N_("Where a feature has its own q_crit"),
    {"replace": N_("Use the computed one"), "lowest": N_("Use the lower of the two")},
    N_("Your own value is kept in q_crit_own either way."),
)
SAME = 1e-6  # a stored result may differ this much from the computed one, relatively


def own_q_crit(objects: Objects) -> Array:
    """The user's value: `q_crit`, unless that is empty or an earlier result."""
    earlier = np.isclose(objects[Q_CRIT], objects[COMPUTED_Q], rtol=SAME, atol=0)
    return np.where(objects.given(Q_CRIT) & ~earlier, objects[Q_CRIT], objects[OWN_Q])


def _described(objects: Objects) -> Mask:
    """Where the stone is given, even if wrongly."""
    stone = (inputs.STONE_SIZE, inputs.STONE_GRADING)
    faulty = [any(item.name in faults for item in stone) for faults in objects.faults]
    return np.asarray(objects.given(*stone) | np.array(faulty, dtype=bool))


def _assess(objects: Objects, out: Columns) -> None:
    own, described = own_q_crit(objects), _described(objects)
    unusable = [faults.get(Q_CRIT.name, "") for faults in objects.faults]
    kept = ~described & ~np.isnan(own) & np.array([not fault for fault in unusable], dtype=bool)
    objects.ignore(described | kept, (Q_CRIT, COMPUTED_Q, OWN_Q))
    objects.ignore(kept, (*inputs.STRENGTH, INNER_LEVEL, *dimensions.INPUTS))

    velocity = out["bed_velocity"] = critical_velocity(objects, ~kept)
    depth = objects[inputs.WATER_DEPTH]
    computed = out[COMPUTED_Q.name] = velocity * depth
    takes_own = kept | ((own < computed) & (objects.option(OWN_VALUE) == "lowest"))
    out[Q_CRIT.name] = np.where(takes_own, own, computed)
    out["bed_status"][:] = np.where(kept, NOT_RELEVANT, COMPUTED)

    objects.note(kept, tr("No stone is given, so q_crit keeps your own value."))
    objects.note(takes_own & ~kept, tr("q_crit keeps your own value, which is lower than the computed one."))
    replaced = tr("q_crit replaces your own {0:g}, which is kept in q_crit_own.")
    objects.note(~takes_own & ~np.isnan(own), lambda row: replaced.format(own[row]))
    objects.note(np.flatnonzero(unusable), lambda row: tr("It is replaced: {0}").format(unusable[row]))
    spread = tr("sd_q_crit now applies to the computed value; check that it still suits.")
    objects.note(~takes_own & objects.given(Q_CRIT.spreads[0]), spread)

    def steps(row: int) -> Iterator[Step]:
        numbers = f"{velocity[row]:.4g} × {depth[row]:.3g}"
        yield Step(tr(COMPUTED_Q.label), "q = u h", numbers, computed[row], Q_CRIT.unit, GUIDE.cite("11.3"))

    objects.explain(~kept, steps)
    objects.explain(takes_own, lambda row: [Step(tr(OWN_Q.label), "", "", own[row], Q_CRIT.unit)])
    dimensions.dimension(objects, ~kept, out)


class _KeepingOwnValue(Method):
    def run_block(self, objects: Objects) -> Columns:
        """An invalid object loses `q_crit`, so that no verdict rests on it, but the user's value is not lost."""
        own = own_q_crit(objects)
        columns = super().run_block(objects)
        columns[OWN_Q.name] = own
        for row in objects.rows(~objects.valid & ~np.isnan(own)):
            text = tr("q_crit is emptied; your own {0:g} is kept in q_crit_own.").format(own[row])
            columns["bed_note"][row] += f" {text}"
        return columns


METHOD = _KeepingOwnValue(
    inputs=(*inputs.STRENGTH, INNER_LEVEL, *dimensions.INPUTS, Q_CRIT, COMPUTED_Q, OWN_Q),
    results=(
        Result("bed_status", N_("Status: computed, invalid, or not_relevant where only q_crit is given"), text=True),
        Result("bed_velocity", N_("Critical velocity"), "m/s"),
        *(Result(item.name, item.label, item.unit) for item in (Q_CRIT, COMPUTED_Q, OWN_Q)),
        *dimensions.RESULTS,
        note_result("bed"),
    ),
    assess=_assess,
    options=(PURPOSE, OWN_VALUE),
)
