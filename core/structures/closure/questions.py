"""What is often left blank about the gates of a structure."""

from __future__ import annotations

import numpy as np

from ...arrays import Mask
from ...inputs.objects import DERIVED, Objects
from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, marking, where_marked
from ...inputs.water import INNER_LEVEL
from ...norms.budget import CLOSURE
from ...text import N_
from ..flooding.water_balance import FILLS_BASIN
from ..inputs import INFLOW_MODEL, OPENINGS
from . import left_open, simple_rules
from .sills import AS_A_WALL, BARELY_DROWNED

_from_table = where_marked(left_open.FROM_TABLE)
_ALL_OR_ONE = (Answer(IF_SO, {left_open.COMMON_CAUSE: 1}), Answer(IF_NOT))


def _has_a_probability(objects: Objects) -> Mask:
    return objects.given(left_open.P_CLOSING)


def _has_several_openings(objects: Objects) -> Mask:
    return np.asarray(objects.marked(FILLS_BASIN) & (objects[OPENINGS] > 1))


QUESTIONS = (
    Question(
        (left_open.COMMON_CAUSE,),
        N_("Can one cause, such as a crew that does not come, leave all its openings open?"),
        IF_NOT,
        worst=_ALL_OR_ONE,
        best=_ALL_OR_ONE,
        matters=lambda objects: _has_several_openings(objects) & objects.stated(left_open.P_CLOSING),
    ),
    Question(
        (),
        N_("Its openings fail so often that several may stay open. Is p_closing really that high?"),
        N_("with one of them open"),
        worst=(Answer(N_("with several"), change=marking(left_open.SEVERAL_FAIL)),),
        matters=lambda objects: _has_several_openings(objects) & (objects[left_open.P_CLOSING] > left_open.RARELY_TWO),
        asks=(left_open.P_CLOSING.name,),
        has_default=False,
    ),
    Question(
        (),
        N_("The inside water barely covers its sill. Do waves come over it as over a wall?"),
        IF_NOT,
        worst=(Answer(IF_SO, change=marking(AS_A_WALL)),),
        matters=where_marked(BARELY_DROWNED),
        asks=(INNER_LEVEL.name, INFLOW_MODEL.name),
        has_default=False,
    ),
    Question(
        (left_open.NEEDS_GENERATOR,),
        N_("Does closing depend on a generator?"),
        IF_NOT,
        worst=(Answer(IF_SO, {left_open.NEEDS_GENERATOR: 1}),),
        matters=_from_table,
    ),
    Question(
        (left_open.SEDIMENT_RISK,),
        N_("Can sand or dirt block the gate?"),
        IF_SO,
        best=(Answer(IF_NOT, {left_open.SEDIMENT_RISK: 0}),),
        matters=_from_table,
    ),
    Question(
        (left_open.OBSTACLE_RISK,),
        N_("Can an obstacle block the gate?"),
        IF_SO,
        best=(Answer(IF_NOT, {left_open.OBSTACLE_RISK: 0}),),
        matters=_from_table,
    ),
)
ASSUMPTIONS = (
    Assumption(
        (left_open.P_CLOSING,),
        N_("its gate closes in daily use, as the standard table requires"),
        _from_table,
        on_segment=(),
    ),
    Assumption((OPENINGS,), N_("it has one opening"), _has_a_probability),
    Assumption(
        (CLOSURE.length_effect,),
        N_("the layer holds all structures of its segment"),
        lambda objects: _has_a_probability(objects) & (objects.origins[CLOSURE.length_effect.name] == DERIVED),
    ),
    Assumption((simple_rules.DEMOUNTABLE, simple_rules.RISK_ANALYSIS), N_("it needs no tailored assessment")),
)
