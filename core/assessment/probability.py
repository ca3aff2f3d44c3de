"""From an estimated probability to the fields and the verdict of a probabilistic mechanism."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from .. import codes
from ..arrays import Array, Rows
from ..inputs.declarations import PER_YEAR
from ..inputs.objects import Objects
from ..loads.curve import MOST_FLOODS
from ..loads.floods import JOINT, Floods
from ..loads.questions import PAST_THE_STATES
from ..loads.sites import LOADS
from ..norms.segments import NORM, NORM_SIGNAL
from ..reliability.engine import MARGIN, Estimate
from ..reliability.form import LOAD, DesignPoint
from ..reliability.variables import reliability_index
from ..text import N_, tr
from .fragility_curve import fragility_curve
from .governing_storms import governing_storms
from .method import Columns, Result, note_result, verdict_result
from .open_questions import is_trial
from .verdicts import FAIL, PASS, probability_class
from .withholding import withhold_pass, withhold_verdict

DESIGN_POINT = "design_point"  # a column that is no field: a DesignPoint per object, or None
NOTABLE_SHARE = 0.1  # of pf, from past the ends of the loads
INACCURATE = N_("The probability could not be computed accurately enough.")
TOO_CLOSE = N_("The probability is too close to the requirement to tell them apart.")
EXTRAPOLATED = N_("{0:.0%} of the probability comes from past the ends of the load curve, by extrapolation.")
FREQUENT_LEVELS_MISSING = N_(
    "The load curve lacks the frequent levels at which it fails, so the probability is only a guess. "
    "Add rows for those levels to LOADS, from gauge readings or tide tables."
)
TABLE_TOO_SHORT = N_("The joint table does not reach floods as rare as the requirement.")

DESIGN_POINT_RESULTS = (
    Result("id", N_("The object's id, name or feature id"), text=True),
    Result("driver", N_("Governing sub-mechanism or rule"), text=True, labels=codes.DRIVERS),
    Result("variable", N_("Input, or load for the outside level"), text=True),
    Result("value", N_("Design value")),
    Result("alpha", N_("Sensitivity: positive for a strength, negative for a load")),
    Result("influence", N_("Share in the uncertainty: alpha squared")),
)


def design_point_rows(labels: Iterable[str], points: Iterable[DesignPoint | None]) -> Iterator[tuple[object, ...]]:
    """A row of `DESIGN_POINT_RESULTS` for each variable of each object, the most influential first."""
    for label, point in zip(labels, points):
        if point is not None:
            for name, alpha in sorted(point.alphas.items(), key=lambda item: -abs(item[1])):
                yield label, point.mode, name, point.values[name], alpha, alpha**2


def probabilistic_results(mechanism: str, *others: Result) -> tuple[Result, ...]:
    """The fields that every probabilistic mechanism writes, around `others`."""
    return (
        verdict_result(mechanism),
        Result(f"{mechanism}_pf", N_("Failure probability"), PER_YEAR),
        Result(f"{mechanism}_beta", N_("Reliability index")),
        Result(f"{mechanism}_required", N_("Required probability"), PER_YEAR),
        Result(f"{mechanism}_class", N_("Class, from +III to -III"), text=True),
        Result(f"{mechanism}_driver", N_("Governing sub-mechanism or rule"), text=True, labels=codes.DRIVERS),
        *others,
        Result(
            f"{mechanism}_high",
            N_("Failure probability with the least favourable values for its empty fields"),
            PER_YEAR,
        ),
        note_result(mechanism),
    )


def judge(
    mechanism: str,
    objects: Objects,
    out: Columns,
    rows: Rows,
    estimate: Estimate,
    floods: Floods | None = None,
    demand: Array | float = 1.0,
) -> None:
    """Write `estimate` for the objects at `rows`, against the requirement that `out` already holds.

    `demand` is the chance that a flood finds the object exposed. A probability of NaN gives no verdict.
    """
    pf, required = estimate.pf, out[f"{mechanism}_required"][rows]
    fails = pf - MARGIN * estimate.error > required
    out[f"{mechanism}_verdict"][rows] = np.select([pf <= required, pf > required], [PASS, FAIL], "")
    if not (floods and floods.dependence == JOINT):
        far = estimate.beyond > NOTABLE_SHARE
        for row, share in zip(rows[far], estimate.beyond[far]):
            objects.note(row, tr(EXTRAPOLATED).format(share))
    if floods and floods.dependence != JOINT:
        levels = np.array([point.values[LOAD] for point in estimate.design_points])
        lowest = np.array([site.curves["h"].reach[0] for site in floods.sites])
        objects.note(rows[far & (levels < lowest)], tr(FREQUENT_LEVELS_MISSING))
    withhold_pass(objects, rows[~estimate.accurate], tr(INACCURATE))
    withhold_verdict(objects, rows[~fails & (required - pf < MARGIN * estimate.error)], tr(TOO_CLOSE))
    if floods and floods.dependence == JOINT:
        text = tr("It fails in nearly all storm states, so lower floods that the table leaves out may count too.")
        may_count = (estimate.beyond > NOTABLE_SHARE) & (demand * MOST_FLOODS > required)
        withhold_pass(objects, rows[~fails & may_count], text, [LOADS])
        with_rarer_floods = pf + demand * floods.frequency_above_table()
        too_short = rows[~fails & (with_rarer_floods > required)]
        if floods.modelled and not is_trial(objects):
            objects.mark(too_short, PAST_THE_STATES)  # the curves beside the states can settle it
        else:
            withhold_pass(objects, too_short, tr(TABLE_TOO_SHORT), [LOADS])

    points = [None if lost else point for lost, point in zip(np.isnan(pf), estimate.design_points)]
    out[f"{mechanism}_pf"][rows] = pf
    out[f"{mechanism}_beta"][rows] = reliability_index(pf)
    out[f"{mechanism}_class"][rows] = probability_class(pf, objects[NORM_SIGNAL][rows], objects[NORM][rows])
    out[f"{mechanism}_driver"][rows] = [point.mode if point else "" for point in points]
    out.setdefault(DESIGN_POINT, np.full(objects.size, None))[rows] = points
    no_class = (out[f"{mechanism}_class"][rows] == "") & ~np.isnan(pf)
    objects.note(rows[no_class], tr("The class needs both `norm` and norm_signal."))
    if objects.traces is not None and floods and estimate.problem:
        for index, row in enumerate(rows):
            objects.traces[row].fragility = fragility_curve(estimate.problem, index, floods.sites[index].curves["h"])
            if floods.modelled and (point := points[index]):
                objects.traces[row].steps.extend(governing_storms(estimate.problem, floods, index, point))
