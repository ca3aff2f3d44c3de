"""What is often left blank about a closed structure that water comes over."""

from __future__ import annotations

from ...inputs.objects import DEFAULT
from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, where_marked
from ...loads.questions import where_loads
from ...norms.budget import HEIGHT, PURPOSE
from ...text import N_
from .. import inputs
from ..flooding import inlets
from ..flooding.limit_states import Q_GATES
from ..flooding.water_balance import FILLS_BASIN
from .validity import FRONT_LEVEL, Q_RULE_OF_THUMB, SPRAY_COUNTS

LOWER_ABUTMENTS = 0.5  # m below the gates
_computed = where_marked(FILLS_BASIN)
_has_waves = where_loads(lambda site: "hs" in site.curves)

QUESTIONS = (
    Question(
        (Q_GATES,),
        N_("How much water can come over the gates before they give way?"),
        N_("if they bear any discharge"),
        worst=(Answer(N_("if they bear 1 m³/s/m"), {Q_GATES: Q_RULE_OF_THUMB}),),
        matters=lambda objects: _computed(objects) & (objects.origins[Q_GATES.name] != DEFAULT),
    ),
    Question(
        (inlets.ABUTMENT_LEVEL,),
        N_("How high are its abutments?"),
        N_("if they are as high as the gates"),
        worst=(
            Answer(
                N_("if they are half a metre lower"),
                {inlets.ABUTMENT_LEVEL: lambda objects: objects[inputs.CREST_LEVEL] - LOWER_ABUTMENTS},
            ),
        ),
        matters=lambda objects: _computed(objects) & (objects[inlets.ABUTMENT_WIDTH] > 0),
        on_segment=(),
    ),
    Question(
        (inlets.WIND_FACTOR,),
        N_("Does wind blow spray over its crest?"),
        IF_NOT,
        worst=(Answer(IF_SO, {inlets.WIND_FACTOR: 1}),),
        matters=lambda objects: objects.marked(SPRAY_COUNTS) & _has_waves(objects),
    ),
    Question(
        (HEIGHT.length_effect,),
        N_("What is the length effect for height of its segment?"),
        N_("if it is 3"),
        best=(Answer(N_("if it is 1"), {HEIGHT.length_effect: 1}),),
    ),
)
ASSUMPTIONS = (
    Assumption((inputs.OPENINGS,), N_("it has one opening"), _computed),
    Assumption((inlets.ABUTMENT_WIDTH,), N_("no water comes over its abutments"), _computed),
    Assumption(
        (FRONT_LEVEL,),
        N_("no waves break in front of it"),
        lambda objects: _has_waves(objects) & ~objects.given(inputs.SILL_LEVEL),
    ),
    Assumption(
        inlets.SINKING,
        N_("its crest does not sink"),
        lambda objects: _computed(objects) & (objects.option(PURPOSE) == "design"),
    ),
    Assumption(
        (inputs.CREST_LEVEL,), N_("it has no crest of its own"), lambda objects: ~_computed(objects), on_segment=()
    ),
)
