"""When inflow becomes a flood: the part of the fault tree that closure and height share.

    the storage is exceeded  OR  (the bed protection fails  AND  the structure follows)

For height, a discharge that the gates cannot bear may be a third way. Equations are those of Toetsspoorrapport
Betrouwbaarheid Sluiting (2015).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Array, Mask, Rows
from ...assessment.method import Remedy
from ...constants import SECONDS_PER_HOUR
from ...inputs.declarations import Flag, Input, Number
from ...inputs.objects import Objects
from ...loads.floods import JOINT, Exceedance, Floods, flood_groups
from ...loads.storms import NEVER, CriticalLevel, Implicit, Waves, waves_per_draw
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, constants_of, variables_of
from ...stopping import stop_if_asked
from ...text import N_, tr
from .. import inputs
from .inlets import VerticalWall, wave_grid
from .shared_basin import share_loads
from .water_balance import ROUTING_INPUTS, STORAGE_INPUTS, Schematisation, WaterBalance, note_six_hours, schematisations
from .work_limit import WorkLimit

BED_INPUTS = (inputs.Q_CRIT, inputs.BED_WIDTH, inputs.P_EROSION)
INPUTS = (*STORAGE_INPUTS, *BED_INPUTS, *ROUTING_INPUTS)
REMEDIES = tuple(
    Remedy(item, higher=True) for item in (inputs.Q_CRIT, inputs.BASIN_AREA, inputs.BASIN_RISE, inputs.PUMP_CAPACITY)
)
Q_GATES = Number(
    "q_gates",
    N_("Highest discharge per metre that the gates can bear"),
    ("max_debiet_keermiddel",),
    N_("In a design 1 m³/s/m, unless this is given."),
    unit="m³/s/m",
    above=True,
    high=100,
)
BESIDE_BED = Flag("beside_bed", N_("Water over the abutments misses the bed protection"), ("naast_bodem",), default=0)

MODES = (N_("storage"), N_("bed_protection"), N_("gates"))
STORAGE, BED, GATES = range(3)
_ALLOWED = "allowed_discharge"  # among the draws that a critical level gets: the discharge (m3/s) that just fails
_STEPS, _WALL_STEPS = 96, 56  # of a flood's course: these put a critical level within about 5 mm
_BACKING_UP = 3  # times as much work as a step in which the basin holds nothing back
_TINY = 1e-30


def storage_discharge(x: Draws, capacity: Array | None = None) -> Array:
    """Equations 3-4, 3-5 and 6-12: the inflow (m3/s) that just fills this structure's part of the storage."""
    flood = x["storm_hours"] * SECONDS_PER_HOUR
    inflow = x["storm_factor"] * flood
    # Pumps count only while water flows in; the hinterland drains into the basin throughout.
    volume = (
        (x["m_storage"] * x["basin_area"] * x["basin_rise"] if capacity is None else capacity)
        - x["other_volume"]
        - x["hinterland_inflow"] * np.maximum(flood, inflow)
        + x["pump_capacity"] * inflow
    )
    return np.asarray(np.maximum(volume, 0) / (x["basin_structures"] * inflow))


def bed_discharge(x: Draws) -> Array:
    """Equation 3-15: the inflow (m3/s) at which the bed protection fails."""
    return np.asarray(x["q_crit"] * x["bed_width"])


class Flooding:
    """The fault tree of the objects at `rows`. `demand` is the chance that a flood finds each of them open."""

    def __init__(
        self,
        objects: Objects,
        rows: Rows,
        kind: Schematisation,
        floods: Floods,
        demand: Array,
        more: Sequence[Input] = (),
    ) -> None:
        self.rows, self.floods, self.demand = rows, floods, demand
        self.intake = WaterBalance(objects, rows, kind, _STEPS if kind.backs_up else _WALL_STEPS)
        self.modes = (STORAGE, BED, GATES) if Q_GATES in more else (STORAGE, BED)
        self._has_formula = self.intake.way.plain and not kind.routed
        self._given_overtop = objects.given(inputs.M_OVERTOP)[rows, None]
        floods.wave_grid = wave_grid
        used = (*BED_INPUTS, *more)
        self.problem = Problem(
            {**floods.variables, **self.intake.variables, **variables_of(objects, used, rows)},
            MODES[: len(self.modes)],
            self._failure,
            {**self.intake.constants, **constants_of(objects, used, rows)},
        )

    def effort(self) -> WorkLimit:
        """The problem with a new allowance of work. Only routing needs a bound."""
        kind, cells = self.intake.kind, np.zeros(len(self.rows))
        if kind.routed:
            moments = self.intake.course.hours.argmax(axis=0) + 1.0
            cells = moments * (1 + len(kind.neighbours)) * (_BACKING_UP if kind.backs_up else 1)
            if self.floods.waves and self.floods.dependence == JOINT:
                cells *= [waves_per_draw(site.states) for site in self.floods.sites if site.states]
        return WorkLimit(self.problem, cells)

    def means(self) -> dict[str, Array]:
        """One draw per object for a deterministic result: the means, and the design value of `m_overtop`."""
        x = self.problem.means()
        if "m_overtop" in x:
            x["m_overtop"] = np.where(self._given_overtop, x["m_overtop"], inputs.M_OVERTOP_DETERMINISTIC)
        return x

    def deterministic(self, modes: Sequence[int], **changed: Array) -> Exceedance:
        """Per object, where the first of `modes` sets in at the `means`, some of which may be `changed`."""
        x = {**self.means(), **{name: values[:, None] for name, values in changed.items()}}
        return Exceedance(*(part[:, 0] for part in self._exceedance(np.arange(len(self.rows)), x, modes)))

    def critical_level(self) -> Array:
        """The lowest outside level that can flood the hinterland at the `means`; NaN if all or none do."""
        can_follow = self.problem.constants["p_erosion"] > 0
        q_crit = np.where(can_follow, self.problem.variables["q_crit"].mean, np.inf)
        level = self.deterministic(self.modes, q_crit=q_crit).level
        return np.where(np.abs(level) == NEVER, np.nan, level)

    def allowed(self, x: Draws, mode: int) -> Array:
        """The discharge (m3/s) at which a mode fails; for the storage, during a block."""
        if mode == GATES:
            return np.asarray(x["q_gates"] * x["openings"] * x["width"])
        return bed_discharge(x) if mode == BED else storage_discharge(x, self.intake.capacity(x))

    def _failure(self, at: Rows, x: Draws, mode: int | None) -> Failure:
        with np.errstate(divide="ignore"):
            exposed, follows, stands = np.log([self.demand[at, None], x["p_erosion"], 1 - x["p_erosion"]])
        if mode is not None:
            alone = self._exceedance(at, x, [mode], smooth=True)
            log_frequency = exposed + alone.log_frequency + (follows if mode == BED else 0)
            return Failure(log_frequency, alone.level, alone.beyond, np.full(alone.level.shape, mode))

        first = self._exceedance(at, x, self.modes)
        first_mode = self._governing(at, x, self.modes, first.level)
        if np.all(x["p_erosion"] == 1):
            return Failure(exposed + first.log_frequency, first.level, first.beyond, first_mode)
        others = [mode for mode in self.modes if mode != BED]
        full = self._exceedance(at, x, others)
        if_follows, if_stands = follows + first.log_frequency, stands + full.log_frequency
        mostly_first = (if_follows > if_stands) | (x["p_erosion"] == 1)
        return Failure(
            exposed + np.logaddexp(if_follows, if_stands),
            np.where(mostly_first, first.level, full.level),
            np.where(mostly_first, first.beyond, full.beyond),
            np.where(mostly_first, first_mode, self._governing(at, x, others, full.level)),
        )

    def _exceedance(self, at: Rows, x: Draws, modes: Sequence[int], smooth: bool = False) -> Exceedance:
        """How often the first of `modes` sets in."""
        stop_if_asked()
        level: CriticalLevel
        if self._has_formula:
            x, level = {**x, _ALLOWED: np.min([self.allowed(x, mode) for mode in modes], axis=0)}, self._level
        else:
            level = Implicit(
                lambda x, h, waves: np.max(self._excesses(x, h, waves, modes, smooth), axis=0), self._start
            )
        return self.floods.exceedance(at, x, level, smooth)

    def _governing(self, at: Rows, x: Draws, modes: Sequence[int], level: Array) -> Array:
        if len(modes) == 1:
            return np.full(level.shape, modes[0])
        if self._has_formula:
            return np.take(modes, np.argmin([self.allowed(x, mode) for mode in modes], axis=0))
        excesses = self._excesses(x, level, self.floods.waves_at(at, level, x), modes)
        return np.take(modes, np.argmax(excesses, axis=0))

    def _level(self, x: Draws, waves: Waves) -> Array:
        return self.intake.way.inlets(x)[0].level(x[_ALLOWED], x, waves)

    def _start(self, x: Draws) -> Array:
        own = self.intake.way.inlets(x)[0]
        return np.asarray(own.crest if isinstance(own, VerticalWall) else np.maximum(own.crest, x["inner_level"]) + 1)

    def _excesses(self, x: Draws, level: Array, waves: Waves, modes: Sequence[int], rough: bool = False) -> list[Array]:
        """Per mode, a measure that rises with the outside peak `level` and is positive where it fails."""
        intake = self.intake
        own = intake.way.inlets(x)
        peaks = [inlet.discharge(level, waves) for inlet in own if isinstance(inlet, VerticalWall)]
        if intake.kind.routed and (STORAGE in modes or not peaks):
            routed = intake.route(x, intake.flood(x, level, waves, rough))
            peaks = peaks or [routed.discharges[0].max(axis=0)]

        def use(mode: int) -> Array:
            if mode == STORAGE and intake.kind.routed:
                return np.asarray(routed.stored.max(axis=0) / np.maximum(intake.room(x), _TINY))
            counts = 1 if mode == STORAGE else 0 if mode == GATES else 1 - x.get("beside_bed", np.zeros(1))
            return np.asarray((peaks[0] + counts * sum(peaks[1:])) / np.maximum(self.allowed(x, mode), _TINY))

        # Overtopping grows exponentially, and the search is quickest on a straight line.
        straighten = np.cbrt if intake.kind.waves else np.asarray
        return list(np.broadcast_arrays(*(straighten(use(mode)) - 1 for mode in modes)))


def flooding_groups(
    objects: Objects,
    sites: Array,
    where: Mask,
    ways: Array,
    offered: Sequence[Input],
    demand: Array,
    more: Sequence[Input] = (),
) -> Iterator[Flooding]:
    """Check the objects in `where`, and give the fault trees of the valid ones."""
    if not where.any():
        return
    objects.need(inputs.BASIN_RISE, *BED_INPUTS, where=where)
    share_loads(objects, sites, where)
    for kind, members in schematisations(objects, where, ways, offered):
        for rows, floods in flood_groups(objects, sites, members, waves=kind.waves):
            tree = Flooding(objects, rows, kind, floods, demand[rows], more)
            no_room = tree.allowed(tree.means(), STORAGE)[:, 0] == 0
            objects.note(rows[no_room], tr("Other inflow already fills the storage."))
            note_six_hours(objects, rows)
            yield tree
