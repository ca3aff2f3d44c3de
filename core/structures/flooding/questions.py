"""What is often left blank about a flood, a basin and a bed protection."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Mask, Rows
from ...inputs.objects import DERIVED, Objects
from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, contradiction, where_marked
from ...inputs.water import RIVER, WATER_SYSTEM
from ...loads.course import BASE_LEVEL, BLOCK, FLOOD_SHAPE, PEAK_HOURS, STORMS, TIDAL_RANGE, is_tidal
from ...text import N_
from .. import inputs
from ..bed_protection.inputs import BED_EDGE, COMPUTED_Q, LOWEST_Q, PLUNGING, is_computed
from ..waves import ANY_WAVES
from .shared_basin import BASIN, SHARED, neighbours_of
from .water_balance import FILLS_BASIN, SIX_HOURS

RIVER_HOURS = 720  # the base of a flood wave on the Rhine or the Meuse is about a month
LONG_STORM_HOURS = 12
HIGH_WAVES = "high_waves"  # marks the objects whose waves are too high for the block of six hours
OVER_A_WALL = "over_a_wall"  # marks the objects at which the inflow falls over a crest
TIDAL_RANGES = (1.5, 4.0)  # m: at Den Helder and in the Western Scheldt
INPUTS = (COMPUTED_Q, LOWEST_Q, PLUNGING)

_A_MONTH = N_("if it lasts a month, as a river flood can")

WHICH_WATER = Question(
    (WATER_SYSTEM,),
    N_("Is the water outside a coast, a lake or a river?"),
    N_("if the flood lasts six hours, as on a coast or a lake"),
    worst=(
        Answer(_A_MONTH, {WATER_SYSTEM: RIVER, inputs.STORM_HOURS: RIVER_HOURS}),
        Answer(
            N_("on a coast"), possible=lambda objects: ANY_WAVES.matters(objects) & ~objects.stated(*ANY_WAVES.inputs)
        ),
    ),
    matters=where_marked(SIX_HOURS),
)
RIVER_FLOOD = Question(
    (inputs.STORM_HOURS,),
    N_("How long does a flood on this river last? Give storm_hours, and for its course flood_shape."),
    N_("if it lasts six hours"),
    worst=(Answer(_A_MONTH, {inputs.STORM_HOURS: RIVER_HOURS}),),
    matters=lambda objects: objects.marked(SIX_HOURS) & (objects[WATER_SYSTEM] == RIVER),
    on_segment=(inputs.STORM_HOURS, FLOOD_SHAPE, PEAK_HOURS, BASE_LEVEL),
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


def _storm_is_too_short(objects: Objects) -> Mask:
    own = np.array([STORMS[shape].base if shape in STORMS else np.nan for shape in objects[FLOOD_SHAPE]])
    longer = objects.stated(inputs.STORM_HOURS) & (objects[inputs.STORM_HOURS] > own)
    return np.asarray(objects.marked(FILLS_BASIN) & (longer | (~np.isnan(own) & (objects[WATER_SYSTEM] == RIVER))))


def _longest_flood(objects: Objects) -> Array:
    longer = objects.stated(inputs.STORM_HOURS) & (objects[inputs.STORM_HOURS] > max(s.base for s in STORMS.values()))
    return np.where(longer | (objects[WATER_SYSTEM] != RIVER), objects[inputs.STORM_HOURS], RIVER_HOURS)


STORM_ON_A_RIVER = contradiction(
    N_("Its flood_shape is a storm, but water_system or storm_hours tells of a longer flood. Which is right?"),
    (FLOOD_SHAPE, WATER_SYSTEM, inputs.STORM_HOURS),
    Answer(N_("with the longer flood"), {inputs.STORM_HOURS: _longest_flood, FLOOD_SHAPE: BLOCK}),
    _storm_is_too_short,
)

_TIDES = (
    Answer(N_("with a small one"), {TIDAL_RANGE: TIDAL_RANGES[0]}),
    Answer(N_("with a large one"), {TIDAL_RANGE: TIDAL_RANGES[1]}),
    Answer(N_("without a tide")),
)
TIDE = Question(
    (TIDAL_RANGE,),
    N_("How large is the tide?"),
    N_("without a tide"),
    worst=_TIDES,
    best=_TIDES,
    matters=lambda objects: objects.marked(FILLS_BASIN) & is_tidal(objects[FLOOD_SHAPE]),
)


def _alone(objects: Objects, rows: Rows) -> None:
    objects.attached[SHARED][rows] = None
    rows = rows[objects.origins[FLOOD_SHAPE.name][rows] == DERIVED]
    objects.values[FLOOD_SHAPE.name][rows] = objects.origins[FLOOD_SHAPE.name][rows] = ""


NEIGHBOURS_CLOSED = Question(
    (),
    N_("It passes only when it is routed together with its neighbours. What is the course of the flood?"),
    N_("with them"),
    worst=(Answer(N_("by itself"), change=_alone),),
    matters=lambda objects: np.array([shared is not None for shared in neighbours_of(objects)], dtype=bool),
    asks=(FLOOD_SHAPE.name,),
    has_default=False,
)


def _computed_bed(objects: Objects) -> Mask:
    return objects.marked(FILLS_BASIN) & is_computed(objects)


BED_WITH_EDGE = Question(
    (),
    N_("Does the flow strike an edge of the bed protection? Give bed_edge, and compute q_crit again."),
    IF_NOT,
    worst=(Answer(IF_SO, {inputs.Q_CRIT: lambda objects: objects[LOWEST_Q]}),),
    matters=lambda objects: _computed_bed(objects) & (objects[LOWEST_Q] < objects[COMPUTED_Q]),
    asks=(BED_EDGE.name,),
)
PLUNGING_JET = Question(
    (PLUNGING,),
    N_("q_crit was computed for flow along the bed. Does the water that comes over fall straight onto the bed?"),
    IF_NOT,
    worst=(Answer(IF_SO, beyond_method=True),),
    matters=lambda objects: _computed_bed(objects) & objects.marked(OVER_A_WALL),
    on_segment=(),
)

DURATION_QUESTIONS = (WHICH_WATER, RIVER_FLOOD)
QUESTIONS = (*DURATION_QUESTIONS, LONG_STORM, STORM_ON_A_RIVER, TIDE, NEIGHBOURS_CLOSED, BED_WITH_EDGE, PLUNGING_JET)

_OTHER_INFLOW = (BASIN, inputs.BASIN_STRUCTURES, inputs.OTHER_VOLUME, inputs.HINTERLAND_INFLOW)
NOTHING_ELSE_FILLS = Assumption(
    _OTHER_INFLOW,
    N_("nothing else fills its basin"),
    lambda objects: objects.marked(FILLS_BASIN) & ~objects.stated(*_OTHER_INFLOW),
)
