"""What is often left blank about the strength of a structure."""

from __future__ import annotations

from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, contradiction, where_marked
from ...inputs.water import RIVER, WATER_SYSTEM, WATER_WEIGHT
from ...text import N_
from ..flooding.basin import BASIN_TABLE, mean_area
from ..flooding.duration import WHOLE_STORM
from ..flooding.water_balance import FILLS_BASIN
from ..inputs import BASIN_AREA
from ..wall_loads.inputs import LOAD_MODEL, QUADRATIC
from . import inputs
from .limit_states import NO_SPREAD, NO_STABILITY

SEA_WATER = 10.1  # kN/m3
_QUADRATIC_VALUES = (inputs.QUAD_RESISTANCE, inputs.QUAD_STABILITY)
_EITHER_MODEL = (Answer(N_("under the quadratic one"), {LOAD_MODEL: QUADRATIC}), Answer(N_("under the linear one")))

QUESTIONS = (
    Question(
        (inputs.MATERIAL,),
        N_("What is its governing member made of?"),
        N_("if of steel"),
        worst=(Answer(N_("if of masonry"), {inputs.MATERIAL: "masonry"}),),
        matters=where_marked(NO_SPREAD),
    ),
    Question(
        (LOAD_MODEL,),
        N_("It has strengths for both load models. Which model describes it?"),
        N_("under the linear one"),
        worst=_EITHER_MODEL,
        best=_EITHER_MODEL,
        matters=lambda objects: objects.given(*_QUADRATIC_VALUES),
    ),
    Question(
        (WATER_WEIGHT,),
        N_("Is the water outside salt?"),
        IF_NOT,
        worst=(Answer(IF_SO, {WATER_WEIGHT: SEA_WATER}),),
        matters=lambda objects: objects[WATER_SYSTEM] != RIVER,
    ),
    Question(
        (),
        N_("At what load does it lose its stability?"),
        N_("if its members give way first"),
        worst=(Answer(N_("without that load"), beyond_method=True),),
        matters=where_marked(NO_STABILITY),
        asks=(inputs.STABILITY.name,),
    ),
    WHOLE_STORM,
    contradiction(
        N_("Its basin_table holds less than its basin_area. Which is right?"),
        (BASIN_AREA, BASIN_TABLE),
        Answer(N_("by the other inputs"), {BASIN_AREA: mean_area}),
        lambda objects: objects.marked(FILLS_BASIN) & (mean_area(objects) < objects[BASIN_AREA]),
    ),
)
ASSUMPTIONS = (
    Assumption((inputs.LOCKAGES,), N_("no ship can hit it"), lambda objects: ~objects.given(inputs.P_SECOND_GATE)),
    Assumption((LOAD_MODEL,), N_("its strengths are in kN/m²"), lambda objects: ~objects.given(*_QUADRATIC_VALUES)),
)
