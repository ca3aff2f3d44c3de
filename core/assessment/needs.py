"""What an object needs next to get its verdict.

That depends on its route through the method. So the method itself is followed, and a form cannot disagree with it.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from ..inputs.declarations import Input
from ..inputs.objects import DEFAULT, DERIVED, Objects
from ..inputs.questions import SimpleRules
from ..loads.sites import GUMBEL_INPUTS, H_REF
from ..norms.segments import NORM, NORM_SIGNAL
from ..text import N_, tr
from .method import Columns, Method
from .open_questions import TRUST_DEFAULTS
from .topics import place_in_form, topic
from .verdicts import SETTLED, UNDECIDED
from .withholding import APPROVALS

WRONG, SIMPLE_RULE, MISSING, OPEN, ASSUMED = range(5)  # the stages, in the order of asking

SEGMENTS, LOADS = Input("SEGMENTS", N_("Dike segments")), Input("LOADS", N_("Loads"))
_LAYERS = {layer.name: layer for layer in (SEGMENTS, LOADS)}


class Need(NamedTuple):
    """An input to ask for, under the heading `group`. Those in `instead` would do as well.

    What is no field of this method is a layer or a parameter of the run, or an input of another method.
    """

    item: Input
    group: str
    reason: str
    stage: int
    instead: tuple[Input, ...] = ()
    is_field: bool = True


def assess_with_needs(method: Method, objects: Objects) -> tuple[Columns, list[list[Need]]]:
    """The results of objects that `across_layer` has seen, and the needs of each. `objects` is used up."""
    before = objects.subset(objects.rows())
    rules = method.simple_rules(before) if method.simple_rules else {}
    columns = method.run_block(objects)
    inputs = {item.name: item for item in objects.inputs}
    needs = []
    for row, verdict in enumerate(columns[method.results[0].name]):
        found = list(_faults(before, objects, row, inputs))
        if verdict not in SETTLED:
            found += rule_facts(rules, before, row)
        if verdict == UNDECIDED:
            found += _questions(objects, row, str(columns[method.results[-2].name][row]).split(","), inputs)
        if verdict in APPROVALS and not objects.options.get(TRUST_DEFAULTS):
            found += _assumptions(method, before, objects, row)
        needs.append(sorted(found, key=lambda need: need.stage))
    return columns, needs


def next_needs(needs: Iterable[Need], skipped: Collection[str] = ()) -> list[Need]:
    """What to ask now, of one object's needs for any mechanisms: the first stage, each input once.

    `skipped` names the inputs that the user does not know. A simple rule that rests on one of those is given up, and
    the other rules are asked one at a time.
    """
    needs = list(needs)
    given_up = {need.reason for need in needs if need.stage == SIMPLE_RULE and need.item.name in skipped}
    left = [need for need in needs if need.item.name not in skipped and need.reason not in given_up]
    stage = min((need.stage for need in left), default=None)
    now = [need for need in left if need.stage == stage]
    if stage == SIMPLE_RULE:
        now = [need for need in now if need.reason == now[0].reason]
    return sorted(each_once(now), key=lambda need: place_in_form(need.item))


def each_once(needs: Iterable[Need]) -> list[Need]:
    """The first need for each input."""
    first: dict[str, Need] = {}
    for need in needs:
        first.setdefault(need.item.name, need)
    return list(first.values())


def rule_facts(rules: SimpleRules, objects: Objects, row: int) -> Iterator[Need]:
    """The blanks of each simple rule that no stated fact rules out."""
    for rule, conditions in rules.items():
        unmet = [item for item, met in conditions.items() if not met[row]]
        if all(_is_blank(objects, item, row) for item in unmet):
            yield from (_need(item, tr(rule), SIMPLE_RULE) for item in unmet)


def is_absent(before: Objects, name: str, row: int) -> bool:
    """Whether an input that the method finds fault with was left blank. `before` holds the objects as read."""
    return name in before.origins and not before.origins[name][row] and name not in before.faults[row]


def _faults(before: Objects, after: Objects, row: int, inputs: dict[str, Input]) -> Iterator[Need]:
    for name, text in after.faults[row].items():
        item, instead = inputs.get(name), tuple(after.instead.get(name, ()))
        if item is None:
            yield _other_need(name, text, WRONG)
        elif not is_absent(before, name, row):
            yield _need(item, text, WRONG)
        elif item in (NORM, NORM_SIGNAL):
            yield _other_need(SEGMENTS.name, text, MISSING)._replace(instead=(item,))
        elif item is H_REF and not before.given(*GUMBEL_INPUTS)[row]:
            yield _other_need(LOADS.name, text, MISSING)._replace(instead=(*GUMBEL_INPUTS, *instead))
        else:
            yield _need(item, text, MISSING)._replace(instead=tuple(one for one in instead if one.name in inputs))


def _questions(objects: Objects, row: int, asked: list[str], inputs: dict[str, Input]) -> Iterator[Need]:
    for withheld in objects.withheld[row]:
        for name in withheld.asks if set(withheld.asks) <= set(asked) else ():
            item = inputs.get(name)
            yield _need(item, withheld.reason, OPEN) if item else _other_need(name, withheld.reason, OPEN)


def _assumptions(method: Method, before: Objects, after: Objects, row: int) -> Iterator[Need]:
    for assumption in method.assumptions:
        blanks = [item for item in assumption.inputs if item in before.inputs and _is_blank(before, item, row)]
        if blanks and assumption.matters(after)[row]:
            reason = tr("It is assumed that {0}.").format(tr(assumption.text))
            yield from (_need(item, reason, ASSUMED) for item in blanks)


def _is_blank(objects: Objects, item: Input, row: int) -> bool:
    return objects.origins[item.name][row] in ("", DEFAULT, DERIVED) and item.name not in objects.faults[row]


def _need(item: Input, reason: str, stage: int) -> Need:
    return Need(item, tr(topic(item)), reason, stage)


def _other_need(name: str, reason: str, stage: int) -> Need:
    return _need(_LAYERS.get(name) or Input(name, name), reason, stage)._replace(is_field=False)
