"""What is often left blank about a dike and its subsoil.

An answer is a mark, and `exits.py` fills in the value. So it reaches every scenario that leaves the input blank, and
none that states it.
"""

from __future__ import annotations

from dataclasses import replace

from ...inputs.declarations import Input, Random
from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, contradiction, marking, where_marked
from ...loads.outer_level import WHICH_HEAD
from ...loads.questions import LARGEST_DECIMATION
from ...loads.sites import DECIMATION, H_REF, H_REF_PERIOD, LOADS
from ...text import N_
from ..foreland import LEAKING_FORELAND
from ..slopes import inputs as drawn
from ..slopes.questions import UNSEEN_GROUND, WHICH_SIDE
from . import conflicts, exits, inputs, water


def _about(item: Random, text: str, usual: str, worst: str, best: str) -> Question:
    """Without a `worst` answer, the usual value is the least favourable one."""
    return Question(
        (),
        text,
        usual,
        worst=(Answer(worst, change=marking(exits.at_worst(item))),) if worst else (),
        best=(Answer(best, change=marking(exits.at_best(item))),),
        matters=where_marked(exits.blank(item)),
        asks=(item.name,),
        on_segment=(item,),
    )


def _on_the_safe_side(mark: str, asks: str, text: str, usual: str, best: str, answer: str) -> Question:
    return Question(
        (), text, usual, best=(Answer(best, change=marking(answer)),), matters=where_marked(mark), asks=(asks,)
    )


def _against_the_layers(item: Random, text: str, *others: Input) -> Question:
    other = Answer(N_("by the layers"), change=marking(conflicts.by_layers(item)))
    return contradiction(text, (item, *others, "SOILS"), other, where_marked(conflicts.contradicted(item)))


_EITHER_WAY = (Answer(IF_SO), Answer(IF_NOT, change=marking(exits.TURNED), if_complete=True))
_BY_THE_LOADS = N_("with the loads")
_BY_ITS_LEVEL = N_("with the loads moved to its own level")

_BY_THE_FACTORS = N_("by the factors of safety")
_RISES = {  # m for a flood that is ten times as rare
    N_("if they rise as slowly as on a lake"): 0.2,
    N_("if they rise as usual"): 0.6,
    N_("if they rise as fast as curves can"): LARGEST_DECIMATION["h"],
}
# The calibration is a fit to usual dikes. It is far too kind where the head at the norm is small beside that rise.
OTHER_FLOODS = Question(
    (),
    N_("How high are other floods than that of the norm? Give LOADS, or `decimation`."),
    _BY_THE_FACTORS,
    worst=(*(Answer(text, {DECIMATION: rise}) for text, rise in _RISES.items()), Answer(_BY_THE_FACTORS)),
    best=(
        *(Answer(text, {DECIMATION: rise}, if_complete=True) for text, rise in _RISES.items()),
        Answer(_BY_THE_FACTORS),
    ),
    matters=where_marked(water.ONLY_A_LEVEL),
    asks=(LOADS, DECIMATION.name),
)

QUESTIONS = (
    _about(
        inputs.COVER_THICKNESS,
        N_("How thick is the cover layer at the exit point?"),
        N_("without one"),
        "",
        N_("with a thick one"),
    ),
    _about(
        inputs.PERMEABILITY,
        N_("How permeable is the aquifer?"),
        N_("in usual sand"),
        N_("in very permeable sand"),
        N_("in silty sand"),
    ),
    _about(
        inputs.D70, N_("What is the d70 of the sand?"), N_("in usual sand"), N_("in fine sand"), N_("in coarse sand")
    ),
    _about(
        inputs.AQUIFER_THICKNESS,
        N_("How thick is the aquifer?"),
        N_("with a usual thickness"),
        N_("with a thick one"),
        N_("with a thin one"),
    ),
    _about(
        inputs.COVER_WEIGHT,
        N_("How heavy is the cover layer?"),
        N_("if it is clay"),
        N_("if it is peat"),
        N_("if it is heavy clay"),
    ),
    _about(
        inputs.DAMPING,
        N_("How much of the head reaches the exit point? Give `damping` or leakage_length."),
        N_("with all of it"),
        "",
        N_("with a small part"),
    ),
    _on_the_safe_side(
        exits.NO_FORELAND,
        drawn.FORELAND_LENGTH.name,
        N_("Does a foreland keep the water from entering at the outer toe?"),
        IF_NOT,
        N_("with a wide one"),
        exits.WIDE_FORELAND,
    ),
    _on_the_safe_side(
        exits.DRY_DITCH,
        drawn.POLDER_LEVEL.name,
        N_("How high does the water stand in the ditch?"),
        N_("if it is dry"),
        N_("if it is full"),
        exits.FULL_DITCH,
    ),
    _on_the_safe_side(
        exits.COVER_BY_SOILS,
        drawn.AQUIFER_TOP.name,
        N_("Does the aquifer start at the first layer in SOILS that may be sand?"),
        IF_SO,
        N_("if it lies deep"),
        exits.at_best(inputs.COVER_THICKNESS),
    ),
    _on_the_safe_side(
        exits.CUT_COVER,
        drawn.AQUIFER_TOP.name,
        N_("Is the cover thinner at the exit point than cover_thickness says? Give aquifer_top in its place."),
        IF_SO,
        IF_NOT,
        exits.WHOLE_COVER,
    ),
    _on_the_safe_side(
        exits.CUT_FORELAND,
        drawn.AQUIFER_TOP.name,
        N_("Does a ditch or the river reach the aquifer within foreland_length? Give aquifer_top, or seepage_length."),
        IF_SO,
        IF_NOT,
        exits.WHOLE_FORELAND,
    ),
    _against_the_layers(
        inputs.COVER_THICKNESS,
        N_("cover_thickness, aquifer_top and SOILS disagree on where the sand starts. Which is right?"),
        drawn.AQUIFER_TOP,
    ),
    _against_the_layers(inputs.COVER_WEIGHT, N_("The cover is lighter in SOILS than cover_weight. Which is right?")),
    _against_the_layers(
        inputs.AQUIFER_THICKNESS, N_("The sand is thicker in SOILS than aquifer_thickness. Which is right?")
    ),
    LEAKING_FORELAND,
    replace(
        UNSEEN_GROUND,
        best=(replace(UNSEEN_GROUND.best[0], change=marking(exits.HIGHEST_GROUND)),),
        matters=where_marked(exits.LOWEST_GROUND),
    ),
    Question(
        (),
        WHICH_SIDE.text,
        IF_SO,
        worst=_EITHER_WAY,
        best=_EITHER_WAY,
        matters=where_marked(exits.SIDE_UNKNOWN),
        asks=(drawn.SLIDE_SIDE.name,),
    ),
    Question(
        (),
        N_("Its own outer_level or `head` does not fit its loads. Which is right? Correct or empty the other one."),
        _BY_THE_LOADS,
        worst=(Answer(_BY_ITS_LEVEL, change=marking(water.RAISE_LOADS), possible=where_marked(water.ABOVE_LOADS)),),
        best=(Answer(_BY_ITS_LEVEL, change=marking(water.LOWER_LOADS), possible=where_marked(water.BELOW_LOADS)),),
        asks=(inputs.OUTER_LEVEL.name, LOADS),
        matters=lambda objects: objects.marked(water.ABOVE_LOADS) | objects.marked(water.BELOW_LOADS),
        has_default=False,
    ),
    OTHER_FLOODS,
    Question(
        (),
        N_("Does outer_level or `head` hold at the signal value? Give h_ref and h_ref_period in its place."),
        IF_SO,
        worst=(Answer(N_("if it holds at the lower limit"), change=marking(water.AT_LOWER_LIMIT)), Answer(IF_SO)),
        matters=where_marked(water.WHICH_PERIOD),
        asks=(H_REF.name, H_REF_PERIOD.name),
        has_default=False,
    ),
    WHICH_HEAD,
)

ASSUMPTIONS = (
    Assumption(
        (inputs.EXIT_LEVEL,),
        N_("no lower ground or deeper ditch lies past the end of `surface`"),
        where_marked(exits.BY_SECTION),
        on_segment=(drawn.POLDER_LEVEL,),
    ),
)
