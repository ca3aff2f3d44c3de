"""What is often left blank about how long a flood lasts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, Mask, Rows
from ...constants import SECONDS_PER_HOUR
from ...inputs.declarations import Input
from ...inputs.objects import SUPPOSED, Objects
from ...inputs.questions import Answer, Question, where_marked
from ...inputs.water import COAST, INNER_LEVEL, LAKE, RIVER, WATER_SYSTEM
from ...loads.course import BASE_LEVEL, FLOOD_SHAPE, PEAK_HOURS, STORMS, table_hours
from ...loads.floods import WAVE_DEPENDENCE
from ...loads.lake_level import without_storms
from ...loads.questions import where_loads
from ...loads.sites import suppose_loads
from ...text import N_
from .. import inputs
from ..waves import ANY_WAVES
from .inlets import ABUTMENT_LEVEL, INFLOW_MODELS
from .shared_basin import neighbours_of
from .water_balance import FILLS_BASIN, SIX_HOURS

RIVER_HOURS = 720  # the base of a flood wave on the Rhine or the Meuse is about a month
# A wave of the lake level has a top of four days and a base of sixty. This block lets in as much through any opening.
LAKE_TOP_HOURS, LAKE_HOURS = 96, 1000
LONG_STORM_HOURS = 12
BLOCK_HOURS = (6, 7.5, 9.5, 12, 15, 19, 24, 30, 37, 45)  # the blocks that stand in for a whole storm, each rounded up
CALM_LEVEL = 0.3  # m+NAP: the sea and the large lakes before a storm
HIGH_WAVES = "high_waves"  # marks the objects whose waves are too high for the block of six hours
OVER_A_WALL = "over_a_wall"  # marks the objects at which the inflow falls over a crest
HIGHEST_FLOOD = "highest_flood"  # attached to objects: the level that their requirement asks them to withstand

_HOURS_NEEDED = "hours_needed"  # attached to assessed objects: `hours_above_its_opening`
LONGEST_STORM = max(STORMS, key=lambda name: STORMS[name].base)
_CRESTS = (inputs.OPEN_CREST, inputs.CREST_LEVEL, inputs.SILL_LEVEL, ABUTMENT_LEVEL)
_A_MONTH = N_("if it lasts a month, as a river flood can")
_THROUGHOUT = N_("if water comes in throughout the storm")


def _surplus(objects: Objects) -> Array:
    """What the hinterland brings more than the pumps take away, in m3/s."""
    return np.asarray(np.maximum(objects[inputs.HINTERLAND_INFLOW] - objects[inputs.PUMP_CAPACITY], 0))


def _coast_may_be_worse(objects: Objects) -> Mask:
    """Than a river: by its waves, or by a storm that is routed."""
    return np.asarray((ANY_WAVES.matters(objects) & ~objects.stated(*ANY_WAVES.inputs)) | (_surplus(objects) > 0))


WHICH_WATER = Question(
    (WATER_SYSTEM,),
    N_("Is the water outside a coast, a lake or a river?"),
    N_("if the flood lasts six hours, as on a coast or a lake"),
    worst=(
        Answer(_A_MONTH, {WATER_SYSTEM: RIVER, inputs.STORM_HOURS: RIVER_HOURS}),
        Answer(N_("on a coast"), possible=_coast_may_be_worse),
    ),
    matters=where_marked(SIX_HOURS),
)

RIVER_FLOOD = Question(
    (inputs.STORM_HOURS,),
    N_("How long does a flood on this river last? Give storm_hours and flood_shape."),
    N_("if it lasts six hours"),
    worst=(Answer(_A_MONTH, {inputs.STORM_HOURS: RIVER_HOURS}),),
    matters=lambda objects: objects.marked(SIX_HOURS) & (objects[WATER_SYSTEM] == RIVER),
    on_segment=(inputs.STORM_HOURS, FLOOD_SHAPE, PEAK_HOURS, BASE_LEVEL),
)


def hours_above_its_opening(objects: Objects) -> Array:
    """The block that lets in as much as the longest storm of table 4, in the highest flood that it must withstand.

    The lowest opening on the basin counts. The storm is a trapezoid. On its flanks a culvert passes 2/3 of what it
    does at the top, and a weir 2/5.
    """
    blank = np.full(objects.size, np.nan)

    def stated(item: Input) -> Array:
        return objects.values.get(item.name, blank)

    weir, peak = objects.marked(OVER_A_WALL).copy(), objects.attached.get(HIGHEST_FLOOD, blank)
    crest = np.fmin(stated(inputs.OPEN_CREST), stated(inputs.CREST_LEVEL))
    is_sill = objects.values.get(inputs.INFLOW_MODEL.name, np.array("")) == inputs.SILL
    half_full = stated(INNER_LEVEL) + stated(inputs.BASIN_RISE) / 2
    lowest = np.where(weir, np.where(is_sill, stated(inputs.SILL_LEVEL), crest), half_full)
    for row, shared in enumerate(neighbours_of(objects)):
        for other in shared.others if shared else ():
            own = (item for item in INFLOW_MODELS[shared.models[other]].inputs if item in _CRESTS)
            is_wall = INFLOW_MODELS[shared.models[other]].wall
            level = min(shared.members[item][other] for item in own) if is_wall else half_full[row]
            weir[row], lowest[row] = weir[row] and is_wall, min(lowest[row], level)
    share = np.maximum(peak - lowest, 0) / np.maximum(peak - CALM_LEVEL, 0.01)
    storm = STORMS[LONGEST_STORM]
    return np.asarray(storm.top + (storm.base - storm.top) * np.minimum(share * np.where(weir, 2 / 5, 2 / 3), 1))


def _storm_of(shorter: float, hours: float) -> Answer:
    def possible(objects: Objects) -> Mask:
        if _HOURS_NEEDED not in objects.attached:
            objects.attached[_HOURS_NEEDED] = hours_above_its_opening(objects)
        needed = objects.attached[_HOURS_NEEDED]
        return np.asarray((shorter < needed) & (needed <= hours))

    return Answer(_THROUGHOUT, {inputs.STORM_HOURS: hours}, possible=possible)


LOW_OPENING = Question(
    (inputs.STORM_HOURS,),
    N_("It lies so low that water comes in for more than six hours. What is the course of the storm?"),
    N_("if it lasts six hours"),
    worst=tuple(map(_storm_of, BLOCK_HOURS, BLOCK_HOURS[1:])),
    matters=lambda objects: objects.marked(SIX_HOURS) & np.isin(objects[WATER_SYSTEM], (COAST, LAKE)),
    asks=(FLOOD_SHAPE.name, inputs.STORM_HOURS.name),
)

LONG_STORM = Question(
    (inputs.STORM_HOURS,),
    N_("The block of six hours holds for waves up to 2 m. What is the course of the storm?"),
    N_("if it lasts six hours"),
    worst=(
        Answer(
            N_("if it lasts twelve"),
            {inputs.STORM_HOURS: lambda objects: np.maximum(objects[inputs.STORM_HOURS], LONG_STORM_HOURS)},
        ),
    ),
    matters=where_marked(SIX_HOURS, HIGH_WAVES),
    asks=(FLOOD_SHAPE.name,),
)


def _with_earlier_inflow(objects: Objects) -> Array:
    hours = np.maximum(BLOCK_HOURS[-1] - objects[inputs.STORM_HOURS], 0)
    return np.asarray(objects[inputs.OTHER_VOLUME] + _surplus(objects) * hours * SECONDS_PER_HOUR)


def _through_the_storm(objects: Objects, rows: Rows) -> None:
    """A river keeps the long flood that another answer gave it."""
    rows = rows[objects[WATER_SYSTEM][rows] != RIVER]
    objects.clear(inputs.STORM_HOURS, rows)
    objects.fill(BASE_LEVEL, CALM_LEVEL, SUPPOSED, rows)
    objects.put(FLOOD_SHAPE, LONGEST_STORM, SUPPOSED, rows)


LONG_DRAINAGE = Question(
    (inputs.STORM_HOURS,),
    N_("The hinterland drains into the basin for as long as the storm lasts. What is the course of the storm?"),
    N_("if it lasts six hours"),
    worst=(
        Answer(_THROUGHOUT, {inputs.OTHER_VOLUME: _with_earlier_inflow}),
        Answer(_THROUGHOUT, change=_through_the_storm, if_complete=True),
    ),
    matters=lambda objects: objects.marked(SIX_HOURS) & (objects[WATER_SYSTEM] != RIVER) & (_surplus(objects) > 0),
    asks=LOW_OPENING.asks,
)


def _on_a_lake_for_a_storm(objects: Objects) -> Mask:
    of_table = table_hours(objects[FLOOD_SHAPE])
    hours = np.where(np.isnan(of_table), objects[inputs.STORM_HOURS], of_table)
    brief = (hours <= LAKE_TOP_HOURS) | np.isin(objects[FLOOD_SHAPE], list(STORMS))
    water = np.where(objects.given(WATER_SYSTEM), objects[WATER_SYSTEM], objects[FLOOD_SHAPE])  # both can be `lake`
    return np.asarray(objects.marked(FILLS_BASIN) & (water == LAKE) & brief)


def _lake_stays_high(objects: Objects, rows: Rows) -> None:
    for item in (FLOOD_SHAPE, WAVE_DEPENDENCE, inputs.HINTERLAND_INFLOW):
        objects.clear(item, rows)
    objects.put(inputs.STORM_HOURS, LAKE_HOURS, SUPPOSED, rows)
    suppose_loads(objects, rows, without_storms)


def _has_joint_statistics(objects: Objects) -> Mask:
    return where_loads(lambda site: site.states is not None and site.table is None)(objects)


_ONE_STORM = N_("if the flood is one storm")
LAKE_STAYS_HIGH = Answer(N_("if the lake stays high"), change=_lake_stays_high)
HIGH_LAKE = Question(
    (inputs.STORM_HOURS,),
    N_("The lake itself may stand above its opening for weeks. How long does a flood last? Give storm_hours."),
    _ONE_STORM,
    worst=(LAKE_STAYS_HIGH, Answer(_ONE_STORM)),
    matters=lambda objects: _on_a_lake_for_a_storm(objects) & ~_has_joint_statistics(objects),
    asks=(inputs.STORM_HOURS.name,),
)
HIGH_LAKE_BY_DATABASE = replace(
    HIGH_LAKE,
    inputs=(),
    text=N_(
        "By the database, the lake itself stands above its opening too often, and then for weeks. Give a storm_hours "
        "of more than 96 for such a flood."
    ),
    matters=lambda objects: _on_a_lake_for_a_storm(objects) & _has_joint_statistics(objects),
    has_default=False,
)

DURATION_QUESTIONS = (WHICH_WATER, RIVER_FLOOD)

WHOLE_STORM = Question(
    (inputs.STORM_HOURS,),
    N_("How long does the water come in after a collision?"),
    N_("if it lasts six hours"),
    worst=(Answer(_THROUGHOUT, {inputs.STORM_HOURS: BLOCK_HOURS[-1]}),),
    matters=LOW_OPENING.matters,
)
STORM_QUESTIONS = (LOW_OPENING, LONG_STORM, LONG_DRAINAGE)
LAKE_QUESTIONS = (HIGH_LAKE, HIGH_LAKE_BY_DATABASE)
