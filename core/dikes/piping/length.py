"""The seepage length that would suffice: how far the entry point must move to just meet the requirement."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Rows
from ...reliability.variables import reliability_index
from ...stopping import stop_if_asked
from .cases import PipingCases
from .inputs import SEEPAGE_LENGTH

_SHORTEST = 1.0  # m
_SPARE_BETA, _TOLERANCE = 0.012, 0.004  # so that the length passes when it is sampled anew
_USUAL_SLOPE, _LEAST_SLOPE = 3.5, 0.2  # of beta against the log of the length
_MOST_STEPS = 20


def extra_length(cases: PipingCases, rows: Rows, pf: Array, required: Array) -> Array:
    """The metres to add in all scenarios of the objects at `rows`, which have `pf` now.

    It is negative where less would do, -inf where any length does, and NaN where none does.
    """
    shortest = np.full(len(cases.members), np.inf)
    np.minimum.at(shortest, cases.object_rows, cases.exits.objects[SEEPAGE_LENGTH])
    target = reliability_index(required) + _SPARE_BETA
    alone = np.array([len(cases.members[row]) == 1 for row in rows], dtype=bool)

    def surplus(which: Rows, log_length: Array) -> Array:
        extra, aim = np.full((2, len(shortest)), np.nan)
        extra[rows[which]] = np.exp(log_length) - shortest[rows[which]]
        aim[rows[which]] = np.where(alone[which], required[which], np.nan)
        part = cases.subset(np.flatnonzero(~np.isnan(extra[cases.object_rows])))
        each = part.lengthened(extra[part.object_rows]).probability_near(aim[part.object_rows])
        return np.asarray(reliability_index(cases.together(each, part.worst_exits(each), rows[which])) - target[which])

    ends = np.log([_SHORTEST, SEEPAGE_LENGTH.high])
    at, gap = np.log(shortest[rows]), reliability_index(pf) - target
    slope, too_short, enough = (np.full(len(rows), start) for start in (_USUAL_SLOPE, -np.inf, np.inf))
    for _ in range(_MOST_STEPS):  # the secant method, and halving where that leaves what is known
        enough, too_short = np.where(gap > -_TOLERANCE, at, enough), np.where(gap > -_TOLERANCE, too_short, at)
        which = np.flatnonzero((np.abs(gap) > _TOLERANCE) & (enough > ends[0]) & (too_short < ends[1]))
        if not which.size:
            break
        stop_if_asked()
        low, high = too_short[which], enough[which]
        trial = np.clip(at[which] - gap[which] / slope[which], *ends)
        trial = np.where((trial > low) & (trial < high), trial, np.clip((low + high) / 2, *ends))
        found = surplus(which, trial)
        slope[which] = np.maximum((found - gap[which]) / (trial - at[which] + 1e-12), _LEAST_SLOPE)
        at[which], gap[which] = trial, found
    return np.select([enough <= ends[0], enough < np.inf], [-np.inf, np.exp(enough) - shortest[rows]], np.nan)
