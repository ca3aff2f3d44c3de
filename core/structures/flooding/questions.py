"""What is often left blank about a basin and a bed protection."""

from __future__ import annotations

import numpy as np

from ...arrays import Mask, Rows
from ...inputs.declarations import Number
from ...inputs.objects import DERIVED, TRIED, Objects
from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Condition, Question, always
from ...loads.course import FLOOD_SHAPE
from ...text import N_
from .. import inputs
from ..bed_protection.inputs import BED_EDGE, COMPUTED_Q, LOWEST_Q, PLUNGING, is_computed
from .duration import DURATION_QUESTIONS, LAKE_QUESTIONS, OVER_A_WALL, STORM_QUESTIONS
from .shared_basin import BASIN, SHARED, neighbours_of
from .stated_course import SHAPE_QUESTIONS
from .water_balance import FILLS_BASIN

INPUTS = (COMPUTED_Q, LOWEST_Q, PLUNGING)


def _alone(objects: Objects, rows: Rows) -> None:
    objects.attached[SHARED][rows] = None
    rows = rows[objects.origins[FLOOD_SHAPE.name][rows] == DERIVED]
    objects.values[FLOOD_SHAPE.name][rows] = objects.origins[FLOOD_SHAPE.name][rows] = ""


NEIGHBOURS_CLOSED = Question(
    (),
    N_("It passes only when it is routed together with its neighbours. What is the course of the flood?"),
    N_("with them"),
    worst=(Answer(N_("by itself"), change=_alone), Answer(N_("with them"))),
    matters=lambda objects: np.array([shared is not None for shared in neighbours_of(objects)], dtype=bool),
    asks=(FLOOD_SHAPE.name,),
    has_default=False,
)


def _computed_bed(objects: Objects) -> Mask:
    return objects.marked(FILLS_BASIN) & is_computed(objects)


BED_WITH_EDGE = Question(
    (),
    N_(
        "Does the flow strike an edge of the bed protection (bed_edge)? Answer that, and compute the critical"
        " discharge (q_crit) again."
    ),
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


def _in_a_smaller_unit(item: Number, factor: float, text: str, is_typed: Condition = always) -> Question:
    """For a value above the usual ones. The highest usual value settles it, and is on the safe side."""

    def matters(objects: Objects) -> Mask:
        unusual = (objects[item] > item.usual[1]) & (objects.origins[item.name] != TRIED)
        return np.asarray(objects.marked(FILLS_BASIN) & unusual & is_typed(objects))

    if_so = Answer(IF_SO, {item: lambda objects: objects[item] * factor})
    return Question((), text, IF_NOT, worst=(if_so,), matters=matters, asks=(item.name,))


BED_IN_LITRES = _in_a_smaller_unit(
    inputs.Q_CRIT,
    1e-3,
    N_("Is q_crit in litres? Give it in m³/s/m, as at most 80."),
    lambda objects: ~is_computed(objects) if COMPUTED_Q in objects.inputs else always(objects),
)
RISE_IN_CENTIMETRES = _in_a_smaller_unit(
    inputs.BASIN_RISE, 0.01, N_("Is basin_rise in centimetres? Give it in m, as at most 6.")
)
UNIT_QUESTIONS = (BED_IN_LITRES, RISE_IN_CENTIMETRES)

QUESTIONS = (
    *DURATION_QUESTIONS,
    *STORM_QUESTIONS,
    *SHAPE_QUESTIONS,
    *LAKE_QUESTIONS,
    NEIGHBOURS_CLOSED,
    BED_WITH_EDGE,
    PLUNGING_JET,
    *UNIT_QUESTIONS,
)

_OTHER_INFLOW = (BASIN, inputs.BASIN_STRUCTURES, inputs.OTHER_VOLUME, inputs.HINTERLAND_INFLOW)
NOTHING_ELSE_FILLS = Assumption(
    _OTHER_INFLOW,
    N_("nothing else fills its basin"),
    lambda objects: objects.marked(FILLS_BASIN) & ~objects.stated(*_OTHER_INFLOW),
)
