"""What is often left blank about a seepage path. A path in a table takes the answers of its structure."""

from __future__ import annotations

from ...inputs.objects import DERIVED
from ...inputs.questions import (
    IF_NOT,
    IF_SO,
    Answer,
    Assumption,
    Question,
    contradiction,
    marking,
    where_marked,
    without,
)
from ...inputs.water import HEAD
from ...loads.outer_level import CONTRADICTED, WHICH_HEAD
from ...norms.budget import PIPING
from ...text import N_
from . import inputs
from .choice import ASSUMED_BEND, LISTED_FACTOR, LOW_FACTOR, OTHER_COURSE, UNKNOWN_COURSE
from .reading import UNDATED_SCREEN, WHOLE_HEAD

BY_SELLMEIJER = "by_sellmeijer"
MARKS = (
    CONTRADICTED,
    LOW_FACTOR,
    UNKNOWN_COURSE,
    ASSUMED_BEND,
    BY_SELLMEIJER,
    UNDATED_SCREEN,
)  # a structure takes these from its paths
LARGEST_SCHEMATISATION = 1.3

_OTHER_MODEL = (
    Answer(N_("by the other model"), change=marking(OTHER_COURSE)),
    Answer(N_("by the model that was taken")),
)

QUESTIONS = (
    Question(
        (inputs.PILE_FOUNDATION,),
        N_("Does it stand on piles?"),
        IF_NOT,
        worst=(Answer(IF_SO, {inputs.PILE_FOUNDATION: 1}),),
    ),
    Question(
        (),
        N_("Does the seepage path run in one direction? That chooses between Sellmeijer and Bligh."),
        N_("by the model that was taken"),
        worst=_OTHER_MODEL,
        best=_OTHER_MODEL,
        matters=where_marked(UNKNOWN_COURSE),
        asks=(inputs.PATH_STRAIGHT.name,),
    ),
    Question(
        (inputs.SCHEMATISATION,),
        N_("Was the subsoil chosen on the safe side?"),
        IF_SO,
        worst=(Answer(IF_NOT, {inputs.SCHEMATISATION: LARGEST_SCHEMATISATION}),),
        matters=lambda objects: objects.marked(BY_SELLMEIJER) | objects.marked(UNKNOWN_COURSE),
    ),
    Question(
        (),
        N_("Its soil or its d70 gives a higher creep factor than the one that is used. Which is right?"),
        N_("if its own value is right"),
        worst=(Answer(N_("with the finer soil"), change=marking(LISTED_FACTOR)),),
        matters=where_marked(LOW_FACTOR),
        asks=(inputs.CREEP_FACTOR.name, inputs.SOIL.name),
        has_default=False,
    ),
    contradiction(
        N_("It stands on piles, but piled_length is 0. Does none of the path lie under the foundation?"),
        (inputs.PILED_LENGTH,),
        without(inputs.PILED_LENGTH),
        lambda objects: (objects[inputs.PILE_FOUNDATION] == 1)
        & objects.stated(inputs.PILED_LENGTH)
        & (objects[inputs.PILED_LENGTH] == 0),
    ),
    contradiction(
        N_("screen_head does not rise with the loads. For which head was it computed? Give that as `head`."),
        (HEAD,),
        Answer(N_("with the higher head"), change=marking(WHOLE_HEAD)),
        where_marked(UNDATED_SCREEN),
    ),
    WHICH_HEAD,
)
ASSUMPTIONS = (
    Assumption((inputs.PATH_STRAIGHT,), N_("its seepage path changes direction"), where_marked(ASSUMED_BEND)),
    Assumption(
        (PIPING.length_effect,),
        N_("the layer holds all structures of its segment"),
        lambda objects: objects.marked(BY_SELLMEIJER) & (objects.origins[PIPING.length_effect.name] == DERIVED),
    ),
)
