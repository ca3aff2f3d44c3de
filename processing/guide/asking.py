"""What the guide says and asks about one object."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ...core.assessment import verdicts
from ...core.assessment.needs import ASSUMED, WRONG, Need
from ...core.inputs.declarations import Input
from ...core.loads.sites import LOAD_LOCATION, TARGET_YEAR
from ...core.structures.bed_protection.inputs import STONE_GRADING, STONE_SIZE
from ...core.structures.inputs import Q_CRIT
from ...core.text import tr
from ..review import wording
from .kinds import BED, declared
from .session import Session
from .sheet import Outcome


def needs_of(session: Session, layer_id: str, mechanism: str, fid: int) -> list[Need]:
    """A critical discharge may also come from the stone. Once that is given, what its calculation lacks is asked."""
    outcome, bed = session.outcome(layer_id, mechanism, fid), session.outcome(layer_id, BED, fid)
    needs = []
    for need in outcome.needs if outcome else ():
        if need.item is Q_CRIT and bed and bed.needs:
            needs += [one._replace(group=need.group) for one in bed.needs]
        elif need.item is Q_CRIT:
            needs.append(need._replace(instead=(*need.instead, STONE_GRADING, STONE_SIZE)))
        else:
            needs.append(need)
    return needs


def is_about_the_data(item: Input) -> bool:
    """Whether the fault of this field is more likely mended by other loads or another year."""
    return item in (LOAD_LOCATION, TARGET_YEAR)


def open_needs(needs: Sequence[Need], skipped: Collection[str] = ()) -> list[Need]:
    """Those that stand between an object and its verdict."""
    return [need for need in needs if need.stage != ASSUMED and need.item.name not in skipped]


def lacks_answers(outcome: Outcome) -> bool:
    """Whether it is invalid only because of blanks, which is no fault of the user's."""
    return outcome.verdict == verdicts.INVALID and bool(outcome.needs) and outcome.needs[0].stage != WRONG


def verdict_in_words(outcome: Outcome) -> str:
    return tr("Needs answers") if lacks_answers(outcome) else wording.verdict_label(outcome.verdict)


def margin_in_words(mechanism: str, outcome: Outcome) -> str:
    return wording.margin(declared(mechanism).METHOD.prefix, outcome.results)
