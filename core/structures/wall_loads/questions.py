"""What is often left blank about the load on a wall."""

from __future__ import annotations

from ...inputs.questions import IF_NOT, Answer, Assumption, Question, where_marked
from ...loads.questions import where_loads
from ...text import N_
from .inputs import FAILURE_INNER_LEVEL, TOE_HEIGHT
from .wall_load import DEPTH_LIMITED

DEEPER_BED = 3.0  # m below the sill

DEEPER_IN_FRONT = Question(
    (TOE_HEIGHT,),
    N_("The depth at the sill limits the waves. Does the bed in front of it lie deeper?"),
    IF_NOT,
    worst=(Answer(N_("if it lies 3 m deeper"), {TOE_HEIGHT: DEEPER_BED}),),
    matters=where_marked(DEPTH_LIMITED),
)
ASSUMPTIONS = (
    Assumption((TOE_HEIGHT,), N_("it stands on no berm"), where_loads(lambda site: "hs" in site.curves)),
    Assumption((FAILURE_INNER_LEVEL,), N_("the water inside is no lower in a flood"), where_loads(lambda site: True)),
)
