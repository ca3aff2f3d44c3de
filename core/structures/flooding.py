"""When inflow becomes a flood: the part of the fault tree that closure and height share.

    the storage is exceeded  OR  (the bed protection fails  AND  the structure follows)

Equations are those of Toetsspoorrapport Betrouwbaarheid Sluiting (2015).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array, Rows
from ..constants import SECONDS_PER_HOUR
from ..inputs import Input
from ..loads.floods import CriticalLevel, Floods, Passage
from ..objects import Objects
from ..reliability.problem import Failure, Problem
from ..reliability.variables import Draws, constants_of, variables_of
from ..text import N_, tr
from . import inputs

STORAGE_INPUTS = (
    inputs.BASIN_AREA,
    inputs.BASIN_RISE,
    inputs.STORM_HOURS,
    inputs.M_STORAGE,
    inputs.STORM_FACTOR,
    inputs.OTHER_VOLUME,
    inputs.BASIN_STRUCTURES,
    inputs.HINTERLAND_INFLOW,
    inputs.PUMP_CAPACITY,
)
BED_INPUTS = (inputs.Q_CRIT, inputs.BED_WIDTH, inputs.P_EROSION)
INPUTS = (*STORAGE_INPUTS, *BED_INPUTS)

MODES = (N_("storage"), N_("bed_protection"))
STORAGE, BED = range(2)
ALLOWED = "allowed_discharge"  # among the draws that a critical level gets: the discharge (m3/s) that just fails


def storage_discharge(x: Draws) -> Array:
    """Equations 3-4, 3-5 and 6-12: the inflow (m3/s) that just fills this structure's part of the storage."""
    flood = x["storm_hours"] * SECONDS_PER_HOUR
    inflow = x["storm_factor"] * flood
    # Pumps count only while water flows in; the hinterland drains into the basin throughout.
    volume = (
        x["m_storage"] * x["basin_area"] * x["basin_rise"]
        - x["other_volume"]
        - x["hinterland_inflow"] * np.maximum(flood, inflow)
        + x["pump_capacity"] * inflow
    )
    return np.asarray(np.maximum(volume, 0) / (x["basin_structures"] * inflow))


def bed_discharge(x: Draws) -> Array:
    """Equation 3-15: the inflow (m3/s) at which the bed protection fails."""
    return np.asarray(x["q_crit"] * x["bed_width"])


def flooding_problem(
    objects: Objects,
    rows: Rows,
    floods: Floods,
    inflow_inputs: Sequence[Input],
    critical_level: CriticalLevel,
    demand: Array,
) -> Problem:
    """The fault tree of the objects at `rows`. `demand` is the chance that a flood finds each of them open."""

    def failure(at: Rows, x: Draws, mode: int | None) -> Failure:
        def passage(discharge: Array) -> Passage:
            return floods.passage(at, {**x, ALLOWED: discharge}, critical_level, smooth=mode is not None)

        storage, bed = storage_discharge(x), bed_discharge(x)
        with np.errstate(divide="ignore"):
            exposed, follows, stands = np.log([demand[at, None], x["p_erosion"], 1 - x["p_erosion"]])
        if mode is not None:
            alone = passage(bed if mode == BED else storage)
            log_frequency = exposed + alone.log_frequency + (follows if mode == BED else 0)
            return Failure(log_frequency, alone.level, alone.beyond, np.full(storage.shape, mode))

        first = passage(np.minimum(storage, bed))
        if np.all(x["p_erosion"] == 1):
            return Failure(
                exposed + first.log_frequency, first.level, first.beyond, np.where(bed < storage, BED, STORAGE)
            )
        full = passage(storage)
        if_follows, if_stands = follows + first.log_frequency, stands + full.log_frequency
        mostly_first = (if_follows > if_stands) | (x["p_erosion"] == 1)
        return Failure(
            exposed + np.logaddexp(if_follows, if_stands),
            np.where(mostly_first, first.level, full.level),
            np.where(mostly_first, first.beyond, full.beyond),
            np.where(mostly_first & (bed < storage), BED, STORAGE),
        )

    used = (*inflow_inputs, *INPUTS)
    variables = {**floods.variables, **variables_of(objects, used, rows)}
    return Problem(variables, MODES, failure, constants_of(objects, used, rows))


def deterministic_level(
    objects: Objects, rows: Rows, floods: Floods, problem: Problem, critical_level: CriticalLevel
) -> Array:
    """The lowest outside level that can flood the hinterland, with every input at its mean."""
    x = problem.means()
    if "m_overtop" in x:
        given = objects.given(inputs.M_OVERTOP)[rows, None]
        x["m_overtop"] = np.where(given, x["m_overtop"], inputs.M_OVERTOP_DETERMINISTIC)
    x[ALLOWED] = np.minimum(storage_discharge(x), np.where(x["p_erosion"] > 0, bed_discharge(x), np.inf))
    return floods.passage(np.arange(len(rows)), x, critical_level).level[:, 0]


def note_storage(objects: Objects, rows: Rows, problem: Problem) -> None:
    """Say where the storage rests on a doubtful assumption."""
    no_room = storage_discharge(problem.means())[:, 0] == 0
    objects.note(rows[no_room], tr("Other inflow already fills the storage."))
    assumed = ~objects.given(inputs.STORM_HOURS)[rows]
    objects.note(rows[assumed], tr("The flood is taken to last 6 hours, which is too short on a river."))
