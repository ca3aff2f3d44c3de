"""What is often left blank about the design loads on a wall."""

from __future__ import annotations

from dataclasses import replace

from ...inputs.questions import IF_NOT, Answer, Question, where_marked
from ...loads.questions import CURVE_QUESTIONS
from ...norms.questions import OWN_NORM
from ...norms.segments import NORM, NORM_SIGNAL
from ...text import N_
from .. import waves
from ..wall_loads.questions import DEEPER_IN_FRONT
from .cases import FROM_LEVELS, NO_WAVES
from .combinations import ACT_P
from .consequences import CC1, CONSEQUENCE_CLASS

STRICTEST_NORM = 1e-6  # the signal value of segment 30-4

QUESTIONS = (
    replace(
        waves.ANY_WAVES,
        text=N_("Do waves reach it? Give `hs` and `tm10`, or a wave height of 0 if there are none."),
        worst=(replace(waves.ANY_WAVES.worst[0], change=waves.suppose_rough_design_waves),),
        matters=where_marked(NO_WAVES),
    ),
    waves.WAVES_WITH_THE_STORM,
    waves.OTHER_DIRECTIONS,
    DEEPER_IN_FRONT,
    Question(
        (NORM, NORM_SIGNAL, ACT_P),
        N_("Is it part of a flood defence with a norm?"),
        IF_NOT,
        worst=(Answer(N_("under the strictest norm"), {NORM: STRICTEST_NORM, NORM_SIGNAL: STRICTEST_NORM}),),
        matters=where_marked(FROM_LEVELS),
        asks=(NORM.name,),
        on_segment=(),
    ),
    Question(
        (CONSEQUENCE_CLASS,),
        N_("What is its consequence class?"),
        N_("in CC3"),
        best=(Answer(N_("in CC1"), {CONSEQUENCE_CLASS: CC1}),),
    ),
    *CURVE_QUESTIONS,
    OWN_NORM,
)
