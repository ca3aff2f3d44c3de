"""What is often left blank about a cross-section."""

from __future__ import annotations

from dataclasses import replace

from ...inputs.objects import Objects
from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, marking, where_marked
from ...inputs.water import OUTER_LEVEL
from ...text import N_
from . import guesses, inputs
from .harm import is_confined, unconfined
from .section import FULL_BULGE, NO_BULGE, SPENCER, UPLIFT_VAN, Section

# Marks of objects: what their probability rests on.
AQUIFER_UNKNOWN, SIDE_UNKNOWN, GUESSED_WATER = "aquifer_unknown", "side_unknown", "guessed_water"
SMALL_SLIDE, OWN_LEVEL = "small_slide", "own_level"
GUESSED_HEAD, GUESSED_GROUND, DRY_DITCHES = "guessed_head", "guessed_ground", "dry_ditches"
# Marks of trials: what is supposed of their sections.
TURNED, LARGE_SLIDES = "turned", "large_slides"
_BULGES = {"no_bulge": NO_BULGE, "full_bulge": FULL_BULGE}
_KINDEST = {  # the ground comes before the water in its ditches
    "kindest_ground": guesses.with_kindest_ground,
    "kindest_head": guesses.with_kindest_head,
    "full_ditches": guesses.with_full_ditches,
}
_METHODS = {"by_uplift_van": UPLIFT_VAN, "by_spencer": SPENCER}


def as_supposed(section: Section, objects: Objects, row: int) -> Section:
    """The section with the answers of a trial."""
    for mark, method in _METHODS.items():
        if objects.marked(mark)[row]:
            section = replace(unconfined(section), method=method)
    for mark, bulge in _BULGES.items():
        if objects.marked(mark)[row]:
            section = replace(section, bulge=bulge)
    for mark, change in _KINDEST.items():
        if objects.marked(mark)[row]:
            section = change(section)
    return section.mirrored() if objects.marked(TURNED)[row] and section.side_unknown else section


def _guessed(section: Section) -> dict[str, tuple[str, ...]]:
    """What is taken at its least favourable: the mark of each guess, and the inputs that would replace it."""
    found = (
        (GUESSED_HEAD, HEAD_IN_THE_AQUIFER, section.head_guessed),
        (GUESSED_GROUND, UNSEEN_GROUND, section.leeway is not None),
        (DRY_DITCHES, WATER_IN_DITCHES, section.ditch_unknown and section.phreatic is None),
    )
    return {mark: question.names for mark, question, applies in found if applies}


def asks_for_guesses(section: Section) -> list[str]:
    return [name for names in _guessed(section).values() for name in names]


def mark_blanks(section: Section, objects: Objects, row: int) -> None:
    """For an object whose probability rests on `section`."""
    if section.aquifer_unknown:
        objects.mark(row, AQUIFER_UNKNOWN)
    if section.side_unknown:
        objects.mark(row, SIDE_UNKNOWN)
    for mark in _guessed(section):
        objects.mark(row, mark)
    for method in _METHODS.values():
        if section.method != method or is_confined(section, method):
            objects.mark(row, f"without_{method}")


ANY_AQUIFER = Question(
    (),
    N_(
        "Is there an aquifer under the dike? Give the section its aquifer_top and aquifer_head, or answer no "
        "to `aquifer`."
    ),
    IF_NOT,
    worst=(Answer(IF_SO, beyond_method=True),),
    matters=where_marked(AQUIFER_UNKNOWN),
    asks=(inputs.AQUIFER_TOP.name, inputs.HAS_AQUIFER.name),
    on_segment=(inputs.HAS_AQUIFER,),
)

_BY_ITS_METHOD = N_("by its own method")
LONG_PLANES = Question(
    (),
    N_("Another slip plane is weaker. To see it, give the section that slip_method, and no limits on its search."),
    _BY_ITS_METHOD,
    worst=(
        Answer(_BY_ITS_METHOD),
        Answer(N_("after Spencer"), change=marking("by_spencer"), possible=where_marked("without_spencer")),
        Answer(
            N_("after Uplift-Van"),
            change=marking("by_uplift_van"),
            possible=where_marked("without_uplift_van"),
        ),
    ),
    asks=(inputs.SLIP_METHOD.name,),
    has_default=False,
)

_AFTER_A4 = N_("with the usual line of a clay dike")
WATER_IN_THE_DIKE = Question(
    (),
    N_("How high does the water stand in the dike in a flood? Give `phreatic` for a flood, and daily_phreatic."),
    _AFTER_A4,
    worst=(Answer(N_("if it reaches the inner crest"), change=marking("full_bulge")),),
    best=(Answer(N_("if it falls straight to the toe"), change=marking("no_bulge")),),
    matters=where_marked(GUESSED_WATER),
    asks=(inputs.PHREATIC.name,),
    has_default=False,
)

# The numbers are those of the least favourable answers, so these three can only withhold a fail.
HEAD_IN_THE_AQUIFER = Question(
    (),
    N_("How much of a flood reaches the aquifer behind the dike? Give leakage_length or cover_permeability."),
    N_("if all of it does"),
    best=(Answer(N_("if hardly any does"), change=marking("kindest_head")),),
    matters=where_marked(GUESSED_HEAD),
    asks=(inputs.LEAKAGE_LENGTH.name,),
    has_default=False,
)
UNSEEN_GROUND = Question(
    (),
    N_(
        "How does the ground lie in ditches and under buildings? Cut the section again with a ditch_depth, or"
        " correct `surface` and empty guessed_ground."
    ),
    N_("with the least favourable ground"),
    best=(Answer(N_("with the most favourable ground"), change=marking("kindest_ground")),),
    matters=where_marked(GUESSED_GROUND),
    asks=("ditch_depth", inputs.GUESSED_GROUND.name),
    has_default=False,
)
WATER_IN_DITCHES = Question(
    (),
    N_("How high does the water stand in the ditches? Give polder_level."),
    N_("if they are dry"),
    best=(Answer(N_("if they are full"), change=marking("full_ditches")),),
    matters=where_marked(DRY_DITCHES),
    asks=(inputs.POLDER_LEVEL.name,),
    has_default=False,
)
GUESSES = (HEAD_IN_THE_AQUIFER, UNSEEN_GROUND, WATER_IN_DITCHES)

_EITHER_WAY = (Answer(IF_SO), Answer(IF_NOT, change=marking(TURNED), if_complete=True))
WHICH_SIDE = Question(
    (inputs.SLIDE_SIDE,),
    N_(
        'Does `surface` run from outside to inside? Then set slide_side to "Inner slope", and otherwise '
        "reverse its points."
    ),
    IF_SO,
    worst=_EITHER_WAY,
    best=_EITHER_WAY,
    matters=where_marked(SIDE_UNKNOWN),
    on_segment=(),
)

HOW_SMALL = Question(
    (),
    N_("Does so small a slide harm the dike? Give min_slip_depth and entry_zone."),
    IF_SO,
    best=(Answer(IF_NOT, change=marking(LARGE_SLIDES)),),
    matters=where_marked(SMALL_SLIDE),
    asks=(inputs.MIN_SLIP_DEPTH.name, inputs.ENTRY_ZONE.name),
    has_default=False,
)

_AS_MEANS = N_("if they are means")
_EITHER_KIND = (
    Answer(_AS_MEANS),
    Answer(N_("if they are characteristic"), {inputs.STRENGTH_VALUES: inputs.CHARACTERISTIC}),
)
WHICH_VALUES = Question(
    (inputs.STRENGTH_VALUES,),
    N_("Are the strengths in the file means, or characteristic values?"),
    _AS_MEANS,
    worst=_EITHER_KIND,
    best=_EITHER_KIND,
    matters=lambda objects: objects.given(inputs.STIX_FILE, inputs.STIX_NOTE),
)

NO_LOADS_ON_IT = Assumption((inputs.TRAFFIC, inputs.SURCHARGE), N_("nothing stands or drives on the dike"))
AT_THE_NORM = Assumption((OUTER_LEVEL,), N_("`phreatic` is drawn for the level of the norm"), where_marked(OWN_LEVEL))
