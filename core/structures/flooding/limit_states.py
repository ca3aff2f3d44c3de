"""The limit states that inflow can exceed, and how often floods do so.

    storage          more comes in than the basin can hold        `storage_discharge`, or routing
    bed_protection   the inflow erodes the bed behind it          `bed_discharge`
    gates            more comes over the gates than they can bear  `gate_discharge`

`closure/fault_tree.py` and `height/fault_tree.py` combine them. Equations are those of Toetsspoorrapport
Betrouwbaarheid Sluiting (2015).
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial, reduce
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, Rows
from ...assessment.method import Remedy
from ...constants import SECONDS_PER_HOUR
from ...inputs.declarations import Flag, Input, Number
from ...inputs.objects import Objects
from ...loads.floods import JOINT, Exceedance, Floods, flood_groups
from ...loads.level_search import NEVER
from ...loads.storms import CALM, CriticalLevel, Implicit, UsualDraw, Waves, WaveShortcuts, waves_per_draw
from ...reliability.fault_tree import Event, failure_function, limit_states_of
from ...reliability.problem import Failure, Problem
from ...reliability.variables import Draws, constants_of, variables_of
from ...stopping import stop_if_asked
from ...text import N_, tr
from .. import inputs
from .inlets import Sill, VerticalWall, wave_grid, wave_groups
from .shared_basin import share_loads
from .water_balance import (
    MEDIUM,
    ROUGH,
    ROUTING_INPUTS,
    STORAGE_INPUTS,
    Schematisation,
    WaterBalance,
    mark_duration,
    schematisations,
)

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

STORAGE, BED_PROTECTION, GATES = N_("storage"), "bed_protection", N_("gates")
_ALLOWED = "allowed_discharge"  # among the draws that a critical level gets: the discharge (m3/s) that just fails
_INTERVALS, _WALL_INTERVALS = 96, 56  # of a flood's course: these put a critical level within about 5 mm
_BACKING_UP = 3  # times as much work as an interval in which the basin holds nothing back
_SHOWN_SLACK = 0.1  # a level that is shown is searched for this much more closely than that of a draw
_SEARCH_SLACK = 3.0  # and one that leads to a design point so much more roughly, if it is routed
_NEAR_BED = 0.9  # of what the bed protection bears: a lower peak of the inflow need not be found closely
_FIRST_TRY, _HIGHEST_TRY = 0.5, 3.0  # m above the inside level or the sill: where the search for a level starts
_PAST_BED = 0.01  # m; a search that starts on the very level would find no slope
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


def gate_discharge(x: Draws) -> Array:
    """Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 5.3.4: the discharge (m3/s) that the gates just bear."""
    return np.asarray(x["q_gates"] * x["openings"] * x["width"])


class AtMeans(NamedTuple):
    """One limit state with every input at its mean, per object."""

    allowed: Array  # m3/s
    level: Array  # the critical outside level
    frequency: Array


class Flooding:
    """The objects at `rows`, which are computed alike, with the limit states of their fault `tree`."""

    def __init__(
        self,
        objects: Objects,
        rows: Rows,
        schematisation: Schematisation,
        floods: Floods,
        tree: Event,
        more: Sequence[Input] = (),
    ) -> None:
        self.rows, self.floods, self.tree, self.schematisation = rows, floods, tree, schematisation
        intervals = _INTERVALS if schematisation.backs_up else _WALL_INTERVALS
        self.balance = WaterBalance(objects, rows, schematisation, intervals)
        self.limit_states = limit_states_of(tree)
        self._courses = (ROUGH, MEDIUM, intervals) if schematisation.backs_up else (ROUGH, intervals)
        self._has_formula = self.balance.model.plain and not schematisation.routed
        self._shares_basin = bool(schematisation.neighbours) or (objects[inputs.BASIN_STRUCTURES][rows] > 1).any()
        self._given_overtop = objects.given(inputs.M_OVERTOP)[rows, None]
        floods.shortcuts = WaveShortcuts(wave_grid, wave_groups)
        self._usual_draws: dict[tuple[str, ...], UsualDraw] = {}
        used = (*BED_INPUTS, *more)
        self.problem = Problem(
            {**floods.variables, **self.balance.variables, **variables_of(objects, used, rows)},
            self.limit_states,
            failure_function(tree, self._first_exceeded),
            {**self.balance.constants, **constants_of(objects, used, rows)},
        )

    @property
    def work_per_draw(self) -> Array:
        """In the cells of `work_limit`. Only routing needs a limit."""
        if not self.schematisation.routed:
            return np.zeros(len(self.rows))
        moments = self.balance.course.hours.argmax(axis=0) + 1.0
        inlets = 1 + len(self.schematisation.neighbours)
        cells = moments * inlets * (_BACKING_UP if self.schematisation.backs_up else 1)
        if self.floods.waves and self.floods.dependence == JOINT:
            cells *= [waves_per_draw(site.states) for site in self.floods.sites if site.states]
        return np.asarray(cells)

    @cached_property
    def means(self) -> dict[str, Array]:
        """One draw per object for a deterministic result: the means, and the design value of `m_overtop`."""
        x = self.problem.means()
        if "m_overtop" in x:
            x["m_overtop"] = np.where(self._given_overtop, x["m_overtop"], inputs.M_OVERTOP_DETERMINISTIC)
        return x

    @cached_property
    def capacity(self) -> Array:
        """The volume (m3) that the basin may take, at the `means`."""
        return self.balance.capacity(self.means)[:, 0]

    @cached_property
    def at_means(self) -> dict[str, AtMeans]:
        """Each limit state by itself."""
        found = {name: self.deterministic([name]) for name in self.limit_states}
        return {
            name: AtMeans(self.allowed(self.means, name)[:, 0], flood.level, np.exp(flood.log_frequency))
            for name, flood in found.items()
        }

    def deterministic(self, names: Sequence[str], **changed: Array) -> Exceedance:
        """Per object, where the first of these limit states is reached at the `means`, some perhaps `changed`."""
        x = {**self.means, **{name: values[:, None] for name, values in changed.items()}}
        return Exceedance(
            *(part[:, 0] for part in self._exceedance(np.arange(len(self.rows)), x, names, slack=_SHOWN_SLACK))
        )

    def critical_level(self) -> Array:
        """The lowest outside level that can flood the hinterland at the `means`; NaN if all or none do."""
        can_collapse = self.problem.constants["p_erosion"] > 0
        q_crit = np.where(can_collapse, self.problem.variables["q_crit"].mean, np.inf)
        level = self.deterministic(self.limit_states, q_crit=q_crit).level
        return np.where(np.abs(level) == NEVER, np.nan, level)

    def allowed(self, x: Draws, name: str) -> Array:
        """The discharge (m3/s) at which a limit state is reached; for the storage, during a block."""
        if name == STORAGE:
            return storage_discharge(x, self.balance.capacity(x))
        return bed_discharge(x) if name == BED_PROTECTION else gate_discharge(x)

    def _first_exceeded(self, at: Rows, x: Draws, names: tuple[str, ...], smooth: bool) -> Failure:
        flood = self._exceedance(at, x, names, smooth)
        if len(names) == 1:
            return flood.in_mode()
        if self._has_formula:
            return flood.in_mode(np.argmin([self.allowed(x, name) for name in names], axis=0))
        # The mode only names the driver, for which the rough course will do.
        excesses = self._excesses(x, flood.level, self.floods.waves_at(at, flood.level, x), names, ROUGH)
        return flood.in_mode(np.argmax(excesses, axis=0))

    def _exceedance(
        self, at: Rows, x: Draws, names: Sequence[str], smooth: bool = False, slack: float = 1
    ) -> Exceedance:
        """How often floods exceed any of these limit states."""
        stop_if_asked()
        # A search for design points makes do with the tables of the whole tree.
        case = tuple(names) if not smooth and any(tuple(names) == one.limit_states for one in self.tree) else None
        usual = self._usual(case or self.limit_states) if self.floods.modelled else None
        return self.floods.exceedance(at, *self._critical(x, names, smooth, slack), smooth, usual)

    def _usual(self, names: tuple[str, ...]) -> UsualDraw:
        if names not in self._usual_draws:
            self._usual_draws[names] = UsualDraw(*self._critical(self.means, names, smooth=True))
        return self._usual_draws[names]

    def _critical(self, x: Draws, names: Sequence[str], smooth: bool, slack: float = 1) -> tuple[Draws, CriticalLevel]:
        """The level at which the first of these limit states is exceeded, and the draws that it needs."""
        if self._has_formula:  # the one that allows the least is exceeded first
            return {**x, _ALLOWED: reduce(np.minimum, (self.allowed(x, name) for name in names))}, self._level
        courses = (ROUGH,) if smooth or not self._routes(names) else self._courses
        *guides, excess = (partial(self._largest_excess, names, intervals) for intervals in courses)
        slack = _SEARCH_SLACK if smooth and self._routes(names) else slack
        return x, Implicit(excess, partial(self._start, names), tuple(guides), slack)

    def _level(self, x: Draws, waves: Waves) -> Array:
        return self.balance.model.inlets(x)[0].level(x[_ALLOWED], x, waves)

    def _start(self, names: Sequence[str], x: Draws) -> Array:
        """A higher flood may strain the bed behind a sill less, since an earlier tide or crest then fills the basin.

        The lowest flood that fails is therefore approached from below: from the one that fails with an empty basin.
        """
        own = self.balance.model.inlets(x)[0]
        if isinstance(own, VerticalWall):
            return own.crest
        threshold = np.maximum(own.crest, x["inner_level"])
        if isinstance(own, Sill) and BED_PROTECTION in names:
            return np.asarray(np.minimum(own.level(bed_discharge(x), x, CALM) + _PAST_BED, threshold + _HIGHEST_TRY))
        return np.asarray(threshold + _FIRST_TRY)

    def _routes(self, names: Sequence[str]) -> bool:
        """The bed behind a wall feels only the peak of a flood."""
        return self.schematisation.routed and (STORAGE in names or not self.balance.model.wall)

    def _largest_excess(self, names: Sequence[str], intervals: int, x: Draws, level: Array, waves: Waves) -> Array:
        return reduce(np.maximum, self._excesses(x, level, waves, names, intervals))

    def _excesses(self, x: Draws, level: Array, waves: Waves, names: Sequence[str], intervals: int) -> list[Array]:
        """Per limit state, a measure that rises with the outside peak `level` and is positive where it is exceeded."""
        balance, is_routed = self.balance, self.schematisation.routed
        peaks = [inlet.discharge(level, waves) for inlet in balance.model.inlets(x) if isinstance(inlet, VerticalWall)]
        bed_is_routed = not peaks and BED_PROTECTION in names
        if self._routes(names):
            flood = balance.flood(x, level, waves, intervals)
            routed = balance.route(x, flood) if STORAGE in names else balance.route_alone(x, flood)
            if bed_is_routed:
                alone = balance.route_alone(x, flood) if self._shares_basin and STORAGE in names else routed
                is_guide = intervals != self._courses[-1]
                peaks = [alone.highest_inflow(np.inf if is_guide else _NEAR_BED * bed_discharge(x))]

        def load_over_capacity(name: str) -> Array:
            if name == STORAGE and is_routed:
                return np.asarray(routed.stored.max(axis=0) / np.maximum(balance.room(x), _TINY))
            abutments_count = 1 if name == STORAGE else 0 if name == GATES else 1 - x.get("beside_bed", np.zeros(1))
            return np.asarray((peaks[0] + abutments_count * sum(peaks[1:])) / np.maximum(self.allowed(x, name), _TINY))

        return list(np.broadcast_arrays(*(self._straightened(load_over_capacity(name)) - 1 for name in names)))

    def _straightened(self, share: Array) -> Array:
        """The search is quickest on a straight line. Overtopping grows exponentially, a culvert's flow as a root."""
        if self.schematisation.waves:
            return np.asarray(np.cbrt(share))
        return share * np.abs(share) if self.schematisation.model == inputs.CULVERT else share


def flooding_groups(
    objects: Objects,
    sites: Array,
    where: Mask,
    models: Array,
    offered: Sequence[Input],
    fault_tree: Callable[[Objects, Rows], Event],
    more: Sequence[Input] = (),
) -> Iterator[Flooding]:
    """Check the objects in `where`, and give the valid ones in groups."""
    if not where.any():
        return
    objects.need(inputs.BASIN_RISE, *BED_INPUTS, where=where)
    share_loads(objects, sites, where)
    for schematisation, members in schematisations(objects, where, models, offered):
        for rows, floods in flood_groups(objects, sites, members, waves=schematisation.waves):
            group = Flooding(objects, rows, schematisation, floods, fault_tree(objects, rows), more)
            no_room = group.allowed(group.means, STORAGE)[:, 0] == 0
            objects.note(rows[no_room], tr("Other inflow already fills the storage."))
            mark_duration(objects, rows)
            yield group
