"""What the guide says and asks about one object."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from qgis.core import QgsVectorLayer

from ...core.assessment import verdicts
from ...core.assessment.needs import ASSUMED, MISSING, WRONG, Need
from ...core.dikes.slopes.inputs import SURFACE
from ...core.inputs.declarations import Input, Spread
from ...core.inputs.identity import ID, NAME
from ...core.loads.sites import LOAD_LOCATION, TARGET_YEAR
from ...core.structures.bed_protection.inputs import COMPUTED_Q, LOWEST_Q, OWN_Q, STONE_GRADING, STONE_SIZE
from ...core.structures.inputs import Q_CRIT
from ...core.text import N_, one_in, tr
from ..reading.parameters import LOADS, SEGMENTS
from ..review import wording
from .choices import Choices
from .kinds import BED, SHARED, declared, inputs_of, side_layers_of
from .session import Session
from .sheet import Outcome

LACKS_ANSWERS = "lacks_answers"  # in place of invalid, where only blanks are to blame
_FIELD_NAME = re.compile(r'(?<=") \((\w+)\)')  # as in: "Storage area" (basin_area)
_WHY_CHOOSE = {
    SEGMENTS: N_("Its norm is not known. Choose the segments, or fetch the national ones."),
    LOADS: N_("The water levels outside are not known. Choose or import the loads."),
}
_NEVER_ASKED = (ID, NAME, COMPUTED_Q, LOWEST_Q, OWN_Q)


class Remark(NamedTuple):
    """What stands above the questions."""

    text: str = ""
    is_about_layers: bool = False
    has_calculation: bool = False


def needs_of(session: Session, layer_id: str, mechanism: str, fid: int) -> list[Need]:
    outcome, bed = session.outcome(layer_id, mechanism, fid), session.outcome(layer_id, BED, fid)
    needs = [found for need in (outcome.needs if outcome else ()) for found in _with_bed(need, bed)]
    return [found for need in needs for found in _with_layers(need, session.choices, mechanism)]


def _with_layers(need: Need, choices: Choices, mechanism: str) -> Iterator[Need]:
    """A layer is asked for by its title, and also where the fault of a field comes from not having chosen it."""
    layers = side_layers_of([mechanism])
    if need.item.name in layers:
        is_lacking = choices.beside(mechanism, need.item.name) is None
        reason = tr(_WHY_CHOOSE.get(need.item.name, "")) if is_lacking and need.stage == MISSING else ""
        yield need._replace(item=_layer_input(need.item.name, layers[need.item.name]), reason=reason or need.reason)
        return
    yield need
    for name in (name for name in layers if name not in SHARED and name in need.reason):
        if choices.beside(mechanism, name) is None:
            yield need._replace(item=_layer_input(name, layers[name]), instead=(), is_field=False)


@cache
def _layer_input(name: str, title: str) -> Input:
    return Input(name, title)


def reason_to_show(need: Need) -> str:
    """That a blank is missing goes without saying."""
    if need.item is SURFACE and need.stage == MISSING:
        return tr("Type the surface, or make cross-sections from a terrain model with '{0}' in the toolbox.").format(
            declared("cut_sections").displayName()
        )
    is_plain = need.stage == MISSING and need.is_field and need.item.expected() in need.reason
    return "" if is_plain else without_field_names(need.reason)


def without_field_names(text: str) -> str:
    """The guide finds the fields itself, so their names would only be in the way."""
    return _FIELD_NAME.sub("", text)


def with_alternatives(need: Need, offered: Sequence[Input]) -> Need:
    """An input that the reason names can be given too."""
    named = set(_FIELD_NAME.findall(need.reason)) - {need.item.name}
    return need if need.instead else need._replace(instead=tuple(item for item in offered if item.name in named))


def _with_bed(need: Need, bed: Outcome | None) -> Iterator[Need]:
    """A critical discharge may also come from the stone. Once that is given, what its calculation lacks is asked."""
    if need.item is Q_CRIT and bed and bed.needs:
        yield from (one._replace(group=need.group) for one in bed.needs)
    elif need.item is Q_CRIT:
        yield need._replace(instead=(*need.instead, STONE_GRADING, STONE_SIZE))
    elif not need.is_field and (item := next((i for i in declared(BED).reads() if i.name == need.item.name), None)):
        yield need._replace(item=item, is_field=True)
    else:
        yield need


def open_needs(needs: Sequence[Need]) -> list[Need]:
    """Those that stand between an object and its verdict."""
    return [need for need in needs if need.stage != ASSUMED]


def is_about_the_data(item: Input) -> bool:
    """Whether other loads or another year are as likely to mend the fault of this field."""
    return item in (LOAD_LOCATION, TARGET_YEAR)


def inputs_to_offer(mechanism: str) -> list[Input]:
    offered = (item for item in inputs_of([mechanism]) if item not in _NEVER_ASKED)
    return sorted(offered, key=lambda item: (isinstance(item, Spread), item.title().lower()))


def title_with_unit(item: Input) -> str:
    unit = tr(getattr(item, "unit", ""))
    return f"{item.title()} ({unit})" if unit else item.title()


def state_of(session: Session, layer_id: str, mechanism: str, fid: int) -> str:
    """The verdict that follows from the inputs as they are now, `LACKS_ANSWERS`, or "" while it is not known."""
    outcome = session.outcome(layer_id, mechanism, fid)
    if outcome is None:
        return ""
    is_blank = outcome.verdict == verdicts.INVALID and outcome.needs and outcome.needs[0].stage != WRONG
    return LACKS_ANSWERS if is_blank else outcome.verdict


def state_in_words(state: str) -> str:
    return tr("Needs answers") if state == LACKS_ANSWERS else wording.verdict_label(state)


def margin_in_words(mechanism: str, outcome: Outcome) -> str:
    """The figure of an undecided object rests on defaults, and would read as a verdict."""
    is_judged = outcome.verdict in (verdicts.PASS, verdicts.FAIL)
    return wording.margin(declared(mechanism).METHOD.prefix, outcome.results) if is_judged else ""


def remark(session: Session, layer: QgsVectorLayer | None, mechanism: str, fid: int) -> Remark:
    """The reason for a verdict, or for having none where no question tells it."""
    if layer is None:
        is_empty = session.is_idle and session.choices.subjects()
        return Remark(tr("There are no objects to assess in this layer."), True) if is_empty else Remark()
    if session.is_current(layer.id()) and (problem := session.sheets[layer.id()].mechanisms[mechanism].problem):
        return Remark(problem, is_about_layers=True)
    if (outcome := session.outcome(layer.id(), mechanism, fid)) is None:
        return Remark()
    asked, has_calculation = open_needs(outcome.needs), outcome.verdict != verdicts.INVALID
    if outcome.verdict in (*verdicts.SETTLED, verdicts.FAIL):
        return Remark(_reason(mechanism, outcome), has_calculation=True)
    if asked and all(need.is_field or need.item.name.isupper() for need in asked):
        return Remark()
    lacking = [
        title for name, title in side_layers_of([mechanism]).items() if session.choices.beside(mechanism, name) is None
    ]
    unchosen = tr("No layer is chosen for: {0}.").format(", ".join(lacking)) if lacking else ""
    own = "" if asked or not has_calculation else tr("You can record your own judgement beside the calculation.")
    return Remark(
        " ".join(filter(None, ("" if asked else outcome.note, unchosen, own))), bool(lacking), has_calculation
    )


def _reason(mechanism: str, outcome: Outcome) -> str:
    prefix = declared(mechanism).METHOD.prefix
    pf, required = (outcome.results.get(f"{prefix}_{end}", 0) for end in ("pf", "required"))
    if pf > 0 and required > 0:
        text = tr("The probability of failure is {0} a year, and {1} is allowed.")
        return text.format(*(one_in(value) or f"{value:.1e}" for value in (pf, required)))
    assumed = re.escape(tr("It is assumed that {0}.").partition("{")[0]) + r".*?\)\."  # which is asked below
    return re.sub(assumed, "", outcome.note).strip() if outcome.needs else outcome.note
